package cellplanner.solver;

import java.util.Locale;

/** How a search ended. {@code OPTIMAL} and {@code INFEASIBLE} are proofs. */
public enum Status {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
