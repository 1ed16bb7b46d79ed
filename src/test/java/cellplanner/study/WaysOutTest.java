package cellplanner.study;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plan.Marking;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.SolveOptions;
import cellplanner.testing.BruteForce;
import cellplanner.testing.Priced;
import cellplanner.testing.PricedPlants;
import cellplanner.testing.SecondJudge;
import cellplanner.testing.Sketch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Explanations, fixes and rearrangements that know the alternatives to buying. */
class WaysOutTest {
    private static Priced oneMarker() {
        return Marking.plant().resource(Kind.MACHINE, "Marker", old -> old.withCopies(1, 1, 0));
    }

    private static Diagnosis diagnosis(Plant plant) {
        Diagnosis diagnosis = Diagnosis.of(plant, () -> false);
        assertThat(diagnosis.fixes())
                .allMatch(fix -> SecondJudge.judge(fix.plant(), fix.plan()).isPresent());
        return diagnosis;
    }

    private static List<String> rearrangements(Priced priced, Plan plan) {
        List<String> found = new ArrayList<>();
        Rearrangements.find(
                Judge.judge(priced.plant(), plan),
                SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(1)),
                () -> false,
                fix -> found.add(fix.description()));
        return found;
    }

    @Test
    void aMachineThatTwoCellsNeedCanBeSharedOrVisited() {
        assertThat(diagnosis(oneMarker().plant()).fixes())
                .extracting(Fix::description)
                .containsExactly(
                        "Allow 1 duplicate of Marker",
                        "Share Marker among all cells",
                        "Let 1 batch of Pin travel to another cell for Marking, at a Trip cost of 0");
    }

    @Test
    void aBudgetIsNamedAndRaisedNoMoreThanItMust() {
        Diagnosis diagnosis = diagnosis(Marking.plant().budget(1000).plant());

        assertThat(diagnosis.reasons()).singleElement().asString().contains("Budget is €1,000");
        assertThat(diagnosis.fixes()).extracting(Fix::description).contains("Raise Budget to €40,000");
    }

    @Test
    void aPartThatNeverTravelsCouldBeLetGo() {
        assertThat(diagnosis(oneMarker().shared("Marker").neverTravels("Pin").plant())
                        .fixes())
                .extracting(Fix::description)
                .containsExactly("Let Pin travel, by clearing its Trip cost");
    }

    @Test
    void aWorkerCouldLearnMore() {
        Plant plant = Priced.of(new Sketch(1)
                        .part("A", "X=1", "Y=1", "Z=1")
                        .machine("Centre", 100, 1, "X", "Y", "Z")
                        .worker("Ann", 100, 1, "Packing"))
                .training("X", 1)
                .training("Y", 1)
                .training("Z", 1)
                .plant();

        assertThat(diagnosis(plant).fixes())
                .extracting(Fix::description)
                .containsExactly("Allow 2 of Ann per cell", "Let Ann learn 3 new skills");
    }

    @Test
    void aLargerBudgetMaySaveAHire() {
        Plan hires = Marking.BARE.with(Marking.MARKER, 0).with(new Item(Kind.WORKER, "Bob"), 0);

        assertThat(rearrangements(Marking.plant().training("Marking", 500).budget(40_000), hires))
                .contains("Raise Budget to €40,500, then rearrange the cells to save €29,500 in all");
    }

    @Test
    void everyPricedPlantWithNoPlanGetsAFixThatKeepsItsPrices() {
        int impossible = 0;
        for (long seed = 0; seed < 60; seed++) {
            Plant plant = PricedPlants.tiny(seed);
            if (BruteForce.optimum(plant).isEmpty()) {
                impossible++;
                Diagnosis diagnosis = diagnosis(plant);
                assertThat(diagnosis.fixes())
                        .as("seed %d: %s", seed, diagnosis.reasons())
                        .isNotEmpty()
                        .allMatch(fix -> fix.plant().elements().equals(plant.elements())
                                && fix.plant().hasSharedArea()
                                        == (plant.hasSharedArea()
                                                || fix.description().startsWith("Share")));
            }
        }
        assertThat(impossible).isGreaterThan(4);
    }
}
