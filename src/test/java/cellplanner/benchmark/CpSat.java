package cellplanner.benchmark;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.solver.numeric.Scale;
import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The direct model with flow variables on OR-Tools CP-SAT: the yardstick for speed, and a check on every proof. */
final class CpSat {
    private static final int WORKERS = 8;

    static {
        Loader.loadNativeLibraries();
    }

    private final Plant plant;
    private final CpModel model = new CpModel();
    private final Map<Item, IntVar[]> copies = new HashMap<>();
    private final Map<Item, BoolVar[]> present = new HashMap<>();
    private final BigDecimal allWork;
    private final Scale time;
    private final Scale money;

    private CpSat(Plant plant) {
        this.plant = plant;
        List<BigDecimal> work = plant.parts().stream()
                .flatMap(part -> part.times().keySet().stream().map(part::work))
                .toList();
        List<Resource> resources = Stream.concat(plant.machines().stream(), plant.workers().stream())
                .toList();
        allWork = work.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        // Both scales are exact: a plant that does not fit 64 bits fails here rather than being rounded.
        time = Scale.fitting(
                Stream.concat(work.stream(), resources.stream().map(this::usable))
                        .toList(),
                BigDecimal.ZERO,
                1);
        money = Scale.fitting(resources.stream().map(Resource::cost).toList(), BigDecimal.ZERO, 1);
        placeParts();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (Kind kind : plant.resourceKinds()) {
            plant.resources(kind).forEach(resource -> place(kind, resource, cost));
            for (int k = 0; k < plant.cells(); k++) {
                size(kind, k);
                carry(kind, k);
            }
        }
        plant.rules().forEach(this::keep);
        model.minimize(cost);
    }

    /** Its times leave out the building of the model. */
    static Outcome solve(Plant plant, double seconds) {
        return new CpSat(plant).solve(seconds);
    }

    private Outcome solve(double seconds) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(WORKERS)
                .setMaxTimeInSeconds(seconds)
                .setAbsoluteGapLimit(0)
                .setCatchSigintSignal(false);
        List<Outcome.Improvement> improvements = Collections.synchronizedList(new ArrayList<>());
        CpSolverStatus answer = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                improvements.add(new Outcome.Improvement(wallTime(), money.decimal(Math.round(objectiveValue()))));
            }
        });
        Status status = switch (answer) {
            case OPTIMAL -> Status.OPTIMAL;
            case FEASIBLE -> Status.FEASIBLE;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNKNOWN -> Status.UNKNOWN;
            default -> throw new IllegalStateException(answer + ": " + model.validate());
        };
        boolean found = status == Status.OPTIMAL || status == Status.FEASIBLE;
        return new Outcome(
                status,
                found ? plan(solver) : null,
                found ? money.decimal(Math.round(solver.objectiveValue())) : null,
                money.decimal(found ? Math.max(0, Math.round(solver.bestObjectiveBound())) : 0),
                solver.wallTime(),
                improvements,
                null,
                null,
                null);
    }

    private void placeParts() {
        for (Part part : plant.parts()) {
            BoolVar[] cells = Stream.generate(() -> model.newBoolVar(""))
                    .limit(plant.cells())
                    .toArray(BoolVar[]::new);
            model.addExactlyOne(cells);
            copies.put(new Item(Kind.PART, part.name()), cells);
            present.put(new Item(Kind.PART, part.name()), cells);
        }
        for (int k = 0; k < plant.cells(); k++) {
            size(Kind.PART, k);
        }
    }

    private void place(Kind kind, Resource resource, LinearExprBuilder cost) {
        IntVar[] count = new IntVar[plant.cells()];
        BoolVar[] here = new BoolVar[plant.cells()];
        for (int k = 0; k < count.length; k++) {
            here[k] = model.newBoolVar("");
            count[k] = resource.maxPerCell() == 1 ? here[k] : model.newIntVar(0, resource.maxPerCell(), "");
            if (resource.maxPerCell() != 1) {
                model.addGreaterOrEqual(count[k], here[k]);
                model.addLessOrEqual(count[k], LinearExpr.term(here[k], resource.maxPerCell()));
            }
        }
        copies.put(new Item(kind, resource.name()), count);
        present.put(new Item(kind, resource.name()), here);
        model.addLinearConstraint(
                LinearExpr.sum(count), resource.owned(), (long) resource.owned() + resource.maxDuplicates());
        long each = money.down(resource.cost());
        cost.addTerm(LinearExpr.sum(count), each).add(-each * resource.owned());
    }

    private void size(Kind kind, int k) {
        Size size = plant.settings().size(kind);
        IntVar[] here = plant.names(kind).stream()
                .map(name -> copies.get(new Item(kind, name))[k])
                .toArray(IntVar[]::new);
        model.addLinearConstraint(LinearExpr.sum(here), size.min(), size.max());
    }

    private void carry(Kind kind, int k) {
        boolean exact = plant.settings().capacityRule() == CapacityRule.EXACT;
        Map<Resource, LinearExprBuilder> loads = new HashMap<>();
        plant.resources(kind).forEach(resource -> loads.put(resource, LinearExpr.newBuilder()));
        LinearExprBuilder total = LinearExpr.newBuilder();
        for (String re : plant.res()) {
            List<Resource> offering = plant.resources(kind).stream()
                    .filter(resource -> resource.res().contains(re))
                    .toList();
            List<Literal> offered = offering.stream()
                    .<Literal>map(resource -> present.get(new Item(kind, resource.name()))[k])
                    .toList();
            LinearExprBuilder work = LinearExpr.newBuilder();
            for (Part part : plant.parts()) {
                if (part.times().containsKey(re)) {
                    BoolVar here = present.get(new Item(Kind.PART, part.name()))[k];
                    model.addBoolOr(offered).onlyEnforceIf(here);
                    work.addTerm(here, time.down(part.work(re)));
                }
            }
            LinearExprBuilder carried = LinearExpr.newBuilder();
            for (Resource resource : offering) {
                if (exact) {
                    IntVar flow = model.newIntVar(
                            0,
                            time.down(
                                    allWork.min(usable(resource).multiply(BigDecimal.valueOf(resource.maxPerCell())))),
                            "");
                    carried.add(flow);
                    loads.get(resource).add(flow);
                } else {
                    carried.add(capacity(kind, resource, k));
                }
            }
            model.addLinearConstraint(
                    LinearExpr.newBuilder().add(carried).addTerm(work, -1), 0, exact ? 0 : Long.MAX_VALUE);
            total.add(work);
        }
        LinearExprBuilder allCapacity = LinearExpr.newBuilder();
        for (Resource resource : plant.resources(kind)) {
            model.addLessOrEqual(loads.get(resource), capacity(kind, resource, k));
            allCapacity.add(capacity(kind, resource, k));
        }
        if (!exact) {
            model.addLessOrEqual(total, allCapacity);
        }
    }

    private LinearExpr capacity(Kind kind, Resource resource, int k) {
        return LinearExpr.term(copies.get(new Item(kind, resource.name()))[k], time.down(usable(resource)));
    }

    private BigDecimal usable(Resource resource) {
        return resource.capacity() == null ? allWork : plant.usableCapacity(resource);
    }

    private void keep(Rule rule) {
        BoolVar[] here = present.get(new Item(rule.kind(), rule.name()));
        if (rule instanceof Rule.Pin pin) {
            model.addEquality(here[pin.cell()], pin.inside() ? 1 : 0);
        } else if (rule instanceof Rule.Pair pair) {
            BoolVar[] other = present.get(new Item(rule.kind(), pair.other()));
            for (int k = 0; k < here.length; k++) {
                if (pair.together()) {
                    model.addEquality(here[k], other[k]);
                } else {
                    model.addAtMostOne(List.of(here[k], other[k]));
                }
            }
        }
    }

    private Plan plan(CpSolver solver) {
        List<Cell> cells = new ArrayList<>();
        for (int k = 0; k < plant.cells(); k++) {
            Cell cell = Cell.EMPTY;
            for (Kind kind : Kind.values()) {
                List<String> names = new ArrayList<>();
                for (String name : plant.names(kind)) {
                    names.addAll(Collections.nCopies((int) solver.value(copies.get(new Item(kind, name))[k]), name));
                }
                cell = cell.withNames(kind, names);
            }
            cells.add(cell);
        }
        return new Plan(cells);
    }
}
