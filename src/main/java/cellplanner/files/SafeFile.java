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
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Replaces a file all at once or not at all, by writing beside it and moving. */
public final class SafeFile {
    /** A disk with less room than this counts as full. */
    private static final long LITTLE_ROOM = 1 << 16;

    private static final int MOVE_ATTEMPTS = 4;
    private static final long MOVE_PAUSE_NANOS = 150_000_000;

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
            // Before the new file is deleted, which would free the disk again.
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

    /** The system words its reasons in the user's language, so the cause is told from the state of the file and disk. */
    static FileProblem failed(Path target, Exception failure) {
        String detail = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        String quoted = detail == null ? "" : " (" + detail.strip() + ")";
        FileStore disk = diskOf(target);
        String why;
        if (isFull(disk) || quoted.matches("(?is).*(space|quota).*")) {
            why = "the disk is full. Free some space";
        } else if (failure instanceof AccessDeniedException || (disk != null && disk.isReadOnly())) {
            why = "it or its folder is read-only, or another program has it open. Close it there or allow changes";
        } else if (isInUse(target, failure)) {
            why = "Excel or another program has it open" + quoted + ". Close it there";
        } else {
            why = "writing failed" + quoted + ". Check the disk";
        }
        return new FileProblem(FileProblem.Reason.UNWRITABLE, message(target, why), failure);
    }

    /** Java has no exception for Windows' sharing violation: it is the plain one, about a file that is there. */
    private static boolean isInUse(Path target, Exception failure) {
        if (!(failure instanceof FileSystemException system)
                || !system.getClass().equals(FileSystemException.class)) {
            return false;
        }
        try {
            String real = target.toRealPath().toString();
            return real.equals(system.getFile()) || real.equals(system.getOtherFile());
        } catch (IOException gone) {
            return false;
        }
    }

    private static @Nullable FileStore diskOf(Path target) {
        try {
            Path folder = target.toAbsolutePath().getParent();
            return folder == null ? null : Files.getFileStore(folder);
        } catch (IOException unreachable) {
            return null;
        }
    }

    /** Some network drives give no sizes at all. */
    private static boolean isFull(@Nullable FileStore disk) {
        try {
            return disk != null && disk.getTotalSpace() > 0 && disk.getUsableSpace() < LITTLE_ROOM;
        } catch (IOException unreachable) {
            return false;
        }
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

    /** On Windows a virus scanner or a sync tool often holds a file for a moment. */
    private static void move(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (AtomicMoveNotSupportedException unsupported) {
                Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
                return;
            } catch (FileSystemException held) {
                if (attempt == MOVE_ATTEMPTS) {
                    throw held;
                }
                LockSupport.parkNanos(MOVE_PAUSE_NANOS);
            }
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
