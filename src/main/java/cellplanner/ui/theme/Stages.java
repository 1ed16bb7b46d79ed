package cellplanner.ui.theme;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Opens windows at the size that was asked for. */
public final class Stages {
    private static final Duration OPENING = Duration.seconds(3);

    private Stages() {}

    /**
     * Some X11 window managers open a resizable JavaFX window at its least size, or at 200 by 200, whatever was asked for.
     * Call this just before the stage is shown, once it has its least size.
     *
     * @param resize gives the stage its size, and runs again if it shrinks while it opens
     */
    public static void insist(Stage stage, Runnable resize) {
        ChangeListener<Number> shrunk = (property, before, now) -> {
            if (now.doubleValue() <= stage.getMinHeight()) {
                Platform.runLater(resize);
            }
        };
        stage.heightProperty().addListener(shrunk);
        PauseTransition opening = new PauseTransition(OPENING);
        opening.setOnFinished(event -> stage.heightProperty().removeListener(shrunk));
        Platform.runLater(opening::play);
    }

    /** Gives a stage a size, as far as the screen allows, and puts it in the middle of the screen. */
    public static void centre(Stage stage, double width, double height) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(screen.getWidth(), width));
        stage.setHeight(Math.min(screen.getHeight(), height));
        stage.setX(screen.getMinX() + Math.max(0, screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + Math.max(0, screen.getHeight() - height) / 2);
    }
}
