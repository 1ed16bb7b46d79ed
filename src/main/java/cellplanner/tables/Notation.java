package cellplanner.tables;

import java.util.stream.Stream;

/** Which sign marks the decimals in numbers that are written as text. */
public enum Notation {
    POINT,
    COMMA,
    /** Nothing says. */
    UNKNOWN,
    /** Some texts say one thing and some the other. */
    MIXED;

    /** What the entries that are text show. Real numbers show nothing, as they have no notation. */
    public static Notation of(Stream<Entry> entries) {
        return entries.filter(entry -> entry.type() == Entry.Type.TEXT && !entry.isBlank())
                .map(entry -> Numbers.notationOf(entry.text()))
                .reduce(UNKNOWN, Notation::and);
    }

    /** The one that a value of {@link Setting#DECIMAL_MARK} names, if any. */
    public static Notation named(String text) {
        return switch (Names.key(text)) {
            case "point", "dot", "period", "." -> POINT;
            case "comma", "," -> COMMA;
            default -> UNKNOWN;
        };
    }

    Notation and(Notation other) {
        return this == UNKNOWN || this == other ? other : other == UNKNOWN ? this : MIXED;
    }

    boolean isSettled() {
        return this == POINT || this == COMMA;
    }
}
