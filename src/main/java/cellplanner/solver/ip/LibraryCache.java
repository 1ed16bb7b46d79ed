package cellplanner.solver.ip;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Keeps native libraries unpacked in a folder of the user's own. Each build has its own folder, so that a file in use is
 * never replaced. Every run checks the files, so one that was cut short or damaged is written again.
 */
final class LibraryCache {
    private LibraryCache() {}

    /**
     * Returns the files, smallest first. Programs that start together take turns.
     *
     * @param source a folder of the jar, with its closing slash
     */
    static synchronized List<Path> unpack(ZipFile jar, String source, Path cache) throws IOException {
        List<? extends ZipEntry> entries = jar.stream()
                .filter(entry -> entry.getName().startsWith(source) && !entry.isDirectory())
                .sorted(Comparator.comparingLong(ZipEntry::getSize).thenComparing(ZipEntry::getName))
                .toList();
        CRC32 build = new CRC32();
        entries.forEach(entry -> build.update((entry.getName() + entry.getCrc()).getBytes(StandardCharsets.UTF_8)));
        Path folder =
                Files.createDirectories(cache.resolve(source.replace('/', '-') + Long.toHexString(build.getValue())));
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // This also fails for a folder that is someone else's.
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        List<Path> files = new ArrayList<>();
        try (FileChannel turn =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            for (ZipEntry entry : entries) {
                Path file =
                        folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
                if (!matches(file, entry)) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
                files.add(file);
            }
        }
        return files;
    }

    private static boolean matches(Path file, ZipEntry entry) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
            return false;
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue() == entry.getCrc();
        }
    }
}
