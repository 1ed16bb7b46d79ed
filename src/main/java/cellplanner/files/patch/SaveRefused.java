package cellplanner.files.patch;

/** Stops a save that would damage something of the user's. Its message says what to do, and is fit to show. */
public final class SaveRefused extends RuntimeException {
    private static final long serialVersionUID = 1;

    SaveRefused(String message) {
        super(message);
    }
}
