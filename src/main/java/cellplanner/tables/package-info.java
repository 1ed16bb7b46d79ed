/**
 * The data as it was typed, the edits on it, and the one reader that turns it into a plant or into problems. Workbook
 * cells, CSV fields, pasted text and typed text all end up here, so they are understood in the same way. Every value is
 * immutable and may cross threads.
 */
package cellplanner.tables;
