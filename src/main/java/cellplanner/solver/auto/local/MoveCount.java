package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@link Assignment#movesFrom} a starting plan, less a constant, kept up through changes. It stays 0 without one. */
final class MoveCount {
    private final IndexedPlant problem;
    private final @Nullable Assignment home;

    /** By pool and resource: its copies in the starting plan. */
    private final int[][] homePlaced;

    private int moves;

    MoveCount(IndexedPlant problem, @Nullable Assignment home) {
        this.problem = problem;
        this.home = home;
        homePlaced = new int[problem.pools.length][];
        Arrays.setAll(
                homePlaced,
                p -> IntStream.range(0, problem.pools[p].count)
                        .map(j -> home == null ? 0 : home.placed(p, j))
                        .toArray());
    }

    int get() {
        return moves;
    }

    /** A lot enters a home, or with a step of -1 leaves it. */
    void lot(int lot, int cell, int step) {
        if (home != null && home.cellOf[lot] == cell) {
            moves -= step * problem.lots[lot].parts.length;
        }
    }

    /** A copy is about to come or go. One that goes to another cell counts as one move, and so does one that only comes or goes. */
    void copy(int pool, Deployment deployment, int resource, int place, int step) {
        if (home != null) {
            int had = home.copies[pool][place][resource];
            int fewer = deployment.copies[place][resource] + Math.min(0, step);
            int placed = deployment.placed[resource] + Math.min(0, step);
            moves += step * ((placed >= homePlaced[pool][resource] ? 1 : 0) - (fewer < had ? 1 : 0));
        }
    }
}
