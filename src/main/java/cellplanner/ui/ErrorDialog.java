package cellplanner.ui;

import cellplanner.system.ErrorLog;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import java.io.IOException;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Logs an error that nothing expected, tells the user in plain words, and lets the window carry on. */
final class ErrorDialog implements Thread.UncaughtExceptionHandler {
    private final Window owner;
    private final ErrorLog log;

    /** A fault in drawing comes again with every frame, and must not pile up dialogs. */
    private boolean showing;

    ErrorDialog(Window owner, ErrorLog log) {
        this.owner = owner;
        this.log = log;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        String details = ErrorLog.stackTrace(fault);
        System.err.print(details);
        boolean logged = log.add(fault);
        Platform.runLater(() -> tell(fault instanceof OutOfMemoryError, details, logged));
    }

    void showLog() {
        String text;
        try {
            text = log.read();
        } catch (IOException e) {
            Dialogs.error(owner, "The error log cannot be read", "Try to open " + log.file() + " in a text editor.");
            return;
        }
        if (text.isEmpty()) {
            Dialogs.error(
                    owner,
                    "No errors have been logged",
                    "If Cell Planner fails, it writes the details to " + log.file() + ".");
            return;
        }
        TextArea lines = Nodes.styled(new TextArea(text), "error-log");
        lines.setEditable(false);
        lines.setAccessibleText("Error log");
        Platform.runLater(lines::end);
        VBox content = new VBox(
                10,
                Nodes.wrapping("Send this text with a report of the fault. The latest error comes last. The file is "
                        + log.file() + "."),
                lines);
        ButtonType copy = Dialogs.other("Copy");
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Error log", content, copy, Dialogs.CLOSE);
        dialog.getDialogPane().getContent().getStyleClass().add("wide");
        dialog.showAndWait().filter(copy::equals).ifPresent(pressed -> copy(text));
    }

    private void tell(boolean memory, String details, boolean logged) {
        if (showing || !owner.isShowing()) {
            return;
        }
        showing = true;
        ButtonType copy = Dialogs.other("Copy details");
        ButtonType answer = Dialogs.ask(
                owner,
                memory ? "Cell Planner ran out of memory" : "Something went wrong in Cell Planner",
                "The last action may not have finished. Your data is still here, and you can save it and go on."
                        + (logged ? " Help › Error log has the details." : ""),
                copy,
                Dialogs.main("OK"));
        showing = false;
        if (answer.equals(copy)) {
            copy(details);
        }
    }

    private static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
