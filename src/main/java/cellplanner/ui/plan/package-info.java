/** The right half of the window: the plan as cards, a purchase list, a matrix, loads and progress. */
package cellplanner.ui.plan;
