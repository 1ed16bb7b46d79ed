package cellplanner.tables.importing;

import cellplanner.tables.Mark;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows and columns that hold data from titles, totals and remarks. */
final class DataRows {
    private static final int FOOT_ROWS = 5;

    private final Mapping mapping;
    private final Grid grid;
    private final Remarks remarks;

    DataRows(Mapping mapping, Remarks remarks) {
        this.mapping = mapping;
        this.remarks = remarks;
        grid = mapping.grid();
    }

    /** The texts above the headings and the remarks at the foot, which may speak of units. */
    List<String> titles() {
        return grid.filledRows()
                .filter(row -> row < mapping.headerRow() || (row >= grid.height() - FOOT_ROWS && isRemark(row)))
                .mapToObj(row -> grid.filledColumns(row)
                        .mapToObj(column -> grid.shown(row, column))
                        .distinct()
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    int[] rows() {
        grid.filledRows()
                .filter(row -> row < mapping.headerRow())
                .forEach(row -> skip(row, "%s stands before the table, so it is skipped."));
        return mapping.rows().filter(this::holdsData).toArray();
    }

    /** The name of each column of a matrix that stands for a machine or a skill. */
    Map<Integer, String> labels(Roster roster) {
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
                    remarks.problem(mapping.headerRow(), column, "A name is missing here. Add it in the file.");
                } else {
                    remarks.notice(mapping.headerRow(), column, "There is no name here and no data, so it is skipped.");
                }
                continue;
            }
            String header = mapping.header(column).isEmpty()
                    ? (mapping.has(Use.VISIT) ? "M" : "Skill ") + (columns.size() + 1)
                    : mapping.header(column);
            if (roster.hasOperation(header)) {
                remarks.problem(
                        mapping.headerRow(), column, "%s stands twice. Rename one in the file, or leave it out.");
            }
            columns.put(column, roster.operation(header));
        }
        return columns;
    }

    void skip(int row, String message) {
        remarks.notice(row, firstColumn(row), message);
    }

    private boolean holdsData(int row) {
        if (grid.sumsAbove(row) || Vocabulary.isTotal(grid.shown(row, firstColumn(row)))) {
            skip(row, "%s sums up the others, so it is skipped.");
            return false;
        }
        if (repeatsHeadings(row) || (isRemark(row) && !isParent(row))) {
            skip(row, "%s begins a row that holds no data, so it is skipped.");
            return false;
        }
        if (grid.isStruck(row)) {
            remarks.notice(
                    row,
                    firstColumn(row),
                    "%s begins a row with text that is struck through. It is read like any other.");
        }
        return true;
    }

    /** A part's name alone, above rows that name none. */
    private boolean isParent(int row) {
        int column = mapping.column(mapping.has(Use.PART) ? Use.PART : Use.WORKER);
        int next = IntStream.range(row + 1, grid.height())
                .filter(other -> grid.filledColumns(other).findAny().isPresent())
                .findFirst()
                .orElse(-1);
        return (mapping.shape() == Shape.LONG || mapping.shape() == Shape.SKILL_LIST)
                && firstColumn(row) == column
                && next >= 0
                && grid.at(next, column).isBlank();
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

    private int firstColumn(int row) {
        return grid.filledColumns(row).findFirst().orElse(0);
    }
}
