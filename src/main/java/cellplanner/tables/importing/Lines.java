package cellplanner.tables.importing;

import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each row of a routing table its part. Exports often name a part once, on its first row or on a row of its own. */
final class Lines {
    private static final Pattern RULED = Pattern.compile("[-–—=_*]*");

    private final Mapping mapping;
    private final Grid grid;
    private final Remarks remarks;
    private final int[] rows;
    private final int partColumn;
    private final int orderColumn;
    private final int operationColumn;
    private final Map<String, String> spellings = new HashMap<>();

    private Lines(Mapping mapping, Remarks remarks, int[] rows) {
        this.mapping = mapping;
        this.remarks = remarks;
        this.rows = rows;
        grid = mapping.grid();
        partColumn = mapping.column(Use.PART);
        orderColumn = mapping.column(Use.ORDER);
        operationColumn = mapping.column(mapping.has(Use.OPERATION) ? Use.OPERATION : Use.MACHINE);
    }

    static List<Line> of(Mapping mapping, Remarks remarks, int[] rows) {
        return new Lines(mapping, remarks, rows).read();
    }

    private List<Line> read() {
        int[] carried = Stream.of(Use.ORDER, Use.ROUTING, Use.STATUS, Use.BASE_QUANTITY)
                .flatMapToInt(mapping::columns)
                .toArray();
        Set<Integer> ofPart =
                Arrays.stream(carried).filter(this::isAboutThePart).boxed().collect(Collectors.toSet());
        boolean mostlyNamed = 4
                        * Arrays.stream(rows)
                                .filter(row -> text(row, partColumn).isEmpty())
                                .count()
                < rows.length;
        List<Line> lines = new ArrayList<>();
        Map<Integer, Integer> inherited = Map.of();
        String part = "";
        int block = -1;
        boolean underParent = false;
        for (int row : rows) {
            String named = spelling("part", text(row, partColumn));
            String operation = spelling("operation", operation(row));
            if (!named.isEmpty() && !(underParent && named.equals(part) && !operation.isEmpty())) {
                part = named;
                block = row;
                inherited = Map.of();
                underParent = operation.isEmpty();
            } else if (named.isEmpty() && (part.isEmpty() || (mostlyNamed && isOtherOrder(row, block)))) {
                nameless(row, operation);
                continue;
            } else if (named.isEmpty() && !operation.isEmpty()) {
                remarks.notice(row, partColumn, "A row that names no part belongs to the part above it.");
            }
            if (operation.isEmpty() && hasTime(row)) {
                withoutOperation(row);
            }
            Map<Integer, Integer> next = new HashMap<>(inherited);
            for (int column : carried) {
                if (!grid.at(row, column).isBlank() && (operation.isEmpty() || ofPart.contains(column))) {
                    next.put(column, row);
                }
            }
            inherited = next.equals(inherited) ? inherited : Map.copyOf(next);
            lines.add(new Line(row, part, operation, block, inherited));
        }
        return lines;
    }

    /** A column that is filled on the later rows of a part too is about each operation. */
    private boolean isAboutThePart(int column) {
        Use use = mapping.uses().get(column);
        if (use == Use.ORDER || use == Use.ROUTING) {
            return true;
        }
        return !new RowStatus(ColumnHeading.leaf(mapping.header(column)), use).blankSpeaks()
                && Arrays.stream(rows)
                        .noneMatch(row -> text(row, partColumn).isEmpty()
                                && !grid.at(row, column).isBlank()
                                && mapping.columns(Use.ROUTING)
                                        .allMatch(
                                                routing -> grid.at(row, routing).isBlank()));
    }

    /** A log books indirect work on no part. */
    private boolean isOtherOrder(int row, int block) {
        return orderColumn >= 0 && !grid.at(row, orderColumn).equals(grid.at(block, orderColumn));
    }

    private String operation(int row) {
        String written = text(row, operationColumn);
        if (written.isEmpty()
                && !remarks.onSheet()
                && !mapping.text(row, Use.MACHINE).isEmpty()
                && hasTime(row)) {
            remarks.notice(
                    row,
                    mapping.column(Use.MACHINE),
                    "A row that names no operation takes the name of its machine, %s.");
            return text(row, mapping.column(Use.MACHINE));
        }
        return Vocabulary.isTotal(written) && !remarks.onSheet() ? "" : written;
    }

    private boolean hasTime(int row) {
        return Stream.of(Use.TIME, Use.RATE, Use.SETUP, Use.LABOUR)
                .anyMatch(use -> Mark.of(grid.at(row, mapping.column(use))) != Mark.NO);
    }

    private void nameless(int row, String operation) {
        if (remarks.onSheet()) {
            remarks.problem(row, partColumn, "This row names no part. Enter one, or remove the row.");
        } else if (!operation.isEmpty()) {
            remarks.notice(row, operationColumn, "%s stands on a row without a part, so it is skipped.");
        }
    }

    private void withoutOperation(int row) {
        if (remarks.onSheet()) {
            remarks.problem(
                    row,
                    operationColumn,
                    "This row has a time, but its RE is blank. Name one of the resource elements.");
        } else {
            remarks.notice(
                    row,
                    operationColumn,
                    "This row has a time but no operation. It may be a subtotal, so its time is skipped.");
        }
    }

    private String text(int row, int column) {
        String shown = grid.shown(row, column);
        return !remarks.onSheet() && RULED.matcher(shown).matches() ? "" : shown;
    }

    /** The first of the spellings that differ only by case or spaces. */
    private String spelling(String kind, String written) {
        String known = spellings.get(kind + written);
        if (known == null) {
            known = spellings.computeIfAbsent(
                    kind + " " + Names.key(written),
                    key -> kind.equals("part") ? written : written.replaceAll("\\s+", " "));
            spellings.put(kind + written, known);
        }
        return known;
    }
}
