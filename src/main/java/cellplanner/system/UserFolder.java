package cellplanner.system;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** The folders of the preferences, the recovery copies, the error log and the unpacked libraries. */
public final class UserFolder {
    private UserFolder() {}

    /** Where this system keeps a program's settings for the user. It may not exist yet. */
    public static Path path() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("mac")) {
            return home.resolve("Library/Application Support/Cell Planner");
        }
        return system.startsWith("windows")
                ? folder("APPDATA", home).resolve("Cell Planner")
                : folder("XDG_CONFIG_HOME", home.resolve(".config")).resolve("cell-planner");
    }

    /** Where this system keeps files that a program can make again. It may not exist yet. */
    public static Path cache() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("mac")) {
            return home.resolve("Library/Caches/Cell Planner");
        }
        return system.startsWith("windows")
                ? folder("LOCALAPPDATA", home).resolve("Cell Planner/Cache")
                : folder("XDG_CACHE_HOME", home.resolve(".cache")).resolve("cell-planner");
    }

    private static Path folder(String variable, Path otherwise) {
        String value = System.getenv(variable);
        try {
            return value == null || value.isBlank() ? otherwise : Path.of(value);
        } catch (InvalidPathException e) {
            return otherwise;
        }
    }
}
