package cellplanner.ui.whatif;

import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Rule;

/**
 * A part, or the copies of a resource, in one place.
 *
 * @param cell an index from 0, {@link Plan#SHARED}, or {@link Plan#OUTSIDE} for a part that is bought in
 */
public record Placement(Item item, int cell) {
    /** The rule that keeps it there. */
    Rule.Pin pin() {
        return new Rule.Pin(item.kind(), item.name(), cell, true);
    }
}
