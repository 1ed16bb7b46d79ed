package cellplanner.study;

import cellplanner.plan.Charge;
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
    private static final int MOST_SHARED = 3;
    private static final int NAMES_SHOWN = 4;

    /** Size limits are tried this share wider. */
    private static final double WIDER = 0.25;

    /**
     * Something to try.
     *
     * @param loose the plant to search
     * @param needed the least of that loosening that a plan relies on; empty when it relies on none
     */
    private record Attempt(Plant loose, Function<Plan, Optional<InputChange>> needed) {
        static Attempt of(Plant plant, InputChange change) {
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
     * Runs up to fourteen searches, and blocks until they have ended. Each fix has passed the judge, costs less than the plan, and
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
                        ideas.waysOut(stop),
                        ideas.largerBudget(),
                        ideas.moreHours(),
                        ideas.morePerCell(),
                        ideas.fewerRules(),
                        ideas.widerSizes())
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
        return attempt.needed().apply(plan).flatMap(change -> {
            Plant changed = change.apply(plant);
            BigDecimal saving = judgement.cost().subtract(Judge.cost(changed, plan));
            return saving.signum() <= 0 || !Judge.violations(changed, plan).isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Fix(
                            change.description() + ", then rearrange the cells to save "
                                    + plant.units().money(saving)
                                    + (outcome.status() == Status.OPTIMAL ? "" : " or more") + " in all",
                            changed,
                            plan));
        });
    }

    /** Sharing a nearly idle machine often pays only when the workers change places too. */
    private Stream<Attempt> waysOut(BooleanSupplier stop) {
        IdlePurchases idle = new IdlePurchases(judgement, stop);
        return idle.all()
                .map(Duplicate::resource)
                .distinct()
                .filter(item -> WaysOut.shareable(plant, item))
                .limit(MOST_SHARED)
                .filter(item -> idle.share(item).isEmpty())
                .map(item -> Attempt.of(plant, WaysOut.share(List.of(item))));
    }

    /** A budget can force a plan to pay more in each period than it saves once. */
    private Stream<Attempt> largerBudget() {
        return Stream.ofNullable(plant.settings().budget())
                .map(budget -> new Attempt(
                        plant.withSettings(plant.settings().withBudget(null)),
                        plan -> Optional.of(
                                InputChange.budget(Judge.cost(plant, plan, Charge::paidOnce), plant.units()))));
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

    private Stream<InputChange> hoursFor(Item item) {
        Kind kind = item.kind();
        Plan pooled = pooled(kind);
        Plan less = pooled.without(item, 0, pooled.cell(0).copies(item) - 1);
        BigDecimal shortfall = SumChecks.shortages(plant, less, kind).stream()
                .map(Violation::shortfall)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        return shortfall.signum() == 0 ? Stream.empty() : InputChange.covering(plant, item, shortfall, less.cell(0));
    }

    /** The plan with all that it makes itself, and all its resources of a kind, in the first cell. */
    private Plan pooled(Kind kind) {
        Plan plan = judgement.plan();
        Plan pooled = plan;
        for (int place : plan.places().subList(1, plan.places().size())) {
            for (String name : plan.cell(place).names(kind)) {
                pooled = pooled.move(new Item(kind, name), place, 0);
            }
        }
        return pooled.withCells(List.of(pooled.cell(0)
                        .withNames(
                                Kind.PART,
                                cells(plan, Kind.PART).flatMap(List::stream).toList())))
                .withAway(plan.away().stream()
                        .filter(each -> each.place() == Plan.OUTSIDE)
                        .toList());
    }

    /** By default a cell holds one of each, which can split a family over two cells for want of hours. */
    private Stream<Attempt> morePerCell() {
        List<Item> limited = plant.resourceKinds().stream()
                .flatMap(kind -> plant.resources(kind).stream()
                        .filter(resource -> resource.capacity() != null
                                && resource.mostInOnePlace() < (long) resource.owned() + resource.maxDuplicates()
                                && resource.maxPerCell() != Size.NO_LIMIT)
                        .map(resource -> new Item(kind, resource.name())))
                .toList();
        return oneMorePerCell(limited).stream()
                .map(all -> new Attempt(
                        all.apply(plant),
                        plan -> oneMorePerCell(limited.stream()
                                .filter(item -> plan.places().stream()
                                        .anyMatch(place -> plan.cell(place).copies(item)
                                                > plant.resource(item).mostInOnePlace()))
                                .toList())));
    }

    private Optional<InputChange> oneMorePerCell(List<Item> items) {
        String names = Words.list(items.stream().map(Item::name).toList(), NAMES_SHOWN);
        return items.stream()
                .map(item -> InputChange.maxPerCell(item, plant.resource(item).mostInOnePlace() + 1))
                .reduce(InputChange::and)
                .map(all ->
                        items.size() == 1 ? all : new InputChange("Allow one more per cell of " + names, all.edit()));
    }

    /** Rules about pairs come first, since there may be a pin for every item. */
    private Stream<Attempt> fewerRules() {
        return plant.rules().stream()
                .distinct()
                .sorted(Comparator.comparing(Rule.Pin.class::isInstance))
                .limit(MOST_OF_A_KIND)
                .map(rule -> Attempt.of(plant, InputChange.without(rule)));
    }

    private Stream<Attempt> widerSizes() {
        List<InputChange> wider = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Size size = plant.settings().size(kind);
            int min = Math.max(1, (int) (size.min() * (1 - WIDER)));
            wider.addAll(admitting(kind, min, (int) Math.ceil(size.max() * (1 + WIDER))));
        }
        return wider.stream().reduce(InputChange::and).stream()
                .map(all -> new Attempt(all.apply(plant), this::sizesFor));
    }

    private Optional<InputChange> sizesFor(Plan plan) {
        return plant.kinds().stream()
                .flatMap(kind -> {
                    IntSummaryStatistics sizes =
                            cells(plan, kind).mapToInt(List::size).summaryStatistics();
                    return admitting(kind, sizes.getMin(), sizes.getMax()).stream();
                })
                .reduce(InputChange::and);
    }

    /** What it takes for the size limits to allow cells from the smallest to the largest. */
    private List<InputChange> admitting(Kind kind, int smallest, int largest) {
        Size size = plant.settings().size(kind);
        List<InputChange> changes = new ArrayList<>();
        if (largest > size.max()) {
            changes.add(InputChange.maxSize(kind, largest));
        }
        if (smallest < size.min()) {
            changes.add(InputChange.minSize(kind, smallest));
        }
        return changes;
    }

    private static Stream<List<String>> cells(Plan plan, Kind kind) {
        return plan.cells().stream().map(cell -> cell.names(kind));
    }
}
