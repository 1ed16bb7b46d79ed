package cellplanner.solver.auto.model;

import java.util.Arrays;

/** The paper's rule: each RE against the resources that offer it, and all work against all resources. */
final class PaperSharing implements WorkSharing {
    private final int[][] offered;
    private final long[] capacities;

    /** By RE, work less capacity; the last entry is for all REs together. */
    private final long[] excess;

    private final int all;
    private long overflow;

    PaperSharing(int res, int resources) {
        offered = new int[resources][];
        Arrays.fill(offered, NOTHING);
        capacities = new long[resources];
        all = res;
        excess = new long[all + 1];
    }

    @Override
    public void addWork(int re, long work) {
        add(re, work);
        add(all, work);
    }

    @Override
    public void setResource(int resource, int[] offers, long capacity) {
        for (int re : offered[resource]) {
            add(re, capacities[resource]);
        }
        for (int re : offers) {
            add(re, -capacity);
        }
        add(all, capacities[resource] - capacity);
        offered[resource] = offers;
        capacities[resource] = capacity;
    }

    @Override
    public long overflow() {
        return overflow;
    }

    @Override
    public boolean isShort(int re) {
        return excess[re] > 0 || excess[all] > 0;
    }

    private void add(int row, long amount) {
        overflow += Math.max(0, excess[row] + amount) - Math.max(0, excess[row]);
        excess[row] += amount;
    }
}
