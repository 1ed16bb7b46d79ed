package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shares a cell's work as evenly as capabilities allow: the lowest peak, then the next. It tries to load every resource
 * to the average; where that fails, the minimum cut parts the busier resources from the rest, and each side is shared
 * again.
 */
final class Balance {
    private final Workload workload;
    private final Map<String, Map<String, BigDecimal>> workByResource = new HashMap<>();
    private final Set<String> overloaded = new HashSet<>();
    private final List<Load> loads = new ArrayList<>();
    private @Nullable Headroom headroom;

    private Balance(Workload workload) {
        this.workload = workload;
    }

    static CellReport of(Plant plant, Plan plan, int place, Workload workload) {
        Balance balance = new Balance(workload);
        plant.resourceKinds().forEach(kind -> balance.load(kind, Copies.in(plant, plan, place, kind)));
        return new CellReport(balance.loads, balance.headroom);
    }

    private void load(Kind kind, List<Copies> present) {
        workByResource.clear();
        overloaded.clear();
        List<String> left = new ArrayList<>(workload.work(kind).keySet());
        left.removeIf(re -> workload.of(kind, re).signum() == 0);
        // Work on an unlimited resource adds to no peak, so those take all that they can.
        for (boolean unlimited : List.of(true, false)) {
            List<Copies> tier = present.stream()
                    .filter(each ->
                            each.unlimited() == unlimited && each.weight().signum() > 0)
                    .toList();
            List<String> taken = left.stream()
                    .filter(re -> tier.stream().anyMatch(each -> each.offers(re)))
                    .toList();
            share(kind, taken, tier);
            left.removeAll(taken);
        }
        if (!left.isEmpty()) {
            limitGrowth(
                    -1,
                    kind,
                    left,
                    present.stream().filter(each -> each.offersAny(left)).toList());
        }
        Map<Resource, Integer> counts = new LinkedHashMap<>();
        present.forEach(each -> counts.merge(each.resource(), each.copies(), Integer::sum));
        counts.forEach((resource, copies) -> {
            BigDecimal capacity = resource.capacity();
            loads.add(new Load(
                    new Item(kind, resource.name()),
                    copies,
                    capacity == null
                            ? null
                            : capacity.multiply(resource.availability()).multiply(BigDecimal.valueOf(copies)),
                    workByResource.getOrDefault(resource.name(), Map.of()),
                    overloaded.contains(resource.name())));
        });
    }

    private void share(Kind kind, List<String> res, List<Copies> candidates) {
        if (res.isEmpty()) {
            return;
        }
        List<Copies> present =
                candidates.stream().filter(each -> each.offersAny(res)).toList();
        BigDecimal work = workload.of(kind, res);
        BigDecimal capacity = Sums.of(present, Copies::weight);
        // Both sides are multiplied up, so that the average needs no division.
        ExactFlow flow = new ExactFlow(
                res,
                re -> workload.of(kind, re).multiply(capacity),
                present,
                each -> each.weight().multiply(work));
        List<String> busier = flow.shortRes();
        if (!busier.isEmpty()) {
            share(kind, busier, present);
            share(
                    kind,
                    res.stream().filter(re -> !busier.contains(re)).toList(),
                    present.stream().filter(each -> !each.offersAny(busier)).toList());
            return;
        }
        for (int j = 0; j < present.size(); j++) {
            Map<String, BigDecimal> done =
                    workByResource.computeIfAbsent(present.get(j).name(), unused -> new LinkedHashMap<>());
            for (int r = 0; r < res.size(); r++) {
                if (flow.carried(r, j).signum() > 0) {
                    done.merge(
                            res.get(r), flow.carried(r, j).divide(capacity, MathContext.DECIMAL128), BigDecimal::add);
                }
            }
        }
        if (!present.get(0).unlimited()) {
            if (work.compareTo(capacity) > 0) {
                present.forEach(each -> overloaded.add(each.name()));
            }
            limitGrowth(
                    capacity.subtract(work).divide(work, MathContext.DECIMAL64).doubleValue(), kind, res, present);
        }
    }

    private void limitGrowth(double growth, Kind kind, List<String> res, List<Copies> present) {
        if (headroom == null || growth < headroom.growth()) {
            headroom = new Headroom(
                    growth,
                    kind,
                    res,
                    present.stream().map(Copies::name).distinct().toList());
        }
    }
}
