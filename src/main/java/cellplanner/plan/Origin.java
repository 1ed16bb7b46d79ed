package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;

/** The plan that {@link Draft}s begin from, with what they all look up about it. For one thread. */
final class Origin {
    private record Standing(Item item, List<String> among) {}

    private final Plant plant;
    private final Plan plan;
    private final Whereabouts whereabouts;
    private final Map<Integer, Workload> workloads;
    private final BigDecimal paidOnce;
    private final boolean hasAlternatives;
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<Item, Resource> resources = new HashMap<>();
    private final Map<Kind, Map<Integer, Set<String>>> offered = new EnumMap<>(Kind.class);

    /** A workload belongs to one place, and the answers go when no draft has it any more. */
    private final Map<Workload, Map<Standing, Boolean>> spare = new WeakHashMap<>();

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

    /**
     * Whether a place of a draft can do without one copy of a resource that it has. The answer may be one that was
     * found before a lesson there, so it only tells what is worth checking.
     */
    boolean spares(Draft draft, Item item, int place) {
        Plan now = draft.plan();
        Workload workload = draft.workload(place);
        return spare.computeIfAbsent(workload, unused -> new HashMap<>())
                .computeIfAbsent(
                        new Standing(item, now.cell(place).names(item.kind())),
                        unused -> CellRules.kept(
                                plant,
                                now.without(item, place, now.leastTrained(item, place)),
                                place,
                                workload,
                                item.kind()));
    }

    /** The REs that a place of a draft offers. */
    Set<String> offered(Draft draft, Kind kind, int place) {
        Plan now = draft.plan();
        boolean unchanged = now.cell(place).names(kind).equals(plan.cell(place).names(kind))
                && (kind == Kind.MACHINE || now.training().equals(plan.training()));
        return !unchanged
                ? Copies.offered(plant, now, place, kind)
                : offered.computeIfAbsent(kind, unused -> new HashMap<>())
                        .computeIfAbsent(place, unused -> Copies.offered(plant, plan, place, kind));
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
