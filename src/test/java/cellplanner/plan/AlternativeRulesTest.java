package cellplanner.plan;

import static cellplanner.plan.Marking.BARE;
import static cellplanner.plan.Marking.BUYS;
import static cellplanner.plan.Marking.MARKER;
import static cellplanner.plan.Marking.TRAVELS;
import static cellplanner.testing.Sketch.hours;
import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Rule;
import cellplanner.testing.Priced;
import cellplanner.testing.Sketch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AlternativeRulesTest {
    private static final Item SHAFT = new Item(Kind.PART, "Shaft");
    private static final Plan SHARES = Marking.sharing(plan("Shaft | Lathe | Ann", "Pin | Lathe | Bob"), "Bob")
            .withOperation("Shaft", "Marking", Plan.SHARED)
            .withOperation("Pin", "Marking", Plan.SHARED);

    private static List<String> broken(Priced priced, Plan plan) {
        return Judge.violations(priced.plant(), plan).stream()
                .map(Violation::message)
                .toList();
    }

    private static Priced withRule(Priced priced, Rule rule) {
        return new Priced(priced.plant().withRules(List.of(rule)));
    }

    @Test
    void theSharedAreaHoldsTheSharedMachinesAndNoOthers() {
        Priced sharing = Marking.plant().shared("Marker");

        assertThat(broken(sharing, SHARES)).isEmpty();
        assertThat(broken(sharing, SHARES.with(MARKER, 0)))
                .containsExactly(
                        "The plan has Marker in a cell, but a machine that is marked Shared stands in the shared area.");
        assertThat(broken(Marking.plant(), SHARES))
                .containsExactly(
                        "The plan has Marker in the shared area, which is only for machines that are marked Shared.",
                        "The plan has Bob in the shared area, but no machine is marked Shared.",
                        "The plan sends Shaft and Pin to the shared area, which does not exist.");
        assertThat(broken(sharing, SHARES.move(SHAFT, 0, Plan.SHARED)))
                .contains("The shared area cannot be the home of Shaft.");
    }

    @Test
    void theSharedAreaNeedsItsOwnWorkers() {
        assertThat(broken(Marking.plant().shared("Marker"), Marking.sharing(SHARES)))
                .containsExactly("The shared area has no worker for Marking (9 h), needed by Shaft and Pin.");
    }

    @Test
    void maxPerCellHoldsInTheSharedAreaButLeavesRoomForWhatIsOwned() {
        Priced sharing = Marking.plant().shared("Marker");
        Plan two = SHARES.with(MARKER, Plan.SHARED);

        assertThat(broken(sharing, two)).containsExactly("The shared area has 2 of Marker, but its Max per cell is 1.");
        assertThat(broken(sharing.resource(Kind.MACHINE, "Marker", old -> old.withCopies(2, 1, 0)), two))
                .isEmpty();
    }

    @Test
    void rulesAboutPairsHoldInTheSharedArea() {
        Priced apart = withRule(Marking.plant().shared("Marker"), new Rule.Pair(Kind.WORKER, "Ann", "Bob", false));

        assertThat(broken(apart, Marking.sharing(SHARES, "Ann", "Bob")))
                .containsExactly("The shared area breaks the rule that Ann must be apart from Bob.");
    }

    @Test
    void aTripToACellNeedsAPrice() {
        assertThat(broken(Marking.plant().trips(0), TRAVELS)).isEmpty();
        assertThat(broken(Marking.plant(), TRAVELS))
                .containsExactly("The plan sends Shaft to another cell, but that needs a Trip cost.");
    }

    @Test
    void aPartThatNeverTravelsKeepsOutOfTheSharedAreaToo() {
        Priced priced = Marking.plant().trips(1).neverTravels("Shaft").outsideRate("Marking", "1");
        String refusal = "The plan sends Shaft on a trip, but the Trip cost under Parts is never.";

        assertThat(broken(priced, TRAVELS)).containsExactly(refusal);
        assertThat(broken(priced.shared("Marker"), SHARES)).containsExactly(refusal);
        assertThat(broken(priced, BARE.withOperation("Shaft", "Marking", Plan.OUTSIDE)))
                .isEmpty();
    }

    @Test
    void visitorsLoadThePlaceThatTheyVisit() {
        Priced small = Marking.plant().trips(1).resource(Kind.MACHINE, "Marker", old -> old.withCapacity(hours(8)));

        assertThat(broken(small, TRAVELS))
                .containsExactly("Cell 2 is 1 h short of machine capacity for Marking, needed by Shaft and Pin.");
    }

    @Test
    void anOperationExistsAndHasOnePlace() {
        Priced priced = Marking.plant().trips(1).outsideRate("Marking", "1");

        assertThat(broken(priced, TRAVELS.withOperation("Pin", "Sawing", 0)))
                .containsExactly("The plan sends away Sawing of Pin, but the plant has no such operation.");
        assertThat(broken(priced, BARE.withAway(List.of(new Away("Shaft", "Marking", 5)))))
                .containsExactly("The plan sends Shaft to cell 6, which does not exist.");
        assertThat(broken(
                        priced,
                        BARE.withAway(
                                List.of(new Away("Shaft", "Marking", 1), new Away("Shaft", "Marking", Plan.OUTSIDE)))))
                .containsExactly("The plan has Marking of Shaft in more than one place.");
    }

    @Test
    void outsideWorkNeedsARate() {
        assertThat(broken(Marking.plant(), BARE.withOperation("Shaft", "Marking", Plan.OUTSIDE)))
                .containsExactly("The plan sends Shaft outside for Marking, but Marking has no Outside rate.");
    }

    @Test
    void buyingInNeedsAPriceAndLeavesThePartInNoCell() {
        Plan bought = BARE.move(SHAFT, 0, Plan.OUTSIDE);
        Priced priced = Marking.plant().outsidePrice("Shaft", 1);

        assertThat(broken(Marking.plant(), bought))
                .containsExactly("The plan buys in Shaft, but that needs an Outside price.");
        assertThat(broken(withRule(priced, new Rule.Pin(Kind.PART, "Shaft", 0, true)), bought))
                .containsExactly("Cell 1 breaks the rule that Shaft must be in cell 1.");
        assertThat(broken(priced.trips(1), TRAVELS.with(SHAFT, Plan.OUTSIDE)))
                .containsExactly("Shaft is in the plan more than once.");
    }

    @Test
    void trainingNeedsAPriceACopyAndRoomToLearn() {
        Priced priced = Marking.plant().training("Marking", 500);

        assertThat(broken(Marking.plant(), BUYS))
                .containsExactly("The plan teaches Marking to Ann, but Marking has no Training cost.");
        assertThat(broken(priced.trips(1), TRAVELS.withTraining(List.of(new Training("Ann", 0, 1, "Marking")))))
                .containsExactly("The plan trains a copy of Ann that is not in cell 1.");
        assertThat(broken(priced.resource(Kind.WORKER, "Ann", old -> old.withMaxNewSkills(0)), BUYS))
                .containsExactly("The plan teaches Ann more than the Max new skills of 0.");
    }

    @Test
    void onlyTheCopyThatLearnedCanDoTheWork() {
        Priced priced = Priced.of(new Sketch(1)
                        .part("A", "Marking=150")
                        .machine("Marker", 200, 1, "Marking")
                        .worker("Turner", 100, 1, "Turning")
                        .copies(2, 2, 0))
                .training("Marking", 1);
        Plan plan = plan("A | Marker | Turner Turner");
        Training first = new Training("Turner", 0, 0, "Marking");

        assertThat(broken(priced, plan.withTraining(List.of(first))))
                .containsExactly("Cell 1 is 50 h short of worker capacity for Marking, needed by A.");
        assertThat(broken(priced, plan.withTraining(List.of(first, first.at(0, 1)))))
                .isEmpty();
    }

    @Test
    void unattendedWorkNeedsNoWorkerUnlessItHasASetup() {
        Priced unattended = Marking.plant().attendance("Marking", "0");
        Plan plan = BARE.with(MARKER, 0);

        assertThat(broken(unattended, plan)).isEmpty();
        assertThat(broken(
                        unattended.part("Shaft", old -> old.withTimes(old.times(), Map.of("Marking", hours(1)))), plan))
                .containsExactly("Cell 1 has no worker for Marking (14 h), needed by Shaft.");
    }

    @Test
    void theBudgetCountsOnlyWhatIsPaidOnce() {
        Priced priced = Marking.plant().training("Marking", 500).horizon(3);
        Plan hiresToo = BUYS.with(new Item(Kind.WORKER, "Bob"), 0);

        assertThat(broken(priced.budget(40_500), hiresToo)).isEmpty();
        assertThat(broken(priced.budget(40_499), hiresToo))
                .containsExactly("The plan spends €40,500 on machines and training, but the Budget is €40,499.");
    }
}
