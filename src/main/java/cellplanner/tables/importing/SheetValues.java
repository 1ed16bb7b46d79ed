package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import cellplanner.plant.Words;
import cellplanner.tables.Amount;
import cellplanner.tables.Entry;
import cellplanner.tables.Heading;
import cellplanner.tables.Names;
import cellplanner.tables.Numbers;
import cellplanner.tables.Problem;
import cellplanner.tables.UnitColumns;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of an imported sheet, and keeps the notices and problems, one for each kind with a count. */
final class SheetValues {
    static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)");

    private final Mapping mapping;
    private final Assumptions assumptions;
    private final int[] unitColumns;
    private final Map<String, Problem> firsts = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> blocking = new HashSet<>();
    private final Map<Integer, Heading> headings = new HashMap<>();

    SheetValues(Mapping mapping, Assumptions assumptions) {
        this.mapping = mapping;
        this.assumptions = assumptions;
        unitColumns = mapping.columns(Use.NONE)
                .filter(column -> UnitColumns.isHeading(mapping.header(column)))
                .toArray();
    }

    /** Null when it is blank or cannot be read. */
    @Nullable
    BigDecimal number(int row, int column) {
        Amount amount = amount(row, column);
        return amount == null || amount.percent() || amount.unit() != null
                ? null
                : amount.value().movePointRight(heading(column).zeros());
    }

    /** Null when it is blank or cannot be read. */
    @Nullable
    BigDecimal seconds(int row, int column) {
        Matcher clock = CLOCK.matcher(mapping.grid().at(row, column).text());
        if (clock.matches()) {
            long sixtieths = Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2));
            return BigDecimal.valueOf(assumptions.unit() == Unit.HOURS ? sixtieths * 60 : sixtieths);
        }
        Amount amount = amount(row, column);
        if (amount == null || amount.percent() || !amount.currency().isEmpty()) {
            return null;
        }
        return (amount.unit() == null ? unit(row, column) : amount.unit()).toSeconds(amount.value());
    }

    /** The unit that the row gives in the nearest column of units, which most often follows its number. */
    private Unit unit(int row, int column) {
        int nearest = -1;
        Unit unit = null;
        for (int other : unitColumns) {
            Unit spoken = UnitColumns.spoken(mapping.grid().at(row, other));
            if (spoken != null && nearest < column) {
                nearest = other;
                unit = spoken;
            }
        }
        if (unit == null || unit == assumptions.unit()) {
            return assumptions.unit();
        }
        notice(row, nearest, "The time on this row is read in its own unit, %s.");
        return unit;
    }

    /** The message may hold %s, for the entry. A column of -1 is about no one cell. */
    void notice(int row, int column, String message) {
        counts.merge(message, 1, Integer::sum);
        firsts.computeIfAbsent(
                message,
                key -> Problem.at(
                        mapping.grid().name(),
                        column < 0 ? "" : mapping.grid().address(row, column),
                        message.replace("%s", Names.quoted(mapping.grid().shown(row, column)))));
    }

    void problem(int row, int column, String message) {
        blocking.add(message);
        notice(row, column, message);
    }

    List<Problem> findings(boolean blocks) {
        return firsts.entrySet().stream()
                .filter(first -> blocking.contains(first.getKey()) == blocks)
                .map(first -> {
                    int more = counts.getOrDefault(first.getKey(), 1) - 1;
                    Problem found = first.getValue();
                    return more == 0
                            ? found
                            : Problem.at(
                                    found.sheet(),
                                    found.cell(),
                                    found.message() + " (And " + Words.number(BigDecimal.valueOf(more))
                                            + " more like it.)");
                })
                .toList();
    }

    private @Nullable Amount amount(int row, int column) {
        Entry entry = mapping.grid().at(row, column);
        Amount amount = Numbers.parse(entry, assumptions.notation());
        if (amount == null && Numbers.isAmbiguous(entry)) {
            problem(
                    row,
                    column,
                    "%s reads differently with a decimal point and a decimal comma. Say which the file uses.");
        }
        return amount == null || amount.value().signum() < 0 ? null : amount;
    }

    private Heading heading(int column) {
        return headings.computeIfAbsent(column, each -> Heading.of(mapping.header(each)));
    }
}
