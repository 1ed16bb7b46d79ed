package cellplanner.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Rule;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.PricedShop;
import cellplanner.ui.solve.Windowless;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HandMovesTest {
    private static final Item PIN = new Item(Kind.PART, "Pin");
    private static final Item LATHE = new Item(Kind.MACHINE, "Lathe");

    private final Windowless app = new Windowless();
    private final HandMoves hand = new HandMoves(app.planner);

    @BeforeEach
    void open() {
        app.open(Windowless.shop(100), Windowless.twoLathes());
    }

    @AfterEach
    void endSearches() {
        app.close();
    }

    @Test
    void aMoveIsJudgedAndCanBeTakenBack() {
        hand.move(new Placement(PIN, 0), 1);
        app.settle();

        assertThat(app.shown().judgement().violations())
                .extracting(Violation::type)
                .containsExactlyInAnyOrder(Violation.Type.MAX_SIZE, Violation.Type.CAPABILITY);
        hand.takeBack();
        app.settle();
        assertThat(app.shown().plan()).isEqualTo(Windowless.twoLathes());
        assertThat(hand.moved()).isFalse();
    }

    @Test
    void movesThatComeFasterThanTheJudgeAllCount() {
        hand.addCopy(new Placement(LATHE, 1));
        hand.move(new Placement(PIN, 0), 1);
        hand.removeCopy(new Placement(LATHE, 0));
        app.settle();

        assertThat(app.shown().plan()).isEqualTo(Sketch.plan("Shaft | Lathe", "Plate Block Pin | Mill Lathe"));
    }

    @Test
    void pinnedMovesStayWhileTheRestIsSolved() {
        hand.move(new Placement(PIN, 0), 1);
        app.settle();

        hand.pinMovesAndSolve();
        app.settle();

        assertThat(app.planner.plant().rules()).containsExactly(new Rule.Pin(Kind.PART, "Pin", 1, true));
        assertThat(app.shown().plan().cells().get(1).parts()).containsExactlyInAnyOrder("Pin", "Shaft");
        assertThat(app.cost()).isEqualTo(400);
    }

    @Test
    void pinningAMovedPartReplacesItsOldPinAndLosesNoMove() {
        hand.togglePin(new Placement(PIN, 0));
        app.settle();
        Placement moved = hand.move(new Placement(PIN, 0), 1);
        app.settle();
        Plan byHand = app.shown().plan();

        hand.togglePin(moved);
        app.settle();

        assertThat(app.planner.plant().rules()).containsExactly(moved.pin());
        assertThat(app.shown().plan()).isEqualTo(byHand);
    }

    @Test
    void pinningEverythingKeepsThePlanAndUnpinningLeavesOtherRules() {
        Rule apart = new Rule.Pair(Kind.PART, "Pin", "Plate", false);
        app.open(Windowless.shop(100).withRules(List.of(apart)), Windowless.twoLathes());

        hand.pinAll();
        app.settle();
        assertThat(app.planner.plant().rules()).hasSize(7);
        assertThat(Move.between(Windowless.twoLathes(), app.shown().plan())).isEmpty();

        hand.unpinAll();
        assertThat(app.planner.plant().rules()).containsExactly(apart);
    }

    @Test
    void undoTakesBackMovesAndPinsInTheOrderThatTheyWereMade() {
        Placement moved = hand.move(new Placement(PIN, 0), 1);
        app.settle();
        Plan afterFirst = app.shown().plan();
        hand.togglePin(moved);
        app.settle();
        hand.move(new Placement(LATHE, 0), 1);
        app.settle();

        app.document.undo();
        app.settle();
        assertThat(app.shown().plan()).isEqualTo(afterFirst);
        assertThat(app.planner.plant().rules()).containsExactly(moved.pin());

        app.document.undo();
        app.document.undo();
        app.settle();
        assertThat(app.shown().plan()).isEqualTo(Windowless.twoLathes());
        assertThat(app.planner.plant()).isEqualTo(Windowless.shop(100));

        app.document.redo();
        app.settle();
        assertThat(app.shown().plan()).isEqualTo(afterFirst);
        assertThat(hand.moved()).isTrue();
    }

    @Test
    void onlyPlacesThatThePlantAllowsAreOffered() {
        assertThat(hand.places("Pin", "Turning")).containsExactly(0);

        app.open(PricedShop.plant(), PricedShop.plan());

        assertThat(hand.places("Plate", "Marking")).containsExactly(0, 1);
        assertThat(hand.places("Plate", "Hardening")).containsExactly(1, Plan.SHARED);
        assertThat(hand.places("Plate", "Painting")).containsExactly(1, Plan.OUTSIDE);
        assertThat(hand.places(new Item(Kind.MACHINE, "Furnace"))).containsExactly(Plan.SHARED);
        assertThat(hand.places(new Item(Kind.WORKER, "Ann"))).containsExactly(0, 1, Plan.SHARED);
        assertThat(hand.places(new Item(Kind.PART, "Washer"))).containsExactly(0, 1, Plan.OUTSIDE);
    }

    @Test
    void anOperationComesHomeOnceItsCellHasTheMachineAndTheSkill() {
        app.open(PricedShop.plant(), PricedShop.plan());

        hand.moveOperation("Plate", "Marking", 1);
        hand.addCopy(new Placement(new Item(Kind.MACHINE, "Marker"), 1));
        hand.toggle(
                hand.teachable(new Placement(new Item(Kind.WORKER, "Bob"), 1)).get(0));
        app.settle();

        assertThat(app.shown().judgement().violations()).isEmpty();
        assertThat(app.cost()).isEqualTo(155 - 30 + 900 + 50);
    }

    @Test
    void pinningEverythingMakesNoRuleForTheSharedArea() {
        app.open(PricedShop.plant(), PricedShop.plan());
        app.planner.settings().resolveOnEditProperty().set(false);

        hand.pinAll();
        hand.togglePin(new Placement(new Item(Kind.WORKER, "Cy"), Plan.SHARED));
        app.settle();

        assertThat(app.planner.plant().rules())
                .extracting(Rule::name)
                .containsExactlyInAnyOrder("Shaft", "Lathe", "Marker", "Ann", "Plate", "Mill", "Bob");
        assertThat(app.shown().plan()).isEqualTo(PricedShop.plan());
    }
}
