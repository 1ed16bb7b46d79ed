package cellplanner.ui.solve;

import cellplanner.plant.Plant;
import cellplanner.study.Diagnosis;
import org.jspecify.annotations.Nullable;

/**
 * A search that ended with nothing to show.
 *
 * @param proved whether no plan can exist, as against none having been found
 * @param diagnosis why none can exist; null while that is being worked out, or when nothing is proved. Its fixes come
 *     when the search ends. With nothing proved, it says why the chosen method could not search at all.
 */
public record NoPlan(Plant plant, boolean proved, @Nullable Diagnosis diagnosis) {}
