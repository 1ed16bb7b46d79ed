package cellplanner.solver.linear;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables that make up a plan: how many of each part, machine and worker stand in each place, where each
 * operation is done, and who learns what. A place is the index of a cell, or {@link Plan#SHARED}.
 */
public final class Placement {
    /** More copies of one resource in one place than this are not looked for. */
    private static final int MOST_COPIES = 10_000;

    /** Nor is training for more of them than this, because each has variables of its own. */
    private static final int MOST_LEARNERS = 20;

    private final Plant plant;
    private final List<Integer> places = new ArrayList<>();
    private final Map<Kind, Map<String, BigDecimal>> work = new EnumMap<>(Kind.class);
    private final Map<Kind, List<List<Variable>>> variables = new EnumMap<>(Kind.class);
    private final List<Payment> payments = new ArrayList<>();
    private final TrainingVariables training;
    private final OperationVariables operations;
    private boolean complete = true;

    public Placement(Plant plant) {
        this.plant = plant;
        IntStream.range(0, plant.cells()).forEach(places::add);
        if (plant.hasSharedArea()) {
            places.add(Plan.SHARED);
        }
        for (Kind kind : Kind.resources()) {
            Map<String, BigDecimal> byRe = new HashMap<>();
            for (Part part : plant.parts()) {
                part.times().keySet().forEach(re -> byRe.merge(re, plant.work(kind, part, re), BigDecimal::add));
            }
            work.put(kind, byRe);
        }
        training = new TrainingVariables(plant);
        for (Kind kind : Kind.values()) {
            variables.put(
                    kind,
                    IntStream.range(0, plant.names(kind).size())
                            .mapToObj(index -> kind == Kind.PART ? homes(index) : copies(kind, index))
                            .toList());
        }
        operations = new OperationVariables(plant, items(Kind.PART));
        payments.addAll(training.payments());
        payments.addAll(operations.payments());
    }

    public Plant plant() {
        return plant;
    }

    /** Parts, and the kinds of resource whose rules apply. */
    public List<Kind> kinds() {
        return plant.kinds();
    }

    /** One variable for each cell. A resource has one more, for the shared area, if there is one. */
    public List<Variable> ofItem(Kind kind, int index) {
        return items(kind).get(index);
    }

    /** One variable for each item, in a cell or in the shared area. */
    public List<Variable> inCell(Kind kind, int cell) {
        return items(kind).stream()
                .map(item -> item.get(cell == Plan.SHARED ? plant.cells() : cell))
                .toList();
    }

    /** The variables of every item in every place. */
    public Stream<Variable> all() {
        return variables.values().stream().flatMap(List::stream).flatMap(List::stream);
    }

    public Plan plan(ToIntFunction<Variable> value) {
        Predicate<Variable> chosen = variable -> value.applyAsInt(variable) > 0;
        return new Plan(
                IntStream.range(0, plant.cells()).mapToObj(k -> cell(k, value)).toList(),
                plant.hasSharedArea() ? cell(Plan.SHARED, value) : Cell.EMPTY,
                operations.boughtIn(chosen),
                operations.away(chosen),
                training.training(chosen));
    }

    /** All the plant's machine work on some REs, in seconds. */
    public BigDecimal work(Collection<String> res) {
        return work(Kind.MACHINE, res);
    }

    /** The cells that no rule names, which can swap their numbers. */
    public int[] freeCells() {
        return IntStream.range(0, plant.cells())
                .filter(k -> plant.rules().stream().noneMatch(rule -> rule instanceof Rule.Pin pin && pin.cell() == k))
                .toArray();
    }

    /** The indexes of the parts, by their machine work. */
    public List<Integer> partsHeaviestFirst() {
        List<BigDecimal> seconds = plant.parts().stream()
                .map(part -> part.times().keySet().stream().map(part::work).reduce(BigDecimal.ZERO, BigDecimal::add))
                .toList();
        return IntStream.range(0, seconds.size())
                .boxed()
                .sorted(Comparator.comparing(seconds::get, Comparator.reverseOrder()))
                .toList();
    }

    /** The price of one more copy of a resource, over the whole horizon. */
    public BigDecimal price(Kind kind, Resource resource) {
        return kind == Kind.WORKER ? resource.cost().multiply(plant.settings().horizon()) : resource.cost();
    }

    /** The most seconds that one copy could ever be given. */
    public BigDecimal mostLoad(Kind kind, Resource resource) {
        return capacity(
                resource,
                work(kind, resource.res()).add(work(kind, TrainingVariables.learnable(plant, kind, resource))));
    }

    /** What one copy can do of an amount of work. This makes unlimited capacity finite, and keeps weights small. */
    public BigDecimal capacity(Resource resource, BigDecimal amount) {
        BigDecimal capacity = plant.usableCapacity(resource);
        return capacity == null ? amount : capacity.min(amount);
    }

    /** Whether the variables can express a cheapest plan, so that a proof about them is a proof about the plant. */
    boolean complete() {
        return complete;
    }

    /** Where items of a kind may stand. */
    List<Integer> places(Kind kind) {
        return kind == Kind.PART ? places.subList(0, plant.cells()) : places;
    }

    BigDecimal work(Kind kind, Collection<String> res) {
        Map<String, BigDecimal> byRe = Objects.requireNonNull(work.get(kind));
        return res.stream().map(re -> byRe.getOrDefault(re, BigDecimal.ZERO)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    OperationVariables operations() {
        return operations;
    }

    TrainingVariables training() {
        return training;
    }

    List<Payment> payments() {
        return payments;
    }

    /** How the names of variables and rows end for a place. */
    static String suffix(int place) {
        return place == Plan.SHARED ? "_shared" : "_cell" + (place + 1);
    }

    private List<List<Variable>> items(Kind kind) {
        return Objects.requireNonNull(variables.get(kind));
    }

    private Cell cell(int place, ToIntFunction<Variable> value) {
        Cell cell = Cell.EMPTY;
        for (Kind kind : place == Plan.SHARED ? plant.resourceKinds() : kinds()) {
            List<String> names = plant.names(kind);
            List<Variable> here = inCell(kind, place);
            List<String> held = new ArrayList<>();
            for (int index = 0; index < names.size(); index++) {
                held.addAll(Collections.nCopies(value.applyAsInt(here.get(index)), names.get(index)));
            }
            cell = cell.withNames(kind, held);
        }
        return cell;
    }

    private List<Variable> homes(int part) {
        return places(Kind.PART).stream()
                .map(cell -> new Variable(Kind.PART.noun() + (part + 1) + suffix(cell), 1))
                .toList();
    }

    private List<Variable> copies(Kind kind, int index) {
        Resource resource = plant.resources(kind).get(index);
        List<String> learnable = TrainingVariables.learnable(plant, kind, resource);
        // If more copies than this had learned something, each RE could have copies to itself at no more cost.
        BigDecimal learners = learnable.stream()
                .map(re -> copiesFor(resource, work(kind, List.of(re))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal useful = copiesFor(resource, work(kind, plant.res())).add(BigDecimal.valueOf(learnable.size()));
        List<Variable> copies = new ArrayList<>();
        for (int place : places) {
            int most = mostCopies(kind, resource, place, useful);
            Variable here = new Variable(kind.noun() + (index + 1) + suffix(place), within(most, MOST_COPIES));
            copies.add(here);
            training.add(
                    resource,
                    place,
                    here,
                    within(learners.min(BigDecimal.valueOf(most)).intValueExact(), MOST_LEARNERS));
        }
        payments.add(new Payment(copies, resource.owned(), price(kind, resource), kind == Kind.MACHINE));
        return List.copyOf(copies);
    }

    /** A copy can be dropped if it is not owned, does not fill the cell, and the others could do all the work alone. */
    private int mostCopies(Kind kind, Resource resource, int place, BigDecimal useful) {
        if (kind == Kind.MACHINE && resource.shared() != (place == Plan.SHARED)) {
            return 0;
        }
        Size size = place == Plan.SHARED
                ? new Size(0, Size.NO_LIMIT)
                : plant.settings().size(kind);
        long allowed = Math.min(resource.mostInOnePlace(), (long) resource.owned() + resource.maxDuplicates());
        return useful.max(BigDecimal.valueOf(Math.max(resource.owned(), size.min())))
                .min(BigDecimal.valueOf(Math.min(allowed, size.max())))
                .intValueExact();
    }

    /** The copies that can do an amount of work; at least one. */
    private BigDecimal copiesFor(Resource resource, BigDecimal amount) {
        BigDecimal each = capacity(resource, amount);
        return each.signum() == 0 ? BigDecimal.ONE : amount.divide(each, 0, RoundingMode.UP);
    }

    private int within(int wanted, int limit) {
        complete &= wanted <= limit;
        return Math.min(wanted, limit);
    }
}
