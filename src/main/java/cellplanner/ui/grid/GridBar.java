package cellplanner.ui.grid;

import atlantafx.base.theme.Styles;
import cellplanner.tables.TableId;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The buttons above a grid, and its search field. */
final class GridBar extends HBox {
    private final GridView view;
    private final GridModel model;
    private final ColumnMenu addColumn;
    private final TextField search = new TextField();
    private final Label found = Nodes.label("", Styles.TEXT_MUTED);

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
            getChildren().add(button(Feather.PLUS, "RE", GridCommand.ADD_RE));
        }
        addColumn = new ColumnMenu(view, model);
        getChildren()
                .addAll(
                        addColumn,
                        button(Feather.COPY, "", GridCommand.DUPLICATE_ROWS),
                        button(Feather.TRASH_2, "", GridCommand.REMOVE_ROWS));
        if (model.id() != TableId.RULES) {
            getChildren().add(button(Feather.PERCENT, "Scale", GridCommand.SCALE));
        }
        getChildren().add(arrangeMenu());
        search.setPromptText("Find");
        search.setAccessibleText("Find in " + model.id().label());
        search.setPrefWidth(130);
        search.setMinWidth(50);
        search.textProperty().addListener((property, before, text) -> find(0));
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::searchKey);
        search.focusedProperty().addListener((property, before, focused) -> found.setText(""));
        found.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(Nodes.gap(), found, search);
    }

    void paint() {
        addColumn.paint();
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

    private Node arrangeMenu() {
        MenuButton menu =
                Nodes.styled(new MenuButton("Sort", Icons.of(Feather.FILTER)), Styles.FLAT, "quiet", "no-arrow");
        menu.setTooltip(new Tooltip("Sort or filter by the selected column. The sheet keeps its own order."));
        menu.setMinWidth(USE_PREF_SIZE);
        menu.setOnShowing(event -> {
            menu.getItems().clear();
            for (GridCommand command : GridCommand.ARRANGING) {
                MenuItem item = Nodes.item(command.label(), () -> view.run(command));
                item.setDisable(!view.allows(command));
                menu.getItems().add(item);
            }
        });
        return menu;
    }

    private Node button(Feather icon, String label, GridCommand command) {
        Button button = label.isEmpty()
                ? Icons.button(icon, command.describe())
                : Icons.button(icon, label, command.describe());
        button.setOnAction(event -> view.run(command));
        return button;
    }
}
