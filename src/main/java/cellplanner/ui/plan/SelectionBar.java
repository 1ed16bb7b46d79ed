package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.plan.Judgement;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import cellplanner.ui.whatif.Placement;
import java.util.List;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The foot of the plan: all that is known about the selected item, and the ways to move and pin it. */
final class SelectionBar extends HBox {
    private static final String HINT =
            "Select a part, machine or worker to move or pin it. Under Cells you can also drag it.";

    private final Selection selection;
    private final HandMoves hand;
    private final Label name = Nodes.label("", "strong");
    private final Label detail = Nodes.wholeOnHover(Nodes.label("", "note"));
    private final MenuButton move = new MenuButton("Move", Icons.of(Feather.MOVE));
    private final Button pin = new Button();
    private @Nullable Judgement judgement;
    private @Nullable PlanChange last;

    SelectionBar(Selection selection, HandMoves hand) {
        this.selection = selection;
        this.hand = hand;
        getStyleClass().add("selection-bar");
        move.setId("move");
        move.setPopupSide(Side.TOP);
        move.getStyleClass().add(Styles.SMALL);
        pin.setId("pin");
        pin.getStyleClass().add(Styles.SMALL);
        pin.setTooltip(new Tooltip("A pinned item stays in its cell when you solve. Pins are listed under Rules."));
        pin.setOnAction(event -> togglePin());
        VBox text = Nodes.column("selection-text", name, detail);
        getChildren().addAll(Nodes.growing(text), Nodes.fixed(move), Nodes.fixed(pin));
        selection.onChange(this::refresh);
        refresh();
    }

    void show(@Nullable Judgement now, @Nullable PlanChange change) {
        judgement = now;
        last = change;
        refresh();
    }

    void openMoveMenu() {
        if (move.isVisible()) {
            move.requestFocus();
            move.show();
        }
    }

    void togglePin() {
        Placement placement = judgement == null ? null : selection.in(judgement.plan());
        if (placement != null && placement.cell() >= 0) {
            hand.togglePin(placement);
        }
    }

    private void refresh() {
        Movable what = judgement == null ? null : selection.movable(judgement.plan());
        CellContent cell = judgement == null
                        || what == null
                        || what.place() >= judgement.plan().cells().size()
                ? null
                : CellContent.of(judgement, last, what.place());
        CardEntry entry = cell == null || what == null ? null : cell.find(what.item(), what.re());
        for (Node node : List.of(name, move, pin)) {
            Nodes.show(node, entry != null);
        }
        if (what == null || cell == null || entry == null) {
            detail.setText(HINT);
            return;
        }
        name.setText(what.name());
        detail.setText(
                entry.what().equals(what)
                        ? entry.describe(cell.plan(), cell.units())
                        : "Operation at home in " + cell.plan().mention(what.place()));
        Nodes.show(pin, what.re() == null && what.place() >= 0);
        pin.setText(entry.pinned() ? "Unpin" : "Pin");
        pin.setGraphic(Icons.of(entry.pinned() ? Feather.UNLOCK : Feather.LOCK));
        if (!move.isShowing()) {
            move.getItems().setAll(MoveMenu.items(what, hand, selection));
        }
    }
}
