package cellplanner.ui.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Paged;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One cell: its headroom, machines, workers and parts. */
final class CellCard extends VBox {
    private static final PseudoClass BROKEN = PseudoClass.getPseudoClass("broken");

    private record Section(Label heading, Pane pane, Paged<CellContent.Entry, EntryNode> entries) {}

    private final Label size = Nodes.label("", "note");
    private final Label state = Nodes.wrapping("", "headroom");
    private final Map<Kind, Section> sections = new EnumMap<>(Kind.class);
    private final Selection selection;
    private CellContent content;
    private double measuredWidth = Double.NaN;
    private double measuredHeight;

    /** @param rows how many machines, and how many workers, to show at first; twice as many parts */
    CellCard(CellContent first, int rows, Selection selection) {
        this.selection = selection;
        content = first;
        getStyleClass().addAll("cell-card", CellStyle.of(first.cell()));
        setMinSize(0, USE_PREF_SIZE);
        setPrefWidth(0);
        Label title = Nodes.fixed(Nodes.label("Cell " + (first.cell() + 1), "card-title"));
        VBox body = Nodes.column("card-body");
        getChildren().addAll(Nodes.column("card-head", Nodes.row(title, Nodes.gap(), size), state), body);
        for (Kind kind : List.of(Kind.MACHINE, Kind.WORKER, Kind.PART)) {
            Pane pane = kind == Kind.PART ? new Chips() : new VBox();
            Paged<CellContent.Entry, EntryNode> entries =
                    new Paged<>(pane, kind == Kind.PART ? 2 * rows : rows, () -> new EntryNode(kind), this::fill);
            Section section = new Section(Nodes.label("", "section"), pane, entries);
            sections.put(kind, section);
            body.getChildren().addAll(section.heading(), pane);
        }
    }

    void show(CellContent now) {
        content = now;
        size.setText(Kind.PART.count(now.count(Kind.PART)));
        state.setText(
                now.broken() > 0
                        ? "▲ Breaks " + Words.count(now.broken(), "rule")
                        : PlanWords.headroom(now.headroom()));
        pseudoClassStateChanged(BROKEN, now.broken() > 0);
        setAccessibleText("Cell " + (now.cell() + 1) + ", " + size.getText() + ". " + state.getText());
        Item selected = selection.item();
        sections.forEach((kind, section) -> {
            List<CellContent.Entry> entries = now.entries(kind);
            section.heading().setText(kind.label() + "s · " + now.count(kind));
            Nodes.show(section.heading(), !entries.isEmpty());
            section.entries().show(entries, selected != null && selected.kind() == kind ? now.find(selected) : null);
        });
    }

    boolean complete() {
        return sections.values().stream().allMatch(section -> section.entries().complete());
    }

    void finish() {
        sections.values().forEach(section -> section.entries().finish());
    }

    @Override
    public void requestLayout() {
        measuredWidth = Double.NaN;
        super.requestLayout();
    }

    /** JavaFX keeps no height that depends on a width, so a change in one card would measure every label of all. */
    @Override
    protected double computePrefHeight(double width) {
        if (width != measuredWidth) {
            measuredHeight = super.computePrefHeight(width);
            measuredWidth = width;
        }
        return measuredHeight;
    }

    /** The node of the selected item, if this card shows it. */
    @Nullable
    EntryNode selected() {
        return sections.values().stream()
                .flatMap(section -> section.entries().nodes().stream())
                .filter(node -> node.getPseudoClassStates().contains(EntryNode.SELECTED))
                .findFirst()
                .orElse(null);
    }

    private void fill(EntryNode node, CellContent.Entry entry) {
        node.show(entry, content.units());
        node.pseudoClassStateChanged(
                EntryNode.SELECTED, entry.placement().item().equals(selection.item()));
    }

    /** A flow of chips in which a long name is cut short instead of sticking out of the card. */
    private static final class Chips extends FlowPane {
        Chips() {
            getStyleClass().add("chips");
            setMinWidth(0);
        }

        @Override
        protected void layoutChildren() {
            double room = getWidth() - getInsets().getLeft() - getInsets().getRight();
            for (Node chip : getChildren()) {
                ((Region) chip).setMaxWidth(room);
            }
            super.layoutChildren();
        }
    }
}
