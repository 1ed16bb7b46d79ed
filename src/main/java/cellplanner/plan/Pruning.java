package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes out of a valid plan whatever is bought, learned or sent away and could simply be dropped, even if it is free. */
final class Pruning {
    private record Need(int cell, String re) {}

    private final Plant plant;
    private final Map<Kind, Map<Integer, Set<String>>> offered = new EnumMap<>(Kind.class);
    private Plan plan;
    private Map<Integer, Workload> workloads;

    private Pruning(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
        workloads = Workload.of(plant, plan);
    }

    static Plan of(Plant plant, Plan valid) {
        Pruning pruning = new Pruning(plant, valid);
        do {
            plant.resourceKinds().forEach(pruning::dropDuplicates);
            pruning.dropTraining();
            pruning.offered.clear();
        } while (pruning.bringWorkHome() || pruning.makeBoughtInParts());
        return pruning.plan;
    }

    /** Dearest first. */
    private void dropDuplicates(Kind kind) {
        List<Resource> added = new ArrayList<>(Duplicates.added(plant, plan, kind));
        added.sort(Comparator.comparing(Resource::cost).reversed());
        Set<Resource> needed = new HashSet<>();
        for (Resource resource : added) {
            if (!needed.contains(resource) && !dropOne(new Item(kind, resource.name()))) {
                needed.add(resource);
            }
        }
    }

    private boolean dropOne(Item item) {
        for (int place : plan.places()) {
            boolean untrainedTried = false;
            for (int copy = plan.cell(place).copies(item) - 1; copy >= 0; copy--) {
                boolean untrained = plan.learned(item, place, copy).isEmpty();
                if (!(untrained && untrainedTried) && keep(plan.without(item, place, copy), place, item.kind())) {
                    return true;
                }
                untrainedTried |= untrained;
            }
        }
        return false;
    }

    private void dropTraining() {
        List<Training> dearestFirst = new ArrayList<>(plan.training());
        dearestFirst.sort(
                Comparator.comparing((Training each) -> Costs.of(plant, each)).reversed());
        dearestFirst.forEach(training -> keep(plan.without(training), training.place(), Kind.WORKER));
    }

    private boolean keep(Plan leaner, int place, Kind kind) {
        boolean kept = CellRules.kept(plant, leaner, place, Workload.at(workloads, place), kind);
        plan = kept ? leaner : plan;
        return kept;
    }

    /** Tries each whole trip, then each operation alone. Returns whether anything came home. */
    private boolean bringWorkHome() {
        if (plan.away().isEmpty()) {
            return false;
        }
        Whereabouts whereabouts = Whereabouts.of(plan);
        Map<Need, Part> refused = new HashMap<>();
        List<Away> left = new ArrayList<>();
        for (Part part : plant.parts()) {
            Map<String, Integer> away = new HashMap<>(whereabouts.away(part.name()));
            if (away.isEmpty()) {
                continue;
            }
            int home = whereabouts.home(part.name());
            Set<Set<String>> candidates = new LinkedHashSet<>();
            Whereabouts.visits(part, away).forEach(visit -> candidates.add(new LinkedHashSet<>(visit.res())));
            part.times().keySet().stream().filter(away::containsKey).forEach(re -> candidates.add(Set.of(re)));
            for (Set<String> res : candidates) {
                if (offers(home, part, res)
                        && away.keySet().containsAll(res)
                        && noDearerAtHome(part, away, res)
                        && takeHome(part, res, home, refused)) {
                    away.keySet().removeAll(res);
                }
            }
            part.times().keySet().stream()
                    .filter(away::containsKey)
                    .forEach(re -> left.add(new Away(part.name(), re, away.getOrDefault(re, home))));
        }
        if (left.size() == plan.away().size()) {
            return false;
        }
        plan = plan.withAway(left);
        workloads = Workload.of(plant, plan);
        return true;
    }

    /** A step that comes home from the middle of a trip cuts that trip in two. */
    private boolean noDearerAtHome(Part part, Map<String, Integer> away, Set<String> res) {
        Map<String, Integer> fewer = new HashMap<>(away);
        fewer.keySet().removeAll(res);
        int order = Costs.ofAway(plant, part, fewer).compareTo(Costs.ofAway(plant, part, away));
        return order < 0
                || (order == 0
                        && (part.batches().signum() == 0
                                || Whereabouts.visits(part, fewer).size()
                                        <= Whereabouts.visits(part, away).size()));
    }

    /** @param refused for each cell and RE, a part whose operation did not fit; a larger one need not be tried */
    private boolean takeHome(Part part, Set<String> res, int home, Map<Need, Part> refused) {
        if (res.stream().anyMatch(re -> atLeastAsLarge(part, refused.get(new Need(home, re)), re))) {
            return false;
        }
        Workload more = Workload.at(workloads, home)
                .with(res.stream().map(re -> new Workload.Operation(part, re)).toList());
        if (CellRules.kept(plant, plan, home, more)) {
            workloads.put(home, more);
            return true;
        }
        if (res.size() == 1) {
            refused.put(new Need(home, res.iterator().next()), part);
        }
        return false;
    }

    private boolean atLeastAsLarge(Part part, @Nullable Part other, String re) {
        return other != null
                && plant.resourceKinds().stream()
                        .allMatch(kind -> !plant.needs(kind, other, re)
                                || (plant.needs(kind, part, re)
                                        && plant.work(kind, part, re).compareTo(plant.work(kind, other, re)) >= 0));
    }

    private boolean makeBoughtInParts() {
        Set<String> boughtIn = new HashSet<>(plan.boughtIn());
        int before = boughtIn.size();
        for (Part part : plant.parts()) {
            for (int k = 0; boughtIn.contains(part.name()) && k < plan.cells().size(); k++) {
                if (!offers(k, part, part.times().keySet())) {
                    continue;
                }
                Item item = new Item(Kind.PART, part.name());
                Workload more = Workload.at(workloads, k).with(Workload.operations(part));
                if (CellRules.kept(plant, plan.with(item, k), k, more)) {
                    plan = plan.move(item, Plan.OUTSIDE, k);
                    workloads.put(k, more);
                    boughtIn.remove(part.name());
                }
            }
        }
        return boughtIn.size() < before;
    }

    /** A quick test that spares most work the flow: whether a cell can do these operations at all. */
    private boolean offers(int cell, Part part, Set<String> res) {
        for (Kind kind : plant.resourceKinds()) {
            Set<String> able = offered.computeIfAbsent(kind, unused -> new HashMap<>())
                    .computeIfAbsent(cell, unused -> Copies.offered(plant, plan, cell, kind));
            if (res.stream().anyMatch(re -> !able.contains(re) && plant.needs(kind, part, re))) {
                return false;
            }
        }
        return true;
    }
}
