package cellplanner.ui;

import cellplanner.ui.theme.Stages;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Gives the window the size that it had last time, as far as today's screen allows. */
final class WindowSize {
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 620;
    private static final String WIDTH = "width";
    private static final String HEIGHT = "height";
    private static final String MAXIMISED = "maximised";

    private WindowSize() {}

    /** Call it just before the stage is shown. */
    static void restore(Stage stage, Preferences preferences) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, preferences.number(WIDTH, 1280)));
        double height = Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, preferences.number(HEIGHT, 800)));
        Runnable resize = () -> Stages.centre(stage, width, height);
        stage.setMinWidth(Math.min(LEAST_WIDTH, width));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        resize.run();
        stage.setMaximized(preferences.number(MAXIMISED, 0) == 1);

        Stages.insist(stage, resize);
    }

    static void remember(Stage stage, Preferences preferences) {
        preferences.setNumber(MAXIMISED, stage.isMaximized() ? 1 : 0);
        if (!stage.isMaximized()) {
            preferences.setNumber(WIDTH, stage.getWidth());
            preferences.setNumber(HEIGHT, stage.getHeight());
        }
    }
}
