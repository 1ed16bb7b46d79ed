package cellplanner.ui.plan;

import cellplanner.plan.Judgement;
import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import cellplanner.ui.whatif.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A card for each cell. Items can be selected, dragged and pinned here, with the mouse or the keyboard. */
final class CellsView implements PlanView {
    private static final double NARROWEST_CARD = 205;
    private static final double PICTURE_CARD = 260;
    private static final double PICTURE_WIDTH = 1300;
    private static final int FEW_CELLS = 6;
    private static final int CARD_ROWS = 10;
    private static final int SHORT_CARD_ROWS = 4;

    private final GridPane grid = new GridPane();
    private final ScrollPane scroll = Nodes.scrolling(grid);
    private final StackPane root = new StackPane(scroll);
    private final List<CellCard> cards = new ArrayList<>();
    private final Set<Integer> stale = new LinkedHashSet<>();
    private final Selection selection;
    private final Supplier<List<Move>> lastMoves;
    private final CellKeys keys;
    private final Lane listing;
    private List<CellContent> contents = List.of();
    private @Nullable Plan plan;
    private int columns;
    private boolean revealSelection;

    /** One card a frame, so that a plan of any size never holds up typing or scrolling. */
    private final AnimationTimer refresher = new AnimationTimer() {
        @Override
        public void handle(long now) {
            if (!cards.stream().allMatch(CellCard::complete)) {
                return;
            }
            if (!stale.isEmpty()) {
                refreshNext();
                return;
            }
            stop();
            reveal();
        }
    };

    CellsView(Selection selection, HandMoves hand, Supplier<List<Move>> lastMoves, Lane listing) {
        this.listing = listing;
        this.selection = selection;
        this.lastMoves = lastMoves;
        keys = new CellKeys(selection, hand);
        grid.getStyleClass().add("cards");
        scroll.setId("cells");
        scroll.setFocusTraversable(true);
        scroll.setAccessibleHelp(CellKeys.HELP);
        scroll.widthProperty().addListener((property, was, now) -> arrange());
        selection.onChange(this::selectionChanged);
        new Dragging(root, scroll, cards, selection, hand).install();

        ContextMenu menu = new ContextMenu();
        scroll.setOnContextMenuRequested(event -> {
            Placement placement = selected();
            EntryNode node = event.isKeyboardTrigger() ? selectedNode() : EntryNode.at(event.getTarget());
            if (placement != null && node != null) {
                menu.getItems().setAll(MoveMenu.items(placement, hand, selection));
                menu.show(node, Side.BOTTOM, 0, 0);
            }
            event.consume();
        });
        scroll.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (scroll.isFocused() && keys.press(event, contents, selected())) {
                event.consume();
            }
        });
        installTooltip();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Judgement judgement) {
        List<Move> moves = lastMoves.get();
        listing.compute(() -> CellContent.of(judgement, moves), cells -> take(judgement.plan(), cells));
    }

    private void take(Plan now, List<CellContent> cells) {
        int rowsBefore = rowsShown();
        plan = now;
        contents = cells;
        while (cards.size() > (rowsShown() == rowsBefore ? contents.size() : 0)) {
            grid.getChildren().remove(cards.remove(cards.size() - 1));
        }
        stale.removeIf(k -> k >= contents.size());
        IntStream.range(0, contents.size()).forEach(stale::add);
        arrange();
        refresher.start();
    }

    /** Wide, as a slide is, whatever the shape of the window. */
    @Override
    public Node picture(Judgement now) {
        List<CellContent> cells = CellContent.of(now, lastMoves.get());
        int across = evenColumns(cells.size(), FEW_CELLS);
        GridPane page = Nodes.styled(new GridPane(), "cards");
        page.getColumnConstraints()
                .addAll(Collections.nCopies(
                        across, new ColumnConstraints(Math.max(PICTURE_CARD, PICTURE_WIDTH / across))));
        for (CellContent cell : cells) {
            CellCard card = new CellCard(cell, 2 * rowsShown(), new Selection(new SimpleObjectProperty<>()));
            card.show(cell);
            card.finish();
            page.add(card, cell.cell() % across, cell.cell() / across);
        }
        return page;
    }

    private void refreshNext() {
        int k = stale.iterator().next();
        stale.remove(k);
        while (k >= cards.size()) {
            CellCard card = new CellCard(contents.get(cards.size()), rowsShown(), selection);
            grid.add(card, cards.size() % columns, cards.size() / columns);
            cards.add(card);
        }
        cards.get(k).show(contents.get(k));
    }

    /** Many cells get shorter cards, so that more than one row of them can be seen. */
    private int rowsShown() {
        return contents.size() > FEW_CELLS ? SHORT_CARD_ROWS : CARD_ROWS;
    }

    /** As many columns as fit, or fewer if that fills the rows more evenly. */
    private static int evenColumns(int cards, int fit) {
        int rows = (int) Math.ceil(Math.max(1.0, cards) / Math.max(1, fit));
        return (int) Math.ceil(Math.max(1.0, cards) / rows);
    }

    private void arrange() {
        int wanted = evenColumns(contents.size(), (int) (scroll.getWidth() / NARROWEST_CARD));
        if (wanted != columns) {
            columns = wanted;
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().setAll(Collections.nCopies(columns, column));
            for (int k = 0; k < cards.size(); k++) {
                GridPane.setConstraints(cards.get(k), k % columns, k / columns);
            }
        }
    }

    private void selectionChanged() {
        Item item = selection.item();
        for (int k = 0; k < cards.size(); k++) {
            if (cards.get(k).selected() != null
                    || (item != null && contents.get(k).find(item) != null)) {
                stale.add(k);
            }
        }
        revealSelection = true;
        refresher.start();
    }

    private @Nullable Placement selected() {
        return plan == null ? null : selection.in(plan);
    }

    private @Nullable EntryNode selectedNode() {
        Placement placement = selected();
        return placement == null || placement.cell() >= cards.size()
                ? null
                : cards.get(placement.cell()).selected();
    }

    private void reveal() {
        EntryNode node = selectedNode();
        scroll.setAccessibleText(node == null ? "Cells of the plan" : node.description());
        double view = scroll.getViewportBounds().getHeight();
        double hidden = grid.getHeight() - view;
        if (node != null && hidden > 0 && (revealSelection || keys.takeMoved())) {
            Bounds bounds = grid.sceneToLocal(node.localToScene(node.getLayoutBounds()));
            double top = scroll.getVvalue() * hidden;
            double margin = 2 * bounds.getHeight();
            if (bounds.getMinY() < top) {
                scroll.setVvalue(Math.max(0, bounds.getMinY() - margin) / hidden);
            } else if (bounds.getMaxY() > top + view) {
                scroll.setVvalue(Math.min(1, (bounds.getMaxY() + margin - view) / hidden));
            }
        }
        revealSelection = false;
    }

    /** One tooltip serves every entry, since a large plan has hundreds. */
    private void installTooltip() {
        Tooltip tooltip = new Tooltip("");
        grid.setOnMouseMoved(event -> {
            EntryNode node = EntryNode.at(event.getTarget());
            if (node != null) {
                tooltip.setText(node.description());
                if (node.getProperties().putIfAbsent(Tooltip.class, tooltip) == null) {
                    Tooltip.install(node, tooltip);
                }
            }
        });
    }
}
