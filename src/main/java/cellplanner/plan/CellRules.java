package cellplanner.plan;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The rules that one cell, or the shared area, keeps or breaks on its own, for one kind of item. */
final class CellRules {
    private static final int NAMES_SHOWN = 4;

    private final Plant plant;
    private final Plan plan;
    private final int index;
    private final Cell cell;
    private final Workload workload;
    private final Kind kind;

    private final List<Breach> broken = new ArrayList<>();

    private CellRules(Plant plant, Plan plan, int index, Workload workload, Kind kind) {
        this.plant = plant;
        this.plan = plan;
        this.index = index;
        this.cell = plan.cell(index);
        this.workload = workload;
        this.kind = kind;
    }

    static List<Violation> broken(Plant plant, Plan plan, int place, Workload workload, Kind kind) {
        return new CellRules(plant, plan, place, workload, kind)
                .check(true).stream().map(Breach::inWords).toList();
    }

    static List<Violation> broken(Plant plant, Plan plan, int place, Workload workload) {
        return plant.kinds().stream()
                .flatMap(kind -> broken(plant, plan, place, workload, kind).stream())
                .toList();
    }

    static boolean kept(Plant plant, Plan plan, int place, Workload workload, Kind kind) {
        return first(plant, plan, place, workload, kind).isEmpty();
    }

    /** What is broken, save that capacity is looked at only when all else is in order. */
    static List<Breach> first(Plant plant, Plan plan, int place, Workload workload, Kind kind) {
        return new CellRules(plant, plan, place, workload, kind).check(false);
    }

    static boolean kept(Plant plant, Plan plan, int place, Workload workload) {
        return plant.kinds().stream().allMatch(kind -> kept(plant, plan, place, workload, kind));
    }

    private List<Breach> check(boolean everyRule) {
        size();
        userRules();
        if (kind != Kind.PART) {
            List<Copies> present = Copies.in(plant, plan, index, kind);
            maxPerCell(present);
            List<String> offered = capability(present);
            if (everyRule || broken.isEmpty()) {
                capacity(present, offered);
            }
        }
        return broken;
    }

    /** The cell holds between the lower and the upper limit, counting copies. The shared area has none. */
    private void size() {
        Size size = plant.settings().size(kind);
        int count = cell.names(kind).size();
        if (index != Plan.SHARED && !size.allows(count)) {
            boolean few = count < size.min();
            add(
                    few ? Violation.Type.MIN_SIZE : Violation.Type.MAX_SIZE,
                    List.of(),
                    BigDecimal.ZERO,
                    () -> "has " + kind.count(count) + ", but " + (few ? "Min " : "Max ") + kind.noun()
                            + "s per cell is " + (few ? size.min() : size.max()));
        }
    }

    /** The cell keeps the user's rules about this kind. */
    private void userRules() {
        Set<String> present = plant.rules().isEmpty() ? Set.of() : new HashSet<>(cell.names(kind));
        for (Rule rule : plant.rules()) {
            if (rule.kind() == kind && !keeps(rule, present)) {
                List<String> names =
                        rule instanceof Rule.Pair pair ? List.of(pair.name(), pair.other()) : List.of(rule.name());
                add(Violation.Type.RULE, names, BigDecimal.ZERO, () -> "breaks the rule that " + rule.describe());
            }
        }
    }

    private boolean keeps(Rule rule, Set<String> present) {
        boolean here = present.contains(rule.name());
        if (rule instanceof Rule.Pair pair) {
            boolean otherHere = present.contains(pair.other());
            return pair.together() ? here == otherHere : !(here && otherHere);
        }
        Rule.Pin pin = (Rule.Pin) rule;
        return pin.cell() != index || here == pin.inside();
    }

    /** No resource has more copies here than it may. The shared area has room for all the owned ones of its machines. */
    private void maxPerCell(List<Copies> present) {
        Map<String, Integer> counts = new HashMap<>();
        present.forEach(each -> counts.merge(each.name(), each.copies(), Integer::sum));
        for (Copies each : present) {
            Resource resource = each.resource();
            Integer copies = counts.remove(each.name());
            if (copies != null && copies > resource.mostInOnePlace()) {
                add(
                        Violation.Type.MAX_PER_CELL,
                        List.of(each.name()),
                        BigDecimal.ZERO,
                        () -> "has " + copies + " of " + each.name() + ", but its Max per cell is "
                                + resource.maxPerCell());
            }
        }
    }

    /** Something here offers every RE that a part here needs. Returns the REs that are offered. */
    private List<String> capability(List<Copies> present) {
        List<String> offered = new ArrayList<>();
        Set<String> able = Copies.offered(present);
        for (String re : workload.work(kind).keySet()) {
            if (able.contains(re)) {
                offered.add(re);
            } else {
                BigDecimal work = workload.of(kind, re);
                add(
                        Violation.Type.CAPABILITY,
                        List.of(re),
                        work,
                        () -> "has no " + kind.noun() + " for " + re
                                + (work.signum() > 0 ? " (" + plant.units().work(work) + ")" : "")
                                + neededBy(List.of(re)));
            }
        }
        return offered;
    }

    /** The work fits, by the plant's capacity rule. */
    private void capacity(List<Copies> present, List<String> offered) {
        Set<String> unlimited =
                Copies.offered(present.stream().filter(Copies::unlimited).toList());
        List<String> limited =
                offered.stream().filter(re -> !unlimited.contains(re)).toList();
        if (plant.settings().capacityRule() == CapacityRule.EXACT) {
            List<Copies> finite =
                    present.stream().filter(each -> !each.unlimited()).toList();
            List<String> cut = new ExactFlow(limited, re -> workload.of(kind, re), finite, Copies::weight).shortRes();
            competing(cut, finite).forEach(group -> fit(group, offering(group, finite)));
            return;
        }
        limited.forEach(re -> fit(List.of(re), offering(List.of(re), present)));
        if (offered.size() > 1 && present.stream().noneMatch(Copies::unlimited)) {
            fit(offered, present);
        }
    }

    private void fit(List<String> res, List<Copies> present) {
        BigDecimal shortfall = workload.of(kind, res).subtract(Sums.of(present, Copies::weight));
        if (shortfall.signum() > 0) {
            add(
                    Violation.Type.CAPACITY,
                    res,
                    shortfall,
                    () -> "is " + plant.units().work(shortfall) + " short of " + kind.noun() + " capacity for "
                            + Words.list(res, NAMES_SHOWN) + (res.size() > 1 ? " together" : "") + neededBy(res));
        }
    }

    private static List<Copies> offering(List<String> res, List<Copies> present) {
        return present.stream().filter(each -> each.offersAny(res)).toList();
    }

    /** Splits REs into groups that share no resource, so that unrelated shortages are told apart. */
    private static List<List<String>> competing(List<String> res, List<Copies> present) {
        List<List<String>> groups = new ArrayList<>();
        List<String> left = new ArrayList<>(res);
        while (!left.isEmpty()) {
            List<String> group = List.of();
            List<String> grown = List.of(left.get(0));
            while (grown.size() > group.size()) {
                group = grown;
                List<Copies> shared = offering(group, present);
                grown = left.stream()
                        .filter(re -> shared.stream().anyMatch(each -> each.offers(re)))
                        .toList();
            }
            groups.add(group);
            left.removeAll(group);
        }
        return groups;
    }

    private String neededBy(List<String> res) {
        return ", needed by " + Words.list(workload.partsNeeding(kind, res), NAMES_SHOWN);
    }

    private void add(Violation.Type type, List<String> names, BigDecimal shortfall, Supplier<String> predicate) {
        broken.add(new Breach(
                type,
                kind,
                index,
                names,
                shortfall,
                () -> Sentences.begun(plan.mention(index)) + " " + predicate.get() + "."));
    }
}
