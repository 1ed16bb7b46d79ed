package cellplanner.study;

import cellplanner.plan.Away;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two changes that let cells use a machine that they do not hold: share it, or let batches travel to it. We cannot
 * know the price of a trip, so parts that have none travel for nothing, and the words say so.
 */
final class WaysOut {
    private static final int NAMES_SHOWN = 3;

    /** So little that it only makes fewer batches travel. */
    private static final BigDecimal TOKEN_PRICE = new BigDecimal("0.000001");

    private WaysOut() {}

    /** A machine that a rule ties to a cell cannot be shared. */
    static boolean shareable(Plant plant, Item item) {
        return item.kind() == Kind.MACHINE
                && !plant.resource(item).shared()
                && plant.rules().stream()
                        .noneMatch(rule -> rule instanceof Rule.Pin
                                && rule.kind() == Kind.MACHINE
                                && rule.name().equals(item.name()));
    }

    static InputChange share(List<Item> machines) {
        List<String> names = machines.stream().map(Item::name).toList();
        return new InputChange(
                "Share " + Words.list(names, names.size()) + " among all cells",
                plant -> plant.withResources(
                        Kind.MACHINE,
                        plant.machines().stream()
                                .map(machine -> names.contains(machine.name()) ? machine.withShared(true) : machine)
                                .toList()));
    }

    /** Whether some part stays at home only because its trips have no price. */
    static boolean couldTravel(Plant plant) {
        return plant.cells() > 1 && plant.parts().stream().anyMatch(part -> unpriced(plant, part));
    }

    /** The plant in which to look for the batches that should travel. */
    static Plant withTokenTrips(Plant plant) {
        return withTrips(plant, part -> true, TOKEN_PRICE);
    }

    private static Plant withTrips(Plant plant, Predicate<Part> chosen, BigDecimal price) {
        return plant.withParts(plant.parts().stream()
                .map(part -> unpriced(plant, part) && chosen.test(part) ? part.withTrips(price, false) : part)
                .toList());
    }

    /** Frees just the parts that a plan sends to other cells; empty when it sends none that is not free to go. */
    static Optional<InputChange> travel(Plant plant, Plan plan) {
        Set<String> visitors = visits(plan).map(Away::part).collect(Collectors.toSet());
        List<Part> freed = plant.parts().stream()
                .filter(part -> unpriced(plant, part) && visitors.contains(part.name()))
                .toList();
        if (freed.isEmpty()) {
            return Optional.empty();
        }
        Set<String> names = freed.stream().map(Part::name).collect(Collectors.toCollection(LinkedHashSet::new));
        BigDecimal batches = freed.stream().map(Part::batches).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<String> res = visits(plan)
                .filter(each -> names.contains(each.part()))
                .map(Away::re)
                .distinct()
                .toList();
        return Optional.of(new InputChange(
                "Let " + Words.number(batches)
                        + (batches.compareTo(BigDecimal.ONE) == 0 ? " batch of " : " batches of ")
                        + Words.list(List.copyOf(names), NAMES_SHOWN) + " travel to another cell for "
                        + Words.list(res, NAMES_SHOWN) + ", at a Trip cost of 0",
                old -> withTrips(old, part -> names.contains(part.name()), BigDecimal.ZERO)));
    }

    /** Tried changes of both kinds for a plant that has no plan. */
    static List<Fix> forNoPlan(Plant plant, List<Limit> suspects, TrialSearches trials) {
        List<Fix> fixes = new ArrayList<>();
        Plan travelling = couldTravel(plant) ? leastTravel(plant, trials) : null;
        List<Item> visited = travelling == null ? List.of() : visited(plant, travelling);
        Stream<Item> suspected = suspects.stream()
                .map(Limit::owner)
                .filter(Item.class::isInstance)
                .map(Item.class::cast);
        Stream<List<Item>> singles = Stream.concat(visited.stream(), suspected)
                .filter(item -> shareable(plant, item))
                .distinct()
                .limit(NAMES_SHOWN)
                .map(List::of);
        Stream.concat(singles, Stream.of(visited).filter(all -> all.size() > 1 && all.size() <= NAMES_SHOWN))
                .map(WaysOut::share)
                .flatMap(change -> Stream.ofNullable(trials.plan(change.apply(plant)))
                        .map(plan -> trials.fix(plant, change, plan)))
                .findFirst()
                .ifPresent(fixes::add);
        if (travelling != null) {
            travel(plant, travelling)
                    .map(change -> new Fix(change.description(), change.apply(plant), travelling))
                    .ifPresent(fixes::add);
        }
        return fixes;
    }

    /** A trip costs as much as the dearest duplicate here, so that few batches travel but those that must. */
    private static @Nullable Plan leastTravel(Plant plant, TrialSearches trials) {
        BigDecimal dearest = plant.resourceKinds().stream()
                .flatMap(kind -> plant.resources(kind).stream())
                .map(Resource::cost)
                .reduce(BigDecimal.ONE, BigDecimal::max);
        Plant loose = withTrips(plant, part -> true, dearest);
        Plan any = trials.plan(loose);
        return any == null ? null : trials.cheapened(loose, any);
    }

    /** The machines that visitors come for, and that could be shared. */
    private static List<Item> visited(Plant plant, Plan plan) {
        return visits(plan)
                .flatMap(each -> plan.cell(each.place()).machines().stream()
                        .map(name -> new Item(Kind.MACHINE, name))
                        .filter(item -> plant.resource(item).res().contains(each.re())))
                .distinct()
                .filter(item -> shareable(plant, item))
                .toList();
    }

    private static Stream<Away> visits(Plan plan) {
        return plan.away().stream().filter(each -> each.place() >= 0);
    }

    private static boolean unpriced(Plant plant, Part part) {
        return !part.neverTravels() && plant.tripCost(part) == null;
    }
}
