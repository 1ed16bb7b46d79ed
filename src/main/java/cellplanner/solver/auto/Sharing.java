package cellplanner.solver.auto;

/** How much of one cell's work does not fit one pool's resources there, kept up to date through small changes. */
interface Sharing {
    static Sharing of(Problem problem, Pool pool) {
        return problem.exact ? new FlowSharing(pool) : new PaperSharing(pool);
    }

    /** Adds work on an RE, or takes it away when negative. */
    void addWork(int re, long work);

    void setCopies(int resource, int copies);

    /** The units of work that are left over. */
    long overflow();

    /** Whether less work on this RE would lessen the overflow, as of the last {@link #overflow()}. */
    boolean isShort(int re);
}
