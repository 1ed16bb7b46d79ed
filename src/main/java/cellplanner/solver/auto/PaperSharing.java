package cellplanner.solver.auto;

/** The paper's rule: each RE against the resources that offer it, and all work against all resources. */
final class PaperSharing implements Sharing {
    private final Pool pool;
    private final int[] copies;

    /** By RE, work less capacity; the last entry is for all REs together. */
    private final long[] excess;

    private final int all;
    private long overflow;

    PaperSharing(Pool pool) {
        this.pool = pool;
        copies = new int[pool.count];
        all = pool.providers.length;
        excess = new long[all + 1];
    }

    @Override
    public void addWork(int re, long work) {
        add(re, work);
        add(all, work);
    }

    @Override
    public void setCopies(int resource, int count) {
        long lost = (copies[resource] - count) * pool.capacity[resource];
        copies[resource] = count;
        for (int re : pool.offers[resource]) {
            add(re, lost);
        }
        add(all, lost);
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
