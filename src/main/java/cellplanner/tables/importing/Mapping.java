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

    /** With what stands under it in brackets, where a second row holds units or kinds of time. */
    public String header(int column) {
        String upper = grid.shown(headerRow, column);
        String lower = hasSecondRow() ? grid.shown(headerRow + 1, column) : "";
        if (lower.isEmpty() || lower.equals(upper)) {
            return upper.replaceAll("\\s+", " ");
        }
        for (int left = column - 1; left >= 0 && upper.isEmpty(); left--) {
            upper = grid.shown(headerRow, left);
        }
        return (upper + " (" + lower.replaceAll("[()\\[\\]]", "") + ")").replaceAll("\\s+", " ");
    }

    /** The rows below the headings that hold anything. */
    public IntStream rows() {
        int last = headerRow + (hasSecondRow() ? 1 : 0);
        return grid.filledRows().filter(row -> row > last);
    }

    /** The headings without their paths. */
    List<String> leaves() {
        return ColumnHeading.leaves(
                IntStream.range(0, uses.size()).mapToObj(this::header).toList());
    }

    private boolean hasSecondRow() {
        int row = headerRow + 1;
        int first = grid.filledColumns(headerRow).findFirst().orElse(0);
        if (headerRow < 0
                || !(grid.at(row, first).isBlank() || grid.at(row, first).equals(grid.at(headerRow, first)))) {
            return false;
        }
        List<String> texts = grid.filledColumns(row)
                .filter(column -> !grid.at(row, column).equals(grid.at(headerRow, column)))
                .mapToObj(column -> grid.shown(row, column))
                .toList();
        return texts.stream()
                        .allMatch(text -> !text.matches("[\\d.,]+.*")
                                && (Measure.ofEntry(text).subject().isEmpty() || TimeHeading.of(text) != null))
                && texts.stream()
                        .anyMatch(text -> Measure.ofEntry(text).unit() != null || TimeHeading.of(text) != null);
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
