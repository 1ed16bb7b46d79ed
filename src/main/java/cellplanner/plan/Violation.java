package cellplanner.plan;

import cellplanner.plant.Kind;
import java.math.BigDecimal;
import java.util.List;

/**
 * One broken rule.
 *
 * @param cell an index from 0, {@link Plan#SHARED} or {@link #WHOLE_PLAN}
 * @param names the REs for {@code CAPABILITY} and {@code CAPACITY}, otherwise the items concerned
 * @param shortfall seconds of work that nothing in the cell can take; zero for a rule that is not about work
 * @param message a whole sentence in the user's words
 */
public record Violation(Type type, Kind kind, int cell, List<String> names, BigDecimal shortfall, String message) {
    public static final int WHOLE_PLAN = -1;

    public enum Type {
        CELL_COUNT,
        UNKNOWN_NAME,
        ONE_CELL_PER_PART,
        ALL_PLACED,
        MAX_DUPLICATES,
        MAX_PER_CELL,
        MIN_SIZE,
        MAX_SIZE,
        RULE,
        CAPABILITY,
        CAPACITY,
        SHARED_AREA,
        NOT_ALLOWED,
        MAX_NEW_SKILLS,
        BUDGET
    }

    public Violation {
        names = List.copyOf(names);
    }

    Violation(Type type, Kind kind, int cell, List<String> names, String message) {
        this(type, kind, cell, names, BigDecimal.ZERO, message);
    }

    /**
     * The violations of one place that a change brought about or made worse, where the change took a resource away or
     * added work.
     */
    static List<Violation> caused(List<Violation> before, List<Violation> after) {
        return after.stream()
                .filter(now -> before.stream().noneMatch(now::isNoWorseThan))
                .toList();
    }

    private boolean isNoWorseThan(Violation old) {
        // A cell that had too few has fewer still.
        return type != Type.MIN_SIZE
                && type == old.type
                && kind == old.kind
                && old.names.containsAll(names)
                && shortfall.compareTo(old.shortfall) <= 0;
    }
}
