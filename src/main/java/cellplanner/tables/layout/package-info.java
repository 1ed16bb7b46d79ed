/** Finds the input tables among a workbook's sheets, wherever people have put them, and says what it passed over. */
package cellplanner.tables.layout;
