/** The paper's constraint programming model and its search options, on Choco alone. */
package cellplanner.solver.cp;
