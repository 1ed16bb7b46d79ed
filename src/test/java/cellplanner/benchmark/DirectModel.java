package cellplanner.benchmark;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.solver.numeric.Scale;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plant stated directly for CP-SAT, with flow variables. Its scales are exact: a plant that does not fit 64 bits fails
 * rather than being rounded. It shares no constraint with any engine.
 */
final class DirectModel {
    /** Each copy that can learn has variables of its own, so there must be a limit on them. */
    private static final int MOST_LEARNERS = 100;

    private record Spot(Item item, int place) {}

    private record Payment(LinearArgument amount, BigDecimal price) {}

    private final Plant plant;
    private final CpModel model = new CpModel();
    private final List<Integer> places;
    private final Map<Spot, IntVar> copies = new HashMap<>();
    private final Map<Spot, BoolVar> present = new HashMap<>();
    private final Map<Training, BoolVar> lessons = new LinkedHashMap<>();
    private final List<Payment> once = new ArrayList<>();
    private final List<Payment> recurring = new ArrayList<>();
    private final DirectRoutes routes;
    private final Scale money;

    DirectModel(Plant plant) {
        this.plant = plant;
        places = IntStream.concat(
                        IntStream.range(0, plant.cells()),
                        plant.hasSharedArea() ? IntStream.of(Plan.SHARED) : IntStream.empty())
                .boxed()
                .toList();
        routes = new DirectRoutes(plant, model, places, this::payEachPeriod);
        for (Part part : plant.parts()) {
            for (int k = 0; k < plant.cells(); k++) {
                Spot spot = new Spot(new Item(Kind.PART, part.name()), k);
                copies.put(spot, routes.home(part, k));
                present.put(spot, routes.home(part, k));
            }
        }
        DirectLoads loads = new DirectLoads(plant, model, routes);
        for (Kind kind : plant.resourceKinds()) {
            plant.resources(kind).forEach(resource -> place(kind, resource));
            for (int place : places) {
                loads.carry(
                        kind,
                        place,
                        plant.resources(kind).stream()
                                .flatMap(resource -> carriers(kind, resource, place).stream())
                                .toList());
            }
        }
        plant.kinds().forEach(this::sizes);
        plant.rules().forEach(this::keep);
        List<Payment> all = Stream.concat(once.stream(), recurring.stream()).toList();
        money = Scale.fitting(all.stream().map(Payment::price).toList(), BigDecimal.ZERO, 1);
        if (plant.settings().budget() != null) {
            model.addLessOrEqual(sum(once), money.down(plant.settings().budget()));
        }
        model.minimize(sum(all));
    }

    CpModel model() {
        return model;
    }

    /** The unit of the objective. */
    Scale money() {
        return money;
    }

    Plan plan(CpSolver solver) {
        Plan plan = new Plan(Collections.nCopies(plant.cells(), Cell.EMPTY));
        for (int place : places) {
            for (Kind kind : place == Plan.SHARED ? plant.resourceKinds() : plant.kinds()) {
                List<String> names = new ArrayList<>();
                for (String name : plant.names(kind)) {
                    int count = (int) solver.value(copies.get(new Spot(new Item(kind, name), place)));
                    names.addAll(Collections.nCopies(count, name));
                }
                plan = plan.withCell(place, plan.cell(place).withNames(kind, names));
            }
        }
        return new Plan(
                plan.cells(),
                plan.shared(),
                routes.boughtIn(solver),
                routes.away(solver),
                lessons.keySet().stream()
                        .filter(lesson -> solver.booleanValue(lessons.get(lesson)))
                        .toList());
    }

    private void payEachPeriod(LinearArgument amount, BigDecimal price) {
        recurring.add(new Payment(amount, price.multiply(plant.settings().horizon())));
    }

    private LinearExpr sum(List<Payment> payments) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        payments.forEach(payment -> sum.addTerm(payment.amount(), money.down(payment.price())));
        return sum.build();
    }

    private void place(Kind kind, Resource resource) {
        LinearExprBuilder added = LinearExpr.newBuilder().add(-resource.owned());
        for (int place : places) {
            int most = most(kind, resource, place);
            BoolVar here = model.newBoolVar("");
            IntVar count = most == 1 ? here : model.newIntVar(0, most, "");
            if (most != 1) {
                model.addGreaterOrEqual(count, here);
                model.addLessOrEqual(count, LinearExpr.term(here, most));
            }
            Spot spot = new Spot(new Item(kind, resource.name()), place);
            copies.put(spot, count);
            present.put(spot, here);
            added.add(count);
        }
        model.addLinearConstraint(added, 0, resource.maxDuplicates());
        if (kind == Kind.MACHINE) {
            once.add(new Payment(added, resource.cost()));
        } else {
            payEachPeriod(added, resource.cost());
        }
    }

    private static int most(Kind kind, Resource resource, int place) {
        return kind == Kind.MACHINE && resource.shared() != (place == Plan.SHARED) ? 0 : resource.mostInOnePlace();
    }

    /** All the copies together, or each by itself where they can learn. */
    private List<DirectLoads.Carrier> carriers(Kind kind, Resource resource, int place) {
        Spot spot = new Spot(new Item(kind, resource.name()), place);
        int most = most(kind, resource, place);
        List<String> learnable = plant.res().stream()
                .filter(re -> kind == Kind.WORKER && plant.element(re).trainingCost() != null)
                .filter(re -> !resource.res().contains(re))
                .toList();
        if (learnable.isEmpty()) {
            return List.of(new DirectLoads.Carrier(resource, copies.get(spot), most, present.get(spot), Map.of()));
        }
        long learners = Math.min(most, (long) resource.owned() + resource.maxDuplicates());
        if (learners > MOST_LEARNERS) {
            throw new IllegalArgumentException(resource.name() + " can learn, and so needs a lower Max per cell");
        }
        List<DirectLoads.Carrier> carriers = new ArrayList<>();
        LinearExprBuilder count = LinearExpr.newBuilder();
        for (int copy = 0; copy < learners; copy++) {
            BoolVar there = copy == 0 ? present.get(spot) : model.newBoolVar("");
            if (copy > 0) {
                model.addImplication(there, carriers.get(copy - 1).present());
            }
            Map<String, Literal> learned = new LinkedHashMap<>();
            for (String re : learnable) {
                BoolVar lesson = model.newBoolVar("");
                model.addImplication(lesson, there);
                learned.put(re, lesson);
                lessons.put(new Training(resource.name(), place, copy, re), lesson);
                once.add(new Payment(lesson, plant.element(re).trainingCost()));
            }
            model.addLessOrEqual(LinearExpr.sum(learned.values().toArray(Literal[]::new)), resource.maxNewSkills());
            count.add(there);
            carriers.add(new DirectLoads.Carrier(resource, there, 1, there, learned));
        }
        model.addEquality(count, copies.get(spot));
        return carriers;
    }

    private void sizes(Kind kind) {
        Size size = plant.settings().size(kind);
        for (int k = 0; k < plant.cells(); k++) {
            LinearExprBuilder held = LinearExpr.newBuilder();
            for (String name : plant.names(kind)) {
                held.add(copies.get(new Spot(new Item(kind, name), k)));
            }
            model.addLinearConstraint(held, size.min(), size.max());
        }
    }

    private void keep(Rule rule) {
        Item item = new Item(rule.kind(), rule.name());
        if (rule instanceof Rule.Pin pin) {
            model.addEquality(present.get(new Spot(item, pin.cell())), pin.inside() ? 1 : 0);
        } else if (rule instanceof Rule.Pair pair) {
            for (int place : rule.kind() == Kind.PART ? places.subList(0, plant.cells()) : places) {
                BoolVar one = present.get(new Spot(item, place));
                BoolVar other = present.get(new Spot(new Item(rule.kind(), pair.other()), place));
                if (pair.together()) {
                    model.addEquality(one, other);
                } else {
                    model.addAtMostOne(List.of(one, other));
                }
            }
        }
    }
}
