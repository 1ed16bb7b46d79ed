package cellplanner.tables;

import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an entry says about a capability. */
public enum Mark {
    YES,
    NO,
    /** A number above 1, which counts or not by the minimum skill level. */
    LEVEL,
    UNKNOWN;

    // ü and þ are the ticks of Wingdings once the font is lost, and symbol fonts also reach them by private code
    // points.
    private static final Set<String> TICKS = Set.of("✓", "✔", "☑", "✅", "√", "ü", "þ", "\uf0fc", "\uf0fe");
    private static final Set<String> CROSSES = Set.of("x", "×", "✗", "✘", "✕", "✖", "❌", "❎");
    private static final Set<String> YESES = Set.of("x", "×", "y", "yes", "true", "●", "•", "*");
    private static final Set<String> NOES =
            Set.of("", "-", "–", "—", "−", "--", "n", "no", "false", "n/a", "na", "n.a.", "☐");

    public static Mark of(Entry entry) {
        if (entry.isBlank()) {
            return NO;
        }
        String key = key(entry);
        if (YESES.contains(key) || TICKS.contains(key) || Lexicon.isEntry("yes", key)) {
            return YES;
        }
        if (NOES.contains(key) || Lexicon.isEntry("no", key)) {
            return NO;
        }
        BigDecimal level = level(entry);
        if (level == null) {
            return UNKNOWN;
        }
        int againstOne = level.compareTo(BigDecimal.ONE);
        return level.signum() == 0 ? NO : againstOne == 0 ? YES : againstOne > 0 ? LEVEL : UNKNOWN;
    }

    /** Whether an entry offers its RE, given the least skill level that counts, if levels are in use. */
    static boolean counts(Entry entry, @Nullable BigDecimal leastLevel) {
        if (entry.isBlank()) {
            return false;
        }
        BigDecimal level = leastLevel == null ? null : level(entry);
        return level == null ? of(entry) == YES : level.signum() > 0 && level.compareTo(leastLevel) >= 0;
    }

    static boolean isTick(Entry entry) {
        return TICKS.contains(key(entry));
    }

    /** Alone a cross means yes, but beside ticks it may be their opposite. */
    static boolean isCross(Entry entry) {
        return CROSSES.contains(key(entry));
    }

    private static String key(Entry entry) {
        return Names.key(entry.text()).replace("\ufe0f", "");
    }

    static @Nullable BigDecimal level(Entry entry) {
        Amount amount = Numbers.parse(entry, Notation.UNKNOWN);
        return amount != null && amount.isPlain() ? amount.value() : null;
    }
}
