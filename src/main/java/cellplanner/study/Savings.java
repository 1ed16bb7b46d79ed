package cellplanner.study;

import cellplanner.plan.Away;
import cellplanner.plan.BillLine;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Expense;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plan.Violation;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The single changes to the inputs that would make one line of the bill unnecessary, while every part keeps its cell. */
public final class Savings {
    private static final int MOST_OF_A_KIND = 2;

    /** So many purchases get {@link #offers}. */
    private static final int MOST_QUESTIONED = 3;

    private final Plant plant;
    private final Expense expense;

    /** The plan less the line. */
    private final Plan plan;

    /** What that breaks, all in one place. */
    private final List<Violation> broken;

    private final Kind kind;
    private final int place;

    private Savings(Plant plant, Expense expense, Plan plan, List<Violation> broken) {
        this.plant = plant;
        this.expense = expense;
        this.plan = plan;
        this.broken = broken;
        kind = broken.get(0).kind();
        place = broken.get(0).cell();
    }

    /** Each has passed the judge, and the easiest comes first. Empty when no single change was found. */
    public static List<Fix> of(Judgement judgement, Duplicate duplicate) {
        return saving(judgement, duplicate);
    }

    /** The same for any line. For a nearly idle purchase or hire, the {@link #offers} come first. */
    public static List<Fix> of(Judgement judgement, BillLine line) {
        List<Fix> fixes = new ArrayList<>();
        IdlePurchases idle = new IdlePurchases(judgement, () -> false);
        if (judgement.valid() && line.expense() instanceof Duplicate duplicate && idle.nearlyIdle(duplicate)) {
            idle.share(duplicate.resource()).ifPresent(fixes::add);
            idle.travel(without(judgement, duplicate)).ifPresent(fixes::add);
        }
        fixes.addAll(saving(judgement, line.expense()));
        return fixes;
    }

    /**
     * "Share it" and "let these batches travel", for the dearest purchases and hires that are nearly idle. Each has
     * passed the judge and says what it saves. Two of them may save the same purchase, so their savings do not add up.
     */
    public static List<Fix> offers(Judgement judgement, BooleanSupplier stop) {
        if (!judgement.valid()) {
            return List.of();
        }
        IdlePurchases idle = new IdlePurchases(judgement, stop);
        Set<Item> seen = new HashSet<>();
        List<Fix> fixes = new ArrayList<>();
        for (Duplicate duplicate : idle.all().limit(MOST_QUESTIONED).toList()) {
            if (seen.add(duplicate.resource())) {
                idle.share(duplicate.resource()).ifPresent(fixes::add);
            }
            idle.travel(without(judgement, duplicate)).ifPresent(fixes::add);
        }
        return fixes.stream().distinct().toList();
    }

    /** The one line under which to show a fix, so that its saving is not seen twice: the dearest that it does without. */
    public static Optional<BillLine> lineOf(Judgement judgement, Fix fix) {
        Plan after = fix.plan();
        List<Item> lost = new ArrayList<>(Judge.added(judgement.plant(), judgement.plan()));
        Judge.added(fix.plant(), after).forEach(lost::remove);
        Whereabouts whereabouts = Whereabouts.of(after);
        Predicate<Expense> gone = expense -> {
            if (expense instanceof Duplicate duplicate) {
                return lost.contains(duplicate.resource());
            }
            if (expense instanceof Training training) {
                return after.training().stream()
                        .noneMatch(each -> each.worker().equals(training.worker())
                                && each.re().equals(training.re()));
            }
            return expense instanceof Expense.BoughtIn bought
                    ? whereabouts.home(bought.part()) != Plan.OUTSIDE
                    : operations(expense).stream()
                            .allMatch(
                                    each -> whereabouts.place(each.part(), each.re()) == whereabouts.home(each.part()));
        };
        // Of several copies of one resource, it is one whose place has fewer now.
        Predicate<Expense> inPlace = expense -> expense instanceof Duplicate duplicate
                && after.places().contains(duplicate.cell())
                && after.cell(duplicate.cell()).copies(duplicate.resource())
                        < judgement.plan().cell(duplicate.cell()).copies(duplicate.resource());
        return judgement.bill().lines().stream()
                .filter(line -> gone.test(line.expense()))
                .max(Comparator.comparing(BillLine::cost).thenComparing(line -> inPlace.test(line.expense())));
    }

    private static List<Fix> saving(Judgement judgement, Expense expense) {
        if (!judgement.valid() || expense instanceof Expense.BoughtIn) {
            return List.of();
        }
        Plant plant = judgement.plant();
        Plan plan = without(judgement, expense);
        // A step that comes home from the middle of a trip makes two trips of it.
        if (Judge.cost(plant, plan).compareTo(judgement.cost()) > 0) {
            return List.of();
        }
        List<Violation> broken = Judge.violations(plant, plan);
        if (broken.isEmpty()) {
            return List.of(new Fix("Take it out of the plan", plant, plan));
        }
        Savings savings = new Savings(plant, expense, plan, broken);
        return Stream.of(savings.capacities(), savings.utilisation(), savings.limitsAndRules(), savings.capabilities())
                .flatMap(Function.identity())
                .toList();
    }

    private static Plan without(Judgement judgement, Expense expense) {
        Plan plan = judgement.plan();
        if (expense instanceof Duplicate duplicate) {
            // A worker's copies differ through training, so one may be needless where another is not.
            List<Plan> fewer = IntStream.range(0, plan.cell(duplicate.cell()).copies(duplicate.resource()))
                    .mapToObj(copy -> plan.without(duplicate.resource(), duplicate.cell(), copy))
                    .distinct()
                    .toList();
            return fewer.size() == 1
                    ? fewer.get(0)
                    : Collections.min(
                            fewer,
                            Comparator.comparingInt(each ->
                                    Judge.violations(judgement.plant(), each).size()));
        }
        if (expense instanceof Training training) {
            return plan.without(training);
        }
        Set<Away> gone = new HashSet<>(operations(expense));
        return plan.withAway(
                plan.away().stream().filter(each -> !gone.contains(each)).toList());
    }

    private static List<Away> operations(Expense expense) {
        return expense instanceof Expense.Trips trips
                ? trips.operations()
                : ((Expense.OutsideWork) expense).operations();
    }

    private Stream<Fix> capacities() {
        if (!onlyBreaks(Violation.Type.CAPACITY)) {
            return Stream.empty();
        }
        BigDecimal shortfall = broken.stream().map(Violation::shortfall).reduce(BigDecimal.ZERO, BigDecimal::max);
        List<String> res = named(Violation.Type.CAPACITY);
        return tried(
                staying()
                        .filter(resource -> res.stream().anyMatch(re -> offers(resource, re)))
                        .flatMap(resource -> InputChange.covering(
                                plant, new Item(kind, resource.name()), shortfall, plan.cell(place))),
                MOST_OF_A_KIND);
    }

    private boolean offers(Resource resource, String re) {
        return resource.res().contains(re)
                || plan.training().stream()
                        .anyMatch(each -> each.place() == place
                                && each.worker().equals(resource.name())
                                && each.re().equals(re));
    }

    private Stream<Fix> utilisation() {
        int now = plant.settings().maxUtilisation().movePointRight(2).intValue();
        if (!onlyBreaks(Violation.Type.CAPACITY) || now >= 100 || !works(InputChange.maxUtilisation(100))) {
            return Stream.empty();
        }
        return tried(IntStream.rangeClosed(now + 1, 100).mapToObj(InputChange::maxUtilisation), 1);
    }

    private Stream<Fix> limitsAndRules() {
        Stream<InputChange> smaller = onlyBreaks(Violation.Type.MIN_SIZE)
                ? Stream.of(
                        InputChange.minSize(kind, plant.settings().size(kind).min() - 1))
                : Stream.empty();
        Stream<InputChange> freer = plant.rules().stream()
                .filter(rule -> onlyBreaks(Violation.Type.RULE)
                        && rule.kind() == kind
                        && named(Violation.Type.RULE).contains(rule.name()))
                .map(InputChange::without);
        return tried(Stream.concat(smaller, freer), 1);
    }

    /** Anyone can be trained, but only a similar machine can be equipped. Training that has a price is no saving. */
    private Stream<Fix> capabilities() {
        List<String> missing = named(Violation.Type.CAPABILITY);
        if (missing.size() != 1
                || (kind == Kind.WORKER && plant.element(missing.get(0)).trainingCost() != null)) {
            return Stream.empty();
        }
        return tried(
                staying()
                        .filter(resource -> kind == Kind.WORKER || likeness(resource) > 0)
                        .map(resource -> InputChange.offer(new Item(kind, resource.name()), missing)),
                MOST_OF_A_KIND);
    }

    /** The others in the place, those most like the duplicate first. */
    private Stream<Resource> staying() {
        List<String> names = plan.cell(place).names(kind);
        return plant.resources(kind).stream()
                .filter(resource -> names.contains(resource.name()))
                .sorted(Comparator.comparingLong(resource -> -likeness(resource)));
    }

    private long likeness(Resource resource) {
        return expense instanceof Duplicate duplicate
                ? resource.res().stream()
                        .filter(plant.resource(duplicate.resource()).res()::contains)
                        .count()
                : 0;
    }

    private boolean onlyBreaks(Violation.Type type) {
        return broken.stream().allMatch(violation -> violation.type() == type);
    }

    private List<String> named(Violation.Type type) {
        return broken.stream()
                .filter(violation -> violation.type() == type)
                .flatMap(violation -> violation.names().stream())
                .toList();
    }

    private Stream<Fix> tried(Stream<InputChange> changes, int most) {
        return changes.filter(this::works)
                .limit(most)
                .map(change -> new Fix(change.description(), change.apply(plant), plan));
    }

    private boolean works(InputChange change) {
        return Judge.violations(change.apply(plant), plan).isEmpty();
    }
}
