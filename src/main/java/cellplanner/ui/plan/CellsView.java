package cellplanner.ui.plan;

import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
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
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A card for each place. Items and operations can be selected and moved here, with the mouse or the keyboard. */
final class CellsView implements PlanView {
    private static final double NARROWEST_CARD = 205;
    private static final double PICTURE_CARD = 260;
    private static final double PICTURE_WIDTH = 1300;
    private static final int FEW_CELLS = 6;
    private static final int MOST_WITHOUT_OVERVIEW = 4;
    private static final int CARD_ROWS = 10;
    private static final int SHORT_CARD_ROWS = 4;

    private final GridPane grid = new GridPane();
    private final CellsOverview overview = new CellsOverview(this::scrollTo);
    private final VBox page = new VBox(overview, grid);
    private final ScrollPane scroll = Nodes.scrolling(page);
    private final StackPane root = new StackPane(scroll);
    private final List<CellCard> cards = new ArrayList<>();
    private final Set<Integer> stale = new LinkedHashSet<>();
    private final Selection selection;
    private final Supplier<@Nullable PlanChange> lastChange;
    private final IntConsumer rename;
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

    CellsView(
            Selection selection,
            HandMoves hand,
            Supplier<@Nullable PlanChange> lastChange,
            IntConsumer rename,
            Lane listing) {
        this.listing = listing;
        this.selection = selection;
        this.lastChange = lastChange;
        this.rename = rename;
        Nodes.show(overview, false);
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
            Movable what = selected();
            EntryNode node = event.isKeyboardTrigger() ? selectedNode() : EntryNode.at(event.getTarget());
            if (what != null && node != null) {
                menu.getItems().setAll(MoveMenu.items(what, hand, selection));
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
        PlanChange last = lastChange.get();
        listing.compute(() -> CellContent.of(judgement, last), cells -> take(judgement.plan(), cells));
    }

    /** Cards are renewed one by one, so those of the last workbook would otherwise stand among the next one's. */
    void clear() {
        take(new Plan(List.of()), List.of());
    }

    private void take(Plan now, List<CellContent> cells) {
        int rowsBefore = rowsShown();
        plan = now;
        contents = cells;
        int kept = 0;
        while (rowsShown() == rowsBefore
                && kept < Math.min(cards.size(), cells.size())
                && cards.get(kept).place() == cells.get(kept).cell()) {
            kept++;
        }
        while (cards.size() > kept) {
            grid.getChildren().remove(cards.remove(cards.size() - 1));
        }
        Nodes.show(overview, needsOverview(cells));
        overview.show(needsOverview(cells) ? cells : List.of());
        stale.removeIf(k -> k >= contents.size());
        IntStream.range(0, contents.size()).forEach(stale::add);
        arrange();
        refresher.start();
    }

    /** Wide, as a slide is, whatever the shape of the window. */
    @Override
    public Node picture(Judgement now) {
        List<CellContent> cells = CellContent.of(now, lastChange.get());
        int across = evenColumns(cells.size(), FEW_CELLS);
        GridPane sheet = Nodes.styled(new GridPane(), "cards");
        sheet.getColumnConstraints()
                .addAll(Collections.nCopies(
                        across, new ColumnConstraints(Math.max(PICTURE_CARD, PICTURE_WIDTH / across))));
        for (int k = 0; k < cells.size(); k++) {
            CellCard card =
                    new CellCard(cells.get(k), 2 * rowsShown(), new Selection(new SimpleObjectProperty<>()), null);
            card.show(cells.get(k));
            card.finish();
            sheet.add(card, k % across, k / across);
        }
        return sheet;
    }

    private static boolean needsOverview(List<CellContent> cells) {
        return cells.stream().filter(cell -> cell.cell() >= 0).count() > MOST_WITHOUT_OVERVIEW;
    }

    private void scrollTo(int place) {
        double hidden = page.getHeight() - scroll.getViewportBounds().getHeight();
        cards.stream()
                .filter(card -> card.place() == place && hidden > 0)
                .forEach(card -> scroll.setVvalue(
                        Math.min(1, (grid.getLayoutY() + card.getLayoutY() - grid.getVgap()) / hidden)));
    }

    private void refreshNext() {
        int k = stale.iterator().next();
        stale.remove(k);
        while (k >= cards.size()) {
            CellCard card = new CellCard(contents.get(cards.size()), rowsShown(), selection, rename);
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
            if (cards.get(k).selected() != null || contents.get(k).find(item, selection.re()) != null) {
                stale.add(k);
            }
        }
        revealSelection = true;
        refresher.start();
    }

    private @Nullable Movable selected() {
        return plan == null ? null : selection.movable(plan);
    }

    private @Nullable EntryNode selectedNode() {
        Movable what = selected();
        return cards.stream()
                .filter(card -> what != null && card.place() == what.place())
                .findFirst()
                .map(CellCard::selected)
                .orElse(null);
    }

    private void reveal() {
        EntryNode node = selectedNode();
        scroll.setAccessibleText(node == null ? "Cells of the plan" : node.description());
        double view = scroll.getViewportBounds().getHeight();
        double hidden = page.getHeight() - view;
        if (node != null && hidden > 0 && (revealSelection || keys.takeMoved())) {
            Bounds bounds = page.sceneToLocal(node.localToScene(node.getLayoutBounds()));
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
