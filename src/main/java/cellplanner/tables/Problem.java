package cellplanner.tables;

import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user about the data. The list that it stands in says whether it blocks solving or is a notice.
 *
 * @param table null when it is about no input table
 * @param row in the table, or {@link #NONE} for a heading or the whole table
 * @param column in the table, or {@link #NONE}
 * @param sheet as the workbook names it; empty when it is about the whole file
 * @param cell such as "C4", in the workbook as it was opened; empty when there is no such cell
 */
public record Problem(@Nullable TableId table, int row, int column, String sheet, String cell, String message) {
    public static final int NONE = -1;

    /** About a place in a workbook that is no entry of a table. */
    public static Problem at(String sheet, String cell, String message) {
        return new Problem(null, NONE, NONE, sheet, cell, message);
    }

    /** "Parts, B4: …". */
    public String describe() {
        return sheet.isEmpty() ? message : sheet + (cell.isEmpty() ? "" : ", " + cell) + ": " + message;
    }
}
