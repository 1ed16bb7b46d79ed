package cellplanner.ui.whatif;

import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Pins are ordinary "Must be in" rules. */
final class Pins {
    private Pins() {}

    /**
     * Adds pins to items where a plan has them. Any rule about the cell of one of these items that the plan breaks is
     * dropped, since the new pin is the user's later word.
     */
    static Plant added(Plant plant, Plan plan, List<Placement> placements) {
        Set<Item> items = placements.stream().map(Placement::item).collect(Collectors.toSet());
        Set<Rule> rules = new LinkedHashSet<>(plant.rules());
        rules.removeIf(rule ->
                rule instanceof Rule.Pin pin && items.contains(new Item(pin.kind(), pin.name())) && !keeps(plan, pin));
        Map<Kind, Set<String>> known = new EnumMap<>(Kind.class);
        for (Placement placement : placements) {
            Item item = placement.item();
            // A rule can name only a cell, and a saved plan may name items and cells that the plant no longer has.
            if (placement.cell() >= 0
                    && placement.cell() < plant.cells()
                    && known.computeIfAbsent(item.kind(), kind -> new HashSet<>(plant.names(kind)))
                            .contains(item.name())) {
                rules.add(placement.pin());
            }
        }
        return plant.withRules(List.copyOf(rules));
    }

    static Plant removed(Plant plant, Predicate<Rule.Pin> which) {
        return plant.withRules(plant.rules().stream()
                .filter(rule -> !(rule instanceof Rule.Pin pin && pin.inside() && which.test(pin)))
                .toList());
    }

    static List<Placement> contents(Plan plan, int cell) {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> plan.cells().get(cell).names(kind).stream()
                        .map(name -> new Placement(new Item(kind, name), cell)))
                .toList();
    }

    private static boolean keeps(Plan plan, Rule.Pin pin) {
        boolean there = pin.cell() < plan.cells().size()
                && plan.cells().get(pin.cell()).names(pin.kind()).contains(pin.name());
        return there == pin.inside();
    }
}
