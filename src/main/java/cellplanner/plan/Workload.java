package cellplanner.plan;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations that one place carries. Names that the plant does not know are passed over. */
final class Workload {
    /** It goes by its part's name, which is far quicker to compare than the whole part. */
    record Operation(Part part, String re) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Operation that
                    && re.equals(that.re)
                    && part.name().equals(that.part.name());
        }

        @Override
        public int hashCode() {
            return 31 * part.name().hashCode() + re.hashCode();
        }
    }

    private final Plant plant;
    private final List<Operation> operations;
    private final Map<Kind, Map<String, BigDecimal>> work = new EnumMap<>(Kind.class);

    private Workload(Plant plant, List<Operation> operations) {
        this.plant = plant;
        this.operations = operations;
    }

    /** By place: each cell, then the shared area if the plant or the plan has one. */
    static Map<Integer, Workload> of(Plant plant, Plan plan) {
        Whereabouts whereabouts = Whereabouts.of(plan);
        Map<Integer, List<Operation>> byPlace = new LinkedHashMap<>();
        plan.places().forEach(place -> byPlace.put(place, new ArrayList<>()));
        if (plant.hasSharedArea()) {
            byPlace.putIfAbsent(Plan.SHARED, new ArrayList<>());
        }
        for (Part part : plant.parts()) {
            for (String re : part.times().keySet()) {
                List<Operation> there = byPlace.get(whereabouts.place(part.name(), re));
                if (there != null) {
                    there.add(new Operation(part, re));
                }
            }
        }
        Map<Integer, Workload> workloads = new LinkedHashMap<>();
        byPlace.forEach((place, operations) -> workloads.put(place, new Workload(plant, List.of()).with(operations)));
        return workloads;
    }

    static Workload at(Map<Integer, Workload> workloads, int place) {
        return Objects.requireNonNull(workloads.get(place));
    }

    static List<Operation> operations(Part part) {
        return part.times().keySet().stream().map(re -> new Operation(part, re)).toList();
    }

    Workload with(List<Operation> more) {
        Workload grown = new Workload(
                plant, Stream.concat(operations.stream(), more.stream()).toList());
        for (Kind kind : plant.resourceKinds()) {
            Map<String, BigDecimal> sums = new HashMap<>(work(kind));
            for (Operation each : more) {
                if (plant.needs(kind, each.part(), each.re())) {
                    sums.merge(each.re(), plant.work(kind, each.part(), each.re()), BigDecimal::add);
                }
            }
            Map<String, BigDecimal> ordered = new LinkedHashMap<>();
            plant.res().stream().filter(sums::containsKey).forEach(re -> ordered.put(re, sums.get(re)));
            grown.work.put(kind, ordered);
        }
        return grown;
    }

    /** Less some operations that it has. */
    Workload without(List<Operation> fewer) {
        Set<Operation> gone = new HashSet<>(fewer);
        Set<String> res = fewer.stream().map(Operation::re).collect(Collectors.toSet());
        List<Operation> left = new ArrayList<>();
        List<Operation> alike = new ArrayList<>();
        for (Operation each : operations) {
            if (!res.contains(each.re())) {
                left.add(each);
            } else if (!gone.contains(each)) {
                left.add(each);
                alike.add(each);
            }
        }
        Workload shrunk = new Workload(plant, left);
        for (Kind kind : plant.resourceKinds()) {
            Map<String, BigDecimal> sums = new LinkedHashMap<>(work(kind));
            fewer.forEach(each ->
                    sums.computeIfPresent(each.re(), (re, sum) -> sum.subtract(plant.work(kind, each.part(), re))));
            sums.keySet()
                    .removeIf(re -> res.contains(re)
                            && alike.stream()
                                    .noneMatch(each -> each.re().equals(re) && plant.needs(kind, each.part(), re)));
            shrunk.work.put(kind, sums);
        }
        return shrunk;
    }

    /** Seconds for each RE that needs this kind of resource here, in the plant's order; zero for parts with no demand. */
    Map<String, BigDecimal> work(Kind kind) {
        return work.getOrDefault(kind, Map.of());
    }

    BigDecimal of(Kind kind, String re) {
        return work(kind).getOrDefault(re, BigDecimal.ZERO);
    }

    BigDecimal of(Kind kind, Collection<String> res) {
        return Sums.of(res, re -> of(kind, re));
    }

    /** The operations on any of the REs that need this kind of resource. */
    List<Operation> needing(Kind kind, Collection<String> res) {
        Set<String> wanted = new HashSet<>(res);
        return operations.stream()
                .filter(each -> wanted.contains(each.re()) && plant.needs(kind, each.part(), each.re()))
                .toList();
    }

    /** The parts that need any of the REs here, those with most work on them first. */
    List<String> partsNeeding(Kind kind, Collection<String> res) {
        Map<String, BigDecimal> needing = new LinkedHashMap<>();
        for (Operation each : needing(kind, res)) {
            needing.merge(each.part().name(), plant.work(kind, each.part(), each.re()), BigDecimal::add);
        }
        return needing.entrySet().stream()
                .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
