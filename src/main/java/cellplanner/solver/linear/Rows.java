package cellplanner.solver.linear;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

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
                model.accept(Row.atMost("eq" + equation + cell(k), -size.min()).plus(-1, held));
                int most = Math.min(
                        size.max(), held.stream().mapToInt(Variable::most).sum());
                if (kind != Kind.WORKER) {
                    model.accept(
                            Row.atMost("eq" + (equation + 1) + cell(k), most).plus(1, held));
                } else if (size.max() != Size.NO_LIMIT) {
                    model.accept(Row.atMost("max_workers" + cell(k), most).plus(1, held));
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
                    .plus(1, placement.ofItem(Kind.PART, i)));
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
            for (int k = 0; k < plant.cells(); k++) {
                List<Variable> offering = offering(kind, re, k);
                for (int i = 0; i < plant.parts().size(); i++) {
                    boolean needed = plant.parts().get(i).times().containsKey(re);
                    if (needed || everyIndex) {
                        model.accept(
                                Row.atMost(equation(10, 1, kind) + "_part" + (i + 1) + "_re" + (r + 1) + cell(k), 0)
                                        .plus(
                                                needed ? 1 : 0,
                                                placement.ofItem(Kind.PART, i).get(k))
                                        .plus(-1, offering));
                    }
                }
            }
        }
    }

    /** The copies in a cell of the resources that offer an RE. */
    public List<Variable> offering(Kind kind, String re, int cell) {
        List<Resource> resources = plant.resources(kind);
        return IntStream.range(0, resources.size())
                .filter(j -> resources.get(j).res().contains(re))
                .mapToObj(j -> placement.ofItem(kind, j).get(cell))
                .toList();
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
                for (int k = 0; k < plant.cells(); k++) {
                    pair("rule" + number + cell(k), pair.together(), one.get(k), other.get(k));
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
        List<BigDecimal> work = new ArrayList<>();
        for (Part part : plant.parts()) {
            work.add(part.times().keySet().stream()
                    .filter(cut.res()::contains)
                    .map(part::work)
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
        }
        BigDecimal all = placement.work(cut.res());
        List<Resource> resources = plant.resources(cut.kind());
        for (int k = 0; k < plant.cells(); k++) {
            Row row = Row.atMost(name + cell(k), 0);
            for (int i = 0; i < work.size(); i++) {
                row.plus(work.get(i), placement.ofItem(Kind.PART, i).get(k));
            }
            for (int j = 0; j < resources.size(); j++) {
                if (cut.counts(resources.get(j))) {
                    row.plus(
                            placement.capacity(resources.get(j), all).negate(),
                            placement.ofItem(cut.kind(), j).get(k));
                }
            }
            model.accept(row);
        }
    }

    private List<Variable> item(Kind kind, String name) {
        return placement.ofItem(kind, plant.names(kind).indexOf(name));
    }

    private static String equation(int forMachines, int stepToWorkers, Kind kind) {
        return "eq" + (kind == Kind.MACHINE ? forMachines : forMachines + stepToWorkers);
    }

    private static String cell(int index) {
        return "_cell" + (index + 1);
    }
}
