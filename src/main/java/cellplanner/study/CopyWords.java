package cellplanner.study;

import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Words;
import java.util.List;

/** Says how many copies of some resources a plant can have, and which limit decides that. */
final class CopyWords {
    private static final int NAMES_SHOWN = 4;

    private CopyWords() {}

    /** "one Grinder in each of 2 cells (Max per cell is 1) and one Furnace (Max duplicates is 0)". */
    static String most(Plant plant, List<Resource> resources, int places) {
        String where = places == 1
                ? ""
                : " in each of " + Words.count(plant.cells(), "cell")
                        + (places > plant.cells() ? " and the shared area" : "");
        return Words.list(
                resources.stream()
                        .map(resource -> most(resource, places, where))
                        .toList(),
                NAMES_SHOWN);
    }

    private static String most(Resource resource, int places, String where) {
        long most = Essentials.most(resource, places);
        if (most == (long) resource.owned() + resource.maxDuplicates()) {
            return several(most, resource) + " (Max duplicates is " + resource.maxDuplicates() + ")";
        }
        return several(resource.mostInOnePlace(), resource) + (resource.shared() ? " in the shared area" : where)
                + " (Max per cell is " + resource.maxPerCell() + ")";
    }

    private static String several(long count, Resource resource) {
        return (count == 0 ? "no " : count == 1 ? "one " : count + " × ") + resource.name();
    }
}
