/**
 * The PDF report. Each page is laid out as a {@link cellplanner.diagram.Drawing}, and only then handed to PDFBox.
 *
 * <p>Internal: its types are public only for our own use, and may change in any release.
 */
package cellplanner.files.pdf;
