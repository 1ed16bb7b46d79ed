/** The default engine. {@code Portfolio} runs {@code local} search and {@code proof}s side by side, on one {@code model}. */
package cellplanner.solver.auto;
