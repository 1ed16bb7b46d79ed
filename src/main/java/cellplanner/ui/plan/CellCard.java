package cellplanner.ui.plan;

import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Paged;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One place of the plan: its headroom, machines, workers, parts and visitors. */
final class CellCard extends VBox {
    private static final PseudoClass BROKEN = PseudoClass.getPseudoClass("broken");

    private record Section(Label heading, Paged<CardEntry, EntryNode> entries) {}

    private final Label title = Nodes.fixed(Nodes.label("", "card-title"));
    private final Label given = Nodes.wrapping("", "card-title");
    private final Label size = Nodes.label("", "note");
    private final Label state = Nodes.wrapping("", "headroom");
    private final Label traffic = Nodes.wrapping("", "note");
    private final Map<Kind, Section> sections = new EnumMap<>(Kind.class);
    private final VBox body = Nodes.column("card-body");
    private final Section visitors;
    private final Selection selection;
    private CellContent content;
    private double measuredWidth = Double.NaN;
    private double measuredHeight;

    /**
     * @param rows how many machines, and how many workers, to show at first; twice as many parts
     * @param rename asks for the name of a cell; null for a card in a picture
     */
    CellCard(CellContent first, int rows, Selection selection, @Nullable IntConsumer rename) {
        this.selection = selection;
        content = first;
        getStyleClass().addAll("cell-card", CellStyle.of(first.cell()));
        setMinSize(0, USE_PREF_SIZE);
        setPrefWidth(0);
        HBox heading = Nodes.row(title, Nodes.gap(), Nodes.fixed(size));
        if (rename != null && first.cell() >= 0) {
            Hyperlink name = Nodes.fixed(Nodes.styled(new Hyperlink("", Icons.of(Feather.EDIT_2)), "rename"));
            name.setAccessibleText("Name cell " + (first.cell() + 1));
            name.setOnMouseEntered(event -> name.setTooltip(new Tooltip("Give this cell a name")));
            name.setFocusTraversable(false);
            name.setOnAction(event -> rename.accept(first.cell()));
            heading.getChildren().add(1, name);
        }
        getChildren().addAll(Nodes.column("card-head", heading, given, state, traffic), body);
        for (Kind kind : List.of(Kind.MACHINE, Kind.WORKER, Kind.PART)) {
            sections.put(kind, section(kind, kind == Kind.PART ? 2 * rows : rows));
        }
        visitors = section(Kind.PART, rows);
    }

    int place() {
        return content.cell();
    }

    void show(CellContent now) {
        content = now;
        boolean outside = now.cell() == Plan.OUTSIDE;
        // A card is too narrow for the number and the name on one line.
        title.setText(now.cell() < 0 ? now.title() : "Cell " + (now.cell() + 1));
        given.setText(now.name());
        Nodes.show(given, !now.name().isEmpty());
        size.setText(now.cell() < 0 ? "" : Kind.PART.count(now.count(Kind.PART)));
        state.setText(now.state());
        traffic.setText(now.traffic());
        Nodes.show(traffic, !now.plan().away().isEmpty());
        pseudoClassStateChanged(BROKEN, now.broken() > 0);
        setAccessibleText(now.title() + ". " + size.getText() + " " + state.getText());
        sections.forEach((kind, section) -> show(
                section,
                now.entries(kind),
                (outside ? "Parts bought in" : kind.label() + "s") + " · " + now.count(kind)
                        + (now.added(kind) == 0 ? "" : " (" + PlanWords.verb(kind) + " " + now.added(kind) + ")")));
        show(
                visitors,
                now.visitors(),
                (outside ? "Operations" : "Visiting operations") + " · "
                        + now.visitors().size());
    }

    boolean complete() {
        return lists().allMatch(Paged::complete);
    }

    void finish() {
        lists().forEach(Paged::finish);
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
        return lists().flatMap(list -> list.nodes().stream())
                .filter(node -> node.getPseudoClassStates().contains(EntryNode.SELECTED))
                .findFirst()
                .orElse(null);
    }

    private Stream<Paged<CardEntry, EntryNode>> lists() {
        return Stream.concat(sections.values().stream(), Stream.of(visitors)).map(Section::entries);
    }

    private Section section(Kind kind, int page) {
        Pane pane = kind == Kind.PART ? new Chips() : new VBox();
        Section section =
                new Section(Nodes.label("", "section"), new Paged<>(pane, page, () -> new EntryNode(kind), this::fill));
        body.getChildren().addAll(section.heading(), pane);
        return section;
    }

    private void show(Section section, List<CardEntry> entries, String heading) {
        section.heading().setText(heading);
        Nodes.show(section.heading(), !entries.isEmpty());
        section.entries()
                .show(
                        entries,
                        entries.stream().filter(this::isSelected).findFirst().orElse(null));
    }

    private void fill(EntryNode node, CardEntry entry) {
        node.show(entry, content.plan(), content.units());
        node.pseudoClassStateChanged(EntryNode.SELECTED, isSelected(entry));
    }

    private boolean isSelected(CardEntry entry) {
        return entry.standsFor(selection.item(), selection.re());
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
