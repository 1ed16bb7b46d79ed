package cellplanner.solver;

import java.time.Duration;

/** A way of searching. */
public interface Engine {
    /** The name on the command line. */
    String name();

    /** Reports what it finds to the search, and returns soon after {@link Search#over()} or when it has no more to try. */
    void run(Search search);

    /** How long a stopped search waits for the engine to hand over its last plan. */
    default Duration windDown() {
        return Duration.ofMillis(60);
    }
}
