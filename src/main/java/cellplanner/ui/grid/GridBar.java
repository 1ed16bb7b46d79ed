package cellplanner.ui.grid;

import atlantafx.base.theme.Styles;
import cellplanner.tables.Field;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The buttons above a grid, and its search field. */
final class GridBar extends HBox {
    private final GridView view;
    private final GridModel model;
    private final MenuButton addColumn = new MenuButton("Column", Icons.of(Feather.PLUS));
    private final TextField search = new TextField();
    private final Label found = Nodes.label("", Styles.TEXT_MUTED);
    private List<Field> offered = List.of();

    GridBar(GridView view, GridModel model) {
        this.view = view;
        this.model = model;
        getStyleClass().add("grid-bar");
        Button addRow = Icons.button(Feather.PLUS, "Row", "Add a row at the end");
        addRow.setOnAction(event -> {
            model.document().commitEditor();
            model.cursor().goTo(model.table().rowCount(), 0, false);
            view.reveal(false);
            view.focus();
        });
        getChildren().add(addRow);
        if (model.id().kind() != null) {
            addColumn.getStyleClass().addAll(Styles.FLAT, "quiet", "no-arrow");
            addColumn.setAccessibleText("Add an optional column");
            addColumn.setMinWidth(USE_PREF_SIZE);
            addColumn.managedProperty().bind(addColumn.visibleProperty());
            addColumn.setVisible(false);
            getChildren().addAll(button(Feather.PLUS, "RE", GridCommand.ADD_RE), addColumn);
        }
        getChildren()
                .addAll(
                        button(Feather.COPY, "", GridCommand.DUPLICATE_ROWS),
                        button(Feather.TRASH_2, "", GridCommand.REMOVE_ROWS));
        if (model.id().kind() != null) {
            getChildren().add(button(Feather.PERCENT, "Scale", GridCommand.SCALE));
        }
        search.setPromptText("Find");
        search.setAccessibleText("Find in " + model.id().label());
        search.setPrefWidth(140);
        search.textProperty().addListener((property, before, text) -> find(0));
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::searchKey);
        search.focusedProperty().addListener((property, before, focused) -> found.setText(""));
        found.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(Nodes.gap(), found, search);
    }

    void paint() {
        List<Field> missing = model.tables().missingFields(model.id());
        if (!missing.equals(offered)) {
            offered = missing;
            addColumn.setVisible(!missing.isEmpty());
            addColumn.getItems().setAll(missing.stream().map(this::item).toList());
        }
    }

    void startFinding() {
        search.requestFocus();
        search.selectAll();
    }

    void find(int step) {
        found.setText(model.cursor().find(search.getText(), step));
        view.reveal(false);
        model.shareItem();
    }

    private void searchKey(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.F3) {
            find(event.isShiftDown() ? -1 : 1);
            event.consume();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            view.focus();
            event.consume();
        }
    }

    private MenuItem item(Field field) {
        return Nodes.item(field.label(), () -> {
            model.addColumn(field);
            view.reveal(false);
            view.focus();
        });
    }

    private Node button(Feather icon, String label, GridCommand command) {
        Button button = label.isEmpty()
                ? Icons.button(icon, command.describe())
                : Icons.button(icon, label, command.describe());
        button.setOnAction(event -> view.run(command));
        return button;
    }
}
