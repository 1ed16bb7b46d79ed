package cellplanner.study;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every {@link Limit} of a plant. With all of them lifted, any plant whose REs are all offered has a plan. */
final class Limits {
    /** More copies or parts than this in one step is no advice that anyone would follow. */
    private static final int FURTHEST = 10_000;

    private static final int MOST_COPIES_MORE = 50;
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.FLOOR);

    private final Plant plant;
    private final List<Limit> all = new ArrayList<>();

    Limits(Plant plant) {
        this.plant = plant;
        for (Kind kind : plant.resourceKinds()) {
            plant.resources(kind).forEach(resource -> addCapacity(kind, resource));
        }
        for (Kind kind : plant.resourceKinds()) {
            plant.resources(kind).forEach(resource -> addCopies(kind, resource));
        }
        int percent = plant.settings().maxUtilisation().movePointRight(2).intValue();
        if (percent < 100) {
            all.add(new Limit(
                    Limit.Aspect.UTILISATION,
                    plant.settings(),
                    "Max utilisation is " + Words.share(plant.settings().maxUtilisation()),
                    Change.maxUtilisation(100).edit(),
                    () -> upTo(percent, 100, Change::maxUtilisation)));
        }
        plant.resourceKinds().forEach(this::addSizes);
        addSizes(Kind.PART);
        plant.rules().stream()
                .distinct()
                .forEach(rule -> all.add(new Limit(
                        Limit.Aspect.RULE,
                        rule,
                        rule.describe(),
                        Change.without(rule).edit(),
                        () -> List.of(Change.without(rule)))));
    }

    /** Capacities first and rules last. */
    List<Limit> all() {
        return all;
    }

    Stream<Limit> minSize(Kind kind) {
        return about(Limit.Aspect.MIN_SIZE, kind);
    }

    Stream<Limit> maxSize(Kind kind) {
        return about(Limit.Aspect.MAX_SIZE, kind);
    }

    Stream<Limit> utilisation() {
        return about(Limit.Aspect.UTILISATION, plant.settings());
    }

    Stream<Limit> capacity(Kind kind, Resource resource) {
        return about(Limit.Aspect.CAPACITY, new Item(kind, resource.name()));
    }

    Stream<Limit> maxPerCell(Kind kind, Resource resource) {
        return about(Limit.Aspect.PER_CELL, new Item(kind, resource.name()));
    }

    Stream<Limit> copies(Kind kind, Resource resource) {
        return Stream.concat(
                about(Limit.Aspect.DUPLICATES, new Item(kind, resource.name())), maxPerCell(kind, resource));
    }

    private Stream<Limit> about(Limit.Aspect aspect, Object owner) {
        return all.stream()
                .filter(limit -> limit.aspect() == aspect && limit.owner().equals(owner));
    }

    private void addSizes(Kind kind) {
        Size size = plant.settings().size(kind);
        String name = kind.noun() + "s per cell is ";
        if (size.min() > 0) {
            all.add(new Limit(
                    Limit.Aspect.MIN_SIZE,
                    kind,
                    "Min " + name + size.min(),
                    Change.minSize(kind, 0).edit(),
                    () -> upTo(
                            0,
                            Math.min(size.min(), FURTHEST),
                            less -> Change.minSize(kind, Math.min(size.min(), FURTHEST) - less))));
        }
        if (size.max() != Size.NO_LIMIT) {
            all.add(new Limit(
                    Limit.Aspect.MAX_SIZE,
                    kind,
                    "Max " + name + size.max(),
                    Change.maxSize(kind, Size.NO_LIMIT).edit(),
                    () -> upTo(size.max(), FURTHEST, max -> Change.maxSize(kind, max))));
        }
    }

    private void addCopies(Kind kind, Resource resource) {
        Item item = new Item(kind, resource.name());
        int perCell = resource.maxPerCell();
        int duplicates = resource.maxDuplicates();
        if (perCell != Size.NO_LIMIT) {
            all.add(new Limit(
                    Limit.Aspect.PER_CELL,
                    item,
                    resource.name() + "'s Max per cell is " + perCell,
                    Change.maxPerCell(item, Size.NO_LIMIT).edit(),
                    () -> upTo(
                            perCell,
                            Math.max(perCell, resource.owned()) + MOST_COPIES_MORE,
                            most -> Change.maxPerCell(item, most))));
        }
        if (duplicates != Size.NO_LIMIT) {
            all.add(new Limit(
                    Limit.Aspect.DUPLICATES,
                    item,
                    resource.name() + "'s Max duplicates is " + duplicates + aloneOffers(kind, resource),
                    Change.maxDuplicates(item, Size.NO_LIMIT).edit(),
                    () -> upTo(duplicates, duplicates + MOST_COPIES_MORE, most -> Change.maxDuplicates(item, most))));
        }
    }

    private void addCapacity(Kind kind, Resource resource) {
        Item item = new Item(kind, resource.name());
        BigDecimal capacity = resource.capacity();
        if (capacity != null) {
            all.add(new Limit(
                    Limit.Aspect.CAPACITY,
                    item,
                    resource.name() + "'s capacity is " + plant.units().work(capacity) + aloneOffers(kind, resource),
                    Change.resource(item, old -> old.withCapacity(null)),
                    () -> capacities(item, resource, capacity)));
        }
    }

    /** Every capacity of three significant digits, up to the one that could do all the plant's work. */
    private List<Change> capacities(Item item, Resource resource, BigDecimal capacity) {
        Unit unit = plant.units().capacity();
        BigDecimal yield = resource.availability().multiply(plant.settings().maxUtilisation());
        BigDecimal work = Arithmetic.work(plant.parts(), plant.res());
        BigDecimal amount =
                unit.fromSeconds(capacity.max(work.movePointLeft(6))).round(THREE_DIGITS);
        List<Change> steps = new ArrayList<>();
        while (yield.signum() > 0 && unit.toSeconds(amount).multiply(yield).compareTo(work) < 0) {
            amount = amount.add(BigDecimal.ONE.scaleByPowerOfTen(amount.precision() - amount.scale() - 3));
            steps.add(Change.capacity(item, capacity, unit.toSeconds(amount), plant.units()));
        }
        return steps;
    }

    private String aloneOffers(Kind kind, Resource resource) {
        List<String> own = resource.res().stream()
                .filter(re -> plant.resources(kind).stream()
                                .filter(other -> other.res().contains(re))
                                .count()
                        == 1)
                .toList();
        return own.isEmpty() ? "" : " (no other " + kind.noun() + " offers " + Words.list(own, 3) + ")";
    }

    private static List<Change> upTo(int now, int last, IntFunction<Change> change) {
        return IntStream.rangeClosed(now + 1, last).mapToObj(change).toList();
    }
}
