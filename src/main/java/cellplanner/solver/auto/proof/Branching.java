package cellplanner.solver.auto.proof;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.function.IntSupplier;
import org.chocosolver.sat.MiniSat;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.learn.Learn;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/**
 * Branches on the variable that stood most often in recent conflicts, with the value that it last had. Choco keeps its
 * learnt clauses to itself, so this also takes the place of its learner.
 */
final class Branching extends AbstractStrategy<IntVar> {
    private static final double DECAY = 0.95;

    // Conflicts between two purges of the learnt clauses.
    private static final int FIRST_PURGE = 2000;
    private static final int PURGE_GROWTH = 100;

    private final Logic logic;
    private final Solver solver;
    private final IntSupplier assumption;
    private final int last;
    private final double[] activity;
    private final double[] importance;
    private final boolean[] phase;
    private final TIntArrayList learnt = new TIntArrayList();
    private double bump = 1;
    private long restarts;
    private long nextPurge = FIRST_PURGE;
    private int purges;
    private boolean dry;

    /**
     * @param assumption a literal to decide before all others, unless it has a value
     * @param last a literal to decide when all others have values
     */
    Branching(Logic logic, IntSupplier assumption, int last) {
        super(logic.model, logic.variable(last));
        this.logic = logic;
        this.assumption = assumption;
        this.last = last;
        solver = logic.model.getSolver();
        activity = new double[logic.count()];
        importance = new double[logic.count()];
        Arrays.fill(importance, 1);
        phase = new boolean[logic.count()];
    }

    /** Tries this literal early, and this way round. */
    void prefer(int literal) {
        activity[logic.index(literal)] = 0.01;
        phase[logic.index(literal)] = logic.value(literal) == 1;
    }

    /** Makes a variable's conflicts count for more or less than 1. */
    void weigh(int literal, double weight) {
        importance[logic.index(literal)] = weight;
    }

    @Override
    public boolean init() {
        return true;
    }

    @Override
    public Decision<IntVar> getDecision() {
        int literal = assumption.getAsInt();
        if (!logic.open(literal)) {
            literal = mostActive();
        }
        return solver.getDecisionPath()
                .makeIntDecision(logic.variable(literal), DecisionOperatorFactory.makeIntEq(), logic.value(literal));
    }

    private int mostActive() {
        int chosen = last;
        double most = -1;
        for (int index = 0, skipped = logic.index(last); index < activity.length; index++) {
            if (activity[index] > most && index != skipped && logic.open(logic.literal(index))) {
                most = activity[index];
                chosen = phase[index] ? logic.literal(index) : Logic.not(logic.literal(index));
            }
        }
        return chosen;
    }

    /** Whether a conflict has come up that rests on no decision, so that the model has no solution left. */
    boolean dry() {
        return dry;
    }

    Learn learner() {
        return new Learner();
    }

    private void bump(int literal) {
        int index = logic.index(literal);
        if (index >= 0) {
            activity[index] += bump * importance[index];
        }
    }

    private void age() {
        bump /= DECAY;
        if (bump > 1e100) {
            for (int index = 0; index < activity.length; index++) {
                activity[index] /= bump;
            }
            bump = 1;
        }
    }

    private final class Learner implements Learn {
        private final MiniSat sat = logic.sat;

        @Override
        public void init() {
            sat.setRootLevel();
            logic.rootLevel = sat.trailMarker();
        }

        @Override
        public boolean record() {
            for (int index = 0; index < phase.length; index++) {
                int literal = logic.literal(index);
                phase[index] = logic.open(literal) ? phase[index] : logic.holds(literal);
            }
            for (int n = 0; n < sat.confl.size(); n++) {
                bump(sat.confl._g(n));
            }
            learnt.resetQuick();
            int level = sat.analyze(sat.confl, learnt);
            sat.confl = MiniSat.C_Undef;
            dry = learnt.isEmpty();
            for (int n = 0; n < learnt.size(); n++) {
                bump(learnt.getQuick(n));
            }
            age();
            solver.setJumpTo(solver.getEnvironment().getWorldIndex() - level);
            return true;
        }

        @Override
        public void forget() {
            if (solver.getFailCount() > nextPurge) {
                sat.doReduceDB();
                nextPurge += FIRST_PURGE + (long) PURGE_GROWTH * ++purges;
            }
            if (restarts != solver.getRestartCount()) {
                restarts = solver.getRestartCount();
                return;
            }
            // Choco has opened a level to refute the last decision, which the learnt clause does instead.
            solver.cancelTrail();
            solver.getDecisionPath().synchronize(true, learnt.size() > 1);
            if (!learnt.isEmpty()) {
                sat.addLearnt(learnt, false);
            }
        }
    }
}
