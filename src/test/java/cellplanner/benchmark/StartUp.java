package cellplanner.benchmark;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * Times the app that the arguments launch, from outside and by what the screen shows. It needs an empty X display with
 * a window manager, and room for the window at its usual size. It is no test.
 */
public final class StartUp {
    private static final int STARTS = 7;
    private static final int LOOK_MILLIS = 30;
    private static final int PATIENCE_SECONDS = 20;

    /** Pixels right of the screen's middle, where a new window opens. */
    private static final int OPEN_BUTTON = -300;

    private static final int SECOND_CELL = 500;

    /** Within the window, and tall enough to cross the top edge of both. */
    private static final int LINE_PIXELS = 560;

    private final Robot robot = new Robot();

    private StartUp() throws AWTException {}

    public static void main(String[] args) throws AWTException, IOException, InterruptedException {
        new StartUp().measure(args);
    }

    private void measure(String[] command) throws IOException, InterruptedException {
        robot.mouseMove(0, 0);
        double[] toStartScreen = new double[STARTS];
        double[] toPlan = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            robot.delay(500);
            ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
            Path preferences = Files.createTempDirectory("cell-planner");
            builder.environment().put("XDG_CONFIG_HOME", preferences.toString());
            long began = System.nanoTime();
            Process app = builder.start();
            try {
                // The button's focus ring is blue, and the cell's card is orange.
                toStartScreen[i] = secondsUntil(OPEN_BUTTON, colour -> colour.getBlue() > colour.getRed() + 150, began);
                openFirstSample();
                toPlan[i] = secondsUntil(SECOND_CELL, colour -> colour.getRed() > colour.getBlue() + 200, began);
            } finally {
                app.destroyForcibly().waitFor();
            }
        }
        print("To the start screen", toStartScreen);
        print("To the first plan", toPlan);
    }

    /** The focus starts on Open, and passes New plant and Import. */
    private void openFirstSample() {
        for (int key : new int[] {KeyEvent.VK_TAB, KeyEvent.VK_TAB, KeyEvent.VK_TAB, KeyEvent.VK_SPACE}) {
            robot.keyPress(key);
            robot.keyRelease(key);
        }
    }

    /** Watches one upright line of pixels, because watching more would slow the app. */
    private double secondsUntil(int across, Predicate<Color> awaited, long began) {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        Rectangle line = new Rectangle(screen.width / 2 + across, (screen.height - LINE_PIXELS) / 2, 1, LINE_PIXELS);
        while (true) {
            int[] pixels = robot.createScreenCapture(line).getRGB(0, 0, 1, LINE_PIXELS, null, 0, 1);
            double seconds = (System.nanoTime() - began) / 1e9;
            if (Arrays.stream(pixels).mapToObj(Color::new).anyMatch(awaited)) {
                return seconds;
            }
            if (seconds > PATIENCE_SECONDS) {
                throw new IllegalStateException("The awaited colour never appeared at " + line);
            }
            robot.delay(LOOK_MILLIS);
        }
    }

    private static void print(String what, double[] seconds) {
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT, "%s: %.2f s (%.2f to %.2f)%n", what, seconds[STARTS / 2], seconds[0], seconds[STARTS - 1]);
    }
}
