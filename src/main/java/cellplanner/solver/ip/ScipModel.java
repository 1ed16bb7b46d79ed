package cellplanner.solver.ip;

import cellplanner.solver.Search;
import cellplanner.solver.linear.Prices;
import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Variable;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** One model inside SCIP, for one thread. All its numbers are whole and small, and so is its objective. */
final class ScipModel implements AutoCloseable {
    private static final long WATCH_NANOS = 5_000_000;
    /** How far SCIP's bound may be out, as a share: well above its own tolerances. */
    private static final double BOUND_ERROR = 1e-6;

    enum Result {
        OPTIMAL,
        FEASIBLE,
        INFEASIBLE,
        NOTHING
    }

    private final MPSolver solver = MPSolver.createSolver("SCIP");
    private final Map<Variable, MPVariable> variables = new HashMap<>();
    private volatile boolean solving;

    MPVariable variable(Variable variable) {
        return variables.computeIfAbsent(
                variable,
                added -> solver.makeVar(
                        0, added.whole() ? added.most() : MPSolver.infinity(), added.whole(), added.name()));
    }

    void add(Row row) {
        double limit = row.limit().doubleValue();
        MPConstraint constraint = solver.makeConstraint(row.equality() ? limit : -MPSolver.infinity(), limit);
        row.terms().forEach((variable, weight) -> constraint.setCoefficient(variable(variable), weight.doubleValue()));
    }

    int variables() {
        return solver.numVariables();
    }

    int constraints() {
        return solver.numConstraints();
    }

    void minimise(Prices prices) {
        MPObjective objective = solver.objective();
        prices.placed().forEach((variable, price) -> objective.setCoefficient(variable(variable), price.doubleValue()));
        objective.setOffset(-prices.owned().doubleValue());
        objective.setMinimization();
    }

    /** Blocks until SCIP has a proof or the search is stopped. */
    Result solve(Search search) {
        solver.setTimeLimit(Math.max(1, Math.min(Integer.MAX_VALUE, (long) (search.secondsLeft() * 1_000) + 1)));
        solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\nrandomization/randomseedshift = "
                + Math.floorMod(search.options().seed() - 1, 1_000_000));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solving = true;
        search.spawn("ip-stop", () -> watch(search));
        MPSolver.ResultStatus status;
        try {
            status = solver.solve(parameters);
        } finally {
            endWatch();
        }
        return switch (status) {
            case OPTIMAL -> Result.OPTIMAL;
            case FEASIBLE -> Result.FEASIBLE;
            case INFEASIBLE -> Result.INFEASIBLE;
            default -> {
                // A stop before the first plan comes back as NOT_SOLVED or as ABNORMAL.
                if (status != MPSolver.ResultStatus.NOT_SOLVED && !search.stopped()) {
                    throw new IllegalStateException("SCIP ended with the status " + status);
                }
                yield Result.NOTHING;
            }
        };
    }

    int value(Variable variable) {
        return (int) Math.round(variable(variable).solutionValue());
    }

    /** The least that the objective can be. */
    long bound(Result result) {
        double bound = Math.max(0, solver.objective().bestBound());
        return (long) Math.ceil(bound - 0.1 - (result == Result.OPTIMAL ? 0 : BOUND_ERROR * bound));
    }

    @Override
    public void close() {
        solver.delete();
    }

    /** SCIP forgets an interruption that comes before it has begun, so keep asking. */
    private void watch(Search search) {
        while (solving) {
            LockSupport.parkNanos(WATCH_NANOS);
            if (search.stopped()) {
                interrupt();
            }
        }
    }

    private synchronized void interrupt() {
        if (solving) {
            solver.interruptSolve();
        }
    }

    private synchronized void endWatch() {
        solving = false;
    }
}
