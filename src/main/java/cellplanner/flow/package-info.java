/**
 * How batches move in a plan and in today's departments, and the best line for each cell.
 *
 * <p>Internal: its types are public only for our own use, and may change in any release.
 */
package cellplanner.flow;
