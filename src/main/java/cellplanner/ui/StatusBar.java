package cellplanner.ui;

import cellplanner.ui.theme.Nodes;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** The foot of the window: the search on the left, and work on files on the right. */
final class StatusBar extends HBox {
    private final Label search = new Label();
    private final Label files = new Label();
    private final ProgressBar progress = new ProgressBar(0);
    private final PauseTransition fading = new PauseTransition(Duration.seconds(8));

    @SuppressWarnings("FieldCanBeLocal") // A binding that nothing holds is collected.
    private final ObservableValue<String> activity;

    StatusBar(ObservableValue<String> activity) {
        this.activity = activity;
        getStyleClass().add("status-bar");
        files.setId("file-status");
        progress.setPrefWidth(140);
        progress.setVisible(false);
        progress.managedProperty().bind(progress.visibleProperty());
        this.activity.addListener((property, before, now) -> {
            fading.stop();
            files.setText(now);
            progress.setVisible(!now.isEmpty());
            progress.setProgress(now.isEmpty() ? 0 : ProgressBar.INDETERMINATE_PROGRESS);
        });
        fading.setOnFinished(event -> files.setText(""));
        getChildren().addAll(search, Nodes.gap(), files, progress);
    }

    void showSearch(ObservableValue<String> status) {
        search.textProperty().bind(status);
    }

    /** Says for a few seconds what has just been done. */
    void report(String done) {
        if (!progress.isVisible()) {
            files.setText(done);
            fading.playFromStart();
        }
    }
}
