package cellplanner.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lengths of machines. They are in metres, unless the entry or its heading names another unit. */
final class Lengths {
    private static final Map<String, BigDecimal> METRES = Map.of(
            "m|metre|meter", BigDecimal.ONE,
            "cm|centimetre|centimeter", new BigDecimal("0.01"),
            "mm|millimetre|millimeter", new BigDecimal("0.001"),
            "ft|feet|foot", new BigDecimal("0.3048"),
            "in|inch|inches", new BigDecimal("0.0254"));
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)\\.?");

    private Lengths() {}

    /** Null where it is blank or cannot be read. */
    static @Nullable BigDecimal metres(Values.Place place, Values values) {
        if (place.isEmpty()) {
            return null;
        }
        Matcher written = WITH_UNIT.matcher(place.entry().text());
        BigDecimal own = written.matches() ? unit(written.group(2)) : null;
        Amount amount = values.amount(place, own == null ? place.entry() : Entry.text(written.group(1)));
        if (amount == null) {
            return null;
        }
        if (!amount.isPlain() || amount.value().signum() == 0) {
            return values.refuse(place, "Enter a length above 0, such as 2.5 m, or leave it blank.");
        }
        return amount.value().multiply(own == null ? ofHeading(place.table().header(place.column())) : own);
    }

    /** The entry for a length under a heading. */
    static Entry entry(@Nullable BigDecimal metres, String header) {
        if (metres == null) {
            return Entry.BLANK;
        }
        // Four decimals cannot be taken for a group of thousands.
        return ofHeading(header).compareTo(BigDecimal.ONE) == 0
                ? Entry.number(metres)
                : Entry.text(metres.setScale(metres.scale() == 3 ? 4 : metres.scale())
                                .toPlainString() + " m");
    }

    private static BigDecimal ofHeading(String header) {
        List<String> words = Names.words(header);
        BigDecimal unit = words.isEmpty() ? null : unit(words.get(words.size() - 1));
        return unit == null ? BigDecimal.ONE : unit;
    }

    private static @Nullable BigDecimal unit(String word) {
        return METRES.entrySet().stream()
                .filter(unit -> Vocabulary.has(unit.getKey(), word))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(null);
    }
}
