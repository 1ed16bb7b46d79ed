/**
 * The plant in indices and whole numbers, and the objective, as local search and proofs both see them.
 * Its types are public only for the other packages of the default engine, and are no part of any promise.
 */
package cellplanner.solver.auto.model;
