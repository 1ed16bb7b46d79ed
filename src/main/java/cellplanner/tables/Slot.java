package cellplanner.tables;

/** One column of one table. */
record Slot(TableId table, int column) {}
