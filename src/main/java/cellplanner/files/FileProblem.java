package cellplanner.files;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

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
    private final boolean suggestsCleanWorkbook;

    public FileProblem(Reason reason, String message) {
        this(reason, message, null, false);
    }

    public FileProblem(Reason reason, String message, Throwable cause) {
        this(reason, message, cause, false);
    }

    FileProblem(Reason reason, String message, @Nullable Throwable cause, boolean suggestsCleanWorkbook) {
        super(message, cause);
        this.reason = reason;
        this.suggestsCleanWorkbook = suggestsCleanWorkbook;
    }

    public Reason reason() {
        return reason;
    }

    /** Whether the user's workbook could not be changed safely, so that only a clean new one will hold the work. */
    public boolean suggestsCleanWorkbook() {
        return suggestsCleanWorkbook;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
