package cellplanner.solver.cp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Chooses where the search branches. What the paper's phases learn about values is kept from one model to the next. */
final class BranchChooser {
    private static final int FIRST_RESTART_FAILS = 100;
    private static final double RESTART_GROWTH = 1.15;

    private record Choice(int variable, int value) {}

    /** What has come of a choice so far. An untried one counts as the best, so that each gets its turn. */
    private static final class History {
        private int tries;
        private int successes;
        private double impacts;

        double impact() {
            return tries == 0 ? 1 : impacts / tries;
        }

        double successRate() {
            return tries == 0 ? 1 : (double) successes / tries;
        }
    }

    private final CpEngine.Branching branching;
    private final Random random;
    private final Map<Choice, History> histories = new HashMap<>();

    BranchChooser(CpEngine.Branching branching, long seed) {
        this.branching = branching;
        random = new Random(seed);
    }

    void steer(ChocoModel model) {
        Solver solver = model.choco().getSolver();
        IntVar[] decisions = model.decisions();
        AbstractStrategy<IntVar> strategy;
        if (branching == CpEngine.Branching.DEFAULT) {
            strategy = Search.lastConflict(Search.intVarSearch(
                    new DomOverWDeg<>(decisions, random.nextLong()), new IntDomainMin(), decisions));
        } else {
            Phase phase = new Phase(solver, decisions);
            strategy = Search.intVarSearch(all -> phase.variable(), chosen -> phase.value(), decisions);
        }
        solver.setSearch(strategy, Search.inputOrderLBSearch(model.choco().retrieveIntVars(true)));
        // The paper's solver restarts too. Remembering refuted branches keeps the search complete.
        solver.setGeometricalRestart(
                FIRST_RESTART_FAILS, RESTART_GROWTH, new FailCounter(model.choco(), 0), Integer.MAX_VALUE);
        solver.setNoGoodRecordingFromRestarts();
    }

    private History history(int variable, int value) {
        return histories.computeIfAbsent(new Choice(variable, value), untried -> new History());
    }

    private static List<Integer> largest(List<Integer> candidates, ToDoubleFunction<Integer> score) {
        List<Integer> best = new ArrayList<>();
        double most = Double.NEGATIVE_INFINITY;
        for (Integer candidate : candidates) {
            double each = score.applyAsDouble(candidate);
            if (each > most) {
                most = each;
                best.clear();
            }
            if (each == most) {
                best.add(candidate);
            }
        }
        return best;
    }

    /** Phase 1 or 2 on one model. A choice's impact is the share of the search space that it removed: 1 if it failed. */
    private final class Phase {
        private final Solver solver;
        private final IntVar[] variables;
        /** Domain sizes at the node above, which backtracking restores. */
        private final IStateInt[] sizes;

        private int chosen;
        private @Nullable History pending;
        private long failsBefore;

        Phase(Solver solver, IntVar[] variables) {
            this.solver = solver;
            this.variables = variables;
            sizes = IntStream.range(0, variables.length)
                    .mapToObj(v -> solver.getEnvironment().makeInt(variables[v].getDomainSize()))
                    .toArray(IStateInt[]::new);
        }

        @Nullable
        IntVar variable() {
            List<Integer> open = new ArrayList<>();
            double spaceLeft = 1;
            for (int v = 0; v < variables.length; v++) {
                spaceLeft *= shareLeft(v);
                if (!variables[v].isInstantiated()) {
                    open.add(v);
                }
            }
            learn(spaceLeft);
            List<Integer> narrowedMost = largest(open, v -> -shareLeft(v));
            for (int v = 0; v < variables.length; v++) {
                sizes[v].set(variables[v].getDomainSize());
            }
            if (open.isEmpty()) {
                return null;
            }
            chosen = narrowedMost.get(random.nextInt(narrowedMost.size()));
            return variables[chosen];
        }

        int value() {
            IntVar variable = variables[chosen];
            List<Integer> values = largest(
                    IntStream.rangeClosed(variable.getLB(), variable.getUB())
                            .filter(variable::contains)
                            .boxed()
                            .toList(),
                    value -> history(chosen, value).impact());
            if (branching == CpEngine.Branching.PHASE2) {
                values = largest(values, value -> history(chosen, value).successRate());
            }
            int value = values.get(random.nextInt(values.size()));
            pending = history(chosen, value);
            failsBefore = solver.getFailCount();
            return value;
        }

        private double shareLeft(int v) {
            return (double) variables[v].getDomainSize() / sizes[v].get();
        }

        private void learn(double spaceLeft) {
            if (pending != null) {
                boolean failed = solver.getFailCount() > failsBefore;
                pending.tries++;
                pending.successes += failed ? 0 : 1;
                pending.impacts += failed ? 1 : 1 - spaceLeft;
                pending = null;
            }
        }
    }
}
