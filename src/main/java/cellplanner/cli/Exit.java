package cellplanner.cli;

import cellplanner.solver.Status;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_VALID_PLAN = 3;
    static final int NOTHING_FOUND = 4;
    /** What shells report for a program that Ctrl+C has ended. */
    static final int INTERRUPTED = 130;

    private Exit() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> DONE;
            case INFEASIBLE -> NO_VALID_PLAN;
            case UNKNOWN -> NOTHING_FOUND;
        };
    }
}
