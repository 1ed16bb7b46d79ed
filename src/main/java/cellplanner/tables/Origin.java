package cellplanner.tables;

import java.util.List;

/**
 * Where in a workbook a table was found. A line is a row or a column of the sheet, from 0.
 *
 * @param across whether the items run across the top, so that the table's rows are the sheet's columns
 * @param headerLine {@link #NOWHERE} when the table has no headings
 * @param surroundings the titles and legends around the table, which may speak of units
 * @param notices what was skipped or assumed in finding it
 * @param problems what made it unreadable; they hold for as long as the table has no rows
 */
public record Origin(
        String sheet,
        boolean across,
        int headerLine,
        List<String> surroundings,
        List<Problem> notices,
        List<Problem> problems) {
    /** The line of a row or column that is not in the workbook. */
    public static final int NOWHERE = -1;

    public Origin {
        surroundings = List.copyOf(surroundings);
        notices = List.copyOf(notices);
        problems = List.copyOf(problems);
    }

    /** "C4" for row 3 and column 2. */
    public static String address(int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return letters.append(row + 1).toString();
    }
}
