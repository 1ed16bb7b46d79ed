package cellplanner.study;

import cellplanner.plan.Cell;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One edit of a plant, with the words for it. */
record InputChange(String description, UnaryOperator<Plant> edit) {
    Plant apply(Plant plant) {
        return edit.apply(plant);
    }

    InputChange and(InputChange other) {
        String rest = Character.toLowerCase(other.description.charAt(0)) + other.description.substring(1);
        return new InputChange(description + ", and " + rest, plant -> other.apply(apply(plant)));
    }

    static InputChange cells(int cells) {
        return new InputChange(
                "Set Cells to " + cells,
                plant -> plant.withSettings(plant.settings().withCells(cells)));
    }

    /** Limits are rounded outwards, and a minimum of 1, which only keeps a cell from being empty, stays. */
    static InputChange resizedCells(int cells) {
        return new InputChange(cells(cells).description(), plant -> {
            Plant resized = cells(cells).apply(plant);
            for (Kind kind : Kind.values()) {
                Size size = plant.settings().size(kind);
                long min = size.min() <= 1 ? size.min() : Math.max(1, (long) size.min() * plant.cells() / cells);
                long max = size.max() == Size.NO_LIMIT
                        ? Size.NO_LIMIT
                        : ((long) size.max() * plant.cells() + cells - 1) / cells;
                resized = withSize(resized, kind, new Size((int) min, (int) Math.min(Size.NO_LIMIT, max)));
            }
            return resized;
        });
    }

    /** The lowest number for {@link #cells} that keeps every cell that a rule names. */
    static int fewestCells(Plant plant) {
        return plant.rules().stream()
                .mapToInt(rule -> rule instanceof Rule.Pin pin ? pin.cell() + 1 : 1)
                .max()
                .orElse(1);
    }

    static InputChange minSize(Kind kind, int min) {
        return new InputChange(
                "Lower Min " + kind.noun() + "s per cell to " + min,
                plant -> withSize(
                        plant, kind, new Size(min, plant.settings().size(kind).max())));
    }

    static InputChange maxSize(Kind kind, int max) {
        return new InputChange(
                "Raise Max " + kind.noun() + "s per cell to " + max,
                plant -> withSize(
                        plant, kind, new Size(plant.settings().size(kind).min(), max)));
    }

    static InputChange maxUtilisation(int percent) {
        return new InputChange(
                "Raise Max utilisation to " + percent + "%",
                plant -> plant.withSettings(plant.settings().withMaxUtilisation(BigDecimal.valueOf(percent, 2))));
    }

    static InputChange budget(BigDecimal amount, Units units) {
        return new InputChange(
                "Raise Budget to " + units.money(amount),
                plant -> plant.withSettings(plant.settings().withBudget(amount)));
    }

    static InputChange maxNewSkills(Item worker, int most) {
        return new InputChange(
                "Let " + worker.name() + " learn " + Words.count(most, "new skill"),
                resource(worker, old -> old.withMaxNewSkills(most)));
    }

    static InputChange mayTravel(String name) {
        return new InputChange(
                "Let " + name + " travel, by clearing its Trip cost",
                plant -> plant.withParts(plant.parts().stream()
                        .map(part -> part.name().equals(name) ? part.withTrips(null, false) : part)
                        .toList()));
    }

    static InputChange without(Rule rule) {
        return new InputChange(
                "Remove the rule that " + rule.describe(),
                plant -> plant.withRules(plant.rules().stream()
                        .filter(other -> !other.equals(rule))
                        .toList()));
    }

    static InputChange maxPerCell(Item item, int most) {
        return new InputChange(
                "Allow " + most + " of " + item.name() + " per cell",
                resource(item, old -> old.withCopies(old.owned(), most, old.maxDuplicates())));
    }

    static InputChange maxDuplicates(Item item, int most) {
        return new InputChange(
                "Allow " + Words.count(most, "duplicate") + " of " + item.name(),
                resource(item, old -> old.withCopies(old.owned(), old.maxPerCell(), most)));
    }

    static InputChange capacity(Item item, BigDecimal from, BigDecimal to, Units units) {
        return new InputChange(
                "Raise " + item.name() + "'s capacity by " + units.work(to.subtract(from)) + ", to " + units.work(to),
                resource(item, old -> old.withCapacity(to)));
    }

    /** Enough more capacity for the copies in a cell to take on a shortfall. */
    static Stream<InputChange> covering(Plant plant, Item item, BigDecimal shortfall, Cell cell) {
        Resource resource = plant.resource(item);
        BigDecimal capacity = resource.capacity();
        BigDecimal yield = resource.availability()
                .multiply(plant.settings().maxUtilisation())
                .multiply(BigDecimal.valueOf(cell.copies(item)));
        if (capacity == null || yield.signum() == 0) {
            return Stream.empty();
        }
        Unit unit = plant.units().capacity();
        BigDecimal more = shortfall.divide(unit.toSeconds(yield), new MathContext(20, RoundingMode.CEILING));
        BigDecimal rounded = more.compareTo(BigDecimal.TEN) >= 0
                ? more.setScale(0, RoundingMode.CEILING)
                : more.round(new MathContext(2, RoundingMode.CEILING));
        return Stream.of(capacity(item, capacity, capacity.add(unit.toSeconds(rounded)), plant.units()));
    }

    static InputChange offer(Item item, List<String> res) {
        String verb = item.kind() == Kind.WORKER ? "Train " : "Equip ";
        return new InputChange(verb + item.name() + " for " + Words.list(res, res.size()), resource(item, old -> {
            Set<String> more = new LinkedHashSet<>(old.res());
            more.addAll(res);
            return old.withRes(more);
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
