package cellplanner.solver.linear;

import cellplanner.plant.Kind;
import cellplanner.plant.Resource;
import java.util.Set;

/**
 * In every place, the work on some REs fits the resources of one kind that offer any of them.
 *
 * @param total whether resources that offer none of them count too, as in the paper's rows for total capacity
 */
public record Cut(Kind kind, Set<String> res, boolean total) {
    boolean counts(Resource resource) {
        return total || resource.res().stream().anyMatch(res::contains);
    }
}
