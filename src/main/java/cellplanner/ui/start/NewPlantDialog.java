package cellplanner.ui.start;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.tables.Edits;
import cellplanner.tables.Limits;
import cellplanner.tables.NewPlant;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Setting;
import cellplanner.tables.Tables;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks the little that an empty plant needs, and proposes size limits that keep its cells balanced. */
public final class NewPlantDialog {
    private static final Pattern LIST = Pattern.compile("\\s*[,;]\\s*");

    private final TextField cells = new TextField("2");
    private final TextField parts = new TextField("10");
    private final TextField res = new TextField();
    private final Label proposal = Nodes.wrapping("", Styles.TEXT_MUTED);

    private NewPlantDialog() {}

    public static Optional<Tables> ask(Window owner) {
        return new NewPlantDialog().show(owner);
    }

    private Optional<Tables> show(Window owner) {
        res.setPromptText("Turning, Milling, Drilling");
        proposal.setMinHeight(36);
        VBox form = new VBox(
                12,
                line("How many cells?", cells),
                line("About how many parts?", parts),
                line("Which kinds of work (REs)? You can add them later.", res),
                proposal);
        ButtonType create = Dialogs.main("Create");
        Dialog<ButtonType> dialog = Dialogs.create(owner, "New plant", form, create, Dialogs.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(create);
        cells.textProperty().addListener((property, before, text) -> button.setDisable(!propose()));
        parts.textProperty().addListener((property, before, text) -> button.setDisable(!propose()));
        propose();
        cells.requestFocus();
        Platform.runLater(cells::requestFocus);
        return dialog.showAndWait().filter(create::equals).map(pressed -> tables());
    }

    /** Returns whether the numbers will do. */
    private boolean propose() {
        if (count(cells) < 1 || count(cells) > Limits.CELLS) {
            proposal.setText("Enter from 1 to " + Limits.CELLS + " cells.");
            return false;
        }
        if (count(parts) < count(cells) || count(parts) > Limits.PARTS) {
            proposal.setText("Enter from " + count(cells) + " to " + Limits.PARTS + " parts.");
            return false;
        }
        Size size = NewPlant.balanced(count(parts), count(cells));
        proposal.setText("Each cell will make " + size.min() + " to " + size.max()
                + " parts. Times are in minutes and capacities in hours. Settings can change all of this.");
        return true;
    }

    private Tables tables() {
        Tables empty = Edits.set(NewPlant.of(count(cells), count(parts)), Setting.CAPACITY_UNIT, Unit.HOURS.label());
        return ReEdits.add(empty, LIST.splitAsStream(res.getText().strip()).toList());
    }

    private static int count(TextField field) {
        String text = field.getText().strip();
        return text.matches("[0-9]{1,6}") ? Integer.parseInt(text) : 0;
    }

    private static Node line(String question, TextField field) {
        field.setAccessibleText(question);
        return new VBox(4, new Label(question), field);
    }
}
