package cellplanner.ui.start;

import atlantafx.base.theme.Styles;
import cellplanner.study.Recipe;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks what kind of synthetic plant to generate. */
public final class RandomPlantDialog {
    private final GridPane form = new GridPane(12, 8);
    private final RadioButton shop = new RadioButton("Job shop, with part families");
    private final TextField parts = field("Parts", 60);
    private final TextField machines = field("Machines", 20);
    private final TextField workers = field("Workers", 17);
    private final TextField res = field("REs", 15);
    private final TextField cells = field("Cells", 3);
    private final TextField seed = field("Seed", 1);

    private RandomPlantDialog() {}

    public static Optional<Recipe> ask(Window owner) {
        return new RandomPlantDialog().show(owner);
    }

    private Optional<Recipe> show(Window owner) {
        RadioButton paper = new RadioButton("Random needs and capabilities, as in the paper");
        new ToggleGroup().getToggles().addAll(shop, paper);
        shop.setSelected(true);
        Label wrong = Nodes.wrapping("", Styles.DANGER);
        wrong.setMinHeight(36);
        ButtonType generate = Dialogs.main("Generate");
        Label about = Nodes.wrapping("A synthetic plant to experiment with. The same numbers give the same plant.");
        Dialog<ButtonType> dialog = Dialogs.create(
                owner, "Random plant", new VBox(12, about, shop, paper, form, wrong), generate, Dialogs.CANCEL);
        dialog.getDialogPane().lookupButton(generate).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                recipe();
            } catch (IllegalArgumentException e) {
                wrong.setText(e.getMessage());
                event.consume();
            }
        });
        return dialog.showAndWait().filter(generate::equals).map(pressed -> recipe());
    }

    private Recipe recipe() {
        return Recipe.of(
                shop.isSelected() ? Recipe.Style.SHOP : Recipe.Style.PAPER,
                new Recipe.Counts(whole(parts), whole(machines), whole(workers), whole(res), whole(cells)),
                whole(seed));
    }

    private static int whole(TextField field) {
        try {
            return Integer.parseInt(field.getText().strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(field.getAccessibleText() + " must be a whole number, such as 12.", e);
        }
    }

    private TextField field(String name, int value) {
        TextField field = new TextField(Integer.toString(value));
        field.setPrefColumnCount(5);
        field.setAccessibleText(name);
        Label label = new Label(name);
        label.setMinWidth(Label.USE_PREF_SIZE);
        int index = form.getChildren().size() / 2;
        form.addRow(index / 3, label, field);
        return field;
    }
}
