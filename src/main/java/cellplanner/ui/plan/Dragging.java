package cellplanner.ui.plan;

import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import java.util.List;
import java.util.Objects;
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
 * Selects the entry under the mouse and drags it to another place. While it is in the air, a strip offers every place
 * that it may go to, so that a card which is scrolled out of sight is as near as any.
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
    private @Nullable Movable held;
    private List<Integer> places = List.of();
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
            selection.select(node.what());
            held = event.getButton() == MouseButton.PRIMARY ? node.what() : null;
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
        int target = placeAt(event);
        highlight(target == held.place() ? Move.NOWHERE : target);
    }

    private void lift(Movable what) {
        inAir = true;
        // A plan that arrived now would change the cards under the mouse.
        hand.holdStill();

        Plan plan = Objects.requireNonNull(hand.plan());
        places = what.places(hand);
        ghost.setText(places.isEmpty() ? "Fix the problems in the inputs first" : what.name());
        strip.getChildren().clear();
        for (int place : places) {
            Label target = Nodes.label("To " + PlanWords.place(plan, place), "drop-target", CellStyle.of(place));
            target.setDisable(place == what.place());
            strip.getChildren().add(target);
        }
        root.getChildren().addAll(strip, ghost);
        ghost.applyCss();
        ghost.autosize();
    }

    private void drop(MouseEvent event) {
        Movable from = held;
        int target = inAir ? placeAt(event) : Move.NOWHERE;
        letGo();
        if (from != null && target != Move.NOWHERE) {
            selection.select(from.moveTo(target, hand));
        }
    }

    private void letGo() {
        held = null;
        inAir = false;
        highlight(Move.NOWHERE);
        root.getChildren().removeAll(strip, ghost);
    }

    private void highlight(int target) {
        cards.forEach(card -> card.pseudoClassStateChanged(TARGET, card.place() == target));
        for (int i = 0; i < places.size(); i++) {
            strip.getChildren().get(i).pseudoClassStateChanged(TARGET, places.get(i) == target);
        }
    }

    /** The place under the mouse, if what is held may go there, or else {@link Move#NOWHERE}. */
    private int placeAt(MouseEvent event) {
        if (!under(scroll, event)) {
            return Move.NOWHERE;
        }
        IntStream hit = under(strip, event)
                ? IntStream.range(0, places.size())
                        .filter(i -> under(strip.getChildren().get(i), event))
                        .map(places::get)
                : cards.stream().filter(card -> under(card, event)).mapToInt(CellCard::place);
        return hit.filter(places::contains).findFirst().orElse(Move.NOWHERE);
    }

    private static boolean under(Node node, MouseEvent event) {
        return node.localToScene(node.getLayoutBounds()).contains(event.getSceneX(), event.getSceneY());
    }
}
