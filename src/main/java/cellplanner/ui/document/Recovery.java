package cellplanner.ui.document;

import cellplanner.files.Contents;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder with a copy of one window's unsaved work. The window holds a lock in it, which the system lets go when the
 * program dies, so a copy whose lock is free was left by a crash. All of it touches the disk: keep it off the window's
 * thread.
 */
public final class Recovery {
    /**
     * Which workbook a copy is of.
     *
     * @param path null for one that was never saved
     * @param stamp tells whether the file at the path is still the one that was edited
     */
    public record Subject(String name, @Nullable Path path, String stamp) {}

    private static final String COPY = "copy.xlsx";
    private static final String SUBJECT = "subject.txt";

    private final Path folder;
    private final FileChannel lock;

    private Recovery(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** A new folder under the root, which only this user can read. */
    public static Recovery create(Path root) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(root), "work");
        return claim(folder).orElseThrow(() -> new IOException("Cannot lock " + folder));
    }

    /** The latest copy that a crash left under the root. It is locked, so no other window offers it too. */
    public static Optional<Recovery> abandoned(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return Optional.empty();
        }
        for (Path folder : list(root)) {
            if (Files.exists(folder.resolve(COPY))) {
                Optional<Recovery> free = claim(folder);
                if (free.isPresent()) {
                    return free;
                }
            }
        }
        return Optional.empty();
    }

    public void keep(Subject subject, Contents contents) throws IOException {
        Path path = subject.path();
        List<String> lines = List.of(subject.name(), path == null ? "" : path.toString(), subject.stamp());
        if (!Files.exists(folder.resolve(SUBJECT)) || !subject.equals(subject())) {
            Files.write(folder.resolve(SUBJECT), lines);
        }
        Workbooks.save(null, contents, folder.resolve(COPY));
    }

    public Subject subject() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(SUBJECT));
        return lines.size() == 3
                ? new Subject(lines.get(0), lines.get(1).isEmpty() ? null : Path.of(lines.get(1)), lines.get(2))
                : new Subject("a plant", null, "");
    }

    public Instant time() throws IOException {
        return Files.getLastModifiedTime(folder.resolve(COPY)).toInstant();
    }

    public Contents contents() throws IOException {
        return WorkbookFile.open(folder.resolve(COPY)).contents();
    }

    /** Leaves the copy to be offered at the next start. */
    public void release() throws IOException {
        lock.close();
    }

    public void discard() throws IOException {
        Files.deleteIfExists(folder.resolve(COPY));
        lock.close();
        for (Path file : list(folder)) {
            Files.delete(file);
        }
        Files.delete(folder);
    }

    private static Optional<Recovery> claim(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProgram) {
            locked = false;
        }
        if (!locked) {
            channel.close();
        }
        return locked ? Optional.of(new Recovery(folder, channel)) : Optional.empty();
    }

    /** The latest first. */
    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted(
                            Comparator.comparingLong(entry -> -entry.toFile().lastModified()))
                    .toList();
        }
    }
}
