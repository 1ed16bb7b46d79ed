package cellplanner.ui.importer;

import cellplanner.ui.theme.Nodes;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Controls that offer a choice, and report only what the user picks. */
final class Choices {
    private Choices() {}

    static <T> ComboBox<T> box(
            String id, String description, List<T> values, T chosen, Function<T, String> label, Consumer<T> onPick) {
        ComboBox<T> box = Nodes.choice(id, values, label);
        box.setAccessibleText(description);
        box.setValue(chosen);
        box.valueProperty().addListener((property, old, value) -> onPick.accept(value));
        return box;
    }

    static CheckBox check(String id, String text, boolean selected, Consumer<Boolean> onPick) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.setMnemonicParsing(false);
        box.setSelected(selected);
        box.setOnAction(event -> onPick.accept(box.isSelected()));
        return box;
    }

    static HBox labelled(String text, Node control) {
        Label label = new Label(text);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        HBox pair = new HBox(6, label, control);
        pair.setAlignment(Pos.CENTER_LEFT);
        return pair;
    }
}
