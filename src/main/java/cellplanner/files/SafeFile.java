package cellplanner.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Replaces a file all at once or not at all, by writing beside it and moving. */
public final class SafeFile {
    private SafeFile() {}

    /** What to put in a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path target, Content content) throws FileProblem {
        Path temporary = null;
        try {
            Path real = checked(target);
            temporary = real.resolveSibling(".cell-planner-" + UUID.randomUUID() + ".tmp");
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = posix(real);
                if (old != null && Files.exists(real)) {
                    keepPermissions(old, temporary);
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            move(temporary, real);
        } catch (FileProblem problem) {
            throw problem;
        } catch (IOException failure) {
            throw failed(target, failure);
        } finally {
            if (temporary != null) {
                temporary.toFile().delete();
            }
        }
    }

    /** Refuses a target that is plainly not writable, so that a long search need not run to find that out. */
    public static void check(Path target) throws FileProblem {
        try {
            checked(target);
        } catch (FileProblem problem) {
            throw problem;
        } catch (IOException failure) {
            throw failed(target, failure);
        }
    }

    static FileProblem failed(Path target, Exception failure) {
        String detail = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        String said = Objects.toString(detail, "").toLowerCase(Locale.ROOT);
        String why;
        if (said.contains("space") || said.contains("quota")) {
            why = "the disk is full. Free some space";
        } else if (said.contains("another process")) {
            why = "another program has it open. Close it there";
        } else if (failure instanceof AccessDeniedException || said.contains("read-only")) {
            why = "it or its folder is read-only, or another program has it open. Close it there or allow changes";
        } else {
            why = (detail == null ? "writing failed" : "writing failed (" + detail + ")") + ". Check the disk";
        }
        return new FileProblem(FileProblem.Reason.UNWRITABLE, message(target, why), failure);
    }

    private static Path checked(Path target) throws IOException {
        Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        Path folder = real.getParent();
        if (folder == null || Files.isDirectory(real) || (Files.exists(real) && !Files.isRegularFile(real))) {
            throw refused(target, "it is a folder or a device. Name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw refused(target, "there is no folder " + folder + ". Make it");
        }
        if (isReadOnly(folder)) {
            throw refused(target, "its folder is read-only. Allow changes to it");
        }
        if (Files.exists(real) && isReadOnly(real)) {
            throw refused(target, "it is read-only. Allow changes to it");
        }
        // Outside Windows, a file that is open can be replaced; only the spreadsheet's own lock file shows it.
        for (String lock : List.of("~$" + real.getFileName(), ".~lock." + real.getFileName() + "#")) {
            if (posix(real) != null && Files.exists(real) && Files.exists(folder.resolve(lock))) {
                throw refused(target, "Excel or LibreOffice has it open, as " + lock + " shows. Close it there");
            }
        }
        if (Files.exists(real) && isLocked(real)) {
            throw refused(target, "another program has it open. Close it there");
        }
        return real;
    }

    /** An administrator may write anywhere, but someone who took away all leave to write meant it. */
    private static boolean isReadOnly(Path path) throws IOException {
        PosixFileAttributeView view = posix(path);
        return !Files.isWritable(path)
                || (view != null
                        && Collections.disjoint(
                                view.readAttributes().permissions(),
                                Set.of(
                                        PosixFilePermission.OWNER_WRITE,
                                        PosixFilePermission.GROUP_WRITE,
                                        PosixFilePermission.OTHERS_WRITE)));
    }

    private static boolean isLocked(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            try (FileLock lock = channel.tryLock()) {
                return lock == null;
            } catch (OverlappingFileLockException held) {
                return true;
            } catch (IOException noLocksOnThisDisk) {
                return false;
            }
        }
    }

    private static void keepPermissions(PosixFileAttributeView old, Path temporary) {
        try {
            Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        } catch (IOException expected) {
            // Memory sticks and some network drives have no permissions to keep.
        }
    }

    private static @Nullable PosixFileAttributeView posix(Path path) {
        return Files.getFileAttributeView(path, PosixFileAttributeView.class);
    }

    private static void move(Path from, Path to) throws IOException {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException unsupported) {
            Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static FileProblem refused(Path target, String why) {
        return new FileProblem(FileProblem.Reason.UNWRITABLE, message(target, why));
    }

    private static String message(Path target, String why) {
        return target.getFileName() + " was not written, because " + why
                + " and try again, or save elsewhere. Nothing was changed.";
    }
}
