package cellplanner.benchmark;

import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.solver.ip.IpEngine;
import cellplanner.solver.numeric.Scale;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** {@link DirectModel} on OR-Tools CP-SAT: the yardstick for speed, and a check on every proof. */
final class CpSat {
    private static final int WORKERS = 8;

    static {
        IpEngine.whyUnavailable().ifPresent(why -> {
            throw new IllegalStateException(why);
        });
    }

    private CpSat() {}

    /** Its times leave out the building of the model. */
    static Outcome solve(Plant plant, double seconds) {
        DirectModel direct = new DirectModel(plant);
        CpModel model = direct.model();
        Scale money = direct.money();
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(WORKERS)
                .setMaxTimeInSeconds(seconds)
                .setAbsoluteGapLimit(0)
                .setCatchSigintSignal(false);
        List<Outcome.Improvement> improvements = Collections.synchronizedList(new ArrayList<>());
        CpSolverStatus answer = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                improvements.add(new Outcome.Improvement(wallTime(), money.decimal(Math.round(objectiveValue()))));
            }
        });
        Status status = switch (answer) {
            case OPTIMAL -> Status.OPTIMAL;
            case FEASIBLE -> Status.FEASIBLE;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNKNOWN -> Status.UNKNOWN;
            default -> throw new IllegalStateException(answer + ": " + model.validate());
        };
        boolean found = status == Status.OPTIMAL || status == Status.FEASIBLE;
        return new Outcome(
                status,
                found ? direct.plan(solver) : null,
                found ? money.decimal(Math.round(solver.objectiveValue())) : null,
                money.decimal(found ? Math.max(0, Math.round(solver.bestObjectiveBound())) : 0),
                solver.wallTime(),
                improvements,
                null,
                null,
                null);
    }
}
