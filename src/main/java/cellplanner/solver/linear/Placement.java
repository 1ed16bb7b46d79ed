package cellplanner.solver.linear;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The variables that make up a plan: how many of each part, machine and worker stand in each cell. */
public final class Placement {
    /** More copies of one resource in one cell than this are not looked for. */
    private static final int MOST_COPIES = 10_000;

    private final Plant plant;
    private final Map<String, BigDecimal> work = new HashMap<>();
    private final Map<Kind, List<List<Variable>>> variables = new EnumMap<>(Kind.class);
    private boolean complete = true;

    public Placement(Plant plant) {
        this.plant = plant;
        plant.parts()
                .forEach(part -> part.times().keySet().forEach(re -> work.merge(re, part.work(re), BigDecimal::add)));
        for (Kind kind : Kind.values()) {
            variables.put(
                    kind,
                    IntStream.range(0, plant.names(kind).size())
                            .mapToObj(index -> create(kind, index))
                            .toList());
        }
    }

    public Plant plant() {
        return plant;
    }

    /** Parts, and the kinds of resource whose rules apply. */
    public List<Kind> kinds() {
        return plant.kinds();
    }

    /** One variable for each cell. */
    public List<Variable> ofItem(Kind kind, int index) {
        return items(kind).get(index);
    }

    /** One variable for each item. */
    public List<Variable> inCell(Kind kind, int cell) {
        return items(kind).stream().map(item -> item.get(cell)).toList();
    }

    public Stream<Variable> all() {
        return variables.values().stream().flatMap(List::stream).flatMap(List::stream);
    }

    public Plan plan(ToIntFunction<Variable> value) {
        List<Cell> cells = new ArrayList<>();
        for (int k = 0; k < plant.cells(); k++) {
            Cell cell = Cell.EMPTY;
            for (Kind kind : kinds()) {
                List<String> names = plant.names(kind);
                List<String> held = new ArrayList<>();
                for (int index = 0; index < names.size(); index++) {
                    held.addAll(Collections.nCopies(
                            value.applyAsInt(ofItem(kind, index).get(k)), names.get(index)));
                }
                cell = cell.withNames(kind, held);
            }
            cells.add(cell);
        }
        return new Plan(cells);
    }

    /** All the plant's work on some REs, in seconds. */
    public BigDecimal work(Collection<String> res) {
        return res.stream().map(re -> work.getOrDefault(re, BigDecimal.ZERO)).reduce(BigDecimal.ZERO, BigDecimal::add);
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

    private List<List<Variable>> items(Kind kind) {
        return Objects.requireNonNull(variables.get(kind));
    }

    private List<Variable> create(Kind kind, int index) {
        int most = kind == Kind.PART
                ? 1
                : mostCopies(plant.resources(kind).get(index), plant.settings().size(kind));
        return IntStream.rangeClosed(1, plant.cells())
                .mapToObj(cell -> new Variable(kind.noun() + (index + 1) + "_cell" + cell, most))
                .toList();
    }

    /** A copy can be dropped if it is not owned, does not fill the cell, and the others could do all the work alone. */
    private int mostCopies(Resource resource, Size size) {
        BigDecimal all = work(plant.res());
        BigDecimal each = capacity(resource, all);
        BigDecimal useful = each.signum() == 0 ? BigDecimal.ONE : all.divide(each, 0, RoundingMode.UP);
        long allowed = Math.min(resource.maxPerCell(), (long) resource.owned() + resource.maxDuplicates());
        int most = useful.max(BigDecimal.valueOf(Math.max(resource.owned(), size.min())))
                .min(BigDecimal.valueOf(Math.min(allowed, size.max())))
                .intValueExact();
        complete &= most <= MOST_COPIES;
        return Math.min(most, MOST_COPIES);
    }
}
