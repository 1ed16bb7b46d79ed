package cellplanner;

import cellplanner.cli.Commands;
import cellplanner.ui.Launcher;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Opens the window or runs a command. It does not extend {@code Application}, so JavaFX may stay on the class path and
 * a command never loads it.
 */
public final class Main {
    /** The exit code for bad usage. */
    private static final int NO_DISPLAY = 2;

    private Main() {}

    public static void main(String[] args) {
        Path file = args.length == 1 ? file(args[0]) : null;
        if (args.length == 0 || file != null) {
            System.exit(Launcher.open(file) ? 0 : NO_DISPLAY);
        } else {
            System.exit(Commands.run(args));
        }
    }

    /** A bare word is a command, or a misspelt one, even if a folder of that name exists. */
    private static @Nullable Path file(String argument) {
        try {
            Path path = Path.of(argument);
            boolean bareWord = argument.matches("[a-z]+");
            return !argument.startsWith("-") && !bareWord && (argument.contains(".") || Files.isRegularFile(path))
                    ? path
                    : null;
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }
}
