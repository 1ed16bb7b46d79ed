package cellplanner.files.patch;

import cellplanner.tables.Entry;
import cellplanner.tables.TableId;

/**
 * A result that a save gave to a formula in a table. When the table holds it later, that is not something typed over the
 * formula. The row and column are those of the table as it was opened, and row -1 is the headings.
 */
public record FormulaResult(TableId table, int row, int column, Entry entry) {}
