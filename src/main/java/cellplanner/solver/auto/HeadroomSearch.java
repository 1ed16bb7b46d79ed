package cellplanner.solver.auto;

import cellplanner.plan.Easing;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Plant;
import cellplanner.plant.Settings;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a plan's tightest cell more headroom at no more cost. It solves the plant again with all its work scaled up, and
 * closes in on the largest scale at which the cost can be kept. A search for cost alone is as content with one cell full
 * and the next half idle as with both at ease.
 */
public final class HeadroomSearch {
    /** How long it takes at most. */
    public static final Duration TIME = Duration.ofMillis(1700);

    /** The share of the time that is kept for easing the cells that are not the tightest. */
    private static final double EASING_SHARE = 0.12;

    /** The share of the time that one scale gets at first. */
    private static final double FIRST_SLICE = 0.12;

    private static final double FIRST_STEP = 0.12;

    /** A smaller share of growth than this is not worth a search. */
    private static final double FINEST_STEP = 0.01;

    private final Plant plant;
    private final SolveOptions options;
    private final BooleanSupplier stop;
    private final long started = System.nanoTime();
    private final double seconds;

    private Plan best;

    /** By how much all the work of the best plan can be multiplied. */
    private double scale;

    private HeadroomSearch(Plant plant, Plan valid, SolveOptions options, BooleanSupplier stop) {
        this.plant = plant;
        this.options = options;
        this.stop = stop;
        seconds = Math.min(TIME.toMillis(), options.timeLimit().toMillis()) / 1e3;
        best = valid;
        scale = scale(valid);
    }

    /**
     * The outcome with the roomiest plan found that costs no more and lets no more batches travel. Its cells keep their
     * numbers and names where they can. The outcome's time stays that of the search for cost.
     */
    public static Outcome widen(Plant plant, Outcome outcome, SolveOptions options, BooleanSupplier stop) {
        Plan plan = outcome.plan();
        if (plan == null || stop.getAsBoolean()) {
            return outcome;
        }
        HeadroomSearch search = new HeadroomSearch(plant, plan, options, stop);
        if (Double.isInfinite(search.scale) || search.scale <= 0) {
            return outcome;
        }
        search.closeIn();
        Plan eased = Easing.of(plant, search.best, () -> search.secondsLeft() <= 0 || stop.getAsBoolean());
        return eased.equals(plan) ? outcome : outcome.improvedBy(plant, eased).numberedLike(plant, plan);
    }

    private void closeIn() {
        double refuted = Double.POSITIVE_INFINITY;
        double step = FIRST_STEP;
        double slice = FIRST_SLICE * seconds;
        for (int attempt = 0; refuted > scale * (1 + FINEST_STEP) && !stop.getAsBoolean(); attempt++) {
            double time = Math.min(slice, secondsLeft() - EASING_SHARE * seconds);
            if (time < slice / 4) {
                return;
            }
            double aim = Math.min(scale * (1 + step), (scale + refuted) / 2);
            BigDecimal cost = Judge.cost(plant, best);
            Outcome tried = solve(aim, cost, time, attempt);
            if (keepIfRoomier(tried.plan(), cost)) {
                step *= 1.5;
            } else if (tried.status() == Status.INFEASIBLE
                    || tried.status() == Status.OPTIMAL
                    || tried.bound().compareTo(cost) > 0) {
                refuted = aim;
            } else {
                step = Math.max(FINEST_STEP, (aim / scale - 1) / 2);
                slice *= 1.2;
            }
        }
    }

    /** Less utilisation allowed is the same as more work, and leaves the prices as they are. */
    private Outcome solve(double aim, BigDecimal cost, double time, int attempt) {
        Settings settings = plant.settings();
        BigDecimal utilisation =
                settings.maxUtilisation().divide(BigDecimal.valueOf(aim), new MathContext(4, RoundingMode.DOWN));
        Plant busier =
                plant.withSettings(settings.withMaxUtilisation(utilisation).withCapacityRule(CapacityRule.EXACT));
        AtomicBoolean decided = new AtomicBoolean();
        return Solver.solve(
                busier,
                new SolveOptions(
                        new Portfolio(best),
                        Duration.ofMillis((long) (1e3 * time)),
                        options.seed() + attempt,
                        options.threads(),
                        null),
                () -> decided.get() || stop.getAsBoolean(),
                now -> decided.set(now.bound().compareTo(cost) > 0
                        || (now.cost() != null && now.cost().compareTo(cost) <= 0)));
    }

    private boolean keepIfRoomier(@Nullable Plan plan, BigDecimal cost) {
        if (plan == null) {
            return false;
        }
        int dearer = Judge.cost(plant, plan).compareTo(cost);
        if (dearer > 0
                || (dearer == 0
                        && Judge.travellingBatches(plant, plan).compareTo(Judge.travellingBatches(plant, best)) > 0)
                || !Judge.violations(plant, plan).isEmpty()) {
            return false;
        }
        // The plan must keep its headroom once all that it can do without today has been dropped.
        Plan lean = Judge.withoutNeedlessDuplicates(plant, plan);
        double reached = scale(lean);
        if (reached <= scale) {
            return false;
        }
        best = lean;
        scale = reached;
        return true;
    }

    private double scale(Plan plan) {
        return 1 + Judge.judge(plant, plan).leastGrowth();
    }

    private double secondsLeft() {
        return seconds - (System.nanoTime() - started) / 1e9;
    }
}
