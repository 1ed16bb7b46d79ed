/**
 * The planning problem as immutable records. Times and capacities are held in seconds, because every unit converts to
 * seconds exactly. Cells are indexed from 0 in code and numbered from 1 wherever a person reads them.
 */
package cellplanner.plant;
