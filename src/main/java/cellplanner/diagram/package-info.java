/**
 * Diagrams as plain shapes. They are laid out once, in points, and drawn both in the window and in the PDF report.
 *
 * <p>Internal: its types are public only for our own use, and may change in any release.
 */
package cellplanner.diagram;
