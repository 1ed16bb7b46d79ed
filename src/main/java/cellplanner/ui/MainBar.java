package cellplanner.ui;

import cellplanner.ui.document.Document;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The toolbar over an open workbook. */
final class MainBar extends HBox {
    MainBar(Document document, OpenWorkflow opening, Saving saving, Exporting exporting, Node solving) {
        getStyleClass().add("main-bar");
        Button export =
                button(Feather.UPLOAD, "Export", "Write the plan and its inputs to a workbook", exporting::workbook);
        Button report =
                button(Feather.FILE_TEXT, "Report", "Write a PDF report for the plant manager", exporting::report);
        export.getStyleClass().setAll("button");
        getChildren()
                .addAll(
                        button(Feather.FOLDER, "Open", "Open a workbook", opening::open),
                        button(Feather.SAVE, "Save", "Save the data, the plan and the scenarios", saving::save),
                        step(Feather.CORNER_UP_LEFT, "Undo", document.undoNameProperty(), document::undo),
                        step(Feather.CORNER_UP_RIGHT, "Redo", document.redoNameProperty(), document::redo),
                        new Separator(Orientation.VERTICAL),
                        solving,
                        Nodes.gap(),
                        report,
                        export);
    }

    private static Button step(Feather icon, String verb, ObservableValue<String> name, Runnable action) {
        Button button = button(icon, verb, verb, action);
        button.getTooltip().textProperty().bind(Bindings.concat(verb, " ", name));
        button.disableProperty().bind(name.map(String::isEmpty));
        return button;
    }

    /** It leaves the focus in the grid, as Excel's do. The menus offer the same from the keyboard. */
    private static Button button(Feather icon, String label, String tooltip, Runnable action) {
        Button button = Icons.button(icon, label, tooltip);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        return button;
    }
}
