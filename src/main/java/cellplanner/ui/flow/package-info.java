/**
 * The Flow tab: the plant, one cell's line and the from-to chart.
 *
 * <p>Internal: its types are public only for our own use, and may change in any release.
 */
package cellplanner.ui.flow;
