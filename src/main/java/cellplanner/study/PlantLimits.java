package cellplanner.study;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every {@link Limit} of a plant. With all of them lifted, any plant whose REs are all offered has a plan. */
final class PlantLimits {
    /** More copies or parts than this in one step is no advice that anyone would follow. */
    private static final int FURTHEST = 10_000;

    private static final int MOST_COPIES_MORE = 50;
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.FLOOR);

    private final Plant plant;
    private final List<Limit> all = new ArrayList<>();

    PlantLimits(Plant plant) {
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
                    InputChange.maxUtilisation(100).edit(),
                    () -> upTo(percent, 100, InputChange::maxUtilisation)));
        }
        addBudget();
        if (plant.elements().values().stream().anyMatch(re -> re.trainingCost() != null)) {
            plant.workers().forEach(this::addNewSkills);
        }
        if (plant.hasSharedArea() || plant.settings().tripCost() != null) {
            plant.parts().stream().filter(Part::neverTravels).forEach(this::addNeverTravels);
        }
        plant.resourceKinds().forEach(this::addSizes);
        addSizes(Kind.PART);
        plant.rules().stream()
                .distinct()
                .forEach(rule -> all.add(new Limit(
                        Limit.Aspect.RULE,
                        rule,
                        rule.describe(),
                        InputChange.without(rule).edit(),
                        () -> List.of(InputChange.without(rule)))));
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

    Stream<Limit> neverTravels(Part part) {
        return about(Limit.Aspect.NEVER_TRAVELS, new Item(Kind.PART, part.name()));
    }

    private Stream<Limit> about(Limit.Aspect aspect, Object owner) {
        return all.stream()
                .filter(limit -> limit.aspect() == aspect && limit.owner().equals(owner));
    }

    private void addBudget() {
        BigDecimal budget = plant.settings().budget();
        if (budget == null) {
            return;
        }
        List<BigDecimal> prices = Stream.concat(
                        plant.machines().stream().map(Resource::cost),
                        plant.elements().values().stream().flatMap(re -> Stream.ofNullable(re.trainingCost())))
                .filter(price -> price.signum() > 0)
                .toList();
        BigDecimal ample = prices.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(BigDecimal.valueOf((long) plant.cells() * MOST_COPIES_MORE));
        BigDecimal least = budget.max(prices.stream()
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ONE)
                .movePointLeft(1));
        all.add(new Limit(
                Limit.Aspect.BUDGET,
                plant.settings(),
                "Budget is " + plant.units().money(budget),
                old -> old.withSettings(old.settings().withBudget(null)),
                () -> roundAmounts(least, amount -> amount.compareTo(ample) < 0).stream()
                        .map(amount -> InputChange.budget(amount, plant.units()))
                        .toList()));
    }

    private void addNewSkills(Resource worker) {
        Item item = new Item(Kind.WORKER, worker.name());
        int every = plant.res().size();
        if (worker.maxNewSkills() < every) {
            all.add(new Limit(
                    Limit.Aspect.NEW_SKILLS,
                    item,
                    worker.name() + "'s Max new skills is " + worker.maxNewSkills(),
                    InputChange.maxNewSkills(item, every).edit(),
                    () -> upTo(worker.maxNewSkills(), every, most -> InputChange.maxNewSkills(item, most))));
        }
    }

    private void addNeverTravels(Part part) {
        InputChange freed = InputChange.mayTravel(part.name());
        all.add(new Limit(
                Limit.Aspect.NEVER_TRAVELS,
                new Item(Kind.PART, part.name()),
                part.name() + "'s Trip cost is never",
                freed.edit(),
                () -> List.of(freed)));
    }

    private void addSizes(Kind kind) {
        Size size = plant.settings().size(kind);
        String name = kind.noun() + "s per cell is ";
        if (size.min() > 0) {
            all.add(new Limit(
                    Limit.Aspect.MIN_SIZE,
                    kind,
                    "Min " + name + size.min(),
                    InputChange.minSize(kind, 0).edit(),
                    () -> upTo(
                            0,
                            Math.min(size.min(), FURTHEST),
                            less -> InputChange.minSize(kind, Math.min(size.min(), FURTHEST) - less))));
        }
        if (size.max() != Size.NO_LIMIT) {
            all.add(new Limit(
                    Limit.Aspect.MAX_SIZE,
                    kind,
                    "Max " + name + size.max(),
                    InputChange.maxSize(kind, Size.NO_LIMIT).edit(),
                    () -> upTo(size.max(), FURTHEST, max -> InputChange.maxSize(kind, max))));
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
                    InputChange.maxPerCell(item, Size.NO_LIMIT).edit(),
                    () -> upTo(
                            perCell,
                            Math.max(perCell, resource.owned()) + MOST_COPIES_MORE,
                            most -> InputChange.maxPerCell(item, most))));
        }
        if (duplicates != Size.NO_LIMIT) {
            all.add(new Limit(
                    Limit.Aspect.DUPLICATES,
                    item,
                    resource.name() + "'s Max duplicates is " + duplicates + aloneOffers(kind, resource),
                    InputChange.maxDuplicates(item, Size.NO_LIMIT).edit(),
                    () -> upTo(
                            duplicates, duplicates + MOST_COPIES_MORE, most -> InputChange.maxDuplicates(item, most))));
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
                    InputChange.resource(item, old -> old.withCapacity(null)),
                    () -> capacities(item, resource, capacity)));
        }
    }

    /** Every capacity of three significant digits, up to the one that could do all the plant's work. */
    private List<InputChange> capacities(Item item, Resource resource, BigDecimal capacity) {
        Unit unit = plant.units().capacity();
        BigDecimal yield = resource.availability().multiply(plant.settings().maxUtilisation());
        BigDecimal work = Essentials.work(plant, item.kind(), plant.parts(), plant.res());
        return roundAmounts(
                        unit.fromSeconds(capacity.max(work.movePointLeft(6))),
                        amount -> yield.signum() > 0
                                && unit.toSeconds(amount).multiply(yield).compareTo(work) < 0)
                .stream()
                .map(amount -> InputChange.capacity(item, capacity, unit.toSeconds(amount), plant.units()))
                .toList();
    }

    /** The next amounts that have three significant digits, up to the first that is not too small. */
    private static List<BigDecimal> roundAmounts(BigDecimal above, Predicate<BigDecimal> tooSmall) {
        List<BigDecimal> amounts = new ArrayList<>();
        BigDecimal amount = above.round(THREE_DIGITS);
        while (tooSmall.test(amount)) {
            amount = amount.add(BigDecimal.ONE.scaleByPowerOfTen(amount.precision() - amount.scale() - 3));
            amounts.add(amount);
        }
        return amounts;
    }

    private String aloneOffers(Kind kind, Resource resource) {
        List<String> own = resource.res().stream()
                .filter(re -> plant.resources(kind).stream()
                                .filter(other -> other.res().contains(re))
                                .count()
                        == 1)
                .filter(re -> kind == Kind.MACHINE || plant.element(re).trainingCost() == null)
                .toList();
        return own.isEmpty() ? "" : " (no other " + kind.noun() + " offers " + Words.list(own, 3) + ")";
    }

    private static List<InputChange> upTo(int now, int last, IntFunction<InputChange> change) {
        return IntStream.rangeClosed(now + 1, last).mapToObj(change).toList();
    }
}
