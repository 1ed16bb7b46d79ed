package cellplanner.ui.solve;

import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.solver.Outcome;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The plan on screen and where it came from.
 *
 * @param outcome what a search has proved about this very plan and plant
 * @param beforeMove what was on screen before the latest move by hand
 */
public record ShownPlan(
        Judgement judgement,
        Source source,
        @Nullable Outcome outcome,
        @Nullable ShownPlan beforeMove) {
    public enum Source {
        SEARCH,
        /** The invalid plan that came nearest, from a search that found no valid one. */
        CLOSEST,
        /** Read from the workbook or from a scenario. */
        SAVED,
        /** Came with a suggested change to the inputs. */
        SUGGESTED,
        HAND
    }

    public static ShownPlan saved(Judgement judgement) {
        return new ShownPlan(judgement, Source.SAVED, null, null);
    }

    /** A plan from a search other than the planner's own, with what that search proved, if it still holds. */
    public static ShownPlan found(Judgement judgement, @Nullable Outcome outcome) {
        return new ShownPlan(
                judgement, Source.SEARCH, outcome == null ? null : CellNames.holding(outcome, judgement.plan()), null);
    }

    /** The same plan, or one of the same cost, under a newer judgement. A proof holds only for the plant that it was made for. */
    ShownPlan rejudged(Judgement newer) {
        boolean holds = newer.plant().equals(judgement.plant());
        return new ShownPlan(
                newer, source, outcome != null && holds ? CellNames.holding(outcome, newer.plan()) : null, beforeMove);
    }

    /** Shows this plan again as it is shown now, given a new judgement of it for the same plant. */
    Function<Judgement, ShownPlan> origin() {
        return origin(source, outcome, beforeMove);
    }

    private static Function<Judgement, ShownPlan> origin(
            Source source, @Nullable Outcome outcome, @Nullable ShownPlan beforeMove) {
        return judgement -> new ShownPlan(judgement, source, outcome, beforeMove);
    }

    ShownPlan followedByHand(Judgement moved) {
        return new ShownPlan(moved, Source.HAND, null, this);
    }

    public Plan plan() {
        return judgement.plan();
    }

    /** The plan as it was before all moves by hand. */
    public Plan unmoved() {
        return beforeMove == null ? plan() : beforeMove.unmoved();
    }
}
