/**
 * What is reported of a plan, and the result sheets of an export that show it.
 *
 * <p>Internal: its types are public only for our own use, and may change in any release.
 */
package cellplanner.files.report;
