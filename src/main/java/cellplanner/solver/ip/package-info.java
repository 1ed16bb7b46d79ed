/** The paper's integer program, with the alternatives to buying: solved by SCIP through OR-Tools, or written out for another solver. */
package cellplanner.solver.ip;
