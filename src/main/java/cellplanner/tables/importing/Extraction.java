package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Unit;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Limits;
import cellplanner.tables.Mark;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over a mapped sheet. */
final class Extraction {
    private final Mapping mapping;
    private final Grid grid;
    private final Assumptions assumptions;
    private final SheetValues values;
    private final Unit unit;
    private final Roster roster = new Roster();
    private final Map<String, Orders> parts = new LinkedHashMap<>();
    private final List<Extract.Unreadable> unreadable = new ArrayList<>();
    private String lastPart = "";

    Extraction(Mapping mapping, Assumptions assumptions) {
        this.mapping = mapping;
        this.assumptions = assumptions;
        grid = mapping.grid();
        values = new SheetValues(mapping, assumptions);
        unit = assumptions.wholeRow() ? Unit.MINUTES : assumptions.unit();
    }

    Extract run() {
        String missing = missingColumn();
        if (missing == null) {
            readRows();
        } else {
            values.problem(0, -1, missing);
        }
        List<Part> read = new ArrayList<>();
        parts.forEach((name, orders) -> read.add(part(name, orders)));
        for (Kind kind : Kind.values()) {
            int count = roster.count(kind);
            if (count > Limits.of(kind)) {
                values.problem(
                        0,
                        -1,
                        "There are " + kind.count(count) + ", and the limit is " + kind.count(Limits.of(kind))
                                + ". Check which column names them.");
            }
        }
        if (missing == null && roster.operations().isEmpty()) {
            values.problem(0, -1, "No data was found. Check the layout, the row of headings and the columns.");
        }
        return new Extract(
                roster.operations(),
                read,
                roster.resources(Kind.MACHINE),
                roster.resources(Kind.WORKER),
                Set.copyOf(mapping.uses()),
                unit,
                unreadable,
                values.findings(false),
                values.findings(true));
    }

    private @Nullable String missingColumn() {
        return switch (mapping.shape()) {
            case LONG ->
                !has(Use.PART)
                        ? "Choose the column that names the part."
                        : has(Use.OPERATION) || has(Use.MACHINE)
                                ? null
                                : "Choose the column that names the operation, or the machine.";
            case ACROSS ->
                !has(Use.PART)
                        ? "Choose the column that names the part."
                        : has(Use.STEP) ? null : "Choose the columns that hold the steps.";
            case MATRIX -> has(Use.VISIT) ? null : "Choose the columns that stand for machines.";
            case SKILLS ->
                has(Use.WORKER) == has(Use.MACHINE)
                        ? "Choose one column that names the worker, or the machine."
                        : has(Use.SKILL) ? null : "Choose the columns that hold skills.";
        };
    }

    private void readRows() {
        int[] labelled =
                Stream.of(Use.VISIT, Use.SKILL).flatMapToInt(mapping::columns).toArray();
        Map<Integer, String> columns = new LinkedHashMap<>();
        boolean headed = Arrays.stream(labelled).anyMatch(column -> isLabel(mapping.header(column)));
        for (int column : labelled) {
            if (headed && !isLabel(mapping.header(column))) {
                boolean used = mapping.rows()
                        .anyMatch(row -> Mark.of(grid.at(row, column)) != Mark.NO
                                && !grid.at(row, column).isWord());
                if (used) {
                    values.problem(mapping.headerRow(), column, "A name is missing here. Add it in the file.");
                } else {
                    values.notice(mapping.headerRow(), column, "There is no name here and no data, so it is skipped.");
                }
                continue;
            }
            String header = mapping.header(column).isEmpty()
                    ? (has(Use.VISIT) ? "M" : "Skill ") + (columns.size() + 1)
                    : mapping.header(column);
            if (roster.hasOperation(header)) {
                values.problem(
                        mapping.headerRow(), column, "%s stands twice. Rename one in the file, or leave it out.");
            }
            columns.put(column, roster.operation(header));
        }
        grid.filledRows()
                .filter(row -> row < mapping.headerRow())
                .forEach(row -> skip(row, "%s stands before the table, so it is skipped."));
        for (int row : mapping.rows().toArray()) {
            if (grid.sumsAbove(row) || Vocabulary.isTotal(grid.shown(row, firstColumn(row)))) {
                skip(row, "%s sums up the others, so it is skipped.");
            } else if (repeatsHeadings(row) || isRemark(row)) {
                skip(row, "%s begins a row that holds no data, so it is skipped.");
            } else {
                switch (mapping.shape()) {
                    case LONG -> operationRow(row);
                    case ACROSS -> stepsRow(row);
                    case MATRIX -> matrixRow(row, columns);
                    case SKILLS -> skillsRow(row, columns);
                }
            }
        }
        if (mapping.shape() == Shape.MATRIX) {
            columns.values().forEach(machine -> roster.offer(Kind.MACHINE, machine, machine));
            mapping.columns(Use.NONE)
                    .filter(column -> !mapping.header(column).isEmpty())
                    .forEach(column ->
                            values.notice(mapping.headerRow(), column, "%s is no machine, so it is skipped."));
        }
    }

    private static boolean isLabel(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }

    private boolean repeatsHeadings(int row) {
        return mapping.headerRow() >= 0
                && grid.filledColumns(mapping.headerRow())
                        .allMatch(column -> grid.at(row, column).equals(grid.at(mapping.headerRow(), column)));
    }

    /** Words alone, in a bare matrix or after a gap. */
    private boolean isRemark(int row) {
        boolean bare = mapping.shape() == Shape.MATRIX && !has(Use.PART);
        boolean apart = grid.filledColumns(row - 1).findAny().isEmpty();
        return (bare || apart)
                && grid.filledColumns(row)
                                .mapToObj(column -> grid.at(row, column))
                                .distinct()
                                .count()
                        == 1
                && grid.at(row, firstColumn(row)).isWord()
                && grid.shown(row, firstColumn(row)).length() > 1;
    }

    private void operationRow(int row) {
        String written = text(row, has(Use.OPERATION) ? Use.OPERATION : Use.MACHINE);
        if (text(row, Use.PART).isEmpty() && !lastPart.isEmpty() && !written.isEmpty()) {
            values.notice(row, mapping.column(Use.PART), "A row that names no part belongs to the part above it.");
        } else if (!text(row, Use.PART).isEmpty()) {
            lastPart = text(row, Use.PART);
        }
        if (written.isEmpty() || lastPart.isEmpty()) {
            skip(row, "%s begins a row without a part or an operation, so it is skipped.");
            return;
        }
        String operation = roster.operation(written);
        step(row, part(row, lastPart), operation, mapping.column(Use.TIME));
        roster.offer(Kind.MACHINE, text(row, Use.MACHINE), operation);
        roster.offer(Kind.WORKER, text(row, Use.WORKER), operation);
    }

    private void stepsRow(int row) {
        if (text(row, Use.PART).isEmpty()) {
            skip(row, "%s begins a row without a part, so it is skipped.");
            return;
        }
        String part = part(row, text(row, Use.PART));
        mapping.columns(Use.STEP)
                .filter(column -> Mark.of(grid.at(row, column)) != Mark.NO)
                .forEach(column -> {
                    int next = IntStream.range(column + 1, mapping.uses().size())
                            .filter(other -> mapping.uses().get(other) != Use.NONE)
                            .findFirst()
                            .orElse(column);
                    step(
                            row,
                            part,
                            roster.operation(grid.shown(row, column)),
                            mapping.uses().get(next) == Use.STEP_TIME ? next : -1);
                });
    }

    private void matrixRow(int row, Map<Integer, String> machines) {
        List<Entry> filled = machines.keySet().stream()
                .map(column -> grid.at(row, column))
                .filter(entry -> !entry.isBlank())
                .toList();
        if (filled.size() > 1
                && filled.stream()
                        .allMatch(entry -> entry.isWord() && entry.text().length() > 1)) {
            skip(row, "%s holds only notes, so it is skipped.");
            return;
        }
        String written = has(Use.PART) ? text(row, Use.PART) : "P" + (parts.size() + 1);
        if (written.isEmpty() || roster.has(Kind.PART, written)) {
            values.problem(
                    row,
                    mapping.column(Use.PART),
                    written.isEmpty()
                            ? "A name is missing here. Add it in the file."
                            : "%s stands twice. Rename one in the file.");
            return;
        }
        String part = part(row, written);
        machines.forEach((column, machine) -> {
            Mark mark = Mark.of(grid.at(row, column));
            if (mark != Mark.NO && mark != Mark.YES && values.seconds(row, column) == null) {
                values.problem(
                        row,
                        column,
                        "%s is neither a mark nor a time. Put 1 or x where the part visits the machine, or leave it blank.");
            } else if (mark != Mark.NO) {
                step(row, part, machine, mark == Mark.YES ? -1 : column);
            }
        });
    }

    private void skillsRow(int row, Map<Integer, String> skills) {
        Kind kind = has(Use.WORKER) ? Kind.WORKER : Kind.MACHINE;
        String written = text(row, has(Use.WORKER) ? Use.WORKER : Use.MACHINE);
        if (written.isEmpty()) {
            skip(row, "%s begins a row without a name, so it is skipped.");
            return;
        }
        if (roster.has(kind, written)) {
            values.notice(row, firstColumn(row), "%s stands twice, and gets the skills of both rows.");
        }
        Item item = new Item(kind, roster.name(kind, written));
        BigDecimal capacity = values.seconds(row, mapping.column(Use.CAPACITY));
        BigDecimal cost = values.number(row, mapping.column(Use.COST));
        roster.add(item, capacity, cost == null ? BigDecimal.ONE : cost);
        if (capacity == null && has(Use.CAPACITY)) {
            unreadable.add(new Extract.Unreadable(item, Field.CAPACITY, "", text(row, Use.CAPACITY)));
        }
        if (cost == null && has(Use.COST)) {
            unreadable.add(new Extract.Unreadable(item, Field.COST, "", text(row, Use.COST)));
        }
        skills.forEach((column, skill) -> {
            if (assumptions.marks().contains(mapping.mark(row, column))) {
                roster.offer(kind, written, skill);
            }
        });
    }

    /** Takes note of a row's part and its demand, and gives the part's name. */
    private String part(int row, String written) {
        String part = roster.name(Kind.PART, written);
        Orders orders = parts.computeIfAbsent(part, key -> new Orders());
        int column = mapping.column(Use.DEMAND);
        BigDecimal quantity = values.number(row, column);
        if (quantity == null && !text(row, Use.DEMAND).isEmpty()) {
            values.notice(row, column, "The demand %s is not a number, so it is passed over.");
        } else if (quantity != null && !orders.quantity(text(row, Use.ORDER), quantity)) {
            values.notice(
                    row,
                    column,
                    "The demand %s differs from an earlier row's for the same " + (has(Use.ORDER) ? "order" : "part")
                            + ". The largest is used.");
        }
        return part;
    }

    /** Without a column of times, each step takes one unit of time. */
    private void step(int row, String part, String operation, int timeColumn) {
        BigDecimal seconds = timeColumn < 0 ? unit.toSeconds(BigDecimal.ONE) : values.seconds(row, timeColumn);
        if (seconds == null && assumptions.wholeRow()) {
            values.notice(row, timeColumn, "The time %s cannot be read, so its row adds no work.");
        } else if (seconds == null) {
            values.notice(
                    row,
                    timeColumn,
                    "The time %s cannot be read. It will be marked in the Parts grid, to be put right there.");
            String found = grid.shown(row, timeColumn);
            unreadable.add(
                    new Extract.Unreadable(new Item(Kind.PART, part), null, operation, found.isEmpty() ? "?" : found));
        }
        Objects.requireNonNull(parts.get(part))
                .add(text(row, Use.ORDER), operation, seconds == null ? BigDecimal.ZERO : seconds);
    }

    private Part part(String name, Orders orders) {
        Map<String, BigDecimal> times =
                orders.times(assumptions.wholeRow() && (has(Use.TIME) || has(Use.STEP_TIME)), unit);
        times.replaceAll((operation, time) -> {
            if (time.signum() == 0) {
                values.notice(
                        0,
                        -1,
                        "An operation without any recorded time is given " + Orders.TOKEN + " " + unit.symbol()
                                + ", so that its part still needs it.");
            }
            return time.signum() == 0 ? unit.toSeconds(Orders.TOKEN) : time;
        });
        if (has(Use.DEMAND) && !orders.hasQuantity()) {
            values.notice(0, -1, "A part has no demand. It will be marked in the Parts grid, to be put right there.");
            unreadable.add(new Extract.Unreadable(new Item(Kind.PART, name), Field.DEMAND, "", ""));
        }
        return new Part(name, orders.demand(), times);
    }

    private void skip(int row, String message) {
        values.notice(row, firstColumn(row), message);
    }

    private int firstColumn(int row) {
        return grid.filledColumns(row).findFirst().orElse(0);
    }

    private boolean has(Use use) {
        return mapping.column(use) >= 0;
    }

    private String text(int row, Use use) {
        return grid.shown(row, mapping.column(use));
    }
}
