package cellplanner.ui;

import cellplanner.system.UserFolder;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts the window. */
public final class Launcher {
    /** Held, because a logger that nobody holds forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Blocks until the window is closed. Returns false, having said why, when there is no display to open it on. */
    public static boolean open(@Nullable Path file) {
        // JavaFX warns that it is on the class path, which is where we mean it to be.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        WarmUp.start(UserFolder.path());
        try {
            Application.launch(App.class, file == null ? new String[0] : new String[] {file.toString()});
            return true;
        } catch (UnsupportedOperationException e) {
            System.err.println("The window cannot open: it needs a display, and GTK 3 on Linux (" + e.getMessage()
                    + "). Run with --help for the commands that need neither.");
            return false;
        }
    }

    /** Public only because JavaFX creates it by reflection. */
    public static final class App extends Application {
        @Override
        public void start(Stage stage) {
            MainWindow window = new MainWindow(stage, UserFolder.path());
            Thread.setDefaultUncaughtExceptionHandler(window.errors());
            window.show(
                    getParameters().getRaw().stream().map(Path::of).findFirst().orElse(null));
        }
    }
}
