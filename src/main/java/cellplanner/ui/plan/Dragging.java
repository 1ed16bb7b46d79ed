package cellplanner.ui.plan;

import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import cellplanner.ui.whatif.Placement;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Selects the entry under the mouse and drags it to another cell. While it is in the air, a strip offers every cell as
 * a target, so that a card which is scrolled out of sight is as near as any.
 */
final class Dragging {
    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("target");
    private static final double GHOST_OFFSET = 12;

    private final StackPane root;
    private final ScrollPane scroll;
    private final List<CellCard> cards;
    private final Selection selection;
    private final HandMoves hand;
    private final Label ghost = Nodes.label("", "ghost");
    private final FlowPane strip = new FlowPane();
    private @Nullable Placement held;
    private boolean inAir;

    Dragging(StackPane root, ScrollPane scroll, List<CellCard> cards, Selection selection, HandMoves hand) {
        this.root = root;
        this.scroll = scroll;
        this.cards = cards;
        this.selection = selection;
        this.hand = hand;
    }

    void install() {
        ghost.setManaged(false);
        ghost.setMouseTransparent(true);
        strip.getStyleClass().add("drop-strip");
        strip.setMaxHeight(Region.USE_PREF_SIZE);
        StackPane.setAlignment(strip, Pos.BOTTOM_CENTER);
        scroll.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        scroll.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        scroll.addEventFilter(MouseEvent.MOUSE_RELEASED, this::drop);
        scroll.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (inAir && event.getCode() == KeyCode.ESCAPE) {
                letGo();
                event.consume();
            }
        });
    }

    private void press(MouseEvent event) {
        letGo();
        EntryNode node = EntryNode.at(event.getTarget());
        if (node != null) {
            scroll.requestFocus();
            selection.select(node.placement());
            held = event.getButton() == MouseButton.PRIMARY ? node.placement() : null;
        }
    }

    private void drag(MouseEvent event) {
        if (held == null || (!inAir && event.isStillSincePress())) {
            return;
        }
        if (!inAir) {
            lift(held);
        }
        Point2D at = root.sceneToLocal(event.getSceneX(), event.getSceneY());
        ghost.relocate(at.getX() + GHOST_OFFSET, at.getY() + GHOST_OFFSET);
        int target = cellAt(event);
        highlight(target == held.cell() ? -1 : target);
    }

    private void lift(Placement placement) {
        inAir = true;
        // A plan that arrived now would change the cards under the mouse.
        hand.holdStill();
        ghost.setText(placement.item().name());
        strip.getChildren().clear();
        for (int k = 0; k < cards.size(); k++) {
            strip.getChildren().add(Nodes.label("To cell " + (k + 1), "drop-target", CellStyle.of(k)));
        }
        strip.getChildren().get(placement.cell()).setDisable(true);
        root.getChildren().addAll(strip, ghost);
        ghost.applyCss();
        ghost.autosize();
    }

    private void drop(MouseEvent event) {
        Placement from = held;
        int target = inAir ? cellAt(event) : -1;
        letGo();
        if (from != null && target >= 0) {
            selection.select(hand.move(from, target));
        }
    }

    private void letGo() {
        held = null;
        inAir = false;
        highlight(-1);
        root.getChildren().removeAll(strip, ghost);
    }

    private void highlight(int target) {
        for (List<? extends Node> nodes : List.of(cards, strip.getChildren())) {
            for (int k = 0; k < nodes.size(); k++) {
                nodes.get(k).pseudoClassStateChanged(TARGET, k == target);
            }
        }
    }

    /** The cell under the mouse, or -1. */
    private int cellAt(MouseEvent event) {
        if (!under(scroll, event)) {
            return -1;
        }
        List<? extends Node> targets = under(strip, event) ? strip.getChildren() : cards;
        return IntStream.range(0, targets.size())
                .filter(k -> under(targets.get(k), event))
                .findFirst()
                .orElse(-1);
    }

    private static boolean under(Node node, MouseEvent event) {
        return node.localToScene(node.getLayoutBounds()).contains(event.getSceneX(), event.getSceneY());
    }
}
