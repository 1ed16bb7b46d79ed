package cellplanner.solver.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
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
final class Exhaustion {
    private static final int RESTART_FAILS = 100;

    final Logic logic = new Logic();
    final Purchases purchases;
    private final int complete = logic.fresh();
    private final List<Limit> limits = new ArrayList<>();
    private final List<Placement> placements = new ArrayList<>();
    private final Problem problem;

    private record Limit(Row row, LongSupplier most) {}

    Exhaustion(Problem problem) {
        this.problem = problem;
        purchases = new Purchases(logic, problem);
    }

    /** Makes the model the whole problem. */
    Placement place() {
        Placement placement = new Placement(logic, problem, purchases);
        placements.add(placement);
        return placement;
    }

    /** Holds a sum to a limit that may fall at any time, also during the search. */
    void limit(Row.Terms terms, LongSupplier most) {
        limits.add(new Limit(terms.atMost(most.getAsLong()), most));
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
        IntStream watched = IntStream.concat(
                IntStream.concat(IntStream.of(complete), IntStream.of(purchases.duplicates())),
                placements.stream().flatMapToInt(Placement::copyLiterals));
        logic.post(new Rows(logic, List.of(), watched.toArray(), PropagatorPriority.BINARY) {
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
        IntStream.of(purchases.duplicates()).forEach(duplicate -> branching.prefer(Logic.not(duplicate)));
        placements.forEach(placement -> placement.guide(branching));
        Solver solver = logic.model.getSolver();
        solver.setSearch(branching);
        solver.setLearner(branching.learner());
        solver.addRestarter(
                new Restarter(new LubyCutoff(RESTART_FAILS), due -> fails() >= due, Integer.MAX_VALUE, false));
        solver.addStopCriterion(stop::getAsBoolean);
        if (solver.solve()) {
            throw new IllegalStateException("Choco ended on a solution");
        }
        return solver.getSearchState() == SearchState.TERMINATED;
    }
}
