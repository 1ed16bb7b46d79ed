package cellplanner.tables.importing;

import cellplanner.tables.Entry;
import cellplanner.tables.layout.Grid;
import java.util.Map;

/**
 * One row of a routing table, with what it takes from the rows above.
 *
 * @param operation empty on a row that only speaks of its part
 * @param block the last row that named the part
 * @param inherited for some columns, the row whose entry holds where this one is blank
 */
record Line(int row, String part, String operation, int block, Map<Integer, Integer> inherited) {
    boolean isStep() {
        return !operation.isEmpty();
    }

    /** The row that holds its entry in a column. */
    int source(Grid grid, int column) {
        return grid.at(row, column).isBlank() ? inherited.getOrDefault(column, row) : row;
    }

    Entry at(Grid grid, int column) {
        return grid.at(source(grid, column), column);
    }
}
