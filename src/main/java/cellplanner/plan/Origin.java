package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The plan that {@link Draft}s begin from, with what they all look up about it. For one thread. */
final class Origin {
    private record Standing(Item item, int place) {}

    private final Plant plant;
    private final Plan plan;
    private final Whereabouts whereabouts;
    private final Map<Integer, Workload> workloads;
    private final BigDecimal paidOnce;
    private final boolean hasAlternatives;
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<Item, Resource> resources = new HashMap<>();
    private final Map<Standing, Boolean> spare = new HashMap<>();
    private final Map<Integer, Map<Item, Double>> utilisations = new HashMap<>();

    Origin(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
        whereabouts = Whereabouts.of(plan);
        workloads = Workload.of(plant, plan);
        paidOnce = new Costs(plant, plan).paidOnce();
        hasAlternatives = plant.hasAlternatives();
        plant.parts().forEach(part -> parts.put(part.name(), part));
        for (Kind kind : plant.resourceKinds()) {
            plant.resources(kind).forEach(resource -> resources.put(new Item(kind, resource.name()), resource));
        }
    }

    Plant plant() {
        return plant;
    }

    Plan plan() {
        return plan;
    }

    Whereabouts whereabouts() {
        return whereabouts;
    }

    Map<Integer, Workload> workloads() {
        return workloads;
    }

    BigDecimal paidOnce() {
        return paidOnce;
    }

    boolean hasAlternatives() {
        return hasAlternatives;
    }

    Part part(String name) {
        return Objects.requireNonNull(parts.get(name));
    }

    Resource resource(Item item) {
        return Objects.requireNonNull(resources.get(item));
    }

    /** Whether a place can do without one copy of a resource that it has. */
    boolean spares(Item item, int place) {
        return spare.computeIfAbsent(
                new Standing(item, place),
                unused -> CellRules.kept(
                        plant,
                        plan.without(item, place, plan.leastTrained(item, place)),
                        place,
                        Workload.at(workloads, place),
                        item.kind()));
    }

    /** Zero for a resource that is not there. */
    double utilisation(Item item, int place) {
        return utilisations
                .computeIfAbsent(
                        place,
                        unused -> Balance.of(plant, plan, place, Workload.at(workloads, place)).loads().stream()
                                .collect(Collectors.toMap(Load::resource, Load::utilisation)))
                .getOrDefault(item, 0.0);
    }
}
