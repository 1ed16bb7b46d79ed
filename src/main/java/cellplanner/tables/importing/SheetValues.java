package cellplanner.tables.importing;

import cellplanner.tables.Amount;
import cellplanner.tables.Entry;
import cellplanner.tables.Heading;
import cellplanner.tables.Mark;
import cellplanner.tables.Numbers;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a mapped sheet. */
final class SheetValues {
    static final Pattern CLOCK = Pattern.compile("(-?)(\\d{1,6}):([0-5]\\d)");

    /** SAP writes "300-", and ledgers write "(300)". */
    private static final Pattern NEGATIVE = Pattern.compile("(.*\\d) ?-|\\((.*\\d)\\)");

    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(18);

    private final Mapping mapping;
    private final Remarks remarks;
    private final Parser parser;
    private final List<String> leaves;
    private final Map<Integer, Map<Entry, Optional<Amount>>> parsed = new HashMap<>();

    /** Reads an entry in the notation of its column. */
    interface Parser {
        @Nullable
        Amount parse(int column, Entry entry);
    }

    SheetValues(Mapping mapping, Remarks remarks, Parser parser) {
        this.mapping = mapping;
        this.remarks = remarks;
        this.parser = parser;
        leaves = mapping.leaves();
    }

    Mapping mapping() {
        return mapping;
    }

    Remarks remarks() {
        return remarks;
    }

    /** The heading of a column without its path; empty for none. */
    String leaf(int column) {
        return column < 0 ? "" : leaves.get(column);
    }

    /** Whether an entry is blank, or says so with a dash or "n/a". */
    boolean isEmpty(int row, int column) {
        Entry entry = mapping.grid().at(row, column);
        return entry.isBlank() || (amount(row, column) == null && Mark.of(entry) == Mark.NO);
    }

    /** Whether a row of a routing table has no run time at all, not even a 0. */
    boolean lacksRunTime(int row) {
        return Stream.of(Use.TIME, Use.RATE, Use.LABOUR).allMatch(use -> isEmpty(row, mapping.column(use)));
    }

    /** Null when it is blank, negative or cannot be read. */
    @Nullable
    BigDecimal number(int row, int column) {
        BigDecimal number = signed(row, column);
        return number == null || number.signum() < 0 ? null : number;
    }

    @Nullable
    BigDecimal signed(int row, int column) {
        Amount amount = amount(row, column);
        return amount == null || amount.percent() || amount.unit() != null
                ? null
                : amount.value().movePointRight(Heading.of(leaf(column)).zeros());
    }

    /** A number that may be left out. Any other text is a problem. */
    @Nullable
    BigDecimal optional(int row, int column) {
        BigDecimal number = number(row, column);
        if (number == null
                && !isEmpty(row, column)
                && !Numbers.isAmbiguous(mapping.grid().at(row, column))) {
            remarks.problem(row, column, "%s should be a number, 0 or more. Correct it, or leave it blank.");
        } else if (number == null && !isEmpty(row, column) && remarks.onSheet()) {
            ambiguous(row, column);
        }
        return number;
    }

    /** With its sign. Null when it is blank or cannot be read. */
    @Nullable
    Amount amount(int row, int column) {
        return amount(row, column, mapping.grid().at(row, column));
    }

    /** The same for a part of the entry at a place. */
    @Nullable
    Amount amount(int row, int column, Entry entry) {
        if (entry.isBlank()) {
            return null;
        }
        Amount amount = parsed.computeIfAbsent(column, key -> new HashMap<>())
                .computeIfAbsent(entry, key -> Optional.ofNullable(parse(column, entry)))
                .orElse(null);
        if (amount == null && !remarks.onSheet() && Numbers.isAmbiguous(unsigned(entry))) {
            ambiguous(row, column);
        }
        return amount;
    }

    /** Without a minus that stands last, or brackets that stand for one. */
    static Entry unsigned(Entry entry) {
        Matcher negative = NEGATIVE.matcher(entry.text());
        return entry.type() == Entry.Type.TEXT && negative.matches()
                ? Entry.text(negative.group(negative.group(1) != null ? 1 : 2))
                : entry;
    }

    private void ambiguous(int row, int column) {
        remarks.problem(
                row,
                column,
                "%s reads differently with a decimal point and a decimal comma. Say which is the decimal mark.");
    }

    private @Nullable Amount parse(int column, Entry entry) {
        Entry bare = unsigned(entry);
        Amount amount = parser.parse(column, bare);
        if (amount == null || amount.value().abs().compareTo(LARGEST) > 0) {
            return null;
        }
        return bare.equals(entry)
                ? amount
                : new Amount(amount.value().negate(), amount.percent(), amount.unit(), amount.currency());
    }
}
