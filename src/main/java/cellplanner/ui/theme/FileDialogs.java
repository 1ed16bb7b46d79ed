package cellplanner.ui.theme;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's Open and Save dialogs. Each window's next dialog starts in the folder that it last used. */
public final class FileDialogs {
    /** The extensions of the files that can be opened. */
    public static final List<String> TYPES =
            List.of("xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt", "xml", "htm", "html", "mht", "mhtml");

    private enum Key {
        FOLDER,
        STAND_IN
    }

    /** Chooses files where there is no system dialog, as on a headless platform. */
    @FunctionalInterface
    public interface StandIn {
        Optional<Path> choose(String title);
    }

    private FileDialogs() {}

    public static void replace(Window window, StandIn standIn) {
        window.getProperties().put(Key.STAND_IN, standIn);
    }

    public static void startBeside(Window window, Path file) {
        window.getProperties().put(Key.FOLDER, file.toAbsolutePath().getParent());
    }

    public static Optional<Path> open(Window owner, String title) {
        FileChooser chooser = new FileChooser();
        chooser.getExtensionFilters()
                .addAll(
                        new ExtensionFilter(
                                "Workbooks and text tables",
                                TYPES.stream()
                                        .flatMap(type -> List.of(type, type.toUpperCase(Locale.ROOT)).stream())
                                        .map(type -> "*." + type)
                                        .toList()),
                        new ExtensionFilter("All files", "*"));
        return choose(owner, title, chooser, chooser::showOpenDialog);
    }

    /**
     * Asks where to write a file, and adds the extension if the user leaves it out.
     *
     * @param type what the file is: "Excel workbook"
     * @param suggestion a file name with its extension
     */
    public static Optional<Path> save(Window owner, String title, String type, String suggestion) {
        String extension = suggestion.substring(suggestion.lastIndexOf('.'));
        FileChooser chooser = new FileChooser();
        chooser.setInitialFileName(suggestion);
        chooser.getExtensionFilters().add(new ExtensionFilter(type, "*" + extension));
        return choose(owner, title, chooser, chooser::showSaveDialog).flatMap(file -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(extension.toLowerCase(Locale.ROOT))) {
                return Optional.of(file);
            }
            // The system's dialog asked only about the name as it was typed.
            Path whole = file.resolveSibling(file.getFileName() + extension);
            boolean free = !Files.exists(whole)
                    || Dialogs.confirm(
                            owner, "Replace " + whole.getFileName() + "?", "A file of that name exists.", "Replace");
            return free ? Optional.of(whole) : Optional.empty();
        });
    }

    private static Optional<Path> choose(
            Window owner, String title, FileChooser chooser, Function<Window, @Nullable File> show) {
        if (owner.getProperties().get(Key.STAND_IN) instanceof StandIn standIn) {
            return standIn.choose(title);
        }
        chooser.setTitle(title);
        if (owner.getProperties().get(Key.FOLDER) instanceof Path folder && Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        Optional<Path> chosen = Optional.ofNullable(show.apply(owner)).map(File::toPath);
        chosen.ifPresent(file -> startBeside(owner, file));
        return chosen;
    }
}
