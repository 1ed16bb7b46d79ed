/**
 * Tells what kind of file some bytes are, and gives its sheets as grids.
 *
 * <p>Internal: its types are public only for {@code cellplanner.files}, and may change in any release.
 */
package cellplanner.files.read;
