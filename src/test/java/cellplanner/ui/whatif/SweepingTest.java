package cellplanner.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.study.Sweep;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.CellNames;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Windowless;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SweepingTest {
    private final Windowless app = new Windowless();
    private final Sweeping sweeping = new Sweeping(app.document, app.planner);

    @BeforeEach
    void sweepTheLathe() {
        Plant plant = Windowless.shop(100);
        app.open(plant, Windowless.twoLathes());
        sweeping.start(
                plant,
                new SweepSubject(SweepSubject.Input.CAPACITY, new Item(Kind.MACHINE, "Lathe")),
                Sweep.parse(plant, "Capacity of Lathe=20,50,80,130"),
                Duration.ofMinutes(1));
        app.until(() -> !sweeping.runningProperty().get());
    }

    @AfterEach
    void endSearches() {
        app.close();
    }

    @Test
    void onePointAfterAnotherCanBeAdoptedWithItsPlanAndProof() {
        for (int[] point : new int[][] {{1, 50, 1500}, {3, 130, 0}, {2, 80, 400}}) {
            sweeping.adopt(sweeping.results().get(point[0]));
            app.settle();

            assertThat(app.planner.plant()).isEqualTo(Windowless.shop(point[1]));
            assertThat(app.cost()).isEqualTo(point[2]);
            assertThat(PlanWords.verdict(app.shown())).isEqualTo("Proven cheapest");
        }
    }

    @Test
    void aPointIsOnScreenOnlyWhileItsPlanIs() {
        SweepResult point = sweeping.results().get(2);
        sweeping.adopt(point);
        app.settle();
        assertThat(sweeping.onScreen(point)).isTrue();

        app.planner.rearrange(Sketch.plan("Shaft Plate | Lathe Mill", "Pin Block | Lathe Mill"));
        app.settle();

        assertThat(sweeping.onScreen(point)).isFalse();
        assertThat(sweeping.outOfDate()).isFalse();
    }

    @Test
    void adoptingAPointWithNoPlanExplainsIt() {
        sweeping.adopt(sweeping.results().get(0));
        app.settle();

        assertThat(app.planner.noPlanProperty().get().diagnosis().reasons()).isNotEmpty();
    }

    @Test
    void aPointCannotWipeOutAnEditMadeSinceTheSweep() {
        Plant edited = Windowless.shop(100).withRules(List.of(new Rule.Pin(Kind.PART, "Pin", 0, true)));
        app.edit(edited);

        sweeping.adopt(sweeping.results().get(3));

        assertThat(sweeping.outOfDate()).isTrue();
        assertThat(app.planner.plant()).isEqualTo(edited);
    }

    @Test
    void saysWhatEachPointBuysAndWhatAllOfThemDo() {
        assertThat(PlanWords.shopping(sweeping.results().get(1).added())).isEqualTo("Buy Mill and 3 × Lathe");
        assertThat(sweeping.addedByAll()).isEmpty();

        sweeping.results().remove(3);

        assertThat(PlanWords.shopping(sweeping.addedByAll())).isEqualTo("Buy Lathe");
    }

    @Test
    void theSweepComesBackAfterReopeningEvenWithAPointAdopted() {
        sweeping.adopt(sweeping.results().get(1));
        app.settle();

        app.reopen(contents -> contents);
        assertThat(sweeping.results()).isEmpty();
        sweeping.reopen();
        app.until(() -> !sweeping.results().isEmpty());

        assertThat(sweeping.results())
                .extracting(result -> result.point().label() + " " + result.cost() + " " + result.verdict())
                .containsExactly(
                        "20 h – No plan is possible",
                        "50 h €1,500 Proven cheapest",
                        "80 h €400 Proven cheapest",
                        "130 h €0 Proven cheapest");
        assertThat(sweeping.onScreen(sweeping.results().get(1))).isTrue();
        assertThat(sweeping.outOfDate()).isFalse();
    }

    @Test
    void anAdoptedPointTakesTheNamesGivenSinceTheSweep() {
        app.planner.nameCells(List.of("Round", "Flat"));
        app.settle();

        sweeping.adopt(sweeping.results().get(3));
        app.settle();

        assertThat(CellNames.of(app.shown().plan())).containsExactly("Round", "Flat");
        assertThat(sweeping.onScreen(sweeping.results().get(3))).isTrue();
    }

    @Test
    void aSweepOfTripCostRunsFromBuyingNothingToIndependentCellsAndIsKept() {
        Plant plant = new Sketch(2)
                .part("Shaft", "Turning=50", "Marking=10")
                .part("Plate", "Milling=35", "Marking=5")
                .machine("Lathe", 100, 4000, "Turning")
                .machine("Mill", 100, 4000, "Milling")
                .machine("Marker", 100, 900, "Marking")
                .plant();
        SweepSubject subject = new SweepSubject(SweepSubject.Input.TRIP_COST, null);
        app.open(plant, Sketch.plan("Shaft | Lathe Marker", "Plate | Mill Marker"));
        sweeping.start(plant, subject, subject.sweep(plant, SweepSubject.amounts("100, 1000")), Duration.ofMinutes(1));
        app.until(() -> !sweeping.runningProperty().get());

        app.reopen(contents -> contents);
        sweeping.reopen();
        app.until(() -> !sweeping.results().isEmpty());

        assertThat(sweeping.results())
                .extracting(result -> result.point().label() + ": " + result.cost() + ", "
                        + result.spent().intValue())
                .containsExactly("€100: €100, 0", "€1,000: €900, 900", "No trips: €900, 900");
        assertThat(sweeping.results().get(0).hoursAtHome()).isLessThan(1);
        assertThat(sweeping.results().get(0).partsAtHome()).isEqualTo(0.5);
        assertThat(sweeping.results().get(2).atHome()).isEqualTo("At home: 100% of hours, 100% of parts");
    }

    @Test
    void amountsThatCouldBeMisreadAreRefused() {
        assertThat(SweepSubject.amounts(" 0  12.5; 40000 "))
                .extracting(BigDecimal::toPlainString)
                .containsExactly("0", "12.5", "40000");
        for (String typed : List.of("", "10,100", "12,5", "-5", "ten")) {
            assertThatThrownBy(() -> SweepSubject.amounts(typed)).hasMessageContaining("spaces between them");
        }
    }

    @Test
    void aSweepOfBudgetFindsWhereThePlanBecomesAffordableAndItsPointCanBeAdopted() {
        Plant plant = Windowless.shop(100);
        SweepSubject subject = new SweepSubject(SweepSubject.Input.BUDGET, null);
        sweeping.start(plant, subject, subject.sweep(plant, SweepSubject.amounts("399 400")), Duration.ofMinutes(1));
        app.until(() -> !sweeping.runningProperty().get());

        assertThat(sweeping.results())
                .extracting(result -> subject.label(result.point()) + ": " + result.verdict())
                .containsExactly("Up to €399: No plan is possible", "Up to €400: Proven cheapest");

        sweeping.adopt(sweeping.results().get(1));
        app.settle();
        assertThat(app.planner.plant().settings().budget()).isEqualByComparingTo("400");
    }
}
