package cellplanner.ui.grid;

/** The clipboard cannot be pasted without being misread. The message says why, and what to do. */
final class PasteRefused extends Exception {
    PasteRefused(String message) {
        super(message);
    }
}
