package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decides which copies of a plan are the ones to buy, and why each is needed. */
final class Duplicates {
    private record Copy(int place, int number, boolean pinned, double work) {}

    private final Plant plant;
    private final Map<Integer, Workload> workloads;
    private final Map<Integer, CellReport> reports;

    private Duplicates(Plant plant, Map<Integer, Workload> workloads, Map<Integer, CellReport> reports) {
        this.plant = plant;
        this.workloads = workloads;
        this.reports = reports;
    }

    /** In the order of the places. */
    static List<Duplicate> of(
            Plant plant, Plan plan, Map<Integer, Workload> workloads, Map<Integer, CellReport> reports) {
        Duplicates chooser = new Duplicates(plant, workloads, reports);
        Map<Item, Integer> added = new LinkedHashMap<>();
        added(plant, plan).forEach(item -> added.merge(item, 1, Integer::sum));
        List<Duplicate> duplicates = new ArrayList<>();
        added.forEach((item, count) -> duplicates.addAll(chooser.choose(plan, item, count)));
        List<Integer> places = plan.places();
        duplicates.sort(Comparator.comparingInt(duplicate -> places.indexOf(duplicate.cell())));
        return duplicates;
    }

    /**
     * Copies that their place can do without are the duplicates first, since an owned one could move from there to
     * where it is needed. Then come those with least work, and last those that a rule pins.
     */
    private List<Duplicate> choose(Plan plan, Item item, int count) {
        BigDecimal cost =
                Charge.of(item.kind()).overHorizon(plant, plant.resource(item).cost());
        List<Duplicate> chosen = new ArrayList<>();
        List<Copy> needed = new ArrayList<>();
        Plan left = plan;
        for (Copy copy : leastWantedFirst(item)) {
            if (chosen.size() < count && without(left, item, copy).isEmpty()) {
                chosen.add(new Duplicate(item, copy.place(), cost, List.of()));
                left = left.without(item, copy.place(), copy.number());
            } else {
                needed.add(copy);
            }
        }
        for (Copy copy : needed.subList(0, count - chosen.size())) {
            chosen.add(new Duplicate(item, copy.place(), cost, without(left, item, copy)));
        }
        return chosen;
    }

    private List<Violation> without(Plan plan, Item item, Copy copy) {
        int place = copy.place();
        Workload workload = Workload.at(workloads, place);
        int number = Math.min(copy.number(), plan.cell(place).copies(item) - 1);
        return Violation.caused(
                CellRules.broken(plant, plan, place, workload, item.kind()),
                CellRules.broken(plant, plan.without(item, place, number), place, workload, item.kind()));
    }

    private List<Copy> leastWantedFirst(Item item) {
        List<Copy> copies = new ArrayList<>();
        reports.forEach((place, report) -> {
            boolean pinned = plant.rules().contains(new Rule.Pin(item.kind(), item.name(), place, true));
            for (Load load : report.loads()) {
                for (int copy = 0; load.resource().equals(item) && copy < load.copies(); copy++) {
                    copies.add(new Copy(
                            place, copy, pinned && copy == 0, load.total().doubleValue() / load.copies()));
                }
            }
        });
        // Among equals the last goes first, so that dropping a copy does not renumber those still to be tried.
        Collections.reverse(copies);
        copies.sort(Comparator.comparing(Copy::pinned).thenComparingDouble(Copy::work));
        return copies;
    }

    /** The copies beyond those owned, one entry for each. */
    static List<Item> added(Plant plant, Plan plan) {
        return plant.resourceKinds().stream()
                .flatMap(kind -> added(plant, plan, kind).stream().map(resource -> new Item(kind, resource.name())))
                .toList();
    }

    static List<Resource> added(Plant plant, Plan plan, Kind kind) {
        Map<String, Integer> placed = plan.placed(kind);
        List<Resource> added = new ArrayList<>();
        for (Resource resource : plant.resources(kind)) {
            for (int n = placed.getOrDefault(resource.name(), 0); n > resource.owned(); n--) {
                added.add(resource);
            }
        }
        return added;
    }
}
