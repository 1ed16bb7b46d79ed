package cellplanner.ui;

import cellplanner.system.ErrorLog;
import cellplanner.ui.document.Document;
import cellplanner.ui.help.HelpWindow;
import cellplanner.ui.start.StartScreen;
import cellplanner.ui.theme.Shortcuts;
import cellplanner.ui.theme.Theme;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The frame, which shows the start screen or the open workbook. */
final class MainWindow {
    /** Time for the start screen to be drawn before the workspace is built behind it. */
    private static final Duration FIRST_FRAME = Duration.millis(100);

    /** Time also for it to take the focus and a prompt choice, which then need not wait for an empty workspace. */
    private static final Duration FIRST_LOOK = Duration.millis(500);

    private final Executor background = Executors.newCachedThreadPool(job -> {
        Thread thread = new Thread(job, "background");
        thread.setDaemon(true);
        return thread;
    });
    private final Stage stage;
    private final WindowContext context;
    private final Saving saving;
    private final Exporting exporting;
    private final OpenWorkflow opening;
    private final Safekeeping safekeeping;
    private final ErrorDialog errors;
    private final Menus menus;
    private final StartScreen start;
    private final Timeline clock;
    private final VBox top = new VBox();
    private final StackPane centre = new StackPane();
    private @Nullable Workspace workspace;

    /** The folder holds the preferences, the recovery copies and the error log. */
    MainWindow(Stage stage, Path folder) {
        this.stage = stage;
        Preferences preferences = new Preferences(folder);
        preferences.theme().apply();
        FileWork work = new FileWork();
        context = new WindowContext(
                stage,
                new Document(background, Platform::runLater),
                new SimpleObjectProperty<>(),
                work,
                preferences,
                new StatusBar(work.activity()));
        ErrorLog log = new ErrorLog(folder);
        WriteDialogs dialogs = new WriteDialogs(stage, log);
        saving = new Saving(context, dialogs);
        exporting = new Exporting(context, dialogs, this::reload);
        opening = new OpenWorkflow(context, saving, folder.resolve("samples"), this::workspace);
        safekeeping = new Safekeeping(context, folder.resolve("recovery"));
        errors = new ErrorDialog(stage, log);
        menus = new Menus(context, opening, saving, exporting, errors, this::quit);
        Image icon = new Image(Objects.requireNonNull(MainWindow.class.getResource("/cellplanner/cell-planner.png"))
                .toExternalForm());
        start = new StartScreen(opening, preferences.recent(), icon, () -> menus.showHelp(HelpWindow.GUIDE));
        start.visibleProperty().bind(context.source().isNull());
        ReloadBanner banner = new ReloadBanner(context, background, this::reload);
        clock = new Timeline(new KeyFrame(Duration.seconds(1), tick -> {
            safekeeping.update();
            banner.update();
        }));
        clock.setCycleCount(Animation.INDEFINITE);
        top.getChildren().addAll(menus, banner);
        centre.getChildren().add(start);
        stage.getIcons().add(icon);
    }

    Document document() {
        return context.document();
    }

    Thread.UncaughtExceptionHandler errors() {
        return errors;
    }

    /** Offers what a crash left behind, and otherwise opens the file if there is one. */
    void show(@Nullable Path file) {
        stage.setScene(scene());
        WindowSize.restore(stage, context.preferences());
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        context.source().addListener((property, before, after) -> entitle());
        document().dirtyProperty().addListener((property, before, after) -> entitle());
        entitle();
        stage.show();
        start.focus();
        clock.play();
        safekeeping.offer(opening::recover, () -> {
            if (file != null) {
                opening.open(file);
            }
            // While the file is read or the user looks around.
            new Timeline(new KeyFrame(file == null ? FIRST_LOOK : FIRST_FRAME, tick -> workspace())).play();
        });
    }

    /** Closes without asking. */
    void close() {
        clock.stop();
        if (workspace != null) {
            workspace.close();
        }
        WindowSize.remember(stage, context.preferences());
        context.preferences().store();
        safekeeping.close();
        context.work().close();
        stage.close();
    }

    private void reload() {
        opening.reload();
    }

    private void quit() {
        saving.offerToSave(this::close);
    }

    private Scene scene() {
        Scene scene = new Scene(new BorderPane(centre, top, null, context.status(), null));
        scene.getStylesheets().add(Theme.stylesheet());
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(this::dropped);
        return scene;
    }

    private void dropped(DragEvent event) {
        List<File> files = event.getDragboard().getFiles();
        event.setDropCompleted(!files.isEmpty());
        // A question asked during the drop would freeze the program that the file came from.
        files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> opening.open(file.toPath())));
    }

    private void entitle() {
        DocumentSource source = context.source().get();
        stage.setTitle(
                source == null
                        ? "Cell Planner"
                        : (context.hasUnsavedWork() ? "• " : "") + source.name() + " – Cell Planner");
        if (source == null && stage.isShowing()) {
            start.focus();
        }
    }

    /** Built on first need, so that the start screen does not wait for it. */
    private Workspace workspace() {
        if (workspace == null) {
            Workspace built = new Workspace(document(), context.preferences(), context.status());
            MainBar bar = new MainBar(
                    document(), opening, saving, exporting, built.plan().toolbar());
            built.visibleProperty().bind(context.source().isNotNull());
            bar.visibleProperty().bind(built.visibleProperty());
            bar.managedProperty().bind(built.visibleProperty());
            // The tabs and lists would take these keys for themselves before the menu saw them.
            built.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                boolean page = event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP;
                if (Shortcuts.isDown(event) && page && built.inputs().isFocusWithin()) {
                    built.inputs().step(event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
                    event.consume();
                }
            });
            top.getChildren().add(1, bar);
            centre.getChildren().add(built);
            menus.serve(built, bar);
            context.status()
                    .showSearch(built.visibleProperty()
                            .flatMap(open -> open ? built.plan().status() : null));
            workspace = built;
        }
        return workspace;
    }
}
