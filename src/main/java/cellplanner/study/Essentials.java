package cellplanner.study;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What every plan for a plant must do itself, and the most that could do it. It errs on the side of a plan, so that a
 * sum that fails here fails for every plan.
 */
final class Essentials {
    private final Plant plant;
    private final List<Part> parts;
    private final Set<String> inSharedArea = new HashSet<>();

    Essentials(Plant plant) {
        this.plant = plant;
        parts = plant.parts().stream()
                .filter(part -> part.outsidePrice() == null)
                .map(part -> only(part, re -> plant.element(re).outsideRate() == null))
                .toList();
        plant.machines().stream().filter(Resource::shared).forEach(machine -> inSharedArea.addAll(machine.res()));
    }

    /** Those that cannot be bought in, each less the operations that a supplier could do. */
    List<Part> parts() {
        return parts;
    }

    List<Part> needing(Kind kind, String re) {
        return parts.stream().filter(part -> plant.needs(kind, part, re)).toList();
    }

    /** Whether an operation can be done neither in another cell nor in the shared area. */
    boolean staysHome(Part part, String re) {
        return plant.tripCost(part) == null && (part.neverTravels() || !inSharedArea.contains(re));
    }

    /** A worker offers all that could be learned, however few new skills one may have. */
    List<Resource> resources(Kind kind) {
        List<String> learnable = plant.res().stream()
                .filter(re -> kind == Kind.WORKER && plant.element(re).trainingCost() != null)
                .toList();
        return plant.resources(kind).stream()
                .map(resource -> learnable.isEmpty() || resource.maxNewSkills() == 0
                        ? resource
                        : resource.withRes(Stream.concat(resource.res().stream(), learnable.stream())
                                .collect(Collectors.toCollection(LinkedHashSet::new))))
                .toList();
    }

    /** The REs that must be done and that nothing of a kind offers or could learn. */
    List<String> unoffered(Kind kind) {
        List<Resource> resources = resources(kind);
        return plant.res().stream()
                .filter(re -> offering(resources, List.of(re)).isEmpty()
                        && !needing(kind, re).isEmpty())
                .toList();
    }

    /** The cells, and for workers the shared area too. */
    int places(Kind kind) {
        return plant.cells() + (kind == Kind.WORKER && plant.hasSharedArea() ? 1 : 0);
    }

    /** The copies that so many places could hold. A shared machine has only the one. */
    static long most(Resource resource, int places) {
        return Math.min(
                (long) resource.owned() + resource.maxDuplicates(),
                resource.shared() ? resource.mostInOnePlace() : (long) places * resource.maxPerCell());
    }

    static List<Resource> offering(List<Resource> resources, List<String> res) {
        return resources.stream()
                .filter(resource -> res.stream().anyMatch(resource.res()::contains))
                .toList();
    }

    static List<Resource> inCells(List<Resource> resources) {
        return resources.stream().filter(resource -> !resource.shared()).toList();
    }

    static BigDecimal work(Plant plant, Kind kind, List<Part> parts, List<String> res) {
        return parts.stream()
                .flatMap(part ->
                        part.times().keySet().stream().filter(res::contains).map(re -> plant.work(kind, part, re)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A part with only some of its operations. */
    static Part only(Part part, Predicate<String> kept) {
        Map<String, BigDecimal> times = new LinkedHashMap<>(part.times());
        Map<String, BigDecimal> setups = new LinkedHashMap<>(part.setups());
        setups.keySet().removeIf(kept.negate());
        return times.keySet().removeIf(kept.negate()) ? part.withTimes(times, setups) : part;
    }
}
