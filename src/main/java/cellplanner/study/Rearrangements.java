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
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Changes to the inputs that make the whole plan cheaper once the cells are arranged afresh. A plan is the cheapest only
 * within its limits, and some of those are defaults or guesses that the user would gladly give up.
 */
public final class Rearrangements {
    private static final int MOST_OF_A_KIND = 4;
    private static final int NAMES_SHOWN = 4;

    /** Size limits are tried this share wider. */
    private static final double WIDER = 0.25;

    /**
     * Something to try.
     *
     * @param loose the plant to search
     * @param needed the least of that loosening that a plan relies on; empty when it relies on none
     */
    private record Attempt(Plant loose, Function<Plan, Optional<Change>> needed) {
        static Attempt of(Plant plant, Change change) {
            return new Attempt(change.apply(plant), plan -> Optional.of(change));
        }
    }

    private final Judgement judgement;
    private final Plant plant;

    private Rearrangements(Judgement judgement) {
        this.judgement = judgement;
        plant = judgement.plant();
    }

    /**
     * Runs up to ten searches, and blocks until they have ended. Each fix has passed the judge, costs less than the plan, and
     * says how much less.
     *
     * @param options with the time limit for each search
     * @param found hears of each fix as it is found, on the calling thread
     */
    public static void find(Judgement judgement, SolveOptions options, BooleanSupplier stop, Consumer<Fix> found) {
        if (!judgement.valid() || judgement.cost().signum() == 0) {
            return;
        }
        Rearrangements ideas = new Rearrangements(judgement);
        List<Attempt> attempts = Stream.of(
                        ideas.moreHours(), ideas.morePerCell(), ideas.fewerRules(), ideas.widerSizes())
                .flatMap(Function.identity())
                .toList();
        for (Attempt attempt : attempts) {
            if (!stop.getAsBoolean()) {
                ideas.fix(attempt, Solver.solve(attempt.loose(), options.withStart(judgement.plan()), stop, live -> {}))
                        .ifPresent(found);
            }
        }
    }

    private Optional<Fix> fix(Attempt attempt, Outcome outcome) {
        Plan plan = outcome.plan();
        // A plan that fits the plant as it is owes nothing to the change.
        if (plan == null || Judge.violations(plant, plan).isEmpty()) {
            return Optional.empty();
        }
        BigDecimal saving = judgement.cost().subtract(Judge.cost(plant, plan));
        return attempt.needed()
                .apply(plan)
                .map(change -> new Fix(
                        change.description() + ", then rearrange the cells to save "
                                + plant.units().money(saving) + (outcome.status() == Status.OPTIMAL ? "" : " or more")
                                + " in all",
                        change.apply(plant),
                        plan))
                .filter(fix -> saving.signum() > 0
                        && Judge.violations(fix.plant(), plan).isEmpty());
    }

    /** Where the plant as a whole would be short without a duplicate: just enough more capacity for the other copies. */
    private Stream<Attempt> moreHours() {
        return judgement.dearestFirst().stream()
                .map(Duplicate::resource)
                .distinct()
                .flatMap(this::hoursFor)
                .limit(MOST_OF_A_KIND)
                .map(change -> Attempt.of(plant, change));
    }

    private Stream<Change> hoursFor(Item item) {
        Kind kind = item.kind();
        Cell whole = Cell.EMPTY
                .withNames(Kind.PART, plant.names(Kind.PART))
                .withNames(
                        kind,
                        cells(judgement.plan(), kind).flatMap(List::stream).toList())
                .without(item);
        BigDecimal shortfall = Arithmetic.shortages(plant, new Plan(List.of(whole)), kind).stream()
                .map(Violation::shortfall)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        return shortfall.signum() == 0 ? Stream.empty() : Change.covering(plant, item, shortfall, whole);
    }

    /** By default a cell holds one of each, which can split a family over two cells for want of hours. */
    private Stream<Attempt> morePerCell() {
        List<Item> limited = plant.resourceKinds().stream()
                .flatMap(kind -> plant.resources(kind).stream()
                        .filter(resource -> resource.capacity() != null
                                && resource.maxPerCell() < (long) resource.owned() + resource.maxDuplicates()
                                && resource.maxPerCell() != Size.NO_LIMIT)
                        .map(resource -> new Item(kind, resource.name())))
                .toList();
        return oneMorePerCell(limited).stream()
                .map(all -> new Attempt(
                        all.apply(plant),
                        plan -> oneMorePerCell(limited.stream()
                                .filter(item -> plan.cells().stream()
                                        .anyMatch(cell -> cell.copies(item)
                                                > plant.resource(item).maxPerCell()))
                                .toList())));
    }

    private Optional<Change> oneMorePerCell(List<Item> items) {
        String names = Words.list(items.stream().map(Item::name).toList(), NAMES_SHOWN);
        return items.stream()
                .map(item -> Change.maxPerCell(item, plant.resource(item).maxPerCell() + 1))
                .reduce(Change::and)
                .map(all -> items.size() == 1 ? all : new Change("Allow one more per cell of " + names, all.edit()));
    }

    /** Rules about pairs come first, since there may be a pin for every item. */
    private Stream<Attempt> fewerRules() {
        return plant.rules().stream()
                .distinct()
                .sorted(Comparator.comparing(Rule.Pin.class::isInstance))
                .limit(MOST_OF_A_KIND)
                .map(rule -> Attempt.of(plant, Change.without(rule)));
    }

    private Stream<Attempt> widerSizes() {
        List<Change> wider = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Size size = plant.settings().size(kind);
            int min = Math.max(1, (int) (size.min() * (1 - WIDER)));
            wider.addAll(admitting(kind, min, (int) Math.ceil(size.max() * (1 + WIDER))));
        }
        return wider.stream().reduce(Change::and).stream().map(all -> new Attempt(all.apply(plant), this::sizesFor));
    }

    private Optional<Change> sizesFor(Plan plan) {
        return plant.kinds().stream()
                .flatMap(kind -> {
                    IntSummaryStatistics sizes =
                            cells(plan, kind).mapToInt(List::size).summaryStatistics();
                    return admitting(kind, sizes.getMin(), sizes.getMax()).stream();
                })
                .reduce(Change::and);
    }

    /** What it takes for the size limits to allow cells from the smallest to the largest. */
    private List<Change> admitting(Kind kind, int smallest, int largest) {
        Size size = plant.settings().size(kind);
        List<Change> changes = new ArrayList<>();
        if (largest > size.max()) {
            changes.add(Change.maxSize(kind, largest));
        }
        if (smallest < size.min()) {
            changes.add(Change.minSize(kind, smallest));
        }
        return changes;
    }

    private static Stream<List<String>> cells(Plan plan, Kind kind) {
        return plan.cells().stream().map(cell -> cell.names(kind));
    }
}
