package cellplanner.ui.theme;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Short ways to put a pane together. */
public final class Nodes {
    private Nodes() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** Text that takes more lines rather than end in an ellipsis. */
    public static Label wrapping(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Pushes what follows it in a row to the far end. */
    public static Region gap() {
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        return gap;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static VBox column(String styleClass, Node... children) {
        return styled(new VBox(children), styleClass);
    }

    /** Takes the room that the rest of its row leaves, however little that is. */
    public static <R extends Region> R growing(R node) {
        node.setMinWidth(0);
        node.setPrefWidth(0);
        node.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Is never cut short to make room for the rest of its row. */
    public static <R extends Region> R fixed(R node) {
        node.setMinWidth(Region.USE_PREF_SIZE);
        return node;
    }

    /** Offers the whole of a text that may be cut short. Tooltips are slow to make, so it waits for the mouse. */
    public static Label wholeOnHover(Label label) {
        label.setOnMouseEntered(event -> {
            if (label.getTooltip() == null) {
                label.setTooltip(new Tooltip());
                label.getTooltip().textProperty().bind(label.textProperty());
            }
        });
        return label;
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Scrolls up and down only. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }

    public static Button button(String label, Runnable action, String... styleClasses) {
        Button button = fixed(styled(new Button(label), styleClasses));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String label, Runnable action) {
        MenuItem item = new MenuItem(label);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A list to choose from, which cannot be typed into. */
    public static <T> ComboBox<T> choice(String id, List<T> values, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setId(id);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : label.apply(value);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        return box;
    }

    public static void onChange(Runnable listener, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((property, was, now) -> listener.run());
        }
    }
}
