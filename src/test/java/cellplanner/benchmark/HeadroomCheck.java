package cellplanner.benchmark;

import cellplanner.plan.Judge;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.auto.HeadroomSearch;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;

/** Holds the headroom that a user gets against the most that the same cost allows. */
final class HeadroomCheck {
    private static final double FINEST = 0.005;

    private HeadroomCheck() {}

    /** The most is found by halving: the plant is solved with its work scaled up, each time to a proof if there is one. */
    static String of(Plant plant, Duration limit) {
        SolveOptions options = SolveOptions.defaults().withTimeLimit(limit);
        Outcome cheapest = Solver.solve(plant, options);
        if (cheapest.plan() == null) {
            return "no plan";
        }
        long started = System.nanoTime();
        Outcome widened = HeadroomSearch.widen(plant, cheapest, options, () -> false);
        double seconds = (System.nanoTime() - started) / 1e9;
        double reached = Judge.judge(plant, widened.plan()).leastGrowth();
        double possible = reached;
        double beyond = 2 * reached + 1;
        boolean proved = cheapest.status() == Status.OPTIMAL;
        while (beyond - possible > FINEST) {
            double growth = (possible + beyond) / 2;
            BigDecimal utilisation =
                    plant.settings().maxUtilisation().divide(BigDecimal.valueOf(1 + growth), new MathContext(5));
            Run busier =
                    Run.of(Solver.solve(plant.withSettings(plant.settings().withMaxUtilisation(utilisation)), options));
            if (busier.cost() <= widened.cost().doubleValue()) {
                possible = growth;
            } else {
                beyond = growth;
                proved &= busier.proved() || busier.bound() > widened.cost().doubleValue();
            }
        }
        return String.format(
                Locale.ROOT,
                "%s of headroom, then %s after %.1f s more; the most %s is %s",
                Words.percent(Judge.judge(plant, cheapest.plan()).leastGrowth()),
                Words.percent(reached),
                seconds,
                proved ? "possible" : "found",
                Words.percent(possible));
    }
}
