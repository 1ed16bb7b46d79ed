package cellplanner.ui.plan;

import cellplanner.plan.Duplicate;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Paged;
import cellplanner.ui.whatif.Placement;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What to buy and whom to hire: each with its cost, its reason, and any single change that would save it. */
final class PurchasesView implements PlanView {
    private static final int PAGE = 8;
    private static final Duration EACH_SEARCH = Duration.ofSeconds(2);

    private final Selection selection;
    private final Planner planner;
    private final Advice advice;
    private final VBox list = Nodes.column("page");
    private final ScrollPane scroll = Nodes.scrolling(list);
    private final Placeholder nothing = new Placeholder(Feather.CHECK_CIRCLE);
    private final StackPane root = new StackPane(scroll, nothing);
    private final Paged<Duplicate, Row> rows = new Paged<>(list, PAGE, Row::new, Row::show);
    private @Nullable Judgement judgement;

    PurchasesView(Selection selection, Planner planner) {
        this.selection = selection;
        this.planner = planner;
        advice = new Advice(planner, EACH_SEARCH, this::showSavings);
        scroll.setId("purchases");
        nothing.show("Nothing to buy or hire", "This plan uses only the machines and workers that you have.");
        list.disableProperty().bind(planner.outOfDateProperty());
        selection.onChange(this::refresh);
        Nodes.onChange(this::refresh, root.visibleProperty());
        Nodes.onChange(this::search, root.visibleProperty(), planner.searchingProperty(), planner.outOfDateProperty());
        rows.onTurn(() -> advice.consider(rows.shown()));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Judgement now) {
        judgement = now;
        advice.startOver(now);
        nothing.setVisible(now.duplicates().isEmpty());
        scroll.setVisible(!now.duplicates().isEmpty());
        refresh();
        advice.consider(rows.shown());
        search();
    }

    private void search() {
        advice.search(root.isVisible() && !planner.outOfDateProperty().get());
        showSavings();
    }

    private void showSavings() {
        rows.nodes().forEach(Row::showSavings);
    }

    @Override
    public Node picture(Judgement now) {
        if (now.duplicates().isEmpty()) {
            return root;
        }
        GridPane page = Nodes.styled(new GridPane(), "cards");
        List<Duplicate> duplicates = now.dearestFirst();
        int columns = (int) Math.ceil(Math.sqrt(duplicates.size() / (double) PAGE));
        for (int i = 0; i < duplicates.size(); i++) {
            Row row = new Row();
            row.show(duplicates.get(i));
            row.getChildren().remove(row.ways);
            row.setPrefWidth(root.getWidth());
            page.add(row, i % columns, i / columns);
        }
        return page;
    }

    private void refresh() {
        if (judgement != null && root.isVisible()) {
            rows.show(judgement.dearestFirst(), null);
        }
    }

    private final class Row extends VBox {
        private final Label name = Nodes.label("", "strong");
        private final Label cell = Nodes.fixed(Nodes.label("", "badge", "cell-tag"));
        private final Label cost = Nodes.fixed(Nodes.label("", "strong"));
        private final Label reason = Nodes.wrapping("", "muted");
        private final VBox ways = Nodes.column("ways");
        private @Nullable Duplicate duplicate;
        private List<Object> adviceShown = List.of();

        Row() {
            getChildren().addAll(Nodes.row(name, cell, Nodes.gap(), cost), reason, ways);
            setOnMouseClicked(event -> {
                if (duplicate != null) {
                    selection.select(new Placement(duplicate.resource(), duplicate.cell()));
                }
            });
        }

        void show(Duplicate now) {
            duplicate = now;
            Item item = now.resource();
            getStyleClass().setAll("purchase-card", CellStyle.of(now.cell()));
            pseudoClassStateChanged(EntryNode.SELECTED, item.equals(selection.item()));
            name.setText(PlanWords.action(item.kind())
                    + (plant().resource(item).owned() == 0
                            ? " "
                            : item.kind() == Kind.WORKER ? " another like " : " another ")
                    + item.name());
            cell.setText("Cell " + (now.cell() + 1));
            cost.setText(plant().units().money(now.cost()));
            reason.setText(now.reason());
            showSavings();
        }

        void showSavings() {
            List<Advice.Way> fixes = duplicate == null ? List.of() : advice.ways(duplicate);
            String lack = fixes.isEmpty() ? advice.lack() : "";
            // Remaking the buttons between press and release would swallow the click.
            if (adviceShown.equals(List.of(fixes, lack))) {
                return;
            }
            adviceShown = List.of(fixes, lack);
            ways.getChildren().clear();
            fixes.forEach(way -> ways.getChildren()
                    .add(new FixRow(way.fix(), way.outcome(), "Try it", () -> planner.apply(plant(), way.fix()))));
            if (!lack.isEmpty()) {
                ways.getChildren().add(Nodes.label(lack, "note"));
            }
        }

        private Plant plant() {
            return Objects.requireNonNull(judgement).plant();
        }
    }
}
