package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Unit;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Limits;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Numbers;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over a mapped sheet. */
final class Extraction {
    private final Mapping mapping;
    private final Grid grid;
    private final Assumptions assumptions;
    private final Remarks remarks;
    private final SheetValues values;
    private final DataRows rows;
    private final TimeColumns times;
    private final Roster roster = new Roster();
    private final PartWork work;
    private final Unit unit;
    private final List<Extract.Unreadable> unreadable = new ArrayList<>();
    private final List<Details.Update> updates = new ArrayList<>();

    Extraction(Mapping given, Assumptions assumptions) {
        this.assumptions = assumptions;
        grid = given.grid();
        remarks = new Remarks(grid, assumptions.answers(), false);
        mapping = ColumnDoubts.withQuantitySettled(given, remarks);
        values = new SheetValues(mapping, remarks, (column, entry) -> Numbers.parse(entry, assumptions.notation()));
        rows = new DataRows(mapping, remarks);
        times = new TimeColumns(values, assumptions.unit(), rows.titles());
        unit = times.areTotals() || mapping.has(Use.RATE) ? Unit.MINUTES : assumptions.unit();
        work = new PartWork(values, times, unit.toSeconds(BigDecimal.ONE), this::unreadableTime);
    }

    Extract run() {
        if (!grid.notice().isEmpty()) {
            remarks.notice(0, -1, grid.notice());
        }
        String missing = missingColumn();
        if (missing == null) {
            readRows();
            ColumnDoubts.account(values);
        } else {
            remarks.problem(0, -1, missing);
        }
        List<Orders.Booking> bookings = new ArrayList<>();
        List<RoutedPart> routed = work.parts(bookings::add);
        ImportedParts imported = new ImportedParts(values, times, unit, routed, unreadable);
        routed = routed.stream().map(imported::completed).filter(this::isKept).toList();
        Set<String> needed = routed.stream()
                .flatMap(part -> part.steps().stream())
                .map(Step::operation)
                .collect(Collectors.toSet());
        bookings.stream()
                .filter(booking -> mapping.shape() == Shape.LONG
                        && needed.contains(booking.step().operation()))
                .sorted(Comparator.comparingInt(booking -> booking.step().row()))
                .forEach(roster::book);
        List<Part> parts = routed.stream().map(imported::part).toList();
        noticeLookalikes(parts.stream().map(Part::name).toList());
        noticeLookalikes(roster.operations());
        for (Kind kind : Kind.values()) {
            int count = kind == Kind.PART ? parts.size() : roster.count(kind);
            if (count > Limits.of(kind)) {
                remarks.problem(
                        0,
                        -1,
                        "There are " + kind.count(count) + ", and the limit is " + kind.count(Limits.of(kind))
                                + ". Check which column names them.");
            }
        }
        if (missing == null
                && roster.operations().isEmpty()
                && updates.isEmpty()
                && remarks.problems().isEmpty()) {
            remarks.problem(0, -1, "No data was found. Check the layout, the row of headings and the columns.");
        }
        return new Extract(
                roster.operations(),
                parts,
                roster.resources(Kind.MACHINE),
                roster.resources(Kind.WORKER),
                Set.copyOf(mapping.uses()),
                unit,
                unreadable,
                remarks.notices().stream().map(remarks::problem).toList(),
                remarks.problems().stream().map(remarks::problem).toList(),
                new Details(
                        remarks.questions(),
                        routed,
                        roster.evidence(),
                        times.areTotals(),
                        work.outsideRates(),
                        updates));
    }

    private @Nullable String missingColumn() {
        boolean oneName = Stream.of(Use.PART, Use.MACHINE, Use.WORKER)
                        .filter(mapping::has)
                        .count()
                == 1;
        if ((mapping.shape() == Shape.LONG || mapping.shape() == Shape.ACROSS) && !mapping.has(Use.PART)) {
            return "Choose the column that names the part.";
        }
        return switch (mapping.shape()) {
            case LONG ->
                mapping.has(Use.OPERATION) || mapping.has(Use.MACHINE)
                        ? null
                        : "Choose the column that names the operation, or the machine."
                                + (mapping.has(Use.STEP_NUMBER) ? " Step numbers only give the order." : "");
            case ACROSS -> mapping.has(Use.STEP) ? null : "Choose the columns that hold the steps.";
            case MATRIX -> mapping.has(Use.VISIT) ? null : "Choose the columns that stand for machines.";
            case SKILLS, SKILL_LIST ->
                !oneName
                        ? "Choose one column that names the worker, or the machine."
                        : mapping.has(Use.SKILL) || mapping.has(Use.SKILL_NAME)
                                ? null
                                : "Choose the columns that hold skills.";
            case LIST ->
                !oneName
                        ? "Choose one column that names the part, the machine or the worker."
                        : ListRows.valueUses(mapping).findAny().isPresent()
                                ? null
                                : "Choose a column of values: demands or batch sizes for parts, and capacities or costs for machines and workers.";
        };
    }

    private void readRows() {
        Map<Integer, String> labels = rows.labels(roster);
        int[] data = rows.rows();
        switch (mapping.shape()) {
            case LONG -> work.read(CountedLines.of(mapping, remarks, Lines.of(mapping, remarks, data)));
            case ACROSS -> Arrays.stream(data).forEach(this::stepsRow);
            case MATRIX -> {
                Arrays.stream(data).forEach(row -> matrixRow(row, labels));
                labels.values().forEach(machine -> roster.offer(Kind.MACHINE, machine, machine));
                mapping.columns(Use.NONE)
                        .filter(column -> !mapping.header(column).isEmpty())
                        .forEach(column ->
                                remarks.notice(mapping.headerRow(), column, "%s is no machine, so it is skipped."));
            }
            case SKILLS, SKILL_LIST ->
                new SkillRows(new ListRows(values, times, rows), assumptions.marks(), roster, unreadable)
                        .read(data, labels);
            case LIST -> updates.addAll(new ListRows(values, times, rows).updates(data));
        }
    }

    private void stepsRow(int row) {
        String written = mapping.text(row, Use.PART);
        if (written.isEmpty()) {
            rows.skip(row, "%s begins a row without a part, so it is skipped.");
            return;
        }
        if (roster.has(Kind.PART, written)) {
            remarks.problem(
                    row,
                    mapping.column(Use.PART),
                    "%s stands twice, but this layout has one row for each part. Check the layout, or remove one row.");
            return;
        }
        Line head = part(row, written);
        mapping.columns(Use.STEP)
                .filter(column -> Mark.of(grid.at(row, column)) != Mark.NO)
                .forEach(column -> work.step(
                        new Line(row, head.part(), roster.operation(grid.shown(row, column)), row, Map.of()),
                        BigDecimal.valueOf(column),
                        after(column, Use.STEP_TIME),
                        after(column, Use.SETUP)));
    }

    /** The column with a use between a step and the next one; -1 for none. */
    private int after(int step, Use use) {
        return IntStream.range(step + 1, mapping.uses().size())
                .takeWhile(column -> mapping.uses().get(column) != Use.STEP)
                .filter(column -> mapping.uses().get(column) == use)
                .findFirst()
                .orElse(-1);
    }

    private void matrixRow(int row, Map<Integer, String> machines) {
        List<Entry> filled = machines.keySet().stream()
                .map(column -> grid.at(row, column))
                .filter(entry -> !entry.isBlank())
                .toList();
        if (filled.size() > 1
                && filled.stream()
                        .allMatch(entry -> entry.isWord() && entry.text().length() > 1)) {
            rows.skip(row, "%s holds only notes, so it is skipped.");
            return;
        }
        String written = mapping.has(Use.PART) ? mapping.text(row, Use.PART) : "P" + (roster.count(Kind.PART) + 1);
        if (written.isEmpty() || roster.has(Kind.PART, written)) {
            remarks.problem(
                    row,
                    mapping.column(Use.PART),
                    written.isEmpty()
                            ? "A name is missing here. Add it in the file."
                            : "%s stands twice. Rename one in the file.");
            return;
        }
        Line head = part(row, written);
        machines.forEach((column, machine) -> {
            Mark mark = Mark.of(grid.at(row, column));
            if (mark != Mark.NO) {
                work.step(new Line(row, head.part(), machine, row, Map.of()), null, mark == Mark.YES ? -1 : column, -1);
            }
        });
    }

    private Line part(int row, String written) {
        Line line = new Line(row, roster.name(Kind.PART, written), "", row, Map.of());
        work.amounts(line);
        return line;
    }

    /** A name without any step is a heading or a subtotal in a routing table, but a part in the other layouts. */
    private boolean isKept(RoutedPart part) {
        if (mapping.shape() == Shape.LONG && part.steps().isEmpty()) {
            remarks.notice(part.row(), mapping.column(Use.PART), "%s has no operation that counts, so it is left out.");
            return false;
        }
        if (mapping.has(Use.DEMAND) && !work.hasQuantity(part.name())) {
            remarks.notice(0, -1, "A part has no demand. It will be marked in the Parts grid, to be put right there.");
            unreadable.add(new Extract.Unreadable(new Item(Kind.PART, part.name()), Field.DEMAND, "", ""));
        }
        return true;
    }

    /** Names that differ only by punctuation or accents may be a slip of the keyboard. */
    private void noticeLookalikes(List<String> names) {
        Map<List<String>, String> seen = new HashMap<>();
        for (String name : names) {
            String other = seen.putIfAbsent(Names.words(Normalizer.normalize(name, Normalizer.Form.NFKC)), name);
            if (other != null) {
                remarks.notice(
                        "alike",
                        1,
                        -1,
                        Names.quoted(other) + " and " + Names.quoted(name)
                                + " look alike, but are read as two different names.");
            }
        }
    }

    private void unreadableTime(Line line, int column) {
        Use use = mapping.uses().get(column);
        if (use == Use.VISIT) {
            remarks.problem(
                    line.row(),
                    column,
                    "%s is neither a mark nor a time. Put 1 or x where the part visits the machine, or leave it blank.");
        } else if (times.areTotals()) {
            remarks.notice(line.row(), column, "The time %s cannot be read, so its row adds no work.");
        } else if (use == Use.TIME || use == Use.STEP_TIME) {
            remarks.notice(
                    line.row(),
                    column,
                    "The time %s cannot be read. It will be marked in the grid, to be put right there.");
            unreadable.add(new Extract.Unreadable(
                    new Item(Kind.PART, line.part()), null, line.operation(), grid.shown(line.row(), column)));
        } else {
            remarks.problem(line.row(), column, "%s should be a number, 0 or more. Correct it, or leave it blank.");
        }
    }
}
