package cellplanner.plan;

import static cellplanner.plan.Marking.BARE;
import static cellplanner.plan.Marking.BUYS;
import static cellplanner.plan.Marking.TRAVELS;
import static cellplanner.testing.Sketch.hours;
import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.testing.Priced;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One test for each kind of line, with values worked out by hand. */
class BillTest {
    private static List<String> lines(Priced priced, Plan plan, Charge charge) {
        Judgement judgement = Judge.judge(priced.plant(), plan);
        assertThat(judgement.violations()).isEmpty();
        assertThat(judgement.cost()).isEqualByComparingTo(Judge.cost(priced.plant(), plan));
        return judgement.bill().lines(charge).stream()
                .map(line -> line.action() + ": " + priced.plant().units().money(line.cost()) + ". " + line.why())
                .toList();
    }

    @Test
    void machine() {
        assertThat(lines(Marking.plant().training("Marking", 500).horizon(3), BUYS, Charge.MACHINE))
                .containsExactly(
                        "Buy another Marker for cell 2: €40,000. Without it, cell 2 has no machine for Marking (2 h), needed by Pin.");
    }

    @Test
    void aCandidateIsNotAnother() {
        Priced priced = Marking.plant().trips(1).resource(Kind.MACHINE, "Marker", old -> old.withCopies(0, 1, 1));

        assertThat(lines(priced, TRAVELS.withCell(1, TRAVELS.cell(1).named("Pins")), Charge.MACHINE))
                .containsExactly(
                        "Buy Marker for cell 2 (Pins): €40,000. Without it, cell 2 (Pins) has no machine for Marking (9 h), needed by Shaft and Pin.");
    }

    @Test
    void worker() {
        Plan plan = plan("Shaft | Lathe Marker | Ann Bob", "Pin | Lathe Marker | Bob");

        assertThat(lines(Marking.plant().horizon(3), plan, Charge.WORKER))
                .containsExactly(
                        "Hire another Bob for cell 1: €90,000. Without it, cell 1 has no worker for Marking (7 h), needed by Shaft.");
    }

    @Test
    void training() {
        assertThat(lines(Marking.plant().training("Marking", 500).horizon(3), BUYS, Charge.TRAINING))
                .containsExactly(
                        "Teach Marking to Ann in cell 1: €500. Without it, cell 1 has no worker for Marking (7 h), needed by Shaft.");
    }

    @Test
    void trip() {
        assertThat(lines(Marking.plant().trips(100).horizon(3), TRAVELS, Charge.TRIP))
                .containsExactly(
                        "Send 14 batches of Shaft from cell 1 to cell 2 for Marking, in each period: €4,200. Cell 1 has no machine or worker for Marking.");
    }

    @Test
    void aPartsOwnTripCostComesFirstAndItsLastBatchMayBeShort() {
        Priced priced = Marking.plant()
                .trips(100)
                .demand("Shaft", 71, 5)
                .part("Shaft", old -> old.withTrips(new BigDecimal("2.5"), false));

        assertThat(Judge.cost(priced.plant(), TRAVELS)).isEqualByComparingTo("37.5");
    }

    @Test
    void theSharedAreaIsFreeUntilTripsHaveAPrice() {
        Priced priced = Marking.plant().shared("Marker").attendance("Marking", "0");
        Plan plan = Marking.sharing(plan("Shaft | Lathe | Ann", "Pin | Lathe | Bob"))
                .withOperation("Shaft", "Marking", Plan.SHARED)
                .withOperation("Pin", "Marking", Plan.SHARED);

        assertThat(Judge.cost(priced.plant(), plan)).isZero();
        assertThat(lines(priced.trips(10), plan, Charge.TRIP))
                .containsExactly(
                        "Send 14 batches of Shaft from cell 1 to the shared area for Marking: €140. Cell 1 has no machine for Marking.",
                        "Send 1 batch of Pin from cell 2 to the shared area for Marking: €10. Cell 2 has no machine for Marking.");
    }

    /** 7 h at 10.005 is 70.035, which is 70.04 before the horizon multiplies it. */
    @Test
    void outside() {
        Priced priced = Marking.plant().outsideRate("Marking", "10.005").horizon(3);

        assertThat(lines(priced, BARE.withOperation("Shaft", "Marking", Plan.OUTSIDE), Charge.OUTSIDE))
                .containsExactly(
                        "Send Shaft from cell 1 to a supplier for Marking: €210.12. Cell 1 has no machine or worker for Marking.");
    }

    @Test
    void boughtIn() {
        Plan plan = BARE.move(new Item(Kind.PART, "Shaft"), 0, Plan.OUTSIDE);

        assertThat(lines(Marking.plant().outsidePrice("Shaft", 4).horizon(3), plan, Charge.BOUGHT_IN))
                .containsExactly(
                        "Buy in 70 units of Shaft, in each period: €840. No cell can make it alone. Cell 1 comes nearest, but has no machine or worker for Marking.");
    }

    @Test
    void workThatLeavesForWantOfHoursSaysHowMany() {
        Priced priced = Priced.of(new Sketch(1)
                        .part("A", "Turning=70")
                        .part("B", "Turning=42")
                        .machine("Lathe", 100, 5, "Turning"))
                .outsideRate("Turning", "1");

        assertThat(lines(priced, plan("A B | Lathe").withOperation("B", "Turning", Plan.OUTSIDE), Charge.OUTSIDE))
                .containsExactly(
                        "Send B from cell 1 to a supplier for Turning: €42. Cell 1 would be 12 h short of machine capacity for Turning.");
    }

    /** X and Y are done in cell 2, Z in cell 3, O outside and H at home. A part has 3 batches. */
    @ParameterizedTest
    @CsvSource({
        "X Y H Z O, 2",
        "X H Y Z O, 3",
        "X Z Y H O, 3",
        "X O Y H Z, 3",
        "X Y X H Z O, 2",
        "X Y H X Z O, 3",
        ", 3"
    })
    void aTripBeginsAtEachStepInANewPlace(String route, int trips) {
        Priced priced = Priced.of(new Sketch(3).part("A", "X=1", "Y=1", "Z=1", "H=1", "O=1"))
                .demand("A", 5, 2)
                .trips(10);
        Plant plant = (route == null ? priced : priced.route("A", route.split(" "))).plant();
        Plan plan = plan("A", "", "")
                .withOperation("A", "X", 1)
                .withOperation("A", "Y", 1)
                .withOperation("A", "Z", 2)
                .withOperation("A", "O", Plan.OUTSIDE);

        assertThat(Judge.travellingBatches(plant, plan)).isEqualByComparingTo(BigDecimal.valueOf(3L * trips));
        assertThat(Judge.judge(plant, plan).bill().total(Charge.TRIP))
                .isEqualByComparingTo(BigDecimal.valueOf(30L * trips));
    }

    /** Shaft turns for 70 h and sets up 14 times for half an hour. Its worker attends 30% of the run. */
    @Test
    void loadsCountSetupsAttendanceAndVisitors() {
        Plant plant = Marking.plant()
                .trips(1)
                .attendance("Turning", "0.3")
                .part("Shaft", old -> old.withTimes(old.times(), Map.of("Turning", hours(0.5))))
                .plant();

        Judgement judgement = Judge.judge(plant, TRAVELS);

        assertThat(judgement.report(0).loads()).extracting(Load::utilisation).containsExactly(0.77, 0.28);
        assertThat(judgement.report(1).loads()).extracting(Load::utilisation).containsExactly(0.6, 0.09, 0.27);
    }

    @Test
    void theLatheThatCouldMoveIsTheNeedlessOne() {
        Sketch sketch = new Sketch(2)
                .part("A", "Turning=50")
                .part("B", "Turning=10")
                .machine("Lathe", 100, 5, "Turning")
                .machine("Centre", 100, 9, "Turning");

        assertThat(lines(Priced.of(sketch), plan("A | Lathe Centre", "B | Lathe"), Charge.MACHINE))
                .containsExactly("Buy another Lathe for cell 1: €5. Not needed: cell 1 does as well without it.");
    }

    @Test
    void aRuleThatIsBrokenAnywayIsNoReasonToBuy() {
        Plant plant = new Sketch(1)
                .part("A", "Turning=50")
                .machine("Lathe", 100, 5, "Turning")
                .plant();

        assertThat(Judge.judge(plant, plan("A | Lathe Lathe Lathe")).duplicates())
                .extracting(Duplicate::reason)
                .containsExactly(
                        "Not needed: cell 1 does as well without it.", "Not needed: cell 1 does as well without it.");
    }
}
