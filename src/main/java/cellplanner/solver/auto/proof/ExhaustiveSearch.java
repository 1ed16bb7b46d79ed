package cellplanner.solver.auto.proof;

import cellplanner.solver.auto.model.IndexedPlant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;

/**
 * One Choco search through every solution of a model. Each solution is handed out and then turned into a conflict, so
 * the search never ends on one and is never reset: when it runs dry, nothing within its limits is left.
 */
final class ExhaustiveSearch {
    private static final double LOT_WEIGHT = 0.03;
    private static final int RESTART_FAILS = 100;

    final Logic logic = new Logic();
    final CostModel costModel;
    final PurchaseModel purchases;
    private final int complete = logic.fresh();
    private final List<Limit> limits = new ArrayList<>();
    private final IntStream.Builder watched = IntStream.builder().add(complete);
    private final List<Integer> assumptions = new ArrayList<>();
    private final List<Integer> preferred = new ArrayList<>();
    private final List<Integer> lotLiterals = new ArrayList<>();
    private final IndexedPlant problem;

    private final List<CostLimit> costLimits = new ArrayList<>();
    private Consumer<int[]> awayCostBound = literals -> {};

    private record Limit(Inequality row, LongSupplier most) {}

    /** The most that a solution may cost when a literal holds. */
    record CostLimit(int when, LongSupplier most) {}

    ExhaustiveSearch(IndexedPlant problem) {
        this.problem = problem;
        costModel = new CostModel(logic, problem.objective);
        purchases = new PurchaseModel(logic, problem, costModel);
    }

    /**
     * Makes the model the whole problem.
     *
     * @param anyOrder whether plans that only number their cells differently are as good as each other
     */
    PlanModel place(boolean anyOrder) {
        CopyModel copyModel = new CopyModel(logic, problem, purchases, costModel);
        List<CostModel.Item> resources = costModel.items();
        PlanModel planModel = new PlanModel(logic, problem, copyModel, purchases, costModel);
        if (problem.routed) {
            awayCostBound = literals ->
                    logic.post(new AwayCostBound(logic, problem, planModel, resources, costLimits, literals));
            Arrays.stream(copyModel.covered).flatMapToInt(Arrays::stream).forEach(watched);
            Arrays.stream(planModel.lots).flatMapToInt(Arrays::stream).forEach(watched);
        }
        if (anyOrder) {
            Symmetry.order(logic, problem, planModel.lots, copyModel.covered);
        }
        copyModel.literals().forEach(watched);
        // What a cell offers decides which lots it can take, so proofs are far shorter when that is settled first.
        Arrays.stream(copyModel.covered).flatMapToInt(Arrays::stream).forEach(preferred::add);
        planModel.literals().forEach(lotLiterals::add);
        return planModel;
    }

    /** Makes the search try a literal early, and first this way round. The last word on a variable counts. */
    void prefer(int literal) {
        preferred.add(literal);
    }

    /** Holds a sum to a limit that may fall at any time, also during the search. */
    void limit(Inequality.Terms terms, LongSupplier most) {
        limits.add(new Limit(terms.atMost(most.getAsLong()), most));
    }

    /** The same for the cost. The model must be complete. */
    void limitCost(LongSupplier most) {
        limit(costModel.cost(), most);
        costLimits.add(new CostLimit(logic.yes, most));
    }

    /** A literal for {@link #assumeCost}. It must be made before the search runs. */
    int assumption() {
        int literal = logic.fresh();
        assumptions.add(literal);
        return literal;
    }

    /** Holds the cost to a lower limit while an assumption holds. */
    void assumeCost(int assumption, long lower, long otherwise) {
        limit(costModel.cost().plus(otherwise - lower, assumption), () -> otherwise);
        costLimits.add(new CostLimit(assumption, () -> lower));
    }

    long fails() {
        return logic.model.getSolver().getFailCount();
    }

    /**
     * Searches until it is told to stop, or runs dry.
     *
     * @param assumption a literal to decide before all others
     * @param solution takes the solution that the variables hold, and returns literals that need never all hold again
     * @return whether the search ran dry
     */
    boolean run(IntSupplier assumption, Supplier<int[]> solution, BooleanSupplier stop) {

        costModel.items().forEach(item -> watched.add(item.literal()));
        assumptions.forEach(watched::add);
        int[] literals = watched.build().toArray();
        if (problem.objective.budget < costModel.dearest()) {
            logic.post(List.of(costModel.paidOnce().atMost(problem.objective.budget)));
        }
        awayCostBound.accept(literals);
        logic.post(new Inequalities(logic, List.of(), literals, PropagatorPriority.BINARY) {
            @Override
            public void propagate(int events) throws ContradictionException {
                applyLimits();
                if (logic.holds(complete)) {
                    int[] spent = solution.get();
                    applyLimits();
                    fail(spent);
                }
            }

            private void applyLimits() throws ContradictionException {
                for (Limit limit : limits.subList(rows.size(), limits.size())) {
                    rows.add(limit.row());
                }
                limits.forEach(limit -> limit.row().tighten(limit.most().getAsLong()));
                super.propagate(0);
            }
        });
        Branching branching = new Branching(logic, assumption, complete);
        costModel.items().forEach(item -> branching.prefer(Logic.not(item.literal())));
        preferred.forEach(branching::prefer);
        lotLiterals.forEach(literal -> branching.weigh(literal, LOT_WEIGHT));
        Solver solver = logic.model.getSolver();
        solver.setSearch(branching);
        solver.setLearner(branching.learner());
        // To analyse the last conflict Choco may go back beyond its root, from where it cannot restart.
        solver.addRestarter(new Restarter(
                new LubyCutoff(RESTART_FAILS), due -> fails() >= due && !branching.dry(), Integer.MAX_VALUE, false));
        // When only what holds at the root rules a solution out, Choco learns nothing and would find it again for ever.
        solver.addStopCriterion(() -> branching.dry() || stop.getAsBoolean());
        if (solver.solve()) {
            throw new IllegalStateException("Choco ended on a solution");
        }
        return branching.dry() || solver.getSearchState() == SearchState.TERMINATED;
    }
}
