package cellplanner.study;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Marking;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.testing.BruteForce;
import cellplanner.testing.Priced;
import cellplanner.testing.PricedPlants;
import cellplanner.testing.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class SumChecksTest {
    private static List<String> reasons(Priced priced) {
        return SumChecks.of(priced.plant(), new PlantLimits(priced.plant())).stream()
                .map(SumChecks.Finding::sentence)
                .toList();
    }

    private static Priced oneMarker() {
        return Marking.plant().resource(Kind.MACHINE, "Marker", old -> old.withCopies(1, 1, 0));
    }

    @Test
    void eachWayOutAnswersTheSum() {
        assertThat(reasons(oneMarker()))
                .containsExactly(
                        "Marking is needed by Shaft and Pin, which take 2 cells as Max parts per cell is 1. But all that can offer it is one Marker (Max duplicates is 0).");
        assertThat(reasons(oneMarker().trips(5))).isEmpty();
        assertThat(reasons(oneMarker().shared("Marker"))).isEmpty();
        assertThat(reasons(oneMarker().outsideRate("Marking", "5"))).isEmpty();
        assertThat(reasons(oneMarker().outsidePrice("Pin", 5))).isEmpty();
    }

    @Test
    void aPartThatNeverTravelsCannotReachASharedMachine() {
        assertThat(reasons(oneMarker().shared("Marker").neverTravels("Pin")))
                .containsExactly(
                        "Marking is needed by Pin, whose Trip cost is never. But only the shared area offers it.");
    }

    @Test
    void aSharedMachineHasOnlyOnePlace() {
        Priced small = Marking.plant()
                .shared("Marker")
                .resource(Kind.MACHINE, "Marker", old -> old.withCapacity(Sketch.hours(8)));

        assertThat(reasons(small))
                .containsExactly(
                        "Marking needs 9 h, but the machines can give at most 8 h: one Marker in the shared area (Max per cell is 1).");
    }

    @Test
    void anOperationThatTravelsIsStillDoneInOnePlace() {
        Priced small =
                Marking.plant().trips(5).resource(Kind.MACHINE, "Marker", old -> old.withCapacity(Sketch.hours(6)));

        assertThat(reasons(small))
                .containsExactly(
                        "Shaft needs, in one place, 7 h of Marking, but the machines can give at most 6 h: one Marker (Max per cell is 1).");
    }

    @Test
    void workersAreCountedByTheTimeThatTheyAttendAndWhatTheyCouldLearn() {
        Priced priced = Priced.of(new Sketch(1)
                .part("A", "Turning=80")
                .machine("Lathe", 100, 1, "Turning")
                .worker("Packer", 100, 1, "Packing"));

        assertThat(reasons(priced)).singleElement().asString().contains("no worker offers it");
        assertThat(reasons(priced.attendance("Turning", "0"))).isEmpty();
        assertThat(reasons(priced.training("Turning", 1))).isEmpty();
        assertThat(reasons(priced.training("Turning", 1).attendance("Turning", "2")))
                .containsExactly(
                        "Turning needs 160 h, but the workers can give at most 100 h: one Packer (Max per cell is 1).");
    }

    @Test
    void sumsNeverCondemnAPlantThatHasAPlan() {
        int condemned = 0;
        for (long seed = 0; seed < 700; seed++) {
            Plant plant = PricedPlants.tiny(seed);
            List<String> reasons = reasons(new Priced(plant));
            if (!reasons.isEmpty()) {
                condemned++;
                assertThat(BruteForce.optimum(plant))
                        .as("seed %d: %s", seed, reasons)
                        .isEmpty();
            }
        }
        assertThat(condemned).isGreaterThan(20);
    }
}
