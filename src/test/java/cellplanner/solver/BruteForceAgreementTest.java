package cellplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Charge;
import cellplanner.plan.Judge;
import cellplanner.plant.Plant;
import cellplanner.solver.auto.Halves;
import cellplanner.testing.BruteForce;
import cellplanner.testing.PricedPlants;
import cellplanner.testing.TinyPlants;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 10, unit = TimeUnit.MINUTES)
class BruteForceAgreementTest {
    private static final int PLANTS = Integer.getInteger("plants", 400);

    @Test
    void provesWhatBruteForceFinds() {
        int infeasible = 0;
        int costly = 0;
        for (long seed = 0; seed < PLANTS; seed++) {
            Plant plant = TinyPlants.tiny(seed);
            Optional<BigDecimal> optimum = BruteForce.optimum(plant);

            Outcome outcome = Solver.solve(plant, SolveOptions.defaults().withThreads(1 + (int) (seed % 2)));

            assertThat(outcome.status())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (optimum.isEmpty()) {
                infeasible++;
                continue;
            }
            costly += optimum.get().signum();
            assertThat(outcome.cost())
                    .as("seed %d", seed)
                    .isEqualByComparingTo(optimum.get())
                    .isEqualByComparingTo(outcome.bound());
            assertThat(Judge.judge(plant, outcome.plan()).duplicates())
                    .as("seed %d", seed)
                    .allMatch(duplicate -> !duplicate.without().isEmpty());
        }
        assertThat(infeasible).isGreaterThan(PLANTS / 10);
        assertThat(costly).isGreaterThan(PLANTS / 10);
    }

    /** Choco also runs alone, since local search would hide a model that cuts good plans off. */
    @Test
    void provesWhatBruteForceFindsAmongTheAlternativesWithTheFewestTravellingBatches() {
        Set<Charge> charged = EnumSet.noneOf(Charge.class);
        for (long seed = 0; seed < PLANTS; seed++) {
            Plant plant = PricedPlants.tiny(seed);
            var best = BruteForce.best(plant);
            Outcome whole = Solver.solve(plant, SolveOptions.defaults().withThreads(1 + (int) (seed % 2)));
            Outcome choco = Solver.solve(plant, SolveOptions.defaults().withEngine(Halves.PROOF));
            for (Outcome outcome : List.of(whole, choco)) {
                assertThat(outcome.status())
                        .as("seed %d", seed)
                        .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                if (best.isPresent()) {
                    assertThat(outcome.cost())
                            .as("seed %d", seed)
                            .isEqualByComparingTo(best.get().cost());
                }
            }
            if (best.isPresent()) {
                assertThat(Judge.travellingBatches(plant, whole.plan()))
                        .as("seed %d", seed)
                        .isEqualByComparingTo(best.get().travelling());
                Judge.judge(plant, whole.plan()).bill().lines().forEach(line -> charged.add(line.charge()));
            }
        }
        assertThat(charged).containsExactly(Charge.values());
    }
}
