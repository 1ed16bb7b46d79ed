package cellplanner.system;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Objects;

/** The file of errors that nothing expected. It is touched only when there is one, so it costs start-up nothing. */
public final class ErrorLog {
    /** A fuller file is set aside, in place of the one that was set aside before. */
    static final int MOST_BYTES = 200_000;

    private final Path file;
    private String last = "";

    public ErrorLog(Path folder) {
        file = folder.resolve("errors.log");
    }

    public static ErrorLog usual() {
        return new ErrorLog(UserFolder.path());
    }

    public static String stackTrace(Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    public Path file() {
        return file;
    }

    /** Returns whether the error is in the file. One that repeats itself, as in every frame, is written once. */
    public synchronized boolean add(Throwable error) {
        String trace = stackTrace(error);
        if (trace.equals(last)) {
            return true;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
                Files.move(file, file.resolveSibling("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            byte[] entry =
                    String.join(System.lineSeparator(), heading(), trace, "").getBytes(StandardCharsets.UTF_8);
            Files.write(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            last = trace;
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    /** The latest error comes last. Empty when there has been none. */
    public synchronized String read() throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    }

    private static String heading() {
        return String.join(
                ", ",
                OffsetDateTime.now(ZoneId.systemDefault())
                        .truncatedTo(ChronoUnit.SECONDS)
                        .toString(),
                "Cell Planner "
                        + Objects.requireNonNullElse(
                                ErrorLog.class.getPackage().getImplementationVersion(), "(development build)"),
                "Java " + System.getProperty("java.version"),
                System.getProperty("os.name") + " " + System.getProperty("os.version"));
    }
}
