package cellplanner.ui.plan;

import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Stands where there is nothing to show, and says why. */
final class Placeholder extends VBox {
    private final Label title = Nodes.wrapping("", "placeholder-title");
    private final Label advice = Nodes.wrapping("", "muted");

    Placeholder(Feather icon, Node... buttons) {
        getStyleClass().add("placeholder");
        getChildren().addAll(Icons.of(icon, "placeholder-icon"), title, advice);
        getChildren().addAll(buttons);
    }

    void show(String heading, String text) {
        title.setText(heading);
        advice.setText(text);
    }
}
