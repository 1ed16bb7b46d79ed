/** How every engine turns a plant's decimals into whole numbers. */
package cellplanner.solver.numeric;
