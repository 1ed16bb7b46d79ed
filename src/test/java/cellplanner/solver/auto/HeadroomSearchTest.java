package cellplanner.solver.auto;

import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Cell;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.testing.PricedPlants;
import cellplanner.testing.Sketch;
import cellplanner.testing.TinyPlants;
import org.junit.jupiter.api.Test;

class HeadroomSearchTest {
    @Test
    void evensOutTheCellsAndKeepsTheirNamesTheProofAndTheTime() {
        Plant plant = new Sketch(2)
                .part("A", "Turning=45")
                .part("B", "Turning=45")
                .part("C", "Turning=15")
                .part("D", "Turning=15")
                .machine("Left", 100, 5, "Turning")
                .machine("Right", 100, 5, "Turning")
                .size(Kind.PART, 2, 2)
                .plant();
        Plan tight = plan("A B | Left", "C D | Right");
        tight = tight.withCell(0, tight.cell(0).named("Shafts"));
        Outcome before = Solver.solve(plant, SolveOptions.defaults().withStart(tight));
        assertThat(before.plan()).isEqualTo(tight);

        Outcome after = HeadroomSearch.widen(plant, before, SolveOptions.defaults(), () -> false);

        assertThat(Judge.judge(plant, after.plan()).cells())
                .allMatch(cell -> cell.headroom().safeGrowth() == 0.66);
        assertThat(after.plan().cells()).extracting(Cell::name).containsExactly("Shafts", "");
        assertThat(after.status()).isEqualTo(Status.OPTIMAL);
        assertThat(after.seconds()).isEqualTo(before.seconds());
    }

    @Test
    void neverRaisesTheCostOrTheTravellingOrLowersTheLeastHeadroom() {
        int widened = 0;
        for (long seed = 0; seed < 60; seed++) {
            Plant plant = seed % 2 == 0 ? TinyPlants.tiny(seed) : PricedPlants.tiny(seed);
            Outcome before = Solver.solve(plant, SolveOptions.defaults());
            Outcome after = HeadroomSearch.widen(plant, before, SolveOptions.defaults(), () -> false);
            assertThat(after.status()).as("seed %d", seed).isEqualTo(before.status());
            if (before.plan() != null) {
                assertThat(Judge.violations(plant, after.plan()))
                        .as("seed %d", seed)
                        .isEmpty();
                assertThat(Judge.cost(plant, after.plan())).as("seed %d", seed).isEqualByComparingTo(before.cost());
                assertThat(Judge.travellingBatches(plant, after.plan()))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(Judge.travellingBatches(plant, before.plan()));
                assertThat(least(plant, after)).as("seed %d", seed).isGreaterThanOrEqualTo(least(plant, before));
                widened += least(plant, after) > least(plant, before) ? 1 : 0;
            }
        }
        assertThat(widened).isPositive();
    }

    private static double least(Plant plant, Outcome outcome) {
        return Judge.judge(plant, outcome.plan()).leastGrowth();
    }
}
