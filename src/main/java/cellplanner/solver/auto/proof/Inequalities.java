package cellplanner.solver.auto.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.sat.MiniSat;
import org.chocosolver.sat.Reason;
import org.chocosolver.solver.constraints.Explained;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.util.ESat;

/** The Choco propagator for some {@link Inequality}s. A subclass may add rows as the search goes. */
@Explained
class Inequalities extends Propagator<BoolVar> {
    final Logic logic;
    final List<Inequality> rows;

    Inequalities(Logic logic, List<Inequality> rows, int[] watched) {
        this(logic, rows, watched, PropagatorPriority.LINEAR);
    }

    Inequalities(Logic logic, List<Inequality> rows, int[] watched, PropagatorPriority priority) {
        super(
                IntStream.concat(IntStream.of(logic.yes), Arrays.stream(watched))
                        .map(literal -> logic.literal(logic.index(literal)))
                        .distinct()
                        .mapToObj(logic::variable)
                        .toArray(BoolVar[]::new),
                priority,
                false);
        this.logic = logic;
        this.rows = new ArrayList<>(rows);
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        // Choco does not wake a propagator for its own changes, so go round until every row has been quiet.
        for (int quiet = 0, n = 0; quiet < rows.size(); n = n + 1 == rows.size() ? 0 : n + 1) {
            quiet = rows.get(n).propagate(this) ? 1 : quiet + 1;
        }
    }

    /** Choco asks this only to check a solution, and these models report theirs through the judge. */
    @Override
    public ESat isEntailed() {
        return ESat.UNDEFINED;
    }

    final boolean settled(int literal) {
        return logic.sat.level(MiniSat.var(literal)) <= logic.rootLevel;
    }

    final void force(int literal, int[] because) throws ContradictionException {
        logic.variable(literal).instantiateTo(logic.value(literal), this, explanation(because));
    }

    final void fail(int[] because) throws ContradictionException {
        fails(explanation(because));
    }

    /** A clause whose first place is left for the consequence. Choco needs at least one cause. */
    private Reason explanation(int[] because) {
        int[] clause = new int[Math.max(2, because.length + 1)];
        clause[1] = Logic.not(logic.yes);
        for (int n = 0; n < because.length; n++) {
            clause[n + 1] = Logic.not(because[n]);
        }
        return r(clause);
    }
}
