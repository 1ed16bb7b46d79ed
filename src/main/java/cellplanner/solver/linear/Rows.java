package cellplanner.solver.linear;

import static cellplanner.solver.linear.Placement.suffix;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.solver.linear.OperationVariables.Operation;
import cellplanner.solver.linear.TrainingVariables.Learner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Hands the rules of a plant, row by row, to a model. A row's name starts with the paper's equation number, if any. */
public final class Rows {
    private final Placement placement;
    private final Plant plant;
    private final Consumer<Row> model;

    public Rows(Placement placement, Consumer<Row> model) {
        this.placement = placement;
        this.model = model;
        plant = placement.plant();
    }

    /** Equations 2, 3, 7, 8 and 9. The paper has no upper limit on workers, so that row is there only when it is set. */
    public void sizes() {
        for (Kind kind : placement.kinds()) {
            Size size = plant.settings().size(kind);
            int equation = kind == Kind.MACHINE ? 2 : kind == Kind.PART ? 7 : 9;
            for (int k = 0; k < plant.cells(); k++) {
                List<Variable> held = placement.inCell(kind, k);
                model.accept(
                        Row.atMost("eq" + equation + suffix(k), -size.min()).plus(-1, held));
                int most = Math.min(
                        size.max(), held.stream().mapToInt(Variable::most).sum());
                if (kind != Kind.WORKER) {
                    model.accept(
                            Row.atMost("eq" + (equation + 1) + suffix(k), most).plus(1, held));
                } else if (size.max() != Size.NO_LIMIT) {
                    model.accept(Row.atMost("max_workers" + suffix(k), most).plus(1, held));
                }
            }
        }
    }

    /** Equations 4 and 5, and the limits on duplicates. */
    public void allPlaced(Kind kind) {
        List<Resource> resources = plant.resources(kind);
        for (int j = 0; j < resources.size(); j++) {
            Resource resource = resources.get(j);
            List<Variable> copies = placement.ofItem(kind, j);
            String name = "_" + kind.noun() + (j + 1);
            model.accept(
                    Row.atMost(equation(4, 1, kind) + name, -resource.owned()).plus(-1, copies));
            if (resource.maxDuplicates() != Size.NO_LIMIT) {
                model.accept(Row.atMost("max_duplicates" + name, (long) resource.owned() + resource.maxDuplicates())
                        .plus(1, copies));
            }
        }
    }

    /** Equation 6. */
    public void oneCellPerPart() {
        for (int i = 0; i < plant.parts().size(); i++) {
            model.accept(new Row("eq6_part" + (i + 1), new LinkedHashMap<>(), true, BigDecimal.ONE)
                    .plus(1, placement.ofItem(Kind.PART, i))
                    .plus(1, placement.operations().boughtIn(plant.parts().get(i))));
        }
    }

    /**
     * Equations 10 and 11.
     *
     * @param everyIndex whether to include, as the paper does, the rows for REs that a part does not need, which always hold
     */
    public void capability(Kind kind, boolean everyIndex) {
        for (int r = 0; r < plant.res().size(); r++) {
            String re = plant.res().get(r);
            for (int place : placement.places(kind)) {
                List<Variable> offering = offering(kind, re, place);
                Iterator<Operation> operations = placement.operations().on(re).iterator();
                for (int i = 0; i < plant.parts().size(); i++) {
                    Part part = plant.parts().get(i);
                    Variable here = part.times().containsKey(re)
                            ? operations.next().places().get(place)
                            : null;
                    List<Variable> needing = here != null && plant.needs(kind, part, re) ? List.of(here) : List.of();
                    if (!needing.isEmpty() || everyIndex) {
                        model.accept(Row.atMost(
                                        equation(10, 1, kind) + "_part" + (i + 1) + "_re" + (r + 1) + suffix(place), 0)
                                .plus(1, needing)
                                .plus(-1, offering));
                    }
                }
            }
        }
    }

    /** The copies in a place of the resources that offer an RE, and those that learn it there. */
    public List<Variable> offering(Kind kind, String re, int cell) {
        List<Variable> copies = placement.inCell(kind, cell);
        List<Variable> offering = new ArrayList<>();
        for (int j = 0; j < copies.size(); j++) {
            if (plant.resources(kind).get(j).res().contains(re)) {
                offering.add(copies.get(j));
            }
            placement.training().among(copies.get(j)).forEach(learner -> offering.addAll(lessons(learner, Set.of(re))));
        }
        return offering;
    }

    /** Each operation has one place, each trip is paid for, and training keeps its limits. None is in the paper. */
    public void alternatives() {
        placement.operations().rows(model);
        placement.training().rows(model);
    }

    /** What is paid once stays within the Budget, if there is one. */
    public void budget() {
        BigDecimal budget = plant.settings().budget();
        if (budget != null) {
            List<Payment> once =
                    placement.payments().stream().filter(Payment::once).toList();
            model.accept(Prices.of(once, UnaryOperator.identity()).atMost("budget", budget));
        }
    }

    /**
     * What the exact rule adds, if the plant asks for it: each place's work flows from its REs to its resources.
     *
     * @param amount turns signed seconds into the unit of the flows, and must not round up
     */
    public void flows(UnaryOperator<BigDecimal> amount) {
        if (plant.settings().capacityRule() == CapacityRule.EXACT) {
            for (Kind kind : plant.resourceKinds()) {
                placement
                        .places(kind)
                        .forEach(place ->
                                FlowRows.of(placement, kind, place, amount).forEach(model));
            }
        }
    }

    /** Equations 12 to 15. */
    public void capacity(Kind kind) {
        fit(equation(12, 2, kind), new Cut(kind, Set.copyOf(plant.res()), true));
        for (int r = 0; r < plant.res().size(); r++) {
            fit(
                    equation(13, 2, kind) + "_re" + (r + 1),
                    new Cut(kind, Set.of(plant.res().get(r)), false));
        }
    }

    public void cuts(Iterable<Cut> cuts) {
        int number = 0;
        for (Cut cut : cuts) {
            fit("cut" + ++number, cut);
        }
    }

    /** The user's pins and pairs. */
    public void rules() {
        for (int number = 1; number <= plant.rules().size(); number++) {
            Rule rule = plant.rules().get(number - 1);
            List<Variable> one = item(rule.kind(), rule.name());
            if (rule instanceof Rule.Pin pin) {
                int sign = pin.inside() ? -1 : 1;
                model.accept(Row.atMost("rule" + number, Math.min(0, sign)).plus(sign, one.get(pin.cell())));
            } else if (rule instanceof Rule.Pair pair) {
                List<Variable> other = item(rule.kind(), pair.other());
                List<Integer> places = placement.places(rule.kind());
                for (int k = 0; k < places.size(); k++) {
                    pair("rule" + number + suffix(places.get(k)), pair.together(), one.get(k), other.get(k));
                }
            }
        }
    }

    private void pair(String name, boolean together, Variable one, Variable other) {
        if (together) {
            model.accept(Row.atMost(name + "a", 0).plus(1, one).plus(-one.most(), other));
            model.accept(Row.atMost(name + "b", 0).plus(1, other).plus(-other.most(), one));
        } else {
            Variable takenByOne = new Variable(name + "_side", 1);
            model.accept(Row.atMost(name + "a", 0).plus(1, one).plus(-one.most(), takenByOne));
            model.accept(Row.atMost(name + "b", other.most()).plus(1, other).plus(other.most(), takenByOne));
        }
    }

    private void fit(String name, Cut cut) {
        List<Operation> operations = placement.operations().all().stream()
                .filter(each -> cut.res().contains(each.re()))
                .toList();
        BigDecimal all = placement.work(cut.kind(), cut.res());
        for (int place : placement.places(cut.kind())) {
            Row row = Row.atMost(name + suffix(place), 0);
            for (Operation each : operations) {
                Variable here = each.places().get(place);
                if (here != null) {
                    row.plus(plant.work(cut.kind(), each.part(), each.re()), here);
                }
            }
            List<Variable> copies = placement.inCell(cut.kind(), place);
            for (int j = 0; j < copies.size(); j++) {
                Resource resource = plant.resources(cut.kind()).get(j);
                BigDecimal less = placement.capacity(resource, all).negate();
                (cut.counts(resource) ? List.of(copies.get(j)) : trained(name, copies.get(j), cut.res()))
                        .forEach(counted -> row.plus(less, counted));
            }
            model.accept(row);
        }
    }

    /** For each copy that may learn some of the REs, a variable that is 1 only if it learns any. */
    private List<Variable> trained(String name, Variable copies, Set<String> res) {
        List<Variable> trained = new ArrayList<>();
        for (Learner learner : placement.training().among(copies)) {
            List<Variable> lessons = lessons(learner, res);
            if (lessons.size() > 1) {
                Variable any = new Variable(name + "_" + learner.name() + "_helps", 1);
                model.accept(Row.atMost("only_if_" + any.name(), 0).plus(1, any).plus(-1, lessons));
                trained.add(any);
            } else {
                trained.addAll(lessons);
            }
        }
        return trained;
    }

    private static List<Variable> lessons(Learner learner, Set<String> res) {
        return learner.lessons().entrySet().stream()
                .filter(lesson -> res.contains(lesson.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private List<Variable> item(Kind kind, String name) {
        return placement.ofItem(kind, plant.names(kind).indexOf(name));
    }

    private static String equation(int forMachines, int stepToWorkers, Kind kind) {
        return "eq" + (kind == Kind.MACHINE ? forMachines : forMachines + stepToWorkers);
    }
}
