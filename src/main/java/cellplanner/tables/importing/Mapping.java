package cellplanner.tables.importing;

import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What the rows and columns of a sheet are.
 *
 * @param grid turned, if need be, so that the parts or people run down the side
 * @param headerRow {@link Origin#NOWHERE} when there are no headings
 * @param uses one for each column
 */
public record Mapping(Grid grid, Shape shape, int headerRow, List<Use> uses) {
    public Mapping {
        uses = List.copyOf(uses);
    }

    /** Where only one column can have the use, the one that had it loses it. */
    public Mapping with(int column, Use use) {
        List<Use> changed = new ArrayList<>(uses);
        changed.replaceAll(other -> other == use && !use.repeats(shape) ? Use.NONE : other);
        changed.set(column, use);
        return new Mapping(grid, shape, headerRow, changed);
    }

    /** The first column with a use, or -1. */
    public int column(Use use) {
        return uses.indexOf(use);
    }

    /** With its unit, where a row of units stands under the headings. */
    public String header(int column) {
        String unit = hasUnitRow() ? grid.shown(headerRow + 1, column).replaceAll("[()\\[\\]]", "") : "";
        return (grid.shown(headerRow, column) + (unit.isEmpty() ? "" : " (" + unit + ")")).replaceAll("\\s+", " ");
    }

    /** The rows below the headings that hold anything. */
    public IntStream rows() {
        int last = headerRow + (hasUnitRow() ? 1 : 0);
        return grid.filledRows().filter(row -> row > last);
    }

    /** The headings without their paths. */
    List<String> leaves() {
        return ColumnHeading.leaves(
                IntStream.range(0, uses.size()).mapToObj(this::header).toList());
    }

    private boolean hasUnitRow() {
        int row = headerRow + 1;
        return headerRow >= 0
                && grid.filledColumns(row)
                        .allMatch(column -> !grid.shown(row, column).matches("[\\d.,]+.*")
                                && Measure.ofEntry(grid.shown(row, column))
                                        .subject()
                                        .isEmpty())
                && grid.filledColumns(row)
                        .anyMatch(column ->
                                Measure.ofEntry(grid.shown(row, column)).unit() != null)
                && grid.at(row, grid.filledColumns(headerRow).findFirst().orElse(0))
                        .isBlank();
    }

    /** The different marks in the skill columns, in lower case. */
    public List<String> marks() {
        int[] skills = IntStream.concat(columns(Use.SKILL), columns(Use.LEVEL)).toArray();
        return rows().boxed()
                .flatMap(row -> Arrays.stream(skills).mapToObj(column -> mark(row, column)))
                .filter(mark -> !mark.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    boolean has(Use use) {
        return column(use) >= 0;
    }

    /** What a row shows in the first column with a use. */
    String text(int row, Use use) {
        return grid.shown(row, column(use));
    }

    String mark(int row, int column) {
        return grid.at(row, column).text().toLowerCase(Locale.ROOT);
    }

    IntStream columns(Use use) {
        return IntStream.range(0, uses.size()).filter(column -> uses.get(column) == use);
    }
}
