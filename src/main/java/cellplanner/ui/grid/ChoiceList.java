package cellplanner.ui.grid;

import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Popup;

/** The list that drops from a cell which takes one of a few texts. */
final class ChoiceList {
    private static final double ROW_HEIGHT = 28;
    private static final int MOST_ROWS = 10;

    private ChoiceList() {}

    static void show(GridModel model, Node owner, Bounds onScreen) {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(model.choices()));
        if (list.getItems().isEmpty()) {
            return;
        }
        list.setFixedCellSize(ROW_HEIGHT);
        list.setPrefSize(
                Math.max(200, onScreen.getWidth()),
                Math.min(MOST_ROWS, list.getItems().size()) * ROW_HEIGHT + 4);
        int current = Math.max(0, list.getItems().indexOf(model.activeText()));
        list.getSelectionModel().select(current);
        list.scrollTo(current);
        Popup popup = new Popup();
        popup.getContent().add(list);
        popup.setAutoHide(true);
        Runnable choose = () -> {
            popup.hide();
            String chosen = list.getSelectionModel().getSelectedItem();
            if (chosen != null) {
                model.type(chosen);
            }
        };
        list.setOnMouseClicked(event -> choose.run());
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                choose.run();
                event.consume();
            } else if (event.getCode() == KeyCode.TAB) {
                choose.run();
                model.cursor().tab(1);
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                popup.hide();
                event.consume();
            }
        });
        popup.show(owner, onScreen.getMinX(), onScreen.getMaxY());
    }
}
