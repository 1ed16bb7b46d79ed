package cellplanner.plan;

import cellplanner.plan.Workload.Operation;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A plan on its way to being another. It keeps count of the cost and of what has changed, so that the judge's rules are
 * asked only about that. Change a {@link #copy}, never a draft that someone else holds.
 */
final class Draft {
    /** One thing done, for the user to read. */
    record Step(Supplier<String> action, BigDecimal price) {}

    private record Check(int place, Kind kind) {}

    private final Origin origin;
    private final Plant plant;

    /** Its list of operations away is the origin's until {@link #finished}. */
    private Plan plan;

    private final Map<Integer, Workload> workloads;
    private final Map<String, Integer> homes;
    private final Map<String, Map<String, Integer>> away;
    private final Set<Check> unchecked;
    private final List<Step> steps;
    private BigDecimal extra = BigDecimal.ZERO;
    private BigDecimal extraOnce = BigDecimal.ZERO;

    Draft(Origin origin) {
        this.origin = origin;
        plant = origin.plant();
        plan = origin.plan();
        workloads = new LinkedHashMap<>(origin.workloads());
        homes = new HashMap<>();
        away = new LinkedHashMap<>();
        unchecked = new LinkedHashSet<>();
        steps = new ArrayList<>();
    }

    Draft copy() {
        Draft copy = new Draft(origin);
        copy.plan = plan;
        copy.workloads.putAll(workloads);
        copy.homes.putAll(homes);
        copy.away.putAll(away);
        copy.unchecked.addAll(unchecked);
        copy.steps.addAll(steps);
        copy.extra = extra;
        copy.extraOnce = extraOnce;
        return copy;
    }

    Origin origin() {
        return origin;
    }

    /** For its cells and its training; ask {@link #away} and {@link #workload} about operations. */
    Plan plan() {
        return plan;
    }

    Set<Integer> places() {
        return workloads.keySet();
    }

    Workload workload(int place) {
        return Workload.at(workloads, place);
    }

    int home(Part part) {
        return homes.getOrDefault(part.name(), origin.whereabouts().home(part.name()));
    }

    Map<String, Integer> away(Part part) {
        return away.getOrDefault(part.name(), origin.whereabouts().away(part.name()));
    }

    int place(Operation operation) {
        return away(operation.part()).getOrDefault(operation.re(), home(operation.part()));
    }

    /** Its cost less the origin's. */
    BigDecimal extra() {
        return extra;
    }

    List<Step> steps() {
        return steps;
    }

    /** The copies of a resource beyond those owned; negative while some owned ones are in no place. */
    int duplicates(Item item) {
        return places().stream()
                        .mapToInt(place -> plan.cell(place).copies(item))
                        .sum()
                - origin.resource(item).owned();
    }

    boolean withinBudget() {
        BigDecimal budget = plant.settings().budget();
        return budget == null || origin.paidOnce().add(extraOnce).compareTo(budget) <= 0;
    }

    /** The rules broken by the first changed place that breaks any; empty when all the changed places are in order. */
    List<Breach> breaches() {
        for (Check check : List.copyOf(unchecked)) {
            List<Breach> found = CellRules.first(plant, plan, check.place(), workload(check.place()), check.kind());
            if (!found.isEmpty()) {
                return found;
            }
            unchecked.remove(check);
        }
        return List.of();
    }

    /** Whether one place keeps the rules for some kinds. */
    boolean keeps(int place, List<Kind> kinds) {
        for (Kind kind : kinds) {
            if (!CellRules.kept(plant, plan, place, workload(place), kind)) {
                return false;
            }
            unchecked.remove(new Check(place, kind));
        }
        return true;
    }

    Draft doubt(int place, List<Kind> kinds) {
        kinds.forEach(kind -> unchecked.add(new Check(place, kind)));
        return this;
    }

    /** Makes a change, and notes it as a step at the price that it turns out to have. */
    Draft step(Supplier<String> action, Consumer<Draft> change) {
        BigDecimal before = extra;
        change.accept(this);
        steps.add(new Step(action, extra.subtract(before)));
        return this;
    }

    Draft add(Item item, int place) {
        plan = plan.with(item, place);
        if (duplicates(item) > 0) {
            pay(Charge.of(item.kind()), origin.resource(item).cost());
        }
        return doubt(place, List.of(item.kind()));
    }

    Draft remove(Item item, int place, int copy) {
        if (duplicates(item) > 0) {
            pay(Charge.of(item.kind()), origin.resource(item).cost().negate());
        }
        plan.learned(item, place, copy).forEach(this::refund);
        plan = plan.without(item, place, copy);
        return doubt(place, List.of(item.kind()));
    }

    Draft move(Item resource, int from, int to) {
        plan = plan.move(resource, from, to);
        return doubt(to, List.of(resource.kind())).doubt(from, List.of(resource.kind()));
    }

    Draft teach(Training training) {
        pay(Charge.TRAINING, Costs.of(plant, training));
        plan = plan.withTraining(
                Stream.concat(plan.training().stream(), Stream.of(training)).toList());
        return doubt(training.place(), List.of(Kind.WORKER));
    }

    Draft forget(Training training) {
        refund(training);
        plan = plan.without(training);
        return doubt(training.place(), List.of(Kind.WORKER));
    }

    /** Has some operations done in one place. A place that only loses work breaks no rule by that. */
    Draft send(List<Operation> operations, int to) {
        unload(operations);
        for (Operation each : operations) {
            Map<String, Integer> after = awayAfter(each, to);
            pay(Charge.TRIP, priceOf(each, to));
            away.put(each.part().name(), after);
        }
        return load(operations, to);
    }

    /** What sending one operation would add in each period. */
    BigDecimal priceOf(Operation operation, int to) {
        Part part = operation.part();
        return Costs.ofAway(plant, part, awayAfter(operation, to)).subtract(Costs.ofAway(plant, part, away(part)));
    }

    /** Makes a part wholly in one cell, or buys it in. */
    Draft rehome(Part part, int to) {
        int from = home(part);
        List<Operation> operations = Workload.operations(part);
        unload(operations);
        pay(Charge.BOUGHT_IN, priceOfHome(part, to));
        Item item = new Item(Kind.PART, part.name());
        plan = plan.without(item, from, 0).with(item, to);
        homes.put(part.name(), to);
        away.put(part.name(), Map.of());
        return doubt(to == Plan.OUTSIDE ? from : to, List.of(Kind.PART)).load(operations, to);
    }

    /** What {@link #rehome} would add in each period. */
    BigDecimal priceOfHome(Part part, int to) {
        BigDecimal now = home(part) == Plan.OUTSIDE ? Costs.ofBuyingIn(part) : Costs.ofAway(plant, part, away(part));
        return (to == Plan.OUTSIDE ? Costs.ofBuyingIn(part) : BigDecimal.ZERO).subtract(now);
    }

    Plan finished() {
        if (away.isEmpty()) {
            return plan;
        }
        List<Away> all = new ArrayList<>(plan.away());
        all.removeIf(each -> away.containsKey(each.part()));
        away.forEach((part, places) -> places.forEach((re, place) -> all.add(new Away(part, re, place))));
        return plan.withAway(all);
    }

    private Map<String, Integer> awayAfter(Operation operation, int to) {
        Map<String, Integer> after = new HashMap<>(away(operation.part()));
        if (to == home(operation.part())) {
            after.remove(operation.re());
        } else {
            after.put(operation.re(), to);
        }
        return after;
    }

    private void unload(List<Operation> operations) {
        operations.stream()
                .collect(Collectors.groupingBy(this::place))
                .forEach((from, leaving) -> workloads.computeIfPresent(from, (unused, old) -> old.without(leaving)));
    }

    private Draft load(List<Operation> operations, int place) {
        if (place == Plan.OUTSIDE) {
            return this;
        }
        workloads.put(place, workload(place).with(operations));
        return doubt(place, plant.resourceKinds());
    }

    private void refund(Training training) {
        pay(Charge.TRAINING, Costs.of(plant, training).negate());
    }

    private void pay(Charge charge, BigDecimal price) {
        extra = extra.add(charge.overHorizon(plant, price));
        extraOnce = charge.paidOnce() ? extraOnce.add(price) : extraOnce;
    }
}
