/** Runs searches in the background for the open workbook, and says in plain words where they stand. */
package cellplanner.ui.solve;
