package cellplanner.study;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** One edit of a plant, with the words for it. */
record Change(String description, UnaryOperator<Plant> edit) {
    Plant apply(Plant plant) {
        return edit.apply(plant);
    }

    Change and(Change other) {
        String rest = Character.toLowerCase(other.description.charAt(0)) + other.description.substring(1);
        return new Change(description + ", and " + rest, plant -> other.apply(apply(plant)));
    }

    static Change cells(int cells) {
        return new Change(
                "Set Cells to " + cells,
                plant -> plant.withSettings(plant.settings().withCells(cells)));
    }

    /** The lowest number for {@link #cells} that keeps every cell that a rule names. */
    static int fewestCells(Plant plant) {
        return plant.rules().stream()
                .mapToInt(rule -> rule instanceof Rule.Pin pin ? pin.cell() + 1 : 1)
                .max()
                .orElse(1);
    }

    static Change minSize(Kind kind, int min) {
        return new Change(
                "Lower Min " + kind.noun() + "s per cell to " + min,
                plant -> withSize(
                        plant, kind, new Size(min, plant.settings().size(kind).max())));
    }

    static Change maxSize(Kind kind, int max) {
        return new Change(
                "Raise Max " + kind.noun() + "s per cell to " + max,
                plant -> withSize(
                        plant, kind, new Size(plant.settings().size(kind).min(), max)));
    }

    static Change maxUtilisation(int percent) {
        return new Change(
                "Raise Max utilisation to " + percent + "%",
                plant -> plant.withSettings(plant.settings().withMaxUtilisation(BigDecimal.valueOf(percent, 2))));
    }

    static Change without(Rule rule) {
        return new Change(
                "Remove the rule that " + rule.describe(),
                plant -> plant.withRules(plant.rules().stream()
                        .filter(other -> !other.equals(rule))
                        .toList()));
    }

    static Change maxPerCell(Item item, int most) {
        return new Change(
                "Allow " + most + " of " + item.name() + " per cell",
                resource(item, old -> old.withCopies(old.owned(), most, old.maxDuplicates())));
    }

    static Change maxDuplicates(Item item, int most) {
        return new Change(
                "Allow " + Words.count(most, "duplicate") + " of " + item.name(),
                resource(item, old -> old.withCopies(old.owned(), old.maxPerCell(), most)));
    }

    static Change capacity(Item item, BigDecimal from, BigDecimal to, Units units) {
        return new Change(
                "Raise " + item.name() + "'s capacity by " + units.work(to.subtract(from)) + ", to " + units.work(to),
                resource(item, old -> old.withCapacity(to)));
    }

    static Change offer(Item item, List<String> res) {
        String verb = item.kind() == Kind.WORKER ? "Train " : "Equip ";
        return new Change(verb + item.name() + " for " + Words.list(res, res.size()), resource(item, old -> {
            Set<String> more = new LinkedHashSet<>(old.res());
            more.addAll(res);
            return new Resource(
                    old.name(),
                    more,
                    old.capacity(),
                    old.cost(),
                    old.owned(),
                    old.maxPerCell(),
                    old.maxDuplicates(),
                    old.availability());
        }));
    }

    static UnaryOperator<Plant> resource(Item item, UnaryOperator<Resource> edit) {
        return plant -> plant.withResources(
                item.kind(),
                plant.resources(item.kind()).stream()
                        .map(resource -> resource.name().equals(item.name()) ? edit.apply(resource) : resource)
                        .toList());
    }

    private static Plant withSize(Plant plant, Kind kind, Size size) {
        return plant.withSettings(plant.settings().withSize(kind, size));
    }
}
