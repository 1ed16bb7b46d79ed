/**
 * Local search, which finds the plans. It runs from {@code Annealer} down to {@code WorkingPlan} and the moves on it.
 * Its types are public only for the other packages of the default engine, and are no part of any promise.
 */
package cellplanner.solver.auto.local;
