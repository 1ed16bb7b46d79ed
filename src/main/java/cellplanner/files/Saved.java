package cellplanner.files;

import cellplanner.tables.Tables;
import java.util.List;

/**
 * The result of saving.
 *
 * @param file the source to pass when saving again
 * @param tables those that were saved, but with the new results of any formulas that depend on an edit
 * @param notices what the user has to be told, such as that a formula could not be worked out
 */
public record Saved(WorkbookFile file, Tables tables, List<String> notices) {
    public Saved {
        notices = List.copyOf(notices);
    }

    public Saved(WorkbookFile file, Tables tables) {
        this(file, tables, List.of());
    }
}
