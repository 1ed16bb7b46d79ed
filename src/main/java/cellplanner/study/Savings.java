package cellplanner.study;

import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The single changes to the inputs that would make one duplicate unnecessary, while all else stays where it is. */
public final class Savings {
    private static final int MOST_OF_A_KIND = 2;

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

    /** Each has passed the judge, and the easiest comes first. Empty when no single change was found. */
    public static List<Fix> of(Judgement judgement, Duplicate duplicate) {
        if (!judgement.valid()) {
            return List.of();
        }
        Savings savings = new Savings(judgement, duplicate);
        if (duplicate.without().isEmpty()) {
            return List.of(new Fix("Take it out of the plan", savings.plant, savings.plan));
        }

        return Stream.of(savings.capacities(), savings.utilisation(), savings.limitsAndRules(), savings.capabilities())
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
                        .flatMap(resource -> Change.covering(
                                plant,
                                new Item(kind, resource.name()),
                                shortfall,
                                plan.cells().get(duplicate.cell()))),
                MOST_OF_A_KIND);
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
