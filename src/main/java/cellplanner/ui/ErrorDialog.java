package cellplanner.ui;

import cellplanner.ui.theme.Dialogs;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;

/** Tells the user of an error that nothing expected, in plain words, and lets the window carry on. */
final class ErrorDialog implements Thread.UncaughtExceptionHandler {
    private final Window owner;

    /** A fault in drawing comes again with every frame, and must not pile up dialogs. */
    private boolean showing;

    ErrorDialog(Window owner) {
        this.owner = owner;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        StringWriter details = new StringWriter();
        fault.printStackTrace(new PrintWriter(details));
        System.err.print(details);
        Platform.runLater(() -> tell(fault instanceof OutOfMemoryError, details.toString()));
    }

    private void tell(boolean memory, String details) {
        if (showing || !owner.isShowing()) {
            return;
        }
        showing = true;
        ButtonType copy = Dialogs.other("Copy details");
        ButtonType answer = Dialogs.ask(
                owner,
                memory ? "Cell Planner ran out of memory" : "Something went wrong in Cell Planner",
                "The last action may not have finished. Your data is still here, and you can save it and go on.",
                copy,
                Dialogs.main("OK"));
        showing = false;
        if (answer.equals(copy)) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, details));
        }
    }
}
