/** The list of problems and notices, from which a click goes to the cell. */
package cellplanner.ui.problems;
