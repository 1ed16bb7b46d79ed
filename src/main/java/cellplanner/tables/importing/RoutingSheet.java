package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import cellplanner.tables.Amount;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Names;
import cellplanner.tables.Notation;
import cellplanner.tables.Numbers;
import cellplanner.tables.Origin;
import cellplanner.tables.Table;
import cellplanner.tables.layout.Grid;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's Routings sheet, read with the same code as an imported routing table. Where the assistant would ask, the
 * sheet gets a problem. It is public only for the tables' own use.
 */
public final class RoutingSheet {
    /** After a time, this makes it one for a piece whatever its column says. */
    static final String PER_PIECE = "s/pc";

    /** Every edit of any table asks again, and the sheet may have half a million rows. */
    private static volatile WeakReference<@Nullable RoutingSheet> latest = new WeakReference<>(null);

    private final Table table;
    private final Set<String> offered;
    private final Mapping mapping;

    /** Found when first needed, since the window asks only for the columns. Two threads may each find the same. */
    private volatile @Nullable Rows rows;

    /** What takes a pass over the whole sheet. */
    private record Rows(List<Line> lines, Remarks selection, boolean divides, Notation notation) {}

    /** What the tables lend to a reading, and how they hear of its findings. A row of -1 is the headings. */
    public interface Host {
        @Nullable
        Amount parse(int column, Entry entry);

        void unreadable(int row, int column, String part);

        void problem(int row, int column, String message);

        void notice(int row, int column, String message);
    }

    /** The rows of its parts and steps count from 1, as the headings are row 0. */
    public record Work(List<RoutedPart> parts, Map<String, BigDecimal> outsideRates) {}

    private RoutingSheet(Table table, Set<String> offered) {
        this.table = table;
        this.offered = offered;
        mapping = guess(grid(table), offered);
    }

    /**
     * Finds the columns.
     *
     * @param offered the {@link Names#key}s of what the other sheets may have as REs
     */
    @SuppressWarnings("ReferenceEquality") // Comparing the rows would take as long as reading them.
    public static RoutingSheet of(Table table, Set<String> offered) {
        RoutingSheet known = latest.get();
        if (known == null || known.table != table || !known.offered.equals(offered)) {
            known = new RoutingSheet(table, offered);
            latest = table.isEmpty() ? latest : new WeakReference<>(known);
        }
        return known;
    }

    /** How well a heading names a field of this sheet; lower is better, and -1 is no fit. */
    public static int rank(Field field, String heading) {
        String leaf = ColumnHeading.leaf(heading);
        return uses(field).stream()
                .mapToInt(use -> UseHeadings.rank(use, leaf))
                .filter(rank -> rank >= 0)
                .min()
                .orElse(-1);
    }

    /** Where a field is, or -1. */
    public int column(Field field) {
        return uses(field).stream()
                .mapToInt(mapping::column)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether a column has a bearing on the work, or is known to be about something else, such as components. */
    public boolean reads(int column) {
        Use use = mapping.uses().get(column);
        return (use != Use.NONE && use != Use.MACHINE && use != Use.WORKER)
                || mapping.leaves().get(column).isEmpty();
    }

    /** Whether the heading of its times, or a column beside them, names their unit. */
    public boolean namesUnits() {
        return mapping.has(Use.UNIT)
                || Measure.ofHeading(ColumnHeading.leaf(mapping.header(column(Field.TIME))))
                                .unit()
                        != null;
    }

    /** Whether the bare numbers of a column are other than times in the unit that {@link Heading} or the settings give. */
    public boolean hasOwnUnits(int column) {
        Measure heading = Measure.ofHeading(ColumnHeading.leaf(mapping.header(column)));
        return mapping.uses().get(column) == Use.RATE
                || (heading.unit() == null
                        ? mapping.has(Use.UNIT)
                        : heading.unit() != Heading.of(mapping.header(column)).unit());
    }

    /** Whether its rows give batch sizes or attendance, which would be lost with them. */
    public boolean impliesMore() {
        return Stream.of(Use.BATCH_SIZE, Use.ORDER, Use.DONE, Use.LABOUR, Use.CREW, Use.ATTENDANCE, Use.OUTSIDE_RATE)
                .anyMatch(mapping::has);
    }

    /** The REs as the rows that count name them. */
    public Stream<String> operations() {
        return rows().lines().stream()
                .filter(line -> line.isStep()
                        && (mapping.has(Use.OUTSIDE_RATE) || PartWork.outsideColumn(mapping, line, true) < 0))
                .map(Line::operation)
                .distinct();
    }

    /** Whether its run times are other than plain times for one piece in one unit. */
    public boolean divides() {
        return rows().divides();
    }

    /** An entry that reads as this time for one piece, or as this setup; null where a bare number in the column's unit does. */
    public @Nullable Entry entry(Field field, BigDecimal seconds, BigDecimal demand) {
        if (field == Field.TIME && (mapping.has(Use.ORDER) || mapping.has(Use.DONE)) && holdsTotals()) {
            return Entry.number(seconds.multiply(demand), " s");
        }
        return (!divides() && (field != Field.SETUP || isPlain(column(field)))) || seconds.signum() == 0
                ? null
                : field == Field.SETUP
                        ? Entry.number(seconds, " s")
                        : Entry.text(seconds.stripTrailingZeros().toPlainString() + " " + PER_PIECE);
    }

    /**
     * Reads the rows that count.
     *
     * @param unit of the times that name none
     * @param columns where the tables have each optional field; -1 for one that is not to be read
     */
    public Work read(Unit unit, Map<Field, Integer> columns, Host host) {
        Mapping chosen = mapping;
        for (Map.Entry<Field, Integer> each : columns.entrySet()) {
            int column = each.getValue() >= 0 ? each.getValue() : column(each.getKey());
            // The quantities of a log are needed to divide its times, wherever the demand stands.
            if (column >= 0 && !(each.getKey() == Field.DEMAND && mapping.has(Use.ORDER))) {
                chosen = chosen.with(
                        column, each.getValue() >= 0 ? uses(each.getKey()).get(0) : Use.NONE);
            }
        }
        Remarks remarks = new Remarks(chosen.grid(), Map.of(), true);
        chosen = ColumnDoubts.withQuantitySettled(chosen, remarks);
        SheetValues values = new SheetValues(chosen, remarks, (column, entry) -> {
            Amount amount = host.parse(column, entry);
            return amount == null && Numbers.isAmbiguous(entry) ? Numbers.parse(entry, rows().notation()) : amount;
        });
        Origin origin = table.origin();
        TimeColumns times = new TimeColumns(values, unit, origin == null ? List.of() : origin.surroundings());
        PartWork work = new PartWork(
                values, times, BigDecimal.ZERO, (line, column) -> host.unreadable(line.row() - 1, column, line.part()));
        work.read(rows().lines());
        List<RoutedPart> parts = work.parts(booking -> {});
        for (Line line : rows().lines()) {
            if (line.isStep() && PartWork.outsideColumn(chosen, line, true) < 0 && values.lacksRunTime(line.row())) {
                host.unreadable(line.row() - 1, times.run(), line.part());
            }
        }
        if (times.areTotals() && parts.stream().anyMatch(part -> !work.hasQuantity(part.name()))) {
            remarks.problem(
                    0,
                    times.run(),
                    "%s is for all the pieces of a row, but not every part has a quantity here. Add the column Order qty.");
        }
        for (Remarks each : List.of(rows().selection(), remarks)) {
            each.problems().forEach(remark -> host.problem(remark.row() - 1, remark.column(), remark.message()));
            each.notices().forEach(remark -> host.notice(remark.row() - 1, remark.column(), remark.message()));
        }
        return new Work(parts, work.outsideRates());
    }

    private Rows rows() {
        Rows known = rows;
        if (known == null) {
            known = findRows();
            rows = known;
        }
        return known;
    }

    private Rows findRows() {
        int time = column(Field.TIME);
        boolean divides = Stream.of(Use.UNIT, Use.RATE, Use.BASE_QUANTITY, Use.ORDER, Use.DONE)
                        .anyMatch(mapping::has)
                || !isPlain(time)
                || table.filled(time).anyMatch(entry -> entry.text().indexOf('/') >= 0);
        Remarks selection = new Remarks(mapping.grid(), Map.of(), true);
        List<Line> lines = mapping.has(Use.OPERATION)
                ? CountedLines.of(
                        mapping,
                        selection,
                        Lines.of(mapping, selection, mapping.rows().toArray()))
                : List.of();
        return new Rows(lines, selection, divides, Assumptions.notation(mapping));
    }

    private boolean holdsTotals() {
        SheetValues values =
                new SheetValues(mapping, new Remarks(mapping.grid(), Map.of(), true), (column, entry) -> null);
        return new TimeColumns(values, Unit.MINUTES, List.of()).areTotals();
    }

    private boolean isPlain(int column) {
        Measure heading = Measure.ofHeading(ColumnHeading.leaf(mapping.header(column)));
        return (!heading.hasBasis() || heading.namesOnePiece())
                && heading.unit() == Heading.of(mapping.header(column)).unit();
    }

    private static List<Use> uses(Field field) {
        return switch (field) {
            case PART -> List.of(Use.PART);
            case RE -> List.of(Use.OPERATION, Use.MACHINE);
            case TIME -> List.of(Use.TIME, Use.RATE, Use.LABOUR);
            case DEMAND -> List.of(Use.DEMAND);
            case STEP -> List.of(Use.STEP_NUMBER);
            case SETUP -> List.of(Use.SETUP);
            case BATCH_SIZE -> List.of(Use.BATCH_SIZE);
            case ATTENDANCE -> List.of(Use.ATTENDANCE);
            case OUTSIDE_RATE -> List.of(Use.OUTSIDE_RATE);
            default -> List.of();
        };
    }

    /** The REs are in the column whose entries the other sheets know best, be it of operations or of work centres. */
    private static Mapping guess(Grid grid, Set<String> offered) {
        SheetSample sample = new SheetSample(grid, 0);
        Map<Use, Integer> settled = new EnumMap<>(Map.of(Use.PART, 0));
        ToDoubleFunction<Integer> known = column -> sample.entries(column)
                .collect(Collectors.averagingInt(entry -> offered.contains(Names.key(entry.text())) ? 1 : 0));
        List<Integer> candidates = IntStream.range(1, grid.width())
                .filter(column -> rank(Field.RE, sample.header(column)) >= 0)
                .boxed()
                .toList();
        candidates.stream()
                .filter(column -> Field.RE.rank(sample.header(column)) == 0)
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(column -> known.applyAsDouble(column) > 0)
                        .min(Comparator.comparingDouble((Integer column) -> -known.applyAsDouble(column))
                                .thenComparing(column -> Field.RE.rank(sample.header(column)) < 0)))
                .ifPresent(column -> settled.put(Use.OPERATION, column));
        // The usual headings of the sheet's Time beat those of exports.
        IntStream.range(1, grid.width())
                .filter(column -> Field.TIME.rank(sample.header(column)) >= 0
                        && UseHeadings.rank(Use.TIME, sample.leaf(column)) >= 0)
                .boxed()
                .min(Comparator.comparing(column -> Field.TIME.rank(sample.header(column))))
                .ifPresent(column -> settled.put(Use.TIME, column));
        Mapping mapping = new Mapping(grid, Shape.LONG, 0, RoutingGuess.of(sample, grid.width(), settled));
        return mapping.has(Use.OPERATION) || !mapping.has(Use.MACHINE)
                ? mapping
                : mapping.with(mapping.column(Use.MACHINE), Use.OPERATION);
    }

    private static Grid grid(Table table) {
        Grid.Builder grid = new Grid.Builder(table.id().label(), Integer.MAX_VALUE);
        for (int column = 0; column < table.columnCount(); column++) {
            grid.set(0, column, Entry.text(table.header(column).isEmpty() ? "?" : table.header(column)));
            for (int row = 0; row < table.rowCount(); row++) {
                grid.set(row + 1, column, table.entry(row, column));
            }
        }
        return grid.build();
    }
}
