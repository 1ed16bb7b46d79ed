package cellplanner.ui;

import cellplanner.files.WorkbookFile;
import cellplanner.ui.theme.FileDialogs;
import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where the document came from, and where Save puts it.
 *
 * @param name for the title bar
 * @param file whose other sheets and formats a save keeps; null for a plant that began here
 * @param path null when Save has to ask, as for a sample
 * @param stamp of the file at the path, when it was last read or written here
 */
record DocumentSource(
        String name, @Nullable WorkbookFile file, @Nullable Path path, String stamp) {
    static DocumentSource untitled(String name) {
        return new DocumentSource(name, null, null, "");
    }

    static DocumentSource imported(String from) {
        return untitled(stem(from).endsWith(" imported") ? stem(from) : stem(from) + " imported");
    }

    static DocumentSource of(WorkbookFile file) {
        Path path = file.path();
        return new DocumentSource(
                String.valueOf(path.getFileName()), file, file.savesInPlace() ? path : null, stamp(path));
    }

    /** Changes whenever a file is saved; empty when there is no such file. */
    static String stamp(Path path) {
        File file = path.toFile();
        return file.isFile() ? file.lastModified() + " " + file.length() : "";
    }

    /** The name to suggest for Save As. A workbook keeps its type, so that nothing in it is lost. A file that cannot be changed gives a new workbook beside it. */
    String saveName() {
        if (file != null && !file.savesInPlace()) {
            return stem(name) + (name.matches("(?i).*\\.xlsx") ? " copy" : "") + ".xlsx";
        }
        return name.matches("(?i).*\\.(xlsm|xls)") ? name : stem(name) + ".xlsx";
    }

    String exportName() {
        return (stem(name).endsWith(" plan") ? stem(name) : stem(name) + " plan") + ".xlsx";
    }

    private static String stem(String name) {
        return name.replaceFirst("(?i)\\.(" + String.join("|", FileDialogs.TYPES) + ")$", "");
    }
}
