package cellplanner.solver.auto;

import cellplanner.plant.Size;
import java.util.Arrays;

/** Where the copies of one pool stand in a {@link Layout}. Arrays are by cell unless they say otherwise. */
final class Crew {
    final Pool pool;

    /** By cell and resource. */
    final int[][] copies;

    /** By resource. */
    final int[] placed;

    final Members[] present;
    final int[] size;

    /** By cell and RE: the copies there that offer it. */
    final int[][] offering;

    /** Copies outside the size limits, and broken rules about pairs. */
    final int[] breaches;

    /** As of the last {@link #settle}. */
    final long[] overflow;

    final Sharing[] sharing;
    private final Members unsettled;
    private int allBreaches;
    private long allOverflow;

    Crew(Problem problem, Pool pool) {
        this.pool = pool;
        int cells = problem.cells;
        copies = new int[cells][pool.count];
        placed = new int[pool.count];
        present = new Members[cells];
        Arrays.setAll(present, k -> new Members(pool.count));
        size = new int[cells];
        offering = new int[cells][problem.res];
        breaches = new int[cells];
        Arrays.fill(breaches, pool.size.min());
        allBreaches = cells * pool.size.min();
        overflow = new long[cells];
        sharing = new Sharing[cells];
        Arrays.setAll(sharing, k -> Sharing.of(problem, pool));
        unsettled = new Members(cells);
    }

    static int outside(Size size, int count) {
        return Math.max(0, size.min() - count) + Math.max(0, count - size.max());
    }

    int allBreaches() {
        return allBreaches;
    }

    long allOverflow() {
        return allOverflow;
    }

    boolean hasRoom(int resource, int cell) {
        return copies[cell][resource] < pool.mostIn[cell][resource];
    }

    boolean canLeave(int resource, int cell) {
        return copies[cell][resource] > pool.fewestIn[cell][resource];
    }

    /** Returns the change in cost. */
    long change(int resource, int cell, int step) {
        int duplicates = Math.max(0, placed[resource] - pool.owned[resource]);
        placed[resource] += step;
        copies[cell][resource] += step;
        size[cell] += step;
        present[cell].set(resource, copies[cell][resource] > 0);
        for (int re : pool.offers[resource]) {
            offering[cell][re] += step;
        }
        int broken = outside(pool.size, size[cell]);
        for (Pool.Pair pair : pool.pairs) {
            broken += pair.broken(copies[cell]) ? 1 : 0;
        }
        allBreaches += broken - breaches[cell];
        breaches[cell] = broken;
        return pool.cost[resource] * (Math.max(0, placed[resource] - pool.owned[resource]) - duplicates);
    }

    void shareCopies(int resource, int cell) {
        sharing[cell].setCopies(resource, copies[cell][resource]);
        unsettled.set(cell, true);
    }

    void shareWork(Lot lot, int cell, int sign) {
        lot.share(sharing[cell], sign);
        unsettled.set(cell, true);
    }

    /** Shares out the work of the cells that changed, and returns the change in energy. */
    double settle(Penalties penalties, int p) {
        double change = 0;
        while (unsettled.size() > 0) {
            int cell = unsettled.get(unsettled.size() - 1);
            unsettled.set(cell, false);
            long left = sharing[cell].overflow();
            if (left != overflow[cell]) {
                change += penalties.overflow(p, cell, left) - penalties.overflow(p, cell, overflow[cell]);
                allOverflow += left - overflow[cell];
                overflow[cell] = left;
            }
        }
        return change;
    }
}
