package cellplanner.ui;

import cellplanner.ui.theme.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
