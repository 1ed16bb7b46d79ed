/**
 * The result sheets of an export.
 *
 * <p>Internal: its types are public only for {@code cellplanner.files}, and may change in any release.
 */
package cellplanner.files.report;
