package cellplanner.ui.grid;

import atlantafx.base.theme.Styles;
import cellplanner.tables.Field;
import cellplanner.tables.RoutingEdits;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Place;
import cellplanner.ui.grid.Questions.Answer;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Offers the optional columns that a table lacks, each with what it is for. It is filled only when it is opened. */
final class ColumnMenu extends MenuButton {
    private static final double WIDTH = 400;

    private final GridView view;
    private final GridModel model;

    ColumnMenu(GridView view, GridModel model) {
        super("Column", Icons.of(Feather.PLUS));
        this.view = view;
        this.model = model;
        getStyleClass().addAll(Styles.FLAT, "quiet", "no-arrow");
        setAccessibleText("Add an optional column");
        setMinWidth(USE_PREF_SIZE);
        setOnShowing(event -> fill());
    }

    void paint() {
        Nodes.show(this, !missing().isEmpty() || offersRoutings());
    }

    private List<Field> missing() {
        Tables tables = model.tables();
        // Routings gives the demand only where Parts does not.
        boolean demandGiven = model.id() == TableId.ROUTINGS && tables.column(TableId.PARTS, Field.DEMAND) >= 0;
        return tables.missingFields(model.id()).stream()
                .filter(field -> field != Field.DEMAND || !demandGiven)
                .toList();
    }

    private boolean offersRoutings() {
        return model.id() == TableId.PARTS
                && model.tables().stored(TableId.ROUTINGS).isEmpty();
    }

    private void fill() {
        getItems().clear();
        for (Field field : missing()) {
            getItems().add(item(field.label(), field.help(), () -> {
                new GridStructure(model).addColumn(field);
                view.reveal(false);
                view.focus();
            }));
        }
        if (offersRoutings()) {
            getItems()
                    .add(item(
                            "Steps and setups…",
                            "The order of each part's operations, and a setup for each. They go on the Routings sheet.",
                            this::offerRoutings));
        }
    }

    private void offerRoutings() {
        boolean timed = IntStream.range(0, model.table().columnCount())
                .anyMatch(column -> model.tables().re(model.id(), column) != null
                        && model.order().source().filled(column).findAny().isPresent());
        if (!timed) {
            moveTimes(false);
            return;
        }
        model.questions()
                .ask(
                        "Move the times to Routings?",
                        "Routings has one row for each operation, with its step and its setup. The times move there,"
                                + " and their columns leave Parts.\n\nIf every part goes through these columns from left to"
                                + " right, the steps can be numbered for you.",
                        new Answer("Move", () -> moveTimes(false)),
                        new Answer("Move and number the steps", () -> moveTimes(true)));
    }

    private void moveTimes(boolean numbered) {
        model.edit("move to Routings", tables -> RoutingEdits.moveTimes(tables, numbered));
        model.document().show(new Place(TableId.ROUTINGS, 0, 0));
    }

    private static MenuItem item(String name, String help, Runnable action) {
        Label purpose = Nodes.wrapping(help, "column-help");
        purpose.setPrefWidth(WIDTH);
        purpose.setMaxWidth(WIDTH);
        VBox content = new VBox(1, Nodes.label(name, "column-name"), purpose);
        content.setPrefWidth(WIDTH);
        MenuItem item = new CustomMenuItem(content);
        item.setText(name);
        item.setOnAction(event -> action.run());
        return item;
    }
}
