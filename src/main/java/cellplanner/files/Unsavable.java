package cellplanner.files;

/** Stops a save that would damage something of the user's. Its message says what to do, and is fit to show. */
final class Unsavable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unsavable(String message) {
        super(message);
    }
}
