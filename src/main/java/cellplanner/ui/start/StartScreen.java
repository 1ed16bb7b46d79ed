package cellplanner.ui.start;

import atlantafx.base.theme.Styles;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the window shows while no workbook is open. */
public final class StartScreen extends ScrollPane {
    /** What the screen's buttons do. */
    public interface Choices {
        void open();

        void open(Path file);

        void open(Sample sample);

        void newPlant();

        void importData();
    }

    private final Button open;

    public StartScreen(Choices choices, ObservableList<Path> recent, Image icon, Runnable showGuide) {
        ImageView logo = new ImageView(icon);
        logo.setFitWidth(60);
        logo.setPreserveRatio(true);
        VBox name = new VBox(
                2,
                Nodes.label("Cell Planner", "start-title"),
                Nodes.label(
                        "Group parts, machines and workers into cells, and see what to buy and whom to hire.",
                        Styles.TEXT_MUTED));
        name.setAlignment(Pos.CENTER_LEFT);

        open = way(Feather.FOLDER, "Open", "A workbook from Excel", choices::open);
        HBox ways = new HBox(
                14,
                open,
                way(Feather.FILE_PLUS, "New plant", "Type or paste your data", choices::newPlant),
                way(Feather.DOWNLOAD, "Import", "ERP routings or a matrix", choices::importData));

        VBox samples = new VBox(2, Nodes.label("Samples (synthetic)", "section-heading"));
        samples.getStyleClass().add("samples");
        for (Sample sample : Sample.all()) {
            samples.getChildren()
                    .add(entry(Feather.GRID, sample.title(), sample.description(), () -> choices.open(sample)));
        }
        VBox files = new VBox(2);
        recent.addListener((InvalidationListener) changed -> list(recent, files, choices));
        list(recent, files, choices);

        Hyperlink guide = new Hyperlink("Read the guide");
        guide.setOnAction(event -> showGuide.run());
        HBox foot = new HBox(6, Nodes.label("You can also drop a file on this window.", Styles.TEXT_MUTED), guide);
        foot.setAlignment(Pos.BASELINE_LEFT);

        VBox page = new VBox(new HBox(16, logo, name), ways, new HBox(14, samples, files), foot);
        page.getStyleClass().add("start-page");
        page.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setContent(new StackPane(page));
        setFitToWidth(true);
        setFitToHeight(true);
        getStyleClass().add("start");
    }

    public void focus() {
        open.requestFocus();
    }

    private static void list(List<Path> recent, VBox files, Choices choices) {
        files.getChildren().setAll(Nodes.label("Recent", "section-heading"));
        if (recent.isEmpty()) {
            files.getChildren().add(Nodes.label("Nothing opened yet.", "none-yet"));
        }
        for (Path file : recent.subList(0, Math.min(6, recent.size()))) {
            Button entry = entry(
                    Feather.FILE_TEXT,
                    Objects.toString(file.getFileName()),
                    Objects.toString(file.getParent(), ""),
                    () -> choices.open(file));
            entry.setTooltip(new Tooltip(file.toString()));
            files.getChildren().add(entry);
        }
    }

    private static Button way(Feather icon, String title, String detail, Runnable action) {
        Button button = entry(icon, title, detail, action);
        button.getStyleClass().setAll("button", "start-way");
        return button;
    }

    private static Button entry(Feather icon, String title, String detail, Runnable action) {
        Label second = Nodes.label(detail, Styles.TEXT_MUTED);
        second.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        VBox words = new VBox(2, Nodes.label(title, "entry-title"), second);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox face = new HBox(12, Icons.of(icon), words);
        face.setAlignment(Pos.CENTER_LEFT);
        Button button = new Button("", face);
        button.getStyleClass().addAll(Styles.FLAT, "quiet", "start-entry");
        button.setAccessibleText(title + ". " + detail);
        button.setOnAction(event -> action.run());
        return button;
    }
}
