package cellplanner.ui.plan;

import cellplanner.plan.Plan;
import cellplanner.plant.Words;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks what the cells are called. */
final class CellNamesDialog {
    private static final int LONGEST_NAME = 40;
    private static final int PARTS_SHOWN = 3;
    private static final double TALLEST_LIST = 380;

    private CellNamesDialog() {}

    /** @param first the cell to begin with */
    static void show(Window owner, Planner planner, int first) {
        Plan before = planner.plan();
        if (before == null || first >= before.cells().size()) {
            return;
        }
        // A better plan could arrive meanwhile, and hold other parts than those that the names were chosen for.
        planner.freeze();
        GridPane form = new GridPane(10, 6);
        List<TextField> fields = new ArrayList<>();
        for (int k = 0; k < before.cells().size(); k++) {
            TextField field = new TextField(before.cell(k).name());
            field.setId("cell-name-" + (k + 1));
            field.setPromptText(Words.list(before.cell(k).parts(), PARTS_SHOWN));
            field.setTextFormatter(new TextFormatter<>(change ->
                    change.isDeleted() || change.getControlNewText().length() <= LONGEST_NAME ? change : null));
            GridPane.setHgrow(field, Priority.ALWAYS);
            Label label = Nodes.fixed(Nodes.label("Cell " + (k + 1)));
            label.setLabelFor(field);
            form.addRow(k, label, field);
            fields.add(field);
        }
        ScrollPane list = Nodes.scrolling(form);
        list.setMaxHeight(TALLEST_LIST);
        ButtonType ok = Dialogs.main("OK");
        Dialog<ButtonType> dialog = Dialogs.create(
                owner,
                "Name the cells",
                new VBox(
                        10,
                        Nodes.wrapping(
                                "A name, such as Gears, stays with its cell when you solve again. It is saved with the plan."),
                        list),
                ok,
                Dialogs.CANCEL);
        dialog.setOnShown(event -> Platform.runLater(() -> {
            list.setVvalue(first / Math.max(1.0, fields.size() - 1));
            fields.get(first).requestFocus();
        }));
        dialog.showAndWait()
                .filter(ok::equals)
                .ifPresent(pressed -> planner.nameCells(
                        fields.stream().map(TextField::getText).toList()));
    }
}
