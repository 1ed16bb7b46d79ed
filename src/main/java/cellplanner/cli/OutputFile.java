package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.files.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Catches a mistake in {@code --out} before a long search, rather than after it. */
final class OutputFile {
    private OutputFile() {}

    static void check(@Nullable Path file, String... extensions) throws FileProblem {
        if (file == null) {
            return;
        }
        if (Stream.of(extensions).noneMatch(extension -> has(file, extension))) {
            throw new BadInput("--out " + file + ": the name must end in " + String.join(" or ", extensions) + ".");
        }
        SafeFile.check(file);
    }

    /** For an output that would keep nothing of the file that it replaced. */
    static void keep(@Nullable Path file, List<Path> inputs) {
        for (Path input : inputs) {
            if (file != null && same(file, input)) {
                throw new BadInput("--out " + file + " would overwrite the plant. Choose another name.");
            }
        }
    }

    private static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    static boolean has(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
