package cellplanner.ui.plan;

import cellplanner.plan.Duplicate;
import cellplanner.plan.Load;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.Placement;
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

/** A part as a chip, or a machine or worker as a row with its load bar, in a cell's card. It is refilled, not remade. */
final class EntryNode extends VBox {
    static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    static final PseudoClass OVERLOADED = PseudoClass.getPseudoClass("overloaded");
    private static final PseudoClass MOVED = PseudoClass.getPseudoClass("moved");

    private final Label name = Nodes.label("", "name");
    private final @Nullable LoadRow row;
    private @Nullable Placement placement;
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

    void show(CellContent.Entry entry, Units units) {
        placement = entry.placement();
        Load load = entry.load();
        name.setText(load == null ? placement.item().name() : LoadWords.name(load));
        mark(entry.pinned() ? Feather.LOCK : entry.moved() ? Feather.CORNER_DOWN_RIGHT : null);
        pseudoClassStateChanged(MOVED, entry.moved());
        description = () -> name.getText() + ": " + entry.describe(units);
        if (row != null && load != null) {
            row.show(load, entry.duplicates(), units);
        }
    }

    Placement placement() {
        return Objects.requireNonNull(placement);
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

        LoadRow() {
            getChildren().addAll(Nodes.row(Nodes.growing(name), share), bar);
        }

        void show(Load load, List<Duplicate> duplicates, Units units) {
            share.setText((load.overloaded() ? "▲ " : "") + LoadWords.share(load, units));
            bar.show(load);
            pseudoClassStateChanged(OVERLOADED, load.overloaded());
            if (duplicates.isEmpty()) {
                getChildren().removeAll(price, purpose);
                return;
            }
            price.setText(LoadWords.price(duplicates, units));
            purpose.setText(LoadWords.purpose(duplicates.get(0), units));
            if (price.getParent() == null) {
                getChildren().addAll(price, purpose);
            }
        }
    }
}
