package cellplanner.ui.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import cellplanner.ui.whatif.Placement;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** What can be done by hand with one item of the plan. */
final class MoveMenu {
    private MoveMenu() {}

    static List<MenuItem> items(Placement placement, HandMoves hand, Selection selection) {
        List<MenuItem> items = new ArrayList<>();
        int here = placement.cell();
        for (int k = 0; k < hand.cells(); k++) {
            int cell = k;
            if (cell != here) {
                items.add(Nodes.item("Move to cell " + (cell + 1), () -> selection.select(hand.move(placement, cell))));
            }
        }
        items.add(new SeparatorMenuItem());
        items.add(Nodes.item(
                hand.pinned(placement) ? "Unpin" : "Pin in cell " + (here + 1), () -> hand.togglePin(placement)));
        items.add(Nodes.item("Pin everything in cell " + (here + 1), () -> hand.pinCell(here)));
        Item item = placement.item();
        if (item.kind() != Kind.PART) {
            Menu add = new Menu(PlanWords.action(item.kind()) + " another for");
            for (int k = 0; k < hand.cells(); k++) {
                Placement copy = new Placement(item, k);
                add.getItems().add(Nodes.item("Cell " + (k + 1), () -> {
                    hand.addCopy(copy);
                    selection.select(copy);
                }));
            }
            MenuItem remove = Nodes.item("Do without this one", () -> hand.removeCopy(placement));
            remove.setDisable(!hand.duplicated(item));
            items.addAll(List.of(new SeparatorMenuItem(), add, remove));
        }
        return items;
    }
}
