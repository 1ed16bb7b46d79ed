package cellplanner.solver.auto;

import java.util.Arrays;

/** A plan in indices, which may be incomplete or invalid. Never changed once another thread can see it. */
final class Assignment {
    static final int NOWHERE = -1;

    /** By lot. */
    final int[] cellOf;

    /** By pool, cell and resource. */
    final int[][][] copies;

    Assignment(Problem problem) {
        cellOf = new int[problem.lots.length];
        Arrays.fill(cellOf, NOWHERE);
        copies = new int[problem.pools.length][][];
        Arrays.setAll(copies, p -> new int[problem.cells][problem.pools[p].count]);
    }

    int placed(int pool, int resource) {
        return Arrays.stream(copies[pool]).mapToInt(cell -> cell[resource]).sum();
    }

    /** The parts and copies that have left their cell since another assignment, and the copies that are new. */
    int movesFrom(Assignment home, Problem problem) {
        int moves = 0;
        for (int g = 0; g < cellOf.length; g++) {
            moves += home.cellOf[g] == NOWHERE || home.cellOf[g] == cellOf[g] ? 0 : problem.lots[g].parts.length;
        }
        for (int p = 0; p < copies.length; p++) {
            for (int j = 0; j < problem.pools[p].count; j++) {
                moves += Math.max(0, placed(p, j) - home.placed(p, j));
                for (int k = 0; k < problem.cells; k++) {
                    moves += Math.max(0, home.copies[p][k][j] - copies[p][k][j]);
                }
            }
        }
        return moves;
    }
}
