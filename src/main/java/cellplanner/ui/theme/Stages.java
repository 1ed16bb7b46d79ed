package cellplanner.ui.theme;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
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
        whileOpening(stage.heightProperty(), shrunk);
    }

    /** Some X11 window managers now and then put a new dialog in the corner of the screen. Call it as one opens. */
    static void keepOver(Window dialog, Window owner) {
        ChangeListener<Number> moved = (property, before, now) -> {
            if (dialog.getX() <= 0 && dialog.getY() <= 0) {
                Platform.runLater(() -> {
                    // The window itself may not have its size yet.
                    Parent content = dialog.getScene().getRoot();
                    double width = content.prefWidth(-1);
                    dialog.setX(owner.getX() + Math.max(0, owner.getWidth() - width) / 2);
                    dialog.setY(owner.getY() + Math.max(0, owner.getHeight() - content.prefHeight(width)) / 2);
                });
            }
        };
        whileOpening(dialog.yProperty(), moved);
    }

    /** Gives a stage a size, as far as the screen allows, and puts it in the middle of the screen. */
    public static void centre(Stage stage, double width, double height) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(screen.getWidth(), width));
        stage.setHeight(Math.min(screen.getHeight(), height));
        stage.setX(screen.getMinX() + Math.max(0, screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + Math.max(0, screen.getHeight() - height) / 2);
    }

    private static void whileOpening(ObservableValue<Number> value, ChangeListener<Number> listener) {
        value.addListener(listener);
        PauseTransition opening = new PauseTransition(OPENING);
        opening.setOnFinished(event -> value.removeListener(listener));
        Platform.runLater(opening::play);
    }
}
