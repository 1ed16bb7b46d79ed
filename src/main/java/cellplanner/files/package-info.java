/**
 * Workbooks and CSV, to and from tables, and the result sheets. Nothing here is quick enough for the window's thread.
 * Reading never changes a file, and a write that fails leaves the old file whole.
 */
package cellplanner.files;
