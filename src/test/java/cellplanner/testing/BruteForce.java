package cellplanner.testing;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tries every plan of a tiny plant. It uses neither the judge nor a flow: capacity is checked for every set of REs. */
public final class BruteForce {
    private final Plant plant;
    private final Map<List<Object>, List<int[]>> staffings = new HashMap<>();

    private BruteForce(Plant plant) {
        this.plant = plant;
    }

    /** The lowest cost, or empty when there is no valid plan. */
    public static Optional<BigDecimal> optimum(Plant plant) {
        BruteForce search = new BruteForce(plant);
        int[] lastCell = new int[plant.parts().size()];
        Arrays.fill(lastCell, plant.cells() - 1);
        return vectors(lastCell).stream()
                .flatMap(cellOf -> search.cheapest(cellOf).stream())
                .min(BigDecimal::compareTo);
    }

    private Optional<BigDecimal> cheapest(int[] cellOf) {
        List<List<Part>> cells = new ArrayList<>();
        for (int k = 0; k < plant.cells(); k++) {
            int cell = k;
            List<Part> parts = IntStream.range(0, cellOf.length)
                    .filter(i -> cellOf[i] == cell)
                    .mapToObj(plant.parts()::get)
                    .toList();
            if (!keepsRules(
                    Kind.PART,
                    k,
                    parts.size(),
                    name -> parts.stream().anyMatch(part -> part.name().equals(name)))) {
                return Optional.empty();
            }
            cells.add(parts);
        }
        Optional<BigDecimal> total = Optional.of(BigDecimal.ZERO);
        for (Kind kind : plant.resourceKinds()) {
            total = total.flatMap(sum ->
                    staff(kind, cells, 0, new int[plant.resources(kind).size()]).map(sum::add));
        }
        return total;
    }

    private Optional<BigDecimal> staff(Kind kind, List<List<Part>> cells, int k, int[] placed) {
        if (k == cells.size()) {
            return cost(plant.resources(kind), placed);
        }
        return staffings
                .computeIfAbsent(List.of(kind, k, cells.get(k)), unused -> validStaffings(kind, k, cells.get(k)))
                .stream()
                .flatMap(copies -> staff(
                        kind,
                        cells,
                        k + 1,
                        IntStream.range(0, placed.length)
                                .map(j -> placed[j] + copies[j])
                                .toArray())
                        .stream())
                .min(BigDecimal::compareTo);
    }

    private static Optional<BigDecimal> cost(List<Resource> resources, int[] placed) {
        BigDecimal cost = BigDecimal.ZERO;
        for (int j = 0; j < placed.length; j++) {
            int added = placed[j] - resources.get(j).owned();
            if (added < 0 || added > resources.get(j).maxDuplicates()) {
                return Optional.empty();
            }
            cost = cost.add(resources.get(j).cost().multiply(BigDecimal.valueOf(added)));
        }
        return Optional.of(cost);
    }

    private List<int[]> validStaffings(Kind kind, int k, List<Part> parts) {
        List<Resource> resources = plant.resources(kind);
        return vectors(resources.stream().mapToInt(Resource::maxPerCell).toArray()).stream()
                .filter(copies -> keepsRules(
                        kind,
                        k,
                        Arrays.stream(copies).sum(),
                        name -> copies[plant.names(kind).indexOf(name)] > 0))
                .filter(copies -> carries(resources, copies, parts))
                .toList();
    }

    private boolean keepsRules(Kind kind, int k, int count, Predicate<String> has) {
        return plant.settings().size(kind).allows(count)
                && plant.rules().stream().filter(rule -> rule.kind() == kind).allMatch(rule -> {
                    if (rule instanceof Rule.Pin pin) {
                        return pin.cell() != k || has.test(pin.name()) == pin.inside();
                    }
                    Rule.Pair pair = (Rule.Pair) rule;
                    int present = (has.test(pair.name()) ? 1 : 0) + (has.test(pair.other()) ? 1 : 0);
                    return present != (pair.together() ? 1 : 2);
                });
    }

    private boolean carries(List<Resource> resources, int[] copies, List<Part> parts) {
        List<Resource> present = new ArrayList<>();
        for (int j = 0; j < copies.length; j++) {
            for (int copy = 0; copy < copies[j]; copy++) {
                present.add(resources.get(j));
            }
        }
        boolean paper = plant.settings().capacityRule() == CapacityRule.PAPER;
        for (int bits = 1; bits < 1 << plant.res().size(); bits++) {
            int set = bits;
            List<String> res = IntStream.range(0, plant.res().size())
                    .filter(r -> (set >> r & 1) == 1)
                    .mapToObj(plant.res()::get)
                    .toList();
            List<Resource> offering = present.stream()
                    .filter(resource -> res.stream().anyMatch(resource.res()::contains))
                    .toList();
            boolean needed = parts.stream().anyMatch(part -> res.stream().anyMatch(part.times()::containsKey));
            if ((needed && offering.isEmpty()) || ((!paper || res.size() == 1) && !fits(parts, res, offering))) {
                return false;
            }
        }
        return fits(parts, plant.res(), present);
    }

    private boolean fits(List<Part> parts, List<String> res, List<Resource> resources) {
        BigDecimal spare = BigDecimal.ZERO;
        for (Resource resource : resources) {
            if (resource.capacity() == null) {
                return true;
            }
            spare = spare.add(resource.capacity()
                    .multiply(resource.availability())
                    .multiply(plant.settings().maxUtilisation()));
        }
        for (Part part : parts) {
            for (String re : res) {
                spare = spare.subtract(part.work(re));
            }
        }
        return spare.signum() >= 0;
    }

    /** Every vector of whole numbers from zero up to the given ones. */
    private static List<int[]> vectors(int[] most) {
        List<int[]> vectors = new ArrayList<>(List.of(new int[most.length]));
        for (int position = 0; position < most.length; position++) {
            for (int[] vector : List.copyOf(vectors)) {
                for (int value = 1; value <= most[position]; value++) {
                    int[] next = vector.clone();
                    next[position] = value;
                    vectors.add(next);
                }
            }
        }
        return vectors;
    }
}
