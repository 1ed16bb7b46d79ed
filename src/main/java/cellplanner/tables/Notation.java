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

    Notation and(Notation other) {
        return this == UNKNOWN || this == other ? other : other == UNKNOWN ? this : MIXED;
    }

    boolean isSettled() {
        return this == POINT || this == COMMA;
    }
}
