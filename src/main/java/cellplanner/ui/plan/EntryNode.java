package cellplanner.ui.plan;

import cellplanner.plan.Load;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.event.EventTarget;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A part or visitor as a chip, or a machine or worker as a row with its load bar, in a cell's card. It is refilled, not remade. */
final class EntryNode extends VBox {
    static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    static final PseudoClass OVERLOADED = PseudoClass.getPseudoClass("overloaded");
    private static final PseudoClass MOVED = PseudoClass.getPseudoClass("moved");

    private static final PseudoClass VISITOR = PseudoClass.getPseudoClass("visitor");

    private final Label name = Nodes.label("", "name");
    private final @Nullable LoadRow row;
    private @Nullable Movable what;
    private Supplier<String> description = () -> "";

    EntryNode(Kind kind) {
        getStyleClass().addAll("entry", kind == Kind.PART ? "part-chip" : "resource-row");
        setAccessibleRole(AccessibleRole.LIST_ITEM);
        row = kind == Kind.PART ? null : new LoadRow();
        if (row == null) {
            getChildren().add(name);
        }
    }

    /** The entry that a mouse event hit, if any. */
    static @Nullable EntryNode at(EventTarget target) {
        Node node = target instanceof Node hit ? hit : null;
        while (node != null && !(node instanceof EntryNode)) {
            node = node.getParent();
        }
        return (EntryNode) node;
    }

    void show(CardEntry entry, Plan plan, Units units) {
        what = entry.what();
        Load load = entry.load();
        name.setText(entry.label() + (entry.away().isEmpty() ? "" : " ↗"));
        mark(entry.pinned() ? Feather.LOCK : entry.moved() ? Feather.CORNER_DOWN_RIGHT : null);
        pseudoClassStateChanged(MOVED, entry.moved());
        pseudoClassStateChanged(VISITOR, what.re() != null);
        description = () -> entry.label() + ": " + entry.describe(plan, units);
        if (row != null && load != null) {
            row.show(load, entry, units);
        }
    }

    Movable what() {
        return Objects.requireNonNull(what);
    }

    String description() {
        return description.get();
    }

    /** Worded only when asked for, since few of the hundreds of entries ever are. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT
                ? description()
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    private void mark(@Nullable Feather icon) {
        if (!Objects.equals(name.getUserData(), icon)) {
            name.setUserData(icon);
            name.setGraphic(icon == null ? null : Icons.of(icon));
        }
    }

    private final class LoadRow {
        private final Label share = Nodes.fixed(Nodes.label("", "share"));
        private final LoadBar bar = new LoadBar();
        private final Label price = Nodes.label("", "badge", "purchase");
        private final Label purpose = Nodes.wrapping("", "note");
        private final Label lessons = Nodes.label("", "badge", "lesson");

        LoadRow() {
            getChildren().addAll(Nodes.row(Nodes.growing(name), share), bar);
        }

        void show(Load load, CardEntry entry, Units units) {
            share.setText((load.overloaded() ? "▲ " : "") + LoadWords.share(load, units));
            bar.show(load);
            pseudoClassStateChanged(OVERLOADED, load.overloaded());
            List<Node> extras = new ArrayList<>();
            if (!entry.duplicates().isEmpty()) {
                price.setText(LoadWords.price(entry.duplicates(), units));
                purpose.setText(LoadWords.purpose(entry.duplicates().get(0), units));
                extras.addAll(List.of(price, purpose));
            }
            if (!entry.training().isEmpty()) {
                lessons.setText("Learns " + LoadWords.lessons(entry.training()));
                extras.add(lessons);
            }
            if (!getChildren().subList(2, getChildren().size()).equals(extras)) {
                getChildren().remove(2, getChildren().size());
                getChildren().addAll(extras);
            }
        }
    }
}
