package cellplanner.study;

import cellplanner.plan.Cell;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Unit;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The single changes to the inputs that would make one duplicate unnecessary. */
public final class Savings {
    private static final int MOST_OF_A_KIND = 2;
    private static final Duration SEARCH = Duration.ofSeconds(3);

    private final Plant plant;
    private final Duplicate duplicate;
    private final Kind kind;

    /** The plan less the duplicate. */
    private final Plan plan;

    private Savings(Judgement judgement, Duplicate duplicate) {
        this.duplicate = duplicate;
        plant = judgement.plant();
        kind = duplicate.resource().kind();
        Plan whole = judgement.plan();
        plan = whole.withCell(
                duplicate.cell(), whole.cells().get(duplicate.cell()).without(duplicate.resource()));
    }

    /**
     * Each has passed the judge, and the easiest comes first. Empty when no single change was found. For a duplicate that
     * the whole plant needs for its hours, this may search for a few seconds.
     */
    public static List<Fix> of(Judgement judgement, Duplicate duplicate) {
        if (!judgement.valid()) {
            return List.of();
        }
        Savings savings = new Savings(judgement, duplicate);
        if (duplicate.without().isEmpty()) {
            return List.of(new Fix("Take it out of the plan", savings.plant, savings.plan));
        }
        List<Fix> inPlace = savings.capacities().toList();
        Stream<Fix> hours = inPlace.isEmpty() ? savings.rearranged(judgement.cost()) : inPlace.stream();
        return Stream.of(hours, savings.utilisation(), savings.limitsAndRules(), savings.capabilities())
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<Fix> capacities() {
        if (!onlyBreaks(Violation.Type.CAPACITY)) {
            return Stream.empty();
        }
        BigDecimal shortfall =
                duplicate.without().stream().map(Violation::shortfall).reduce(BigDecimal.ZERO, BigDecimal::max);
        List<String> res = named(Violation.Type.CAPACITY);
        return tried(
                staying()
                        .filter(resource -> res.stream().anyMatch(resource.res()::contains))
                        .flatMap(resource ->
                                covering(resource, shortfall, plan.cells().get(duplicate.cell()))),
                MOST_OF_A_KIND);
    }

    /** Where the plant as a whole is short without the duplicate: just enough more capacity, and a new plan to use it. */
    private Stream<Fix> rearranged(BigDecimal cost) {
        Item item = duplicate.resource();
        Resource resource = plant.resource(item);
        Cell whole = Cell.EMPTY
                .withNames(Kind.PART, plant.names(Kind.PART))
                .withNames(
                        kind,
                        plan.cells().stream()
                                .flatMap(cell -> cell.names(kind).stream())
                                .toList());
        BigDecimal shortfall = Arithmetic.shortages(plant, new Plan(List.of(whole)), kind).stream()
                .map(Violation::shortfall)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        if (shortfall.signum() == 0) {
            return Stream.empty();
        }
        return covering(resource, shortfall, whole).flatMap(change -> {
            Plant changed = change.apply(plant);
            Plant without = Change.maxDuplicates(item, whole.copies(item) - resource.owned())
                    .apply(changed);
            AtomicBoolean cheaper = new AtomicBoolean();
            Plan found = Solver.solve(
                            without,
                            SolveOptions.defaults().withTimeLimit(SEARCH).withStart(plan),
                            cheaper::get,
                            live -> cheaper.set(
                                    live.cost() != null && live.cost().compareTo(cost) < 0))
                    .plan();
            return Stream.ofNullable(found)
                    .filter(better -> Judge.cost(changed, better).compareTo(cost) < 0)
                    .map(better -> new Fix(
                            change.description() + ", and rearrange the cells for a net saving of "
                                    + plant.units().money(cost.subtract(Judge.cost(changed, better))),
                            changed,
                            better));
        });
    }

    /** Enough more capacity for the copies in a cell to take on a shortfall. */
    private Stream<Change> covering(Resource resource, BigDecimal shortfall, Cell cell) {
        Item item = new Item(kind, resource.name());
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
        return Stream.of(Change.capacity(item, capacity, capacity.add(unit.toSeconds(rounded)), plant.units()));
    }

    private Stream<Fix> utilisation() {
        int now = plant.settings().maxUtilisation().movePointRight(2).intValue();
        if (!onlyBreaks(Violation.Type.CAPACITY) || now >= 100 || !works(Change.maxUtilisation(100))) {
            return Stream.empty();
        }
        return tried(IntStream.rangeClosed(now + 1, 100).mapToObj(Change::maxUtilisation), 1);
    }

    private Stream<Fix> limitsAndRules() {
        Stream<Change> smaller = onlyBreaks(Violation.Type.MIN_SIZE)
                ? Stream.of(Change.minSize(kind, plant.settings().size(kind).min() - 1))
                : Stream.empty();
        Stream<Change> freer = plant.rules().stream()
                .filter(rule -> onlyBreaks(Violation.Type.RULE)
                        && rule.kind() == kind
                        && named(Violation.Type.RULE).contains(rule.name()))
                .map(Change::without);
        return tried(Stream.concat(smaller, freer), 1);
    }

    /** Anyone can be trained, but only a similar machine can be equipped. */
    private Stream<Fix> capabilities() {
        List<String> missing = named(Violation.Type.CAPABILITY);
        if (missing.size() != 1) {
            return Stream.empty();
        }
        return tried(
                staying()
                        .filter(resource -> kind == Kind.WORKER || likeness(resource) > 0)
                        .map(resource -> Change.offer(new Item(kind, resource.name()), missing)),
                MOST_OF_A_KIND);
    }

    /** The others in the duplicate's cell, those most like it first. */
    private Stream<Resource> staying() {
        List<String> names = plan.cells().get(duplicate.cell()).names(kind);
        return plant.resources(kind).stream()
                .filter(resource -> names.contains(resource.name()))
                .sorted(Comparator.comparingLong(resource -> -likeness(resource)));
    }

    private long likeness(Resource resource) {
        return resource.res().stream()
                .filter(plant.resource(duplicate.resource()).res()::contains)
                .count();
    }

    private boolean onlyBreaks(Violation.Type type) {
        return duplicate.without().stream().allMatch(violation -> violation.type() == type);
    }

    private List<String> named(Violation.Type type) {
        return duplicate.without().stream()
                .filter(violation -> violation.type() == type)
                .flatMap(violation -> violation.names().stream())
                .toList();
    }

    private Stream<Fix> tried(Stream<Change> changes, int most) {
        return changes.filter(this::works)
                .limit(most)
                .map(change -> new Fix(change.description(), change.apply(plant), plan));
    }

    private boolean works(Change change) {
        return Judge.violations(change.apply(plant), plan).isEmpty();
    }
}
