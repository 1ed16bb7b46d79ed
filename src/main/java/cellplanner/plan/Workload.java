package cellplanner.plan;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The operations that one place carries. Names that the plant does not know are passed over. */
final class Workload {
    record Operation(Part part, String re) {}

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

    /** The parts that need any of the REs here, those with most work on them first. */
    List<String> partsNeeding(Kind kind, Collection<String> res) {
        Map<String, BigDecimal> needing = new LinkedHashMap<>();
        for (Operation each : operations) {
            if (res.contains(each.re()) && plant.needs(kind, each.part(), each.re())) {
                needing.merge(each.part().name(), plant.work(kind, each.part(), each.re()), BigDecimal::add);
            }
        }
        return needing.entrySet().stream()
                .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
