package cellplanner.ui.theme;

import javafx.scene.input.KeyEvent;

/** Tells a shortcut from a letter that is typed with AltGr. */
public final class Shortcuts {
    private Shortcuts() {}

    /** Use it in place of {@link KeyEvent#isShortcutDown}: Windows reports AltGr as Ctrl and Alt together. */
    public static boolean isDown(KeyEvent event) {
        return event.isShortcutDown() && !event.isAltDown();
    }
}
