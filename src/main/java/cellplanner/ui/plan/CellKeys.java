package cellplanner.ui.plan;

import cellplanner.plan.Plan;
import cellplanner.ui.whatif.HandMoves;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The keyboard's way around the cards, and its equivalent of dragging. */
final class CellKeys {
    static final String HELP =
            "Arrow keys select. Shift with Left or Right moves the selected item or operation to the next place.";

    private final Selection selection;
    private final HandMoves hand;
    private boolean moved;

    CellKeys(Selection selection, HandMoves hand) {
        this.selection = selection;
        this.hand = hand;
    }

    /** Returns whether the key means something here. */
    boolean press(KeyEvent event, List<CellContent> cells, @Nullable Movable selected) {
        KeyCode key = event.getCode();
        boolean shift = event.isShiftDown();
        if (key == KeyCode.ESCAPE && selected != null) {
            selection.clear();
            return true;
        }
        if (!key.isArrowKey() || cells.isEmpty()) {
            return false;
        }
        int step = key == KeyCode.LEFT || key == KeyCode.UP ? -1 : 1;
        boolean sideways = key == KeyCode.LEFT || key == KeyCode.RIGHT;
        int card = selected == null
                ? -1
                : cells.stream().map(CellContent::cell).toList().indexOf(selected.place());
        if (selected == null || card < 0) {
            select(cells.get(0), 0);
        } else if (sideways && shift) {
            move(step);
        } else {
            CellContent cell = cells.get(card);
            int row = cell.all().indexOf(cell.find(selected.item(), selected.re()));
            if (sideways) {
                select(cells.get(Math.floorMod(card + step, cells.size())), row);
            } else {
                select(cell, row + step);
            }
        }
        return true;
    }

    /** Whether a key has moved an item since this was last asked, so that the view should follow it. */
    boolean takeMoved() {
        boolean was = moved;
        moved = false;
        return was;
    }

    private void move(int step) {
        // The cards may lag behind a quick run of key presses, so ask the latest plan where the item is.
        Plan plan = hand.plan();
        Movable from = plan == null ? null : selection.movable(plan);
        List<Integer> places = from == null ? List.of() : from.places(hand);
        if (from != null && !places.isEmpty()) {
            selection.select(from.moveTo(
                    places.get(Math.floorMod(places.indexOf(from.place()) + step, places.size())), hand));
            moved = true;
        }
    }

    private void select(CellContent cell, int row) {
        List<CardEntry> entries = cell.all();
        if (!entries.isEmpty()) {
            selection.select(entries.get(Math.max(0, Math.min(row, entries.size() - 1)))
                    .what());
        }
    }
}
