/**
 * A plant's rules as linear rows in exact numbers, and what the {@code ip} and {@code cp} engines share in solving
 * them. Nothing here comes from the default engine, so that these two can check it.
 */
package cellplanner.solver.linear;
