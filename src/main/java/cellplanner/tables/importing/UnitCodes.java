package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import cellplanner.tables.Entry;
import cellplanner.tables.Heading;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the entries of one column of units mean. A code depends on its column: HR is "hours", but Epicor's "fixed hours". */
final class UnitCodes {
    static final UnitCodes EMPTY = new UnitCodes("", Stream.of());

    private final Map<String, Measure> measures = new HashMap<>();

    private final boolean unmistakable;

    UnitCodes(String leaf, Stream<Entry> entries) {
        List<String> texts = entries.map(Entry::text).distinct().toList();
        boolean formats = Lexicon.has("heading.format", leaf)
                || texts.stream()
                        .anyMatch(text ->
                                Heading.unitOf(text, true) == null && Lexicon.meaning("code.format", text) != null);
        boolean bases = Lexicon.mentions("word.basis", Names.words(leaf));
        for (String text : texts) {
            String code = formats ? Lexicon.meaning("code.format", text) : null;
            code = code == null && bases ? Lexicon.meaning("code.basis", text) : code;
            boolean count = bases && text.matches("[\\d,.' ]+s?");
            Measure measure = Measure.ofEntry(code != null ? code : count ? "per " + text.replace("'s", "") : text);
            if (measure.subject().stream().allMatch(UnitCodes::isPadding) && !measure.oddBasis()) {
                measures.put(text, measure);
            }
        }
        unmistakable = measures.size() == texts.size()
                && measures.values().stream().allMatch(measure -> measure.unit() != null)
                && (texts.size() > 1 || texts.stream().anyMatch(text -> text.length() > 2));
    }

    /** Null for an entry that is not understood. */
    @Nullable
    Measure of(Entry entry) {
        return entry.isBlank() ? Measure.NONE : measures.get(entry.text());
    }

    /** Whether some row names a unit of time or a basis. "Each" alone is the unit of a quantity. */
    boolean saysAnything() {
        return measures.values().stream()
                .anyMatch(measure -> measure.unit() != null
                        || measure.batch()
                        || !measure.oddUnit().isEmpty()
                        || (measure.pieces() != null && measure.pieces().compareTo(BigDecimal.ONE) != 0));
    }

    /** Whether it qualifies a run time, and so cannot be the unit of a setup. */
    boolean hasBases() {
        return measures.values().stream().anyMatch(Measure::hasBasis);
    }

    /** The unit of all the rows that name one; null if they differ. */
    @Nullable
    Unit onlyUnit() {
        List<Unit> units = measures.values().stream()
                .map(Measure::unit)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return units.size() == 1 && !hasBases() ? units.get(0) : null;
    }

    /** Whether the entries are units whatever their heading is. A lone "S" or "HR" could be anything. */
    boolean areUnmistakable() {
        return unmistakable;
    }

    boolean hasUnits() {
        return measures.values().stream().anyMatch(measure -> measure.unit() != null);
    }

    private static boolean isPadding(String word) {
        return Stream.of("plain", "machine", "labour").anyMatch(list -> Lexicon.mentions("word." + list, word));
    }
}
