/** The paper's integer program: solved by SCIP through OR-Tools, or written out for another solver. */
package cellplanner.solver.ip;
