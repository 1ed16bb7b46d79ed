package cellplanner.ui.whatif;

import cellplanner.plant.Item;
import cellplanner.plant.Rule;

/**
 * A part, or the copies of a resource, in one cell.
 *
 * @param cell an index from 0
 */
public record Placement(Item item, int cell) {
    /** The rule that keeps it there. */
    Rule.Pin pin() {
        return new Rule.Pin(item.kind(), item.name(), cell, true);
    }
}
