package cellplanner.tables.importing;

import cellplanner.tables.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user may settle, or must.
 *
 * @param doubt what is unclear, and where
 * @param answer the user's, or else the guess; null while the import has to wait for one
 */
public record Question(Topic topic, Problem doubt, @Nullable String answer) {}
