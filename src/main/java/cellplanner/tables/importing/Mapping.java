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
        changed.replaceAll(other -> other == use && !use.repeats() ? Use.NONE : other);
        changed.set(column, use);
        return new Mapping(grid, shape, headerRow, changed);
    }

    /** The first column with a use, or -1. */
    public int column(Use use) {
        return uses.indexOf(use);
    }

    public String header(int column) {
        return grid.shown(headerRow, column).replaceAll("\\s+", " ");
    }

    /** The rows below the headings that hold anything. */
    public IntStream rows() {
        return grid.filledRows().filter(row -> row > headerRow);
    }

    /** The different marks in the skill columns, in lower case. */
    public List<String> marks() {
        int[] skills = columns(Use.SKILL).toArray();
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
