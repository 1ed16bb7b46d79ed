package cellplanner.plan;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The copies of one resource in one place that offer the same REs. A worker's copies differ only through training.
 *
 * @param usable the seconds that a plan may load on them together; null for unlimited
 */
record Copies(
        Resource resource,
        Set<String> res,
        int copies,
        @Nullable BigDecimal usable) {
    /** All that stand in a place, in the plant's order. */
    static List<Copies> in(Plant plant, Plan plan, int place, Kind kind) {
        Map<String, Integer> counts = new HashMap<>();
        plan.cell(place).names(kind).forEach(name -> counts.merge(name, 1, Integer::sum));
        List<Copies> present = new ArrayList<>();
        for (Resource resource : plant.resources(kind)) {
            Integer copies = counts.get(resource.name());
            if (copies == null) {
                continue;
            }
            Map<Integer, Set<String>> trained = new TreeMap<>();
            for (Training each : kind == Kind.WORKER ? plan.training() : List.<Training>of()) {
                if (each.isOf(resource.name(), place) && each.copy() >= 0 && each.copy() < copies) {
                    trained.computeIfAbsent(each.copy(), unused -> new HashSet<>(resource.res()))
                            .add(each.re());
                }
            }
            BigDecimal usable = plant.usableCapacity(resource);
            trained.values().forEach(res -> present.add(new Copies(resource, res, 1, usable)));
            int rest = copies - trained.size();
            if (rest > 0) {
                present.add(new Copies(
                        resource,
                        resource.res(),
                        rest,
                        usable == null ? null : usable.multiply(BigDecimal.valueOf(rest))));
            }
        }
        return present;
    }

    /** The REs that something in a place offers. */
    static Set<String> offered(Plant plant, Plan plan, int place, Kind kind) {
        return offered(in(plant, plan, place, kind));
    }

    static Set<String> offered(List<Copies> present) {
        Set<String> offered = new HashSet<>();
        present.forEach(each -> offered.addAll(each.res));
        return offered;
    }

    String name() {
        return resource.name();
    }

    boolean offers(String re) {
        return res.contains(re);
    }

    boolean offersAny(Collection<String> wanted) {
        return wanted.stream().anyMatch(this::offers);
    }

    boolean unlimited() {
        return usable == null;
    }

    /** The usable seconds of limited copies, or else their number: work is shared in proportion to this. */
    BigDecimal weight() {
        return usable == null ? BigDecimal.valueOf(copies) : usable;
    }
}
