package cellplanner.ui.plan;

import cellplanner.plant.Item;
import cellplanner.ui.whatif.HandMoves;
import cellplanner.ui.whatif.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What can be selected and moved by hand: an item in one place, or one operation of a part.
 *
 * @param placement for an operation, its part and the place where it is done
 * @param re the operation; null for a whole item
 */
record Movable(Placement placement, @Nullable String re) {
    Item item() {
        return placement.item();
    }

    int place() {
        return placement.cell();
    }

    /** "Lathe", or "Grinding of Shaft". */
    String name() {
        return (re == null ? "" : re + " of ") + item().name();
    }

    /** The places that it may have, in the order of the cards. */
    List<Integer> places(HandMoves hand) {
        return re == null ? hand.places(item()) : hand.places(item().name(), re);
    }

    /** Returns where it is afterwards. */
    Movable moveTo(int place, HandMoves hand) {
        if (re == null) {
            return new Movable(hand.move(placement, place), null);
        }
        hand.moveOperation(item().name(), re, place);
        return new Movable(new Placement(item(), place), re);
    }
}
