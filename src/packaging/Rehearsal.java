import cellplanner.Main;
import cellplanner.cli.Commands;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/**
 * Solves a workbook with each engine, writes its report, and solves it in the real window, so that the build can note
 * which classes a start and each tab need. The arguments are the workbook and a folder to use as the user's home.
 */
public final class Rehearsal {
    private static final long STEP_MILLIS = 4_000;
    private static final long TAB_MILLIS = 700;

    private Rehearsal() {}

    public static void main(String[] args) {
        System.setProperty("user.home", args[1]);
        for (String engine : new String[] {"auto", "cp", "ip"}) {
            if (Commands.run("solve", args[0], "--engine", engine, "--json", "--out", args[1] + "/plan.xlsx") != 0) {
                throw new IllegalStateException("The " + engine + " engine does not work in the trimmed runtime");
            }
        }
        if (Commands.run("report", args[1] + "/plan.xlsx", "--out", args[1] + "/report.pdf") != 0) {
            throw new IllegalStateException("The report does not work in the trimmed runtime");
        }
        Thread user = new Thread(() -> {
            try {
                Window window = shownWindow();
                Thread.sleep(STEP_MILLIS);
                KeyEvent solve = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.F5, false, false, false, false);
                Platform.runLater(() -> Event.fireEvent(window.getScene(), solve));
                Thread.sleep(STEP_MILLIS);
                visitTabs(window, "#plan-tabs");
                visitTabs(window, "#inputs");
                System.exit(0);
            } catch (InterruptedException | RuntimeException e) {
                // The open window would otherwise keep the build waiting.
                e.printStackTrace();
                System.exit(1);
            }
        });
        user.setDaemon(true);
        user.start();
        Main.main(new String[] {args[0]});
    }

    private static void visitTabs(Window window, String selector) throws InterruptedException {
        TabPane tabs = CompletableFuture.supplyAsync(
                        () -> (TabPane) window.getScene().lookup(selector), Platform::runLater)
                .join();
        for (Tab tab : tabs.getTabs()) {
            Platform.runLater(() -> tabs.getSelectionModel().select(tab));
            Thread.sleep(TAB_MILLIS);
        }
    }

    private static Window shownWindow() throws InterruptedException {
        while (true) {
            Thread.sleep(STEP_MILLIS);
            CompletableFuture<Window> window = new CompletableFuture<>();
            try {
                Platform.runLater(() ->
                        window.complete(Window.getWindows().stream().findFirst().orElse(null)));
            } catch (IllegalStateException notStartedYet) {
                continue;
            }
            if (window.join() != null) {
                return window.join();
            }
        }
    }
}
