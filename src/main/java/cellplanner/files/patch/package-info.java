/**
 * Makes edits in a copy of the user's workbook, and keeps everything else in it.
 *
 * <p>Internal: its types are public only for {@code cellplanner.files}, and may change in any release.
 */
package cellplanner.files.patch;
