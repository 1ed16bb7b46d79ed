/**
 * The Choco side, which proves bounds. It runs from {@code Prover} down to {@code ExhaustiveSearch} and its models.
 * Its types are public only for the other packages of the default engine, and are no part of any promise.
 */
package cellplanner.solver.auto.proof;
