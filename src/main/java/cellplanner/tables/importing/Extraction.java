package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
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
    private final Roster roster = new Roster();
    private final PartWork work;
    private final List<Extract.Unreadable> unreadable = new ArrayList<>();
    private String lastPart = "";

    Extraction(Mapping mapping, Assumptions assumptions) {
        this.mapping = mapping;
        this.assumptions = assumptions;
        grid = mapping.grid();
        values = new SheetValues(mapping, assumptions);
        work = new PartWork(mapping, assumptions, values, unreadable::add);
    }

    Extract run() {
        String missing = missingColumn();
        if (missing == null) {
            readRows();
        } else {
            values.problem(0, -1, missing);
        }
        List<Part> read = work.parts();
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
                work.unit(),
                unreadable,
                values.findings(false),
                values.findings(true));
    }

    private @Nullable String missingColumn() {
        return switch (mapping.shape()) {
            case LONG ->
                !mapping.has(Use.PART)
                        ? "Choose the column that names the part."
                        : mapping.has(Use.OPERATION) || mapping.has(Use.MACHINE)
                                ? null
                                : "Choose the column that names the operation, or the machine.";
            case ACROSS ->
                !mapping.has(Use.PART)
                        ? "Choose the column that names the part."
                        : mapping.has(Use.STEP) ? null : "Choose the columns that hold the steps.";
            case MATRIX -> mapping.has(Use.VISIT) ? null : "Choose the columns that stand for machines.";
            case SKILLS ->
                mapping.has(Use.WORKER) == mapping.has(Use.MACHINE)
                        ? "Choose one column that names the worker, or the machine."
                        : mapping.has(Use.SKILL) ? null : "Choose the columns that hold skills.";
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
                    ? (mapping.has(Use.VISIT) ? "M" : "Skill ") + (columns.size() + 1)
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
                if (grid.isStruck(row)) {
                    values.notice(
                            row,
                            firstColumn(row),
                            "%s begins a row with text that is struck through. It is read like any other.");
                }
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
        boolean bare = mapping.shape() == Shape.MATRIX && !mapping.has(Use.PART);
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
        String written = mapping.text(row, mapping.has(Use.OPERATION) ? Use.OPERATION : Use.MACHINE);
        if (mapping.text(row, Use.PART).isEmpty() && !lastPart.isEmpty() && !written.isEmpty()) {
            values.notice(row, mapping.column(Use.PART), "A row that names no part belongs to the part above it.");
        } else if (!mapping.text(row, Use.PART).isEmpty()) {
            lastPart = mapping.text(row, Use.PART);
        }
        if (written.isEmpty() || lastPart.isEmpty()) {
            skip(row, "%s begins a row without a part or an operation, so it is skipped.");
            return;
        }
        String operation = roster.operation(written);
        work.step(row, part(row, lastPart), operation, mapping.column(Use.TIME));
        roster.offer(Kind.MACHINE, mapping.text(row, Use.MACHINE), operation);
        roster.offer(Kind.WORKER, mapping.text(row, Use.WORKER), operation);
    }

    private void stepsRow(int row) {
        if (mapping.text(row, Use.PART).isEmpty()) {
            skip(row, "%s begins a row without a part, so it is skipped.");
            return;
        }
        String part = part(row, mapping.text(row, Use.PART));
        mapping.columns(Use.STEP)
                .filter(column -> Mark.of(grid.at(row, column)) != Mark.NO)
                .forEach(column -> {
                    int next = IntStream.range(column + 1, mapping.uses().size())
                            .filter(other -> mapping.uses().get(other) != Use.NONE)
                            .findFirst()
                            .orElse(column);
                    work.step(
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
        String written = mapping.has(Use.PART) ? mapping.text(row, Use.PART) : "P" + (roster.count(Kind.PART) + 1);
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
                work.step(row, part, machine, mark == Mark.YES ? -1 : column);
            }
        });
    }

    private void skillsRow(int row, Map<Integer, String> skills) {
        Kind kind = mapping.has(Use.WORKER) ? Kind.WORKER : Kind.MACHINE;
        String written = mapping.text(row, mapping.has(Use.WORKER) ? Use.WORKER : Use.MACHINE);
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
        if (capacity == null && mapping.has(Use.CAPACITY)) {
            unreadable.add(new Extract.Unreadable(item, Field.CAPACITY, "", mapping.text(row, Use.CAPACITY)));
        }
        if (cost == null && mapping.has(Use.COST)) {
            unreadable.add(new Extract.Unreadable(item, Field.COST, "", mapping.text(row, Use.COST)));
        }
        skills.forEach((column, skill) -> {
            if (assumptions.marks().contains(mapping.mark(row, column))) {
                roster.offer(kind, written, skill);
            }
        });
    }

    private String part(int row, String written) {
        String part = roster.name(Kind.PART, written);
        work.add(row, part);
        return part;
    }

    private void skip(int row, String message) {
        values.notice(row, firstColumn(row), message);
    }

    private int firstColumn(int row) {
        return grid.filledColumns(row).findFirst().orElse(0);
    }
}
