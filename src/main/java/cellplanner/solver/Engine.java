package cellplanner.solver;

/** A way of searching. */
public interface Engine {
    /** The name on the command line. */
    String name();

    /** Reports what it finds to the search, and returns soon after {@link Search#over()} or when it has no more to try. */
    void run(Search search);
}
