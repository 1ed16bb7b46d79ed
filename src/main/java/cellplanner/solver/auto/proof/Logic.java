package cellplanner.solver.auto.proof;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.sat.MiniSat;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A clause-learning Choco model of yes-or-no variables, which are named by their SAT literals. */
final class Logic {
    private static final int DEEP_MINIMISATION = 2;

    final Model model = new Model(SettingsBuilder.prod()
            .setLCG(true)
            .setSatCCMinMode(DEEP_MINIMISATION)
            .build());
    final MiniSat sat = model.getSolver().getSat();
    private final int firstVariable = sat.nVars();
    private final List<BoolVar> variables = new ArrayList<>();

    /** A literal that always holds. */
    final int yes;

    /** What is assigned at this level or below holds whatever the search decides. */
    int rootLevel = Integer.MAX_VALUE;

    Logic() {
        yes = fresh();
        clause(yes);
    }

    static int not(int literal) {
        return MiniSat.neg(literal);
    }

    static int[] not(int[] literals) {
        return Arrays.stream(literals).map(Logic::not).toArray();
    }

    int fresh() {
        BoolVar variable = model.boolVar();
        variables.add(variable);
        return variable.getLit(1, IntVar.LR_EQ);
    }

    /** A whole number as literals: entry n says that it is more than n. */
    int[] counter(int least, int most) {
        int[] above = new int[most];
        for (int n = 0; n < most; n++) {
            above[n] = n < least ? yes : fresh();
            if (n > least) {
                clause(not(above[n]), above[n - 1]);
            }
        }
        if (least > most) {
            clause(not(yes));
        }
        return above;
    }

    /** A literal that holds when any of the given ones does. */
    int any(int... literals) {
        if (literals.length == 1) {
            return literals[0];
        }
        if (Arrays.stream(literals).allMatch(literal -> literal == not(yes))) {
            return not(yes);
        }
        int any = fresh();
        for (int literal : literals) {
            clause(not(literal), any);
        }
        implies(any, literals);
        return any;
    }

    void exactlyOne(int[] literals) {
        int[] possible =
                Arrays.stream(literals).filter(literal -> literal != not(yes)).toArray();
        implies(yes, possible);
        for (int n = 0; n < possible.length; n++) {
            for (int earlier = 0; earlier < n; earlier++) {
                clause(not(possible[n]), not(possible[earlier]));
            }
        }
    }

    void implies(int condition, int[] anyOf) {
        int[] clause = Arrays.copyOf(anyOf, anyOf.length + 1);
        clause[anyOf.length] = not(condition);
        clause(clause);
    }

    void clause(int... anyOf) {
        sat.beforeAddingClauses();
        sat.addClause(new TIntArrayList(anyOf));
        sat.afterAddingClauses();
    }

    void post(Propagator<BoolVar> propagator) {
        new Constraint("rows", propagator).post();
    }

    void post(List<Inequality> rows) {
        post(new Inequalities(
                this, rows, rows.stream().flatMapToInt(Inequality::literals).toArray()));
    }

    boolean holds(int literal) {
        return sat.valueLit(literal) == MiniSat.lTrue;
    }

    boolean open(int literal) {
        return sat.valueLit(literal) == MiniSat.lUndef;
    }

    int count() {
        return variables.size();
    }

    /** The position of a literal's variable, below {@link #count()}; negative for Choco's own constants. */
    int index(int literal) {
        return MiniSat.var(literal) - firstVariable;
    }

    int literal(int index) {
        return MiniSat.makeLiteral(index + firstVariable, true);
    }

    BoolVar variable(int literal) {
        return variables.get(index(literal));
    }

    /** The value of its variable that makes a literal hold. */
    int value(int literal) {
        return literal == literal(index(literal)) ? 1 : 0;
    }
}
