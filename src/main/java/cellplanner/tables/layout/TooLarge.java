package cellplanner.tables.layout;

/** Stops the reading of a file that is past a limit. Its message names the limit, and is fit to show. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLarge(String message) {
        super(message);
    }
}
