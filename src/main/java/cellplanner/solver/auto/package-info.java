/**
 * The default engine. {@code Problem} is the plant in indices. Local search runs from {@code Annealer} down to {@code
 * Layout} and the moves on it; the Choco side runs from {@code ExactSearch} down to {@code Exhaustion} and its rows.
 */
package cellplanner.solver.auto;
