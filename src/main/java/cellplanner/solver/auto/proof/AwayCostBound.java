package cellplanner.solver.auto.proof;

import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Objective;
import cellplanner.solver.auto.model.Operation;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * Holds the cost to its limit before the lots have homes. Wherever a lot goes, it pays for the REs that its cell does not
 * cover, so it pays at least what it would in the best cell still open to it. Without this, a proof would try every
 * home for every lot under each arrangement of the machines.
 */
final class AwayCostBound extends Inequalities {
    private static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

    private final IndexedPlant problem;
    private final PlanModel planModel;
    private final int[][] covered;
    private final List<CostModel.Item> resources;
    private final List<ExhaustiveSearch.CostLimit> limits;

    // By lot: what it certainly pays, and the larger of that and what it pays in its best home.
    private final long[] paid;
    private final long[] least;

    private final TIntArrayList blamed = new TIntArrayList();
    private final boolean[] isBlamed;

    /**
     * @param resources the duplicates and the training
     * @param limits a list that may grow during the search
     */
    AwayCostBound(
            Logic logic,
            IndexedPlant problem,
            PlanModel planModel,
            List<CostModel.Item> resources,
            List<ExhaustiveSearch.CostLimit> limits,
            int[] watched) {
        super(logic, List.of(), watched, PropagatorPriority.TERNARY);
        this.problem = problem;
        this.planModel = planModel;
        this.resources = resources;
        this.limits = limits;
        covered = planModel.copyModel.covered;
        paid = new long[problem.lots.length];
        least = new long[paid.length];
        isBlamed = new boolean[logic.count()];
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        long slack = IMPOSSIBLE;
        int condition = logic.yes;
        for (ExhaustiveSearch.CostLimit limit : limits) {
            if (logic.holds(limit.when()) && limit.most().getAsLong() < slack) {
                slack = limit.most().getAsLong();
                condition = limit.when();
            }
        }
        slack -= paid(resources);
        long hidden = 0;
        for (int g = 0; g < paid.length; g++) {
            paid[g] = paid(planModel.routing.awayCosts.get(g));
            long best = inBestHome(g);
            least[g] = best == IMPOSSIBLE ? paid[g] : Math.max(paid[g], best);
            slack -= least[g];
            hidden += least[g] - paid[g];
        }
        if (hidden == 0) {
            return;
        }
        if (slack < 0) {
            fail(blame(condition, -slack - 1));
        }
        int[] because = null;
        for (CostModel.Item item : resources) {
            if (item.price() > slack && logic.open(item.literal())) {
                because = because == null ? blame(condition, 0) : because;
                force(Logic.not(item.literal()), because);
            }
        }
    }

    private long paid(List<CostModel.Item> items) {
        long sum = 0;
        for (CostModel.Item item : items) {
            sum += logic.holds(item.literal()) ? item.price() : 0;
        }
        return sum;
    }

    private long inBestHome(int g) {
        long best = isClosed(g, problem.outside) ? IMPOSSIBLE : problem.lots[g].boughtIn;
        for (int k = 0; k < problem.cells && best > paid[g]; k++) {
            best = isClosed(g, k) ? best : Math.min(best, inCell(g, k, IMPOSSIBLE, false));
        }
        return best;
    }

    private boolean isClosed(int g, int home) {
        return logic.holds(Logic.not(planModel.lots[home][g]));
    }

    /**
     * What a lot pays at least in a cell, counted until it is enough. The steps of a route may share one trip, so of
     * those only the dearest counts.
     */
    private long inCell(int g, int k, long enough, boolean blaming) {
        long alone = 0;
        long together = 0;
        for (Operation operation : problem.lots[g].operations) {
            int lacks = Logic.not(covered[k][operation.re]);
            if (alone + together >= enough || !operation.mayLeave() || !logic.holds(lacks)) {
                continue;
            }
            long trip = operation.mayTravel() ? Math.max(operation.visit, operation.sharedVisit) : IMPOSSIBLE;
            long price = operation.outside == Objective.FORBIDDEN ? trip : Math.min(trip, operation.outside);
            boolean single = operation.before[0] == Operation.FIRST && operation.after.length == 0;
            if (blaming && price > (single ? 0 : together)) {
                blame(lacks);
            }
            alone += single ? price : 0;
            together = single ? together : Math.max(together, price);
        }
        return alone + together;
    }

    /** Literals that hold, and that bring the cost to what it is now less at most {@code excess}. */
    private int[] blame(int condition, long excess) {
        long spare = excess;
        blame(condition);
        for (CostModel.Item item : resources) {
            if (logic.holds(item.literal())) {
                boolean needed = item.price() > spare || settled(item.literal());
                spare -= needed ? 0 : item.price();
                blame(needed ? item.literal() : logic.yes);
            }
        }
        for (int g = 0; g < paid.length; g++) {
            if (least[g] <= spare) {
                spare -= least[g];
            } else if (least[g] == paid[g]) {
                planModel.routing.awayCosts.get(g).stream()
                        .filter(item -> item.price() > 0 && logic.holds(item.literal()))
                        .forEach(item -> blame(item.literal()));
            } else {
                blameHomes(g);
            }
        }
        int[] because = blamed.toArray();
        Arrays.stream(because).forEach(literal -> isBlamed[logic.index(literal)] = false);
        blamed.resetQuick();
        return because;
    }

    private void blameHomes(int g) {
        if (problem.lots[g].boughtIn < least[g]) {
            blame(Logic.not(planModel.lots[problem.outside][g]));
        }
        for (int k = 0; k < problem.cells; k++) {
            if (inCell(g, k, least[g], false) >= least[g]) {
                inCell(g, k, least[g], true);
            } else {
                blame(Logic.not(planModel.lots[k][g]));
            }
        }
    }

    private void blame(int literal) {
        if (!isBlamed[logic.index(literal)] && !settled(literal)) {
            isBlamed[logic.index(literal)] = true;
            blamed.add(literal);
        }
    }
}
