package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Lot;
import cellplanner.solver.auto.model.Objective;
import cellplanner.solver.auto.model.Operation;
import cellplanner.solver.auto.model.Pool;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Completes an assignment into a starting point that keeps the pins and the limits on copies. */
final class Seeding {
    /** How often clustering tries each lot against each cell. */
    private static final double SWEEPS = 18;

    private static final double FIRST_TEMPERATURE = 0.15;

    /** An RE counts half when this many lots of a cell need it. */
    private static final double HALF_COUNT = 1.8;

    /** A little pull towards the cell that needs an RE most, even where it already counts in full. */
    private static final double PULL = 0.15;

    private final IndexedPlant problem;
    private final Dice dice;
    private final Assignment seed;
    private final int[] partsIn;
    private final int[][] needed;

    private Seeding(IndexedPlant problem, Dice dice) {
        this.problem = problem;
        this.dice = dice;
        seed = new Assignment(problem);
        partsIn = new int[problem.cells];
        needed = new int[problem.places][problem.res];
    }

    /** Keeps whatever can be kept of an earlier plan. The lots that it leaves out are clustered by the REs that they need. */
    static Assignment from(Assignment earlier, IndexedPlant problem, Dice dice, BooleanSupplier stop) {
        Seeding seeding = new Seeding(problem, dice);
        seeding.cluster(seeding.placeLots(earlier), stop);
        return seeding.withResources(earlier);
    }

    /** Returns the lots that had no home to keep. */
    private int[] placeLots(Assignment earlier) {
        for (int g = 0; g < problem.lots.length; g++) {
            int home = earlier.cellOf[g];
            if (home == problem.outside && problem.lots[g].mayBeBought()) {
                seed.cellOf[g] = home;
            } else if (home != Assignment.NOWHERE && home < problem.cells && problem.lots[g].allowed[home]) {
                count(g, home, 1);
                keepAway(problem.lots[g], earlier);
            }
        }
        int[] loose = Arrays.stream(dice.shuffled(problem.lots.length))
                .filter(g -> seed.cellOf[g] == Assignment.NOWHERE)
                .toArray();
        for (int g : loose) {
            boolean[] allowed = problem.lots[g].allowed;
            int emptiest = 0;
            for (int k = 1; k < problem.cells; k++) {
                emptiest = allowed[k] && (!allowed[emptiest] || partsIn[k] < partsIn[emptiest]) ? k : emptiest;
            }
            count(g, emptiest, 1);
        }
        return loose;
    }

    private void keepAway(Lot lot, Assignment earlier) {
        for (Operation operation : lot.operations) {
            int place = earlier.awayAt[operation.id];
            if (place != Assignment.NOWHERE
                    && (place == problem.outside ? operation.outside : problem.trip(operation, place))
                            != Objective.FORBIDDEN) {
                seed.awayAt[operation.id] = place;
            }
        }
    }

    private void keepTraining(Assignment earlier) {
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (Assignment.Trainee each : earlier.trainees) {
            Pool pool = problem.pools[1];
            int j = each.worker();
            List<Integer> res = each.res().stream()
                    .filter(re -> pool.mayLearn(j, re))
                    .limit(pool.mostSkills[j])
                    .toList();
            if (!res.isEmpty()
                    && counts.merge(List.of(each.place(), j), 1, Integer::sum) <= seed.copies[1][each.place()][j]) {
                seed.trainees.add(new Assignment.Trainee(each.place(), j, res));
            }
        }
    }

    /** Anneals on the number of REs that the cells need, scarce ones most, counting one in full only when several lots need it. */
    private void cluster(int[] loose, BooleanSupplier stop) {
        int lots = problem.lots.length;
        double[] gain = new double[lots + 1];
        Arrays.setAll(
                gain,
                n -> (n + 1) / (n + 1 + HALF_COUNT) - n / (n + HALF_COUNT) + PULL * Math.log((n + 2.0) / (n + 1)));
        int steps = problem.cells > 1 ? (int) (SWEEPS * loose.length * problem.cells) : 0;
        for (int step = 0; step < steps && (step % 4096 > 0 || !stop.getAsBoolean()); step++) {
            double tolerance = FIRST_TEMPERATURE * Math.pow(1 - (double) step / steps, 2) * dice.tolerance();
            int lot = dice.any(loose);
            int from = seed.cellOf[lot];
            int other = dice.any(loose);
            int to = dice.below(4) == 0 ? dice.below(problem.cells) : seed.cellOf[other];
            if (to == from || !problem.lots[lot].allowed[to]) {
                continue;
            }
            int parts = problem.lots[lot].parts.length;
            double rise = rise(lot, from, to, gain);
            if (partsIn[to] + parts <= problem.size.max() && partsIn[from] - parts >= problem.size.min()) {
                if (rise <= tolerance) {
                    move(lot, to);
                }
            } else if (seed.cellOf[other] == to
                    && problem.lots[other].parts.length == parts
                    && problem.lots[other].allowed[from]
                    && rise + rise(other, to, from, gain) <= tolerance) {
                move(lot, to);
                move(other, from);
            }
        }
    }

    private double rise(int lot, int from, int to, double[] gain) {
        double rise = 0;
        for (int re : problem.lots[lot].needs) {
            rise += problem.scarcity[re] * (gain[needed[to][re]] - gain[needed[from][re] - 1]);
        }
        return rise;
    }

    private void move(int lot, int to) {
        count(lot, seed.cellOf[lot], -1);
        count(lot, to, 1);
    }

    private void count(int lot, int cell, int step) {
        seed.cellOf[lot] = cell;
        partsIn[cell] += step * problem.lots[lot].parts.length;
        for (int re : problem.lots[lot].needs) {
            needed[cell][re] += step;
        }
    }

    private Assignment withResources(Assignment earlier) {
        for (int p = 0; p < problem.pools.length; p++) {
            Pool pool = problem.pools[p];
            int[][] copies = seed.copies[p];
            int[][] offering = new int[problem.places][problem.res];
            for (int j : dice.shuffled(pool.count)) {
                int placed = 0;
                for (int k = 0; k < problem.places; k++) {
                    copies[k][j] = pool.fewestIn[k][j];
                    placed += copies[k][j];
                }
                for (int k = 0; k < problem.places; k++) {
                    while (placed < pool.most[j]
                            && copies[k][j] < Math.min(earlier.copies[p][k][j], pool.mostIn[k][j])) {
                        copies[k][j]++;
                        placed++;
                    }
                }
                for (; placed < Math.min(pool.owned[j], pool.most[j]); placed++) {
                    int cell = mostUseful(pool, j, copies, offering);
                    copies[cell][j]++;
                    for (int re : pool.offers[j]) {
                        offering[cell][re]++;
                    }
                }
            }
        }
        keepTraining(earlier);
        return seed;
    }

    private int mostUseful(Pool pool, int j, int[][] copies, int[][] offering) {
        int best = 0;
        double most = -1;
        for (int k = 0; k < problem.places; k++) {
            double use = 0;
            for (int re : pool.offers[j]) {
                use += needed[k][re] / Math.pow(1 + offering[k][re], 2);
            }
            if (copies[k][j] < pool.mostIn[k][j] && use > most) {
                most = use;
                best = k;
            }
        }
        return best;
    }
}
