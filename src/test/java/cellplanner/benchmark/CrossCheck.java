package cellplanner.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plant.Plant;
import cellplanner.solver.Engine;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.auto.Halves;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import cellplanner.testing.PricedPlants;
import cellplanner.testing.TinyPlants;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Holds every status and bound against CP-SAT's proof. Choco also runs alone, because local search finds the optimum so
 * early that it would hide a model that cuts good plans off.
 */
final class CrossCheck {
    private static final List<Engine> DEFAULT_ENGINE =
            List.of(SolveOptions.defaults().engine(), Halves.PROOF, Halves.RELAXATION);

    private static final double SECONDS = 120;

    private CrossCheck() {}

    /** Half the plants have setups, routes and the alternatives to buying. Returns how many plants had each status, and throws at the first disagreement. */
    static Map<Status, Integer> run(int plants) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        LongStream.range(0, plants)
                .forEach(seed -> counts.merge(
                        check(seed % 2 == 0 ? plain(seed / 2) : PricedPlants.small(seed / 2), seed), 1, Integer::sum));
        return counts;
    }

    /** Every fifth follows the paper's recipe, from tight to loose; the others use every kind of input. */
    private static Plant plain(long seed) {
        if (seed % 5 > 0) {
            return TinyPlants.small(seed);
        }
        double load = 0.45 + 0.05 * (double) (seed / 5 % 11);
        Recipe.Counts counts = Recipe.Counts.around(Recipe.Style.PAPER, 8 + (int) (seed / 5 % 9));
        return Generator.plant(Recipe.of(Recipe.Style.PAPER, counts, seed).withLoads(load, load));
    }

    private static Status check(Plant plant, long seed) {
        Outcome truth = CpSat.solve(plant, SECONDS);
        assertThat(truth.status()).as("CP-SAT, seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        if (truth.status() == Status.OPTIMAL) {
            assertThat(Judge.violations(plant, truth.plan()))
                    .as("CP-SAT's plan, seed %d", seed)
                    .isEmpty();
            assertThat(Judge.cost(plant, truth.plan()))
                    .as("CP-SAT's plan, seed %d", seed)
                    .isEqualByComparingTo(truth.cost());
        }
        SolveOptions options = SolveOptions.defaults().withSeed(seed);
        for (Engine engine : DEFAULT_ENGINE) {
            String where = engine.name() + ", seed " + seed;
            List<Outcome> reports = new ArrayList<>();
            Outcome outcome = Solver.solve(plant, options.withEngine(engine), () -> false, reports::add);
            reports.add(outcome);
            if (truth.status() == Status.OPTIMAL) {
                assertThat(reports)
                        .as(where)
                        .allMatch(report ->
                                report.bound().compareTo(truth.cost()) <= 0 && report.status() != Status.INFEASIBLE);
            }
            if (!engine.equals(Halves.RELAXATION)) {
                assertThat(outcome.status()).as(where).isEqualTo(truth.status());
                assertThat(truth.cost() == null || truth.cost().compareTo(outcome.cost()) == 0)
                        .as("%s: %s, not %s", where, outcome.cost(), truth.cost())
                        .isTrue();
            }
        }
        return truth.status();
    }
}
