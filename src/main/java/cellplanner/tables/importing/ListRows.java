package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.tables.Heading;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Names;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads rows that each name a part, a machine or a worker, and give its demand, its capacity or its price. */
final class ListRows {
    private final SheetValues values;
    private final Mapping mapping;
    private final Grid grid;
    private final Remarks remarks;
    private final TimeColumns times;
    private final DataRows rows;
    private final Map<Integer, RowStatus> statuses = new HashMap<>();

    ListRows(SheetValues values, TimeColumns times, DataRows rows) {
        this.values = values;
        this.times = times;
        this.rows = rows;
        mapping = values.mapping();
        grid = mapping.grid();
        remarks = values.remarks();
        mapping.columns(Use.STATUS)
                .forEach(column -> statuses.put(column, new RowStatus(values.leaf(column), Use.STATUS)));
    }

    /** The mapped values that the listed kind of item has. */
    static Stream<Use> valueUses(Mapping mapping) {
        return (mapping.has(Use.PART)
                        ? Stream.of(Use.DEMAND, Use.BATCH_SIZE, Use.OUTSIDE_PRICE)
                        : Stream.of(Use.CAPACITY, Use.COST, Use.OWNED, Use.DEPARTMENT))
                .filter(mapping::has);
    }

    SheetValues values() {
        return values;
    }

    Kind kind() {
        return mapping.has(Use.PART) ? Kind.PART : mapping.has(Use.WORKER) ? Kind.WORKER : Kind.MACHINE;
    }

    int nameColumn() {
        return mapping.column(Use.valueOf(kind().name()));
    }

    /** Whether a row has a name and is in force. If not, the user is told. */
    boolean counts(int row, String name) {
        if (name.isEmpty()) {
            rows.skip(row, "%s begins a row without a name, so it is skipped.");
            return false;
        }
        Optional<Integer> out = statuses.keySet().stream()
                .filter(column ->
                        Objects.requireNonNull(statuses.get(column)).of(grid.at(row, column)) == RowStatus.Standing.OUT)
                .findFirst();
        out.ifPresent(column -> remarks.notice(row, column, RowStatus.outNotice(mapping.header(column))));
        return out.isEmpty();
    }

    /** Seconds in the plant's period; null when it is blank or cannot be read. */
    @Nullable
    BigDecimal capacity(int row) {
        int column = mapping.column(Use.CAPACITY);
        TimeColumn.Time time = column < 0 ? null : times.of(column).read(row);
        if (time == null || time.seconds().signum() < 0) {
            return null;
        }
        Heading heading = Heading.of(values.leaf(column));
        if (times.of(column).heading().rate()) {
            remarks.problem(mapping.headerRow(), column, "%s is a rate. A capacity is the working time in the period.");
        }
        String period = mapping.columns(Use.UNIT)
                .mapToObj(unit -> Heading.of(grid.shown(row, unit)).period())
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(heading.period());
        BigDecimal periods = period.isEmpty() || period.equals("year")
                ? null
                : Topic.number(remarks.ask(
                        Topic.PERIODS,
                        mapping.headerRow(),
                        column,
                        "%s is for one " + period
                                + ". Capacities must cover the same period as the demand, which may be many " + period
                                + "s."));
        return time.seconds()
                .movePointRight(heading.zeros())
                .multiply(Objects.requireNonNullElse(periods, BigDecimal.ONE));
    }

    List<Details.Update> updates(int[] data) {
        Map<List<Object>, Details.Update> updates = new LinkedHashMap<>();
        for (int row : data) {
            String name = grid.shown(row, nameColumn());
            if (counts(row, name)) {
                valueUses(mapping)
                        .forEach(use -> update(row, new Item(kind(), name), use)
                                .ifPresent(update -> updates.merge(
                                        List.of(Names.key(name), use),
                                        update,
                                        (earlier, later) -> merged(row, earlier, later))));
            }
        }
        String period = Heading.of(values.leaf(mapping.column(Use.DEMAND))).period();
        if (mapping.columns(Use.DEMAND).count() > 1) {
            remarks.notice(
                    0,
                    -1,
                    "A part's demand is the sum of its "
                            + mapping.columns(Use.DEMAND).count() + " columns.");
        } else if (!period.isEmpty() && !period.equals("year")) {
            remarks.notice(
                    mapping.headerRow(),
                    mapping.column(Use.DEMAND),
                    "%s is for one " + period + ", so the capacities must be too.");
        }
        return List.copyOf(updates.values());
    }

    private Optional<Details.Update> update(int row, Item item, Use use) {
        int column = mapping.column(use);
        if (mapping.columns(use).allMatch(each -> values.isEmpty(row, each))) {
            remarks.notice(
                    row,
                    column,
                    "The " + use.label().toLowerCase(Locale.ROOT) + " is blank here, so the plant keeps its own.");
            return Optional.empty();
        }
        String text = grid.shown(row, column);
        if (use == Use.DEPARTMENT || (use == Use.CAPACITY && Lexicon.has("unlimited", text))) {
            return Optional.of(new Details.Update(item, use, null, text));
        }
        BigDecimal number = use == Use.CAPACITY
                ? capacity(row)
                : mapping.columns(use)
                        .mapToObj(each -> values.optional(row, each))
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal::add)
                        .orElse(null);
        if (use == Use.CAPACITY && number == null) {
            remarks.problem(row, column, "%s should be a length of time, 0 or more. Correct it, or leave it blank.");
        } else if (use == Use.OWNED
                && number != null
                && (number.stripTrailingZeros().scale() > 0 || number.precision() - number.scale() > 6)) {
            remarks.problem(row, column, "%s should be a whole number of copies. Correct it, or leave it blank.");
        }
        return number == null || (use == Use.BATCH_SIZE && number.signum() == 0)
                ? Optional.empty()
                : Optional.of(new Details.Update(item, use, number, ""));
    }

    /** Demands by order or by month add up. Anything else that differs between two rows is asked about. */
    private Details.Update merged(int row, Details.Update earlier, Details.Update later) {
        BigDecimal one = earlier.number();
        BigDecimal other = later.number();
        if (one == null || other == null || (earlier.use() != Use.DEMAND && one.compareTo(other) == 0)) {
            return later;
        }
        boolean dated = earlier.use() == Use.DEMAND
                && mapping.columns(Use.NONE)
                        .anyMatch(column -> UseHeadings.rank(Use.ORDER, values.leaf(column)) >= 0
                                || Lexicon.mentions("word.date", Names.words(values.leaf(column))));
        String answer = dated
                ? remarks.offer(Topic.DUPLICATES, "sum")
                : remarks.ask(Topic.DUPLICATES, row, nameColumn(), "%s stands on more than one row.");
        if (dated && "sum".equals(answer)) {
            remarks.notice(row, nameColumn(), "%s stands on more than one row, and its demands are added up.");
        }
        boolean adds = "sum".equals(answer)
                && (earlier.use() == Use.DEMAND || earlier.use() == Use.CAPACITY || earlier.use() == Use.OWNED);
        return "last".equals(answer)
                ? later
                : new Details.Update(earlier.item(), earlier.use(), adds ? one.add(other) : one.max(other), "");
    }
}
