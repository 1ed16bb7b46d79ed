package cellplanner.solver.auto.proof;

import cellplanner.solver.Search;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Operation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Raises the bound until it meets the best plan, or shows that there is no plan. It climbs: it assumes a budget a little
 * above the bound, and when Choco refutes that, the bound moves up. So a proof that does not finish still says something.
 */
public final class Prover {

    private static final int RUNGS = 48;

    // The distance between two budgets, as a share of the best plan's cost: the longest and the first.
    private static final double STRIDE = 0.15;
    private static final double FIRST_STRIDE = 0.02;

    private static final long EASY_FAILS = 300;

    private final Search search;
    private final IndexedPlant problem;
    private final ExhaustiveSearch exhaustive;
    private final Logic logic;
    private final int[] rungs;
    private final long dearest;

    /** What the cheapest solution of a relaxation costs, so far. */
    private long relaxed;

    private int rung = -1;
    private long budget = -1;
    private double stride = FIRST_STRIDE;
    private long failsBefore;
    private BigDecimal knownCost = BigDecimal.ONE.negate();
    private long belowKnown;

    private Prover(Search search, IndexedPlant problem, ExhaustiveSearch exhaustive) {
        this.search = search;
        this.problem = problem;
        this.exhaustive = exhaustive;
        logic = exhaustive.logic;
        rungs = IntStream.generate(exhaustive::assumption).limit(RUNGS).toArray();
        dearest = exhaustive.costModel.dearest();
        relaxed = dearest + 1;
        belowKnown = dearest;
        exhaustive.limitCost(this::ceiling);
    }

    /** Roughly how many variables the whole model would have. */
    public static long size(IndexedPlant problem) {
        long leaving =
                Arrays.stream(problem.operations).filter(Operation::mayLeave).count();
        return problem.choices() + leaving * problem.places + CopyModel.lessons(problem);
    }

    /** Searches the whole problem. */
    public static void prove(Search search, IndexedPlant problem, BooleanSupplier stop) {
        ExhaustiveSearch exhaustive = new ExhaustiveSearch(problem);
        PlanModel planModel = exhaustive.place(true);
        Prover prover = new Prover(search, problem, exhaustive);
        // The judge refuses a solution only where rounding let it through.
        prover.conclude(exhaustive.run(
                prover::climb,
                () -> search.offer(planModel.plan()) ? exhaustive.costModel.paid() : planModel.decided(),
                stop));
    }

    /** Searches only for what the plant must buy wherever it goes. */
    public static void relax(Search search, IndexedPlant problem, BooleanSupplier stop) {
        Prover prover = new Prover(search, problem, new ExhaustiveSearch(problem));
        CostModel costModel = prover.exhaustive.costModel;

        prover.conclude(prover.exhaustive.run(
                prover::climb,
                () -> {
                    prover.relaxed = costModel.spent();
                    return costModel.paid();
                },
                stop));
    }

    /** The most that a solution may cost and still matter. */
    private long ceiling() {
        BigDecimal cost = search.cost();
        if (cost != null && cost.compareTo(knownCost) != 0) {
            knownCost = cost;
            belowKnown = Math.min(dearest, problem.objective.below(cost));
        }
        return Math.min(belowKnown, relaxed - 1);
    }

    /** The literal that assumes the current budget. */
    private int climb() {
        if (logic.sat.trailMarker() > logic.rootLevel) {
            return logic.yes;
        }
        if (rung >= 0 && logic.open(rungs[rung])) {
            return rungs[rung];
        }
        if (rung >= 0 && logic.holds(Logic.not(rungs[rung]))) {
            raise(Math.min(budget, ceiling()) + 1);
        }
        long ceiling = ceiling();
        long effort = exhaustive.fails() - failsBefore;
        // Each rung should take about as long as all before it.
        double next = effort < Math.max(EASY_FAILS, failsBefore / 2)
                ? stride * 1.5
                : effort > 2 * failsBefore ? stride / 2 : stride;
        long higher = rung < 0
                ? problem.objective.atMost(search.bound())
                : budget + Math.max(1, (long) (Math.min(STRIDE, next) * ceiling));
        if (rung + 1 == RUNGS || ceiling == dearest || higher + (higher - budget) / 2 >= ceiling) {
            return logic.yes;
        }
        stride = Math.min(STRIDE, next);
        failsBefore = exhaustive.fails();
        budget = higher;
        exhaustive.assumeCost(rungs[++rung], budget, ceiling);
        return rungs[rung];
    }

    private void conclude(boolean ranDry) {
        if (!ranDry) {
            return;
        }
        BigDecimal cost = search.cost();
        if (relaxed <= dearest) {
            raise(relaxed);
        } else if (problem.untriedFrom() < Long.MAX_VALUE) {
            raise(Long.MAX_VALUE);
        } else if (cost != null) {
            search.raiseBound(cost);
        } else {
            search.proveInfeasible();
        }
    }

    /** Nothing below the ceiling costs less than this; at the ceiling, the best plan may. */
    private void raise(long units) {
        BigDecimal cost = search.cost();
        BigDecimal proved = problem.objective.decimal(Math.min(units, problem.untriedFrom()));
        search.raiseBound(cost == null ? proved : proved.min(cost));
    }
}
