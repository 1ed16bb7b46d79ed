package cellplanner.ui.plan;

import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Judgement;
import cellplanner.ui.solve.MissingPrices;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Paged;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** All that the plan pays for, kind by kind: each line with its reason, its next best way, and what would save it. */
final class BillView implements PlanView {
    private static final int PAGE = 6;
    private static final int CARDS_TO_A_PICTURE_COLUMN = 8;
    private static final Duration EACH_SEARCH = Duration.ofSeconds(2);

    private record Section(VBox box, HBox heading, Label name, Label total, Paged<BillLine, BillCard> cards) {}

    private final Selection selection;
    private final Planner planner;
    private final BillAdvice advice;
    private final Label split = Nodes.wrapping("");
    private final VBox page = Nodes.column("page", split);
    private final ScrollPane scroll = Nodes.scrolling(page);
    private final Placeholder nothing = new Placeholder(Feather.CHECK_CIRCLE);
    private final StackPane root = new StackPane(scroll, nothing);
    private final Map<Charge, Section> sections = new EnumMap<>(Charge.class);
    private @Nullable Judgement judgement;

    BillView(Selection selection, Planner planner) {
        this.selection = selection;
        this.planner = planner;
        advice = new BillAdvice(planner, EACH_SEARCH, this::showAdvice);
        scroll.setId("bill");
        scroll.setFocusTraversable(true);
        page.disableProperty().bind(planner.outOfDateProperty());
        selection.onChange(this::refresh);
        Nodes.onChange(this::refresh, root.visibleProperty());
        Nodes.onChange(this::search, root.visibleProperty(), planner.searchingProperty(), planner.outOfDateProperty());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Judgement now) {
        if (sections.isEmpty()) {
            Stream.of(Charge.values()).forEach(charge -> sections.put(charge, section()));
        }
        judgement = now;
        advice.startOver(now);
        boolean free = now.bill().lines().isEmpty();
        nothing.show("Nothing to buy or hire", "This plan uses only the machines and workers that you have.");
        nothing.setVisible(free);
        scroll.setVisible(!free);
        split.setText(BillSummary.split(now));
        Nodes.show(split, !split.getText().isEmpty());
        refresh();
        consider();
        search();
    }

    @Override
    public Node picture(Judgement now) {
        List<BillLine> lines = now.bill().lines().stream().distinct().toList();
        if (lines.isEmpty()) {
            return root;
        }
        GridPane sheet = Nodes.styled(new GridPane(), "cards");
        int columns = (int) Math.ceil(Math.sqrt(lines.size() / (double) CARDS_TO_A_PICTURE_COLUMN));
        for (int i = 0; i < lines.size(); i++) {
            BillCard card = new BillCard();
            card.show(now, lines.get(i));
            card.setPrefWidth(root.getWidth());
            sheet.add(card, i % columns, i / columns);
        }
        return sheet;
    }

    private Section section() {
        Label name = Nodes.label("", "card-title");
        Label total = Nodes.fixed(Nodes.label("", "card-title"));
        HBox heading = Nodes.styled(Nodes.row(Nodes.growing(name), total), "bill-heading");
        VBox list = Nodes.column("explanation");
        Paged<BillLine, BillCard> cards = new Paged<>(list, PAGE, this::card, this::fill);
        cards.onTurn(this::consider);
        VBox box = Nodes.column("ways", heading, list);
        page.getChildren().add(box);
        return new Section(box, heading, name, total, cards);
    }

    private BillCard card() {
        BillCard card = new BillCard();
        card.setOnMouseClicked(event -> selection.select(BillSummary.subject(card.line())));
        return card;
    }

    private void fill(BillCard card, BillLine line) {
        Movable subject = BillSummary.subject(line);
        card.show(judged(), line);
        card.pseudoClassStateChanged(
                EntryNode.SELECTED,
                subject.item().equals(selection.item()) && Objects.equals(subject.re(), selection.re()));
        advise(card);
    }

    private void refresh() {
        if (judgement == null || !root.isVisible()) {
            return;
        }
        Judgement now = judgement;
        sections.forEach((charge, section) -> {
            List<BillLine> lines = now.bill().lines(charge);
            Nodes.show(section.box(), !lines.isEmpty());
            Nodes.show(section.heading(), lines.size() < now.bill().lines().size());
            section.name().setText(charge.heading());
            section.total()
                    .setText(
                            MissingPrices.onlyCounts(now)
                                    ? ""
                                    : now.plant().units().money(now.bill().total(charge)));
            section.cards().show(lines.stream().distinct().toList(), null);
        });
    }

    private void consider() {
        advice.consider(sections.values().stream()
                .flatMap(section -> section.cards().shown().stream())
                .toList());
    }

    private void search() {
        advice.search(root.isVisible() && !planner.outOfDateProperty().get());
        showAdvice();
    }

    private void showAdvice() {
        sections.values().forEach(section -> section.cards().nodes().forEach(this::advise));
    }

    private void advise(BillCard card) {
        card.show(advice, planner::rearrange, fix -> planner.apply(judged().plant(), fix));
    }

    private Judgement judged() {
        return Objects.requireNonNull(judgement);
    }
}
