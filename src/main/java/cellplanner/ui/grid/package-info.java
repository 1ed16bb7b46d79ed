/**
 * The grids of parts, machines, workers, REs, rules and routings. ControlsFX draws the rows and keeps the names in view;
 * selecting and editing are ours, so that they follow Excel.
 */
package cellplanner.ui.grid;
