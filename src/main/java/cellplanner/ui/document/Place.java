package cellplanner.ui.document;

import cellplanner.tables.TableId;

/** Where in the tables to look. A row or column of -1 stands for the heading or the whole table. */
public record Place(TableId table, int row, int column) {}
