package cellplanner.plan;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Plant;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.testing.Sketch;
import cellplanner.testing.TinyPlants;
import java.util.List;
import org.junit.jupiter.api.Test;

class EasingTest {
    private static List<Double> growths(Plant plant, Plan plan) {
        return Judge.judge(plant, plan).cells().stream()
                .map(cell -> cell.headroom() == null
                        ? Double.POSITIVE_INFINITY
                        : cell.headroom().growth())
                .sorted()
                .toList();
    }

    @Test
    void aSpareWorkerJoinsTheFullCell() {
        Plant plant = new Sketch(2)
                .part("Shaft", "Turning=100")
                .part("Plate", "Milling=40")
                .part("Pin", "Turning=10")
                .machine("Lathe", 400, 5, "Turning")
                .machine("Centre", 400, 5, "Turning", "Milling")
                .worker("Turner", 100, 5, "Turning")
                .worker("Spare", 100, 5, "Turning")
                .worker("Miller", 100, 5, "Turning", "Milling")
                .plant();

        Plan eased = Easing.of(
                plant, Sketch.plan("Shaft | Lathe | Turner", "Plate Pin | Centre | Spare Miller"), () -> false);

        assertThat(growths(plant, eased)).containsExactly(1.0, 1.0);
    }

    @Test
    void aPlanStaysValidAtItsCostAndItsTightestCellNeverLoses() {
        int gained = 0;
        for (long seed = 0; seed < 80; seed++) {
            Plant plant = TinyPlants.small(seed);
            Plan best = Solver.solve(plant, SolveOptions.defaults()).plan();
            if (best == null) {
                continue;
            }
            Plan eased = Easing.of(plant, best, () -> false);

            assertThat(Judge.violations(plant, eased)).as("seed %d", seed).isEmpty();
            assertThat(Judge.cost(plant, eased)).as("seed %d", seed).isEqualByComparingTo(Judge.cost(plant, best));
            assertThat(growths(plant, eased).get(0))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(growths(plant, best).get(0));
            gained += eased.equals(best) ? 0 : 1;
        }
        assertThat(gained).isGreaterThan(3);
    }
}
