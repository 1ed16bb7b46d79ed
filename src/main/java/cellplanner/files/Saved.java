package cellplanner.files;

import cellplanner.tables.Tables;

/**
 * The result of saving.
 *
 * @param file the source to pass when saving again
 * @param tables those that were saved, but with the new results of any formulas that depend on an edit
 */
public record Saved(WorkbookFile file, Tables tables) {}
