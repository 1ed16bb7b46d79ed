/** A plant in, a stream of ever cheaper plans out. {@link cellplanner.solver.Solver} is the way in; each engine has a sub-package. */
package cellplanner.solver;
