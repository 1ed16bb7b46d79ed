package cellplanner.ui.solve;

import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.solver.Outcome;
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

    /** The same plan under a newer judgement. A proof holds only for the plant that it was made for. */
    ShownPlan rejudged(Judgement newer) {
        return new ShownPlan(newer, source, newer.plant().equals(judgement.plant()) ? outcome : null, beforeMove);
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
