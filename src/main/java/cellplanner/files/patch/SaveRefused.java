package cellplanner.files.patch;

/** Stops a save that would damage something of the user's. Its message says why, and is fit to show. */
public final class SaveRefused extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SaveRefused(String message) {
        super(message);
    }

    public SaveRefused(String message, Throwable cause) {
        super(message, cause);
    }
}
