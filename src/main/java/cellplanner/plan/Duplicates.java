package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Decides which copies of a plan are the ones to buy, and why each is needed. */
final class Duplicates {
    private record Copy(int cell, boolean pinned, double work) {}

    private Duplicates() {}

    static List<Duplicate> of(
            Plant plant, Plan plan, List<Workload> workloads, List<CellReport> reports, List<Violation> broken) {
        List<Duplicate> duplicates = new ArrayList<>();
        for (Kind kind : plant.resourceKinds()) {
            Map<String, Integer> placed = plan.placed(kind);
            for (Resource resource : plant.resources(kind)) {
                if (placed.getOrDefault(resource.name(), 0) <= resource.owned()) {
                    continue;
                }
                Item item = new Item(kind, resource.name());
                List<Copy> copies = inOrderOfOwning(plant, item, reports);
                for (Copy copy : copies.subList(resource.owned(), copies.size())) {
                    int k = copy.cell();
                    List<Violation> without = new ArrayList<>(
                            CellRules.broken(plant, k, plan.cells().get(k).without(item), workloads.get(k), kind));
                    without.removeAll(broken);
                    duplicates.add(new Duplicate(item, k, resource.cost(), without));
                }
            }
        }
        duplicates.sort(Comparator.comparingInt(Duplicate::cell));
        return duplicates;
    }

    /** Owned copies go to pinned cells first, then to where they carry most work. */
    private static List<Copy> inOrderOfOwning(Plant plant, Item item, List<CellReport> reports) {
        List<Copy> copies = new ArrayList<>();
        for (int k = 0; k < reports.size(); k++) {
            boolean pinned = plant.rules().contains(new Rule.Pin(item.kind(), item.name(), k, true));
            for (Load load : reports.get(k).loads()) {
                for (int copy = 0; load.resource().equals(item) && copy < load.copies(); copy++) {
                    copies.add(new Copy(k, pinned && copy == 0, load.total().doubleValue() / load.copies()));
                }
            }
        }
        copies.sort(Comparator.comparing(Copy::pinned)
                .thenComparingDouble(Copy::work)
                .reversed());
        return copies;
    }

    /** The copies beyond those owned, one entry for each. */
    static List<Item> added(Plant plant, Plan plan) {
        List<Item> added = new ArrayList<>();
        forEachAdded(plant, plan, (kind, resource) -> added.add(new Item(kind, resource.name())));
        return added;
    }

    static BigDecimal cost(Plant plant, Plan plan) {
        List<Resource> added = new ArrayList<>();
        forEachAdded(plant, plan, (kind, resource) -> added.add(resource));
        return Sums.of(added, Resource::cost);
    }

    private static void forEachAdded(Plant plant, Plan plan, BiConsumer<Kind, Resource> copy) {
        for (Kind kind : plant.resourceKinds()) {
            Map<String, Integer> placed = plan.placed(kind);
            for (Resource resource : plant.resources(kind)) {
                for (int n = placed.getOrDefault(resource.name(), 0); n > resource.owned(); n--) {
                    copy.accept(kind, resource);
                }
            }
        }
    }

    /** Drops copies that a valid plan can do without, dearest first, until none is left. */
    static Plan dropNeedless(Plant plant, Plan plan, List<Workload> workloads) {
        List<Cell> cells = new ArrayList<>(plan.cells());
        for (Kind kind : plant.resourceKinds()) {
            Map<String, Integer> placed = plan.placed(kind);
            List<Resource> dearestFirst = plant.resources(kind).stream()
                    .sorted(Comparator.comparing(Resource::cost).reversed())
                    .toList();
            for (Resource resource : dearestFirst) {
                Item item = new Item(kind, resource.name());
                int added = placed.getOrDefault(resource.name(), 0) - resource.owned();
                for (int k = 0; k < cells.size(); k++) {
                    while (added > 0
                            && cells.get(k).copies(item) > 0
                            && CellRules.kept(plant, k, cells.get(k).without(item), workloads.get(k), kind)) {
                        cells.set(k, cells.get(k).without(item));
                        added--;
                    }
                }
            }
        }
        return new Plan(cells);
    }
}
