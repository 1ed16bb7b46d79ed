/**
 * A plan and its judgement, in exact arithmetic. Nothing here is shared with a solver's constraints, so that each can
 * catch the other out.
 */
package cellplanner.plan;
