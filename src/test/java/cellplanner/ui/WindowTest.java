package cellplanner.ui;

import cellplanner.files.Contents;
import cellplanner.files.Workbooks;
import cellplanner.plant.Plant;
import cellplanner.tables.PlantTables;
import cellplanner.ui.document.Document;
import cellplanner.ui.theme.FileDialogs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** Gives each test the whole window, with preferences of its own, and fails it on any error in the window's thread. */
public abstract class WindowTest extends FxRobot {
    /** Only a test that is failing waits this long. */
    private static final int PATIENCE_SECONDS = 90;

    @TempDir
    protected Path folder;

    private final Queue<Path> chosenFiles = new ConcurrentLinkedQueue<>();
    private MainWindow window;
    private Stage stage;

    @BeforeEach
    protected final void startWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.clearExceptions();
        showWindow();
    }

    /** Closes the window without saving, and opens another with the same preferences. */
    protected final void restartWindow() {
        interact(window::close);
        awaitQuietDisk();
        showWindow();
    }

    private void showWindow() {
        interact(() -> {
            Platform.setImplicitExit(false);
            stage = new Stage();
            stage.setX(0);
            stage.setY(0);
            FileDialogs.replace(stage, title -> Optional.ofNullable(chosenFiles.poll()));
            window = new MainWindow(stage, home());
            window.show(null);
        });
    }

    @AfterEach
    protected final void closeWindow() throws Throwable {
        release(new KeyCode[0]);
        interact(() -> {
            List.copyOf(Window.getWindows()).stream()
                    .filter(other -> !other.equals(stage))
                    .forEach(Window::hide);
            window.close();
        });
        awaitQuietDisk();
        WaitForAsyncUtils.checkException();
    }

    private void awaitQuietDisk() {
        await(
                "the window's files to be left alone",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> List.of("files", "recovery").contains(thread.getName())));
    }

    /** Where the window keeps its preferences and recovery copies. */
    protected final Path home() {
        return folder.resolve("home");
    }

    protected final Stage stage() {
        return stage;
    }

    /** Use it on the window's thread. */
    protected final Document document() {
        return window.document();
    }

    /** What the user picks in the next file dialog. With none queued, the dialog is cancelled. */
    protected final void choose(Path file) {
        chosenFiles.add(file);
    }

    /** Writes the plant to a workbook and opens that. */
    protected final Path open(Plant plant) throws IOException {
        Path file = folder.resolve("plant.xlsx");
        Workbooks.save(null, Contents.of(PlantTables.of(plant)), file);
        open(file);
        return file;
    }

    protected final void open(Path file) {
        choose(file);
        keys("Shortcut+O");
        await(
                file.getFileName() + " to open",
                () -> stage.getTitle().startsWith(file.getFileName().toString())
                        && document().isRead());
    }

    /** Works a value out on the window's thread. */
    protected final <T> T onWindow(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, query);
    }

    /** Waits until the condition, which is tested on the window's thread, holds. */
    protected final void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onWindow(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("Gave up waiting for " + what + ". On screen: " + onWindow(this::texts), e);
        }
        onWindow(WindowTest::layOut);
    }

    /** What is in a new scroll pane or tab cannot be looked up until its window has been laid out. */
    private static Void layOut() {
        for (Window each : List.copyOf(Window.getWindows())) {
            each.getScene().getRoot().applyCss();
            each.getScene().getRoot().layout();
        }
        return null;
    }

    /** Waits for a label or button, in any window, whose text contains the words. */
    protected final void awaitText(String words) {
        await("“" + words + "”", () -> texts().stream().anyMatch(text -> text.contains(words)));
    }

    /** Presses the visible button with this label, in the dialog on top if there is one, as soon as it shows. */
    protected final void pressButton(String label) {
        await("the button " + label, () -> button(label).isPresent());
        ButtonBase button = onWindow(() -> button(label).orElseThrow());
        Platform.runLater(button::fire);
        WaitForAsyncUtils.waitForFxEvents(1);
    }

    protected final void fireMenuItem(String label) {
        MenuItem item = onWindow(() -> ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .flatMap(each -> each instanceof Menu submenu ? submenu.getItems().stream() : Stream.of(each))
                        .filter(each -> label.equals(each.getText()))
                        .findFirst()
                        .orElseThrow());
        Platform.runLater(item::fire);
        WaitForAsyncUtils.waitForFxEvents(1);
    }

    /** Presses keys named as in a menu, such as "Shortcut+S" or "Shift+Down", in the window on top. */
    protected final void keys(String... combinations) {
        for (String name : combinations) {
            KeyCodeCombination keys = (KeyCodeCombination) KeyCombination.valueOf(name);
            boolean shortcut = keys.getShortcut() == KeyCombination.ModifierValue.DOWN;
            boolean mac = System.getProperty("os.name").startsWith("Mac");
            for (EventType<KeyEvent> type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
                send(new KeyEvent(
                        type,
                        KeyEvent.CHAR_UNDEFINED,
                        "",
                        keys.getCode(),
                        keys.getShift() == KeyCombination.ModifierValue.DOWN,
                        shortcut && !mac,
                        keys.getAlt() == KeyCombination.ModifierValue.DOWN,
                        shortcut && mac));
            }
        }
        WaitForAsyncUtils.waitForFxEvents(1);
    }

    /** Types faster than anyone can: every key is queued before the first is handled. Tab and newline are those keys. */
    protected final void typeText(String text) {
        text.chars().forEach(character -> {
            KeyCode code = switch (character) {
                case '\t' -> KeyCode.TAB;
                case '\n' -> KeyCode.ENTER;
                case ' ' -> KeyCode.SPACE;
                default -> KeyCode.UNDEFINED;
            };
            send(new KeyEvent(KeyEvent.KEY_PRESSED, KeyEvent.CHAR_UNDEFINED, "", code, false, false, false, false));
            send(new KeyEvent(
                    KeyEvent.KEY_TYPED,
                    Character.toString(character),
                    "",
                    KeyCode.UNDEFINED,
                    false,
                    false,
                    false,
                    false));
        });
        WaitForAsyncUtils.waitForFxEvents(1);
    }

    private void send(KeyEvent event) {
        Platform.runLater(() -> {
            Node focused = topWindow().getScene().getFocusOwner();
            Event.fireEvent(focused == null ? topWindow().getScene() : focused, event);
        });
    }

    private static Window topWindow() {
        return Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .reduce((lower, upper) -> upper)
                .orElseThrow();
    }

    private Optional<ButtonBase> button(String label) {
        return from(topWindow().getScene().getRoot())
                .lookup((Node node) -> node instanceof ButtonBase button
                        && (label.equals(button.getText())
                                || String.valueOf(button.getAccessibleText()).startsWith(label + "."))
                        && !button.isDisabled()
                        && isSeen(node))
                .tryQuery();
    }

    private List<String> texts() {
        return lookup(NodeQueryUtils.isVisible()).queryAll().stream()
                .filter(node -> node instanceof Labeled && isSeen(node))
                .map(node -> String.valueOf(((Labeled) node).getText()))
                .toList();
    }

    private static boolean isSeen(Node node) {
        return node == null || (node.isVisible() && isSeen(node.getParent()));
    }
}
