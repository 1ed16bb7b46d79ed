package cellplanner.files;

import java.io.IOException;

/** Why a file could not be read or written. The message is fit to show, and says what to do. */
public final class FileProblem extends IOException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        /** It can be opened with the right password. */
        PASSWORD,
        /** It is missing, damaged or of a kind that is not read. */
        UNREADABLE,
        TOO_LARGE,
        /** Trying again, or elsewhere, may work. */
        UNWRITABLE
    }

    private final Reason reason;

    public FileProblem(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public FileProblem(Reason reason, String message, Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
