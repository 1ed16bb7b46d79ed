package cellplanner.tables;

import cellplanner.plant.Unit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Columns that say on each row what the times or the capacity count in, as exports from an ERP system have. */
public final class UnitColumns {
    private static final String HEADINGS =
            "unit|uom|un|unit of measure|time unit|unit of time|time uom|run unit|run time unit|capacity unit|capacity uom";
    private static final Pattern UNIT =
            Pattern.compile("(?i)\\p{L}+\\.?( ?(/|per ) ?(pcs?|piece|unit|part|ea|each|year|yr|a|month|week|wk))?");

    private UnitColumns() {}

    /** Those that name a unit of time on some row; a column that says only "pcs" is none. */
    static List<Integer> in(Table table, List<Integer> candidates) {
        return candidates.stream()
                .filter(column -> isHeading(table.header(column)))
                .filter(column -> table.filled(column).anyMatch(entry -> spoken(entry) != null))
                .toList();
    }

    /** The unit that the columns name first. {@link UnitChecks} reports the rows that name another. */
    static @Nullable Unit first(Table table, List<Integer> candidates) {
        return in(table, candidates).stream()
                .flatMap(table::filled)
                .map(UnitColumns::spoken)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public static boolean isHeading(String header) {
        return Vocabulary.has(HEADINGS, header);
    }

    /** The unit of time that an entry such as "min" or "h/year" names. */
    public static @Nullable Unit spoken(Entry entry) {
        return UNIT.matcher(entry.text()).matches() ? Heading.of(entry.text()).unit() : null;
    }
}
