package cellplanner.solver.auto.model;

/** How much of one place's work does not fit one pool's resources there, kept up to date through small changes. */
public interface WorkSharing {
    int[] NOTHING = {};

    /** For a number of resources, none of which is here yet. */
    static WorkSharing of(IndexedPlant problem, int resources) {
        return problem.exact ? new FlowSharing(problem.res, resources) : new PaperSharing(problem.res, resources);
    }

    /** Adds work on an RE, or takes it away when negative. */
    void addWork(int re, long work);

    /**
     * Says what all the copies of a resource offer now. It is quickest with the same array as before.
     *
     * @param offers {@link #NOTHING}, with no capacity, for a resource that is not here
     */
    void setResource(int resource, int[] offers, long capacity);

    /** The units of work that are left over. */
    long overflow();

    /** Whether less work on this RE would lessen the overflow, as of the last {@link #overflow()}. */
    boolean isShort(int re);

    /** By how much the overflow would grow with more work on an RE. */
    default long excess(int re, long work) {
        long before = overflow();
        addWork(re, work);
        long after = overflow();
        addWork(re, -work);
        overflow();
        return after - before;
    }
}
