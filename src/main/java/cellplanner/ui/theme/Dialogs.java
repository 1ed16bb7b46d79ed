package cellplanner.ui.theme;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Questions and messages, all in one style. Each call returns when the user has answered. */
public final class Dialogs {
    /** JavaFX's own would follow the system's language, while the rest of the window is English. */
    public static final ButtonType CANCEL = new ButtonType("Cancel", ButtonData.CANCEL_CLOSE);

    public static final ButtonType CLOSE = new ButtonType("Close", ButtonData.CANCEL_CLOSE);

    private Dialogs() {}

    /** The button that Enter presses. */
    public static ButtonType main(String label) {
        return new ButtonType(label, ButtonData.OK_DONE);
    }

    public static ButtonType other(String label) {
        return new ButtonType(label, ButtonData.OTHER);
    }

    /** Gives any dialog its owner and the window's looks. */
    public static void style(Dialog<?> dialog, Window owner) {
        dialog.initOwner(owner);
        if (OwnerLock.isNeeded(owner)) {
            OwnerLock.install(dialog, owner);
        }
        Stages.keepOver(dialog.getDialogPane().getScene().getWindow(), owner);
        dialog.getDialogPane().getStylesheets().add(Theme.stylesheet());
        if (dialog.getTitle() == null || dialog.getTitle().isEmpty()) {
            dialog.setTitle("Cell Planner");
        }
    }

    /** A dialog, not yet shown, with a heading above its content. */
    public static Dialog<ButtonType> create(Window owner, String heading, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        style(dialog, owner);
        VBox body = new VBox(Nodes.wrapping(heading, "dialog-heading"), content);
        body.getStyleClass().add("dialog-body");
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        return dialog;
    }

    /** Returns the button pressed, or {@link #CANCEL} when the dialog was closed. */
    public static ButtonType ask(Window owner, String heading, String message, ButtonType... buttons) {
        return create(owner, heading, Nodes.wrapping(message), buttons)
                .showAndWait()
                .orElse(CANCEL);
    }

    public static void error(Window owner, String heading, String message) {
        ask(owner, heading, message, main("OK"));
    }

    public static boolean confirm(Window owner, String heading, String message, String action) {
        ButtonType yes = main(action);
        return ask(owner, heading, message, yes, CANCEL).equals(yes);
    }

    /**
     * Asks for one line of text.
     *
     * @param field holds the text to start from
     * @param objection what is wrong with a text, or empty when it will do; blank text never does
     */
    public static Optional<String> text(
            Window owner,
            String heading,
            String message,
            TextField field,
            String action,
            Function<String, String> objection) {
        Label wrong = Nodes.wrapping("", Styles.DANGER);
        wrong.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> field.getText().isBlank() ? "" : objection.apply(field.getText()), field.textProperty()));
        field.setAccessibleText(heading);
        ButtonType yes = main(action);
        Dialog<ButtonType> dialog =
                create(owner, heading, new VBox(8, Nodes.wrapping(message), field, wrong), yes, CANCEL);
        dialog.getDialogPane()
                .lookupButton(yes)
                .disableProperty()
                .bind(wrong.textProperty()
                        .isNotEmpty()
                        .or(Bindings.createBooleanBinding(() -> field.getText().isBlank(), field.textProperty())));
        field.requestFocus();
        Platform.runLater(field::requestFocus);
        return dialog.showAndWait().filter(yes::equals).map(pressed -> field.getText());
    }
}
