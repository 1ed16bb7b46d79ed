package cellplanner.ui.theme;

import java.util.Locale;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Keeps the user out of a maximised window while its dialog shows. JavaFX's own way, on X11, makes the window
 * unresizable, and openbox answers that by taking it out of the maximised state.
 */
final class OwnerLock {
    private OwnerLock() {}

    static boolean isNeeded(Window owner) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return !system.startsWith("windows") && !system.startsWith("mac") && isMaximised(owner);
    }

    static void install(Dialog<?> dialog, Window owner) {
        dialog.initModality(Modality.NONE);
        EventHandler<Event> refuse = event -> {
            // The button that opened the dialog must still hear that the pointer has left it.
            if (event.getEventType() != MouseEvent.MOUSE_EXITED_TARGET) {
                event.consume();
            }
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED || event.getEventType() == KeyEvent.KEY_PRESSED) {
                dialog.getDialogPane().getScene().getWindow().requestFocus();
            }
        };
        dialog.showingProperty().addListener((property, before, showing) -> {
            if (showing) {
                owner.addEventFilter(InputEvent.ANY, refuse);
                owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, refuse);
            } else {
                owner.removeEventFilter(InputEvent.ANY, refuse);
                owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, refuse);
            }
        });
    }

    /** A dialog's own dialog would disable the main window too. */
    private static boolean isMaximised(Window window) {
        return window instanceof Stage stage
                && (stage.isMaximized() || (stage.getOwner() != null && isMaximised(stage.getOwner())));
    }
}
