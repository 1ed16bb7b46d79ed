package cellplanner.solver.ip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The Visual C++ runtime on Windows. Java loads the copy that it bundles, and every later library must use that one.
 * With one older than 14.40, OR-Tools crashes the whole program (https://github.com/google/or-tools/issues/4690).
 */
final class CppRuntime {
    private static final String FILE = "msvcp140.dll";
    private static final int OLDEST_SAFE = 14 << 16 | 40;

    /** The first eight bytes of a Windows file's version record. The major and minor version come next. */
    private static final long VERSION_RECORD = 0x0001_0000_FEEF_04BDL;

    private CppRuntime() {}

    static Optional<String> whyTooOld() {
        List<Path> folders = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin")));
        String windows = System.getenv("SystemRoot");
        if (windows != null) {
            folders.add(Path.of(windows, "System32"));
        }
        return whyTooOld(folders);
    }

    /** @param folders in the order in which Java looks: the first that has the file counts */
    static Optional<String> whyTooOld(List<Path> folders) {
        return folders.stream()
                .map(folder -> folder.resolve(FILE))
                .filter(Files::isRegularFile)
                .findFirst()
                .flatMap(file -> version(file)
                        .filter(version -> version < OLDEST_SAFE)
                        .map(version -> file + " is version " + (version >> 16) + "." + (version & 0xFFFF)
                                + ", and OR-Tools needs 14.40 or newer. Install "
                                + (file.equals(folders.get(0).resolve(FILE))
                                        ? "a newer build of Java"
                                        : "the latest Microsoft Visual C++ Redistributable")));
    }

    /** Empty when the file does not tell. */
    private static Optional<Integer> version(Path file) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = 0; at + Long.BYTES + Integer.BYTES <= bytes.limit(); at += Integer.BYTES) {
                if (bytes.getLong(at) == VERSION_RECORD) {
                    return Optional.of(bytes.getInt(at + Long.BYTES));
                }
            }
            return Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
