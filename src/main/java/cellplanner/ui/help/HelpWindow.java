package cellplanner.ui.help;

import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Stages;
import cellplanner.ui.theme.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The manual in a window of its own, so that it can stay open beside the work. */
public final class HelpWindow {
    public static final String GUIDE = "guide.md";

    private static final double WIDTH = 1040;
    private static final double HEIGHT = 720;

    private final Stage stage = new Stage();
    private final ScrollPane scroller = new ScrollPane();
    private final VBox contents = new VBox();

    /** The heading that was asked for, until the user scrolls. The window may get its size only after it has opened. */
    private @Nullable Runnable returnToHeading;

    public HelpWindow(Stage main) {
        scroller.addEventFilter(InputEvent.ANY, event -> {
            if (Set.of(ScrollEvent.SCROLL, KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED)
                    .contains(event.getEventType())) {
                returnToHeading = null;
            }
        });
        Nodes.onChange(this::keepHeadingInView, scroller.widthProperty(), scroller.heightProperty());
        scroller.setFitToWidth(true);
        contents.getStyleClass().add("help-contents");
        BorderPane root = new BorderPane(scroller);
        root.setLeft(contents);
        Scene scene = new Scene(root);
        scene.getStylesheets().add(Theme.stylesheet());
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setScene(scene);
        stage.setMinWidth(WIDTH / 2);
        stage.setMinHeight(HEIGHT / 2);
        stage.setTitle("Cell Planner help");
        stage.getIcons().setAll(main.getIcons());
        main.showingProperty().addListener(showing -> stage.close());
    }

    /** Shows a page, named as a link in the manual would name it: "guide.md#keys". */
    public void show(String target) {
        if (!stage.isShowing()) {
            Runnable resize = () -> Stages.centre(stage, WIDTH, HEIGHT);
            resize.run();
            Stages.insist(stage, resize);
            stage.show();
        }
        stage.toFront();
        open(target);
    }

    /** Whether a link leads to a page that is shipped with the program, or to a heading of its own page. */
    static boolean holds(String target) {
        String name = pageOf(target);
        return name.isEmpty() || (name.endsWith(".md") && HelpWindow.class.getResource(Page.FOLDER + name) != null);
    }

    private static String text(String resource) {
        try (InputStream in = Objects.requireNonNull(HelpWindow.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String pageOf(String target) {
        return target.replaceFirst("#.*", "");
    }

    private void open(String target) {
        String name = pageOf(target);
        Page page = new Page(text(Page.FOLDER + name), link -> open(link.startsWith("#") ? name + link : link));
        // The page grows as its pictures load.
        Nodes.onChange(this::keepHeadingInView, page.heightProperty());
        scroller.setContent(page);
        scroller.setVvalue(0);
        returnToHeading = null;
        contents.getChildren().clear();
        if (!name.equals(GUIDE)) {
            Button back = Icons.button(Feather.ARROW_LEFT, "Guide", "Back to the guide");
            back.setOnAction(event -> open(GUIDE));
            contents.getChildren().add(back);
        }
        for (Label heading : page.sections()) {
            Button entry = new Button(heading.getText());
            entry.getStyleClass().addAll("flat", "quiet");
            entry.setOnAction(event -> scrollTo(page, heading));
            contents.getChildren().add(entry);
        }
        page.headings().stream()
                .filter(heading -> target.endsWith("#" + anchor(heading.getText())))
                .findFirst()
                .ifPresent(heading -> scrollTo(page, heading));
        scroller.requestFocus();
    }

    private void keepHeadingInView() {
        if (returnToHeading != null) {
            Platform.runLater(returnToHeading);
        }
    }

    private void scrollTo(Page page, Node heading) {
        returnToHeading = () -> scrollTo(page, heading);
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        double hidden = page.getHeight() - scroller.getViewportBounds().getHeight();
        scroller.setVvalue(hidden <= 0 ? 0 : Math.max(0, heading.getLayoutY() - 24) / hidden);
    }

    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9 -]", "").replace(' ', '-');
    }
}
