package cellplanner.ui;

import cellplanner.ui.theme.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the window remembers between runs. None of it is the user's work, so a damaged file only means defaults. */
final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties values = new Properties();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    Preferences(Path folder) {
        file = folder.resolve("window.properties");
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
            values.getProperty("recent", "").lines().map(Path::of).forEach(recent::add);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
    }

    /** Where this system keeps a program's settings for the user. */
    static Path usualFolder() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("mac")) {
            return home.resolve("Library/Application Support/Cell Planner");
        }
        return system.startsWith("windows")
                ? folder("APPDATA", home).resolve("Cell Planner")
                : folder("XDG_CONFIG_HOME", home.resolve(".config")).resolve("cell-planner");
    }

    private static Path folder(String variable, Path otherwise) {
        String value = System.getenv(variable);
        try {
            return value == null || value.isBlank() ? otherwise : Path.of(value);
        } catch (InvalidPathException e) {
            return otherwise;
        }
    }

    Theme theme() {
        return Theme.DARK.name().equals(values.getProperty("theme")) ? Theme.DARK : Theme.LIGHT;
    }

    void setTheme(Theme theme) {
        values.setProperty("theme", theme.name());
        store();
    }

    double number(String key, double otherwise) {
        try {
            double value = Double.parseDouble(values.getProperty(key, ""));
            return Double.isFinite(value) ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    /** Kept at the next {@link #store}. */
    void setNumber(String key, double value) {
        values.setProperty(key, Double.toString(value));
    }

    /** The latest first. */
    ObservableList<Path> recent() {
        return recent;
    }

    void remember(Path opened) {
        Path whole = opened.toAbsolutePath().normalize();
        List<Path> files = new ArrayList<>(recent);
        files.remove(whole);
        files.add(0, whole);
        recent.setAll(files.subList(0, Math.min(MOST_RECENT, files.size())));
        store();
    }

    void forget(Path gone) {
        if (recent.remove(gone)) {
            store();
        }
    }

    void store() {
        values.setProperty(
                "recent", String.join("\n", recent.stream().map(Path::toString).toList()));
        try {
            Files.createDirectories(file.getParent());
            try (OutputStream out = Files.newOutputStream(file)) {
                values.store(out, "Cell Planner");
            }
        } catch (IOException e) {
            Logger.getLogger(Preferences.class.getName()).log(Level.FINE, "Preferences were not stored", e);
        }
    }
}
