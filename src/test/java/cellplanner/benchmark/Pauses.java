package cellplanner.benchmark;

import cellplanner.ui.Launcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * Works the real window while it solves a synthetic plant of 3,000 parts, and prints how long its thread was held up at
 * worst. It needs a display with a window manager. It is no test.
 */
public final class Pauses {
    private static final int OPENING_MILLIS = 8_000;
    private static final int PHASE_MILLIS = 3_500;
    private static final int PROBE_MILLIS = 5;
    private static final int KEY_MILLIS = 150;

    private Pauses() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path plant = SyntheticBook.shop(3_000);
        // The window's thread would outlive a failure of this one.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        new Thread(() -> Launcher.open(plant)).start();
        Thread.sleep(OPENING_MILLIS);
        work();
        System.exit(0);
    }

    private static void work() throws InterruptedException {
        phase("Starting the search", () -> press(KeyCode.F5));
        phase("Watching the search", () -> {});
        onWindow(() -> {
            Node grid = find(".grid");
            Bounds bounds = grid.localToScreen(grid.getLayoutBounds());
            new Robot().mouseMove(bounds.getCenterX(), bounds.getCenterY());
        });
        repeat("Scrolling with the wheel", () -> new Robot().mouseWheel(1));
        repeat("Paging", () -> press(KeyCode.PAGE_DOWN));
        repeat("Arrow keys", () -> press(KeyCode.DOWN));
        onWindow(() -> press(KeyCode.RIGHT));
        KeyCode[] demand = {KeyCode.DIGIT1, KeyCode.DIGIT2, KeyCode.DIGIT5, KeyCode.ENTER};
        int[] typed = {0};
        repeat("Typing demands", () -> press(demand[typed[0]++ % demand.length]));
        onWindow(() -> press(KeyCode.ENTER));
        phase("Solving again after the edits", () -> {});
        phase("First opening of Progress", () -> press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.DIGIT5));
        onWindow(() -> {
            if (!find("#progress").getParent().isVisible()
                    || !window().getTitle().startsWith("•")) {
                throw new IllegalStateException("The keys did not reach the window");
            }
        });
    }

    private static void phase(String name, Runnable action) throws InterruptedException {
        measure(name, action, Integer.MAX_VALUE);
    }

    private static void repeat(String name, Runnable action) throws InterruptedException {
        measure(name, action, KEY_MILLIS);
    }

    /** A pause is the time that a task posted to the window's thread takes to be done. */
    private static void measure(String name, Runnable action, int everyMillis) throws InterruptedException {
        long longest = 0;
        long began = millis();
        long due = began;
        for (long posted = began; posted < began + PHASE_MILLIS; posted = millis()) {
            if (posted >= due) {
                due = posted + everyMillis;
                Platform.runLater(action);
            }
            onWindow(() -> {});
            longest = Math.max(longest, millis() - posted);
            Thread.sleep(PROBE_MILLIS);
        }
        onWindow(() -> {
            if (find("#stop").isDisabled()) {
                throw new IllegalStateException(name + " ended with no search running");
            }
        });
        System.out.println(name + ": " + longest + " ms");
    }

    private static void press(KeyCode... together) {
        Robot robot = new Robot();
        for (KeyCode key : together) {
            robot.keyPress(key);
        }
        for (KeyCode key : together) {
            robot.keyRelease(key);
        }
    }

    private static Stage window() {
        return (Stage) Window.getWindows().get(0);
    }

    private static Node find(String selector) {
        return window().getScene().lookup(selector);
    }

    private static void onWindow(Runnable task) {
        CompletableFuture.runAsync(task, Platform::runLater).join();
    }

    private static long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
