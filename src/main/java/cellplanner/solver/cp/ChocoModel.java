package cellplanner.solver.cp;

import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.solver.linear.Placement;
import cellplanner.solver.linear.Rounds;
import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Rows;
import cellplanner.solver.linear.Variable;
import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** Equations 16 to 33: a cell variable for each part and each owned resource, and separate variables for duplicates. */
final class ChocoModel {
    /** No weighted sum may pass this, because Choco adds up in 32 bits. */
    private static final long MOST_SUM = 500_000_000;

    private final Model choco =
            new Model(SettingsBuilder.prod().setEnableTableSubstitution(false).build());
    private final Rounds rounds;
    private final Placement placement;
    private final Plant plant;
    private final BooleanSupplier stopped;
    private final SymmetryBreaking symmetries;
    private final Map<Variable, IntVar> variables = new HashMap<>();
    private final List<IntVar> decisions = new ArrayList<>();
    private final Map<Variable, BigDecimal> prices = new LinkedHashMap<>();
    private final boolean exactCosts;

    /** @throws CancellationException when {@code stopped} says so before the model is built */
    ChocoModel(Rounds rounds, CpEngine.Symmetry symmetry, BooleanSupplier stopped) {
        this.rounds = rounds;
        this.stopped = stopped;
        placement = rounds.placement();
        plant = placement.plant();
        symmetries = new SymmetryBreaking(symmetry, choco, placement);

        IntVar[] partCells = IntStream.range(0, plant.parts().size())
                .mapToObj(i -> cellOf(booleans(placement.ofItem(Kind.PART, i))))
                .toArray(IntVar[]::new);
        Rows rows = new Rows(placement, this::postRelaxed);
        for (Kind kind : plant.resourceKinds()) {
            for (int j = 0; j < plant.resources(kind).size(); j++) {
                copies(kind, plant.resources(kind).get(j), placement.ofItem(kind, j));
            }
            capability(kind, rows);
            rows.capacity(kind);
        }
        rows.sizes();
        rows.rules();
        new Rows(placement, this::postExactly).cuts(rounds.cuts());
        symmetries.orderCells(
                partCells,
                cell -> placement.kinds().stream()
                        .map(kind -> sum(integers(placement.inCell(kind, cell))))
                        .toArray(IntVar[]::new));
        exactCosts = minimiseCost();
    }

    Model choco() {
        return choco;
    }

    /** The variables to branch on, in the same order in every model of a plant. */
    IntVar[] decisions() {
        return decisions.toArray(IntVar[]::new);
    }

    /** Whether the objective is the plan's cost in some unit, without rounding. */
    boolean exactCosts() {
        return exactCosts;
    }

    Plan plan() {
        return placement.plan(variable -> integer(variable).getValue());
    }

    private IntVar cellOf(BoolVar[] inCell) {
        IntVar cell = choco.intVar(0, plant.cells() - 1, false);
        post(choco.boolsIntChanneling(inCell, cell, 0));
        decisions.add(cell);
        return cell;
    }

    /** The copies in a cell are the originals there plus the duplicates there. */
    private void copies(Kind kind, Resource resource, List<Variable> inCell) {
        int cells = plant.cells();
        int most = inCell.get(0).most();
        if (resource.owned() > most * cells) {
            post(choco.falseConstraint());
            return;
        }
        BoolVar[][] originals = new BoolVar[resource.owned()][];
        IntVar[] homes = new IntVar[resource.owned()];
        for (int copy = 0; copy < homes.length; copy++) {
            originals[copy] = choco.boolVarArray(cells);
            homes[copy] = cellOf(originals[copy]);
        }
        IntVar[] duplicates = choco.intVarArray(cells, 0, Math.min(most, resource.maxDuplicates()), false);
        decisions.addAll(List.of(duplicates));
        for (int k = 0; k < cells; k++) {
            int cell = k;
            IntVar[] here = Stream.concat(
                            Stream.of(duplicates[k]), Stream.of(originals).map(each -> each[cell]))
                    .toArray(IntVar[]::new);
            post(choco.sum(here, "=", integer(inCell.get(k))));
            if (most == 1 && homes.length == 1) {
                // Equation 33, which is redundant: no duplicate in the cell of its original.
                post(choco.arithm(originals[0][k], "+", duplicates[k], "<=", 1));
            }
        }
        symmetries.orderCopies(homes, duplicates);
        Variable added = new Variable(
                inCell.get(0).name() + "_added", Math.min(most * cells - homes.length, resource.maxDuplicates()));
        post(choco.sum(duplicates, "=", integer(added)));
        // Implied, but it charges for a resource that two cells need before either is known to hold the original.
        post(choco.sum(integers(inCell), "=", choco.offset(integer(added), homes.length)));
        prices.put(added, rounds.price(placement.price(kind, resource)));
    }

    /** A cell with a part that needs an RE has a resource that offers it. */
    private void capability(Kind kind, Rows rows) {
        for (int r = 0; r < plant.res().size(); r++) {
            String re = plant.res().get(r);
            List<Integer> needing = IntStream.range(0, plant.parts().size())
                    .filter(i -> plant.needs(kind, plant.parts().get(i), re))
                    .boxed()
                    .toList();
            // Machines and workers share these variables, unless some operation on the RE needs no worker.
            String name = "re" + r + "_of" + needing.size();
            for (int k = 0; k < plant.cells() && !needing.isEmpty(); k++) {
                List<Variable> parts = placement.inCell(Kind.PART, k);
                Variable needed = new Variable(name + "_cell" + k, 1);
                if (!variables.containsKey(needed)) {
                    post(choco.max(
                            (BoolVar) integer(needed),
                            booleans(needing.stream().map(parts::get).toList())));
                }
                Row offered = Row.atMost("offered", 0).plus(1, needed);
                rows.offering(kind, re, k).forEach(copies -> offered.plus(-1, copies));
                postRelaxed(offered);
            }
        }
    }

    private boolean minimiseCost() {
        Row cost = new Row("cost", prices, false, BigDecimal.ZERO);
        Scale scale = scale(cost);
        Row rounded = cost.relaxed(scale);
        IntVar objective = choco.intVar(0, (int) reach(rounded), true);
        if (rounded.terms().isEmpty()) {
            post(choco.arithm(objective, "=", 0));
        } else {
            post(choco.scalar(integers(rounded), weights(rounded), "=", objective));
        }
        choco.setObjective(Model.MINIMIZE, objective);
        BigDecimal budget = rounds.budget();
        if (budget != null) {
            postExactly(new Row("cheaper", prices, false, budget));
        }
        return cost.exactIn(scale);
    }

    private void postRelaxed(Row row) {
        Row rounded = row.relaxed(scale(row));
        if (rounded.limit().compareTo(BigDecimal.valueOf(reach(rounded))) >= 0) {
            return;
        }
        post(
                rounded.terms().isEmpty() || rounded.limit().longValue() < -2 * MOST_SUM
                        ? choco.falseConstraint()
                        : choco.scalar(
                                integers(rounded),
                                weights(rounded),
                                "<=",
                                rounded.limit().intValueExact()));
    }

    private void postExactly(Row row) {
        postRelaxed(row);
        if (!row.exactIn(scale(row))) {
            post(new Constraint(
                    row.name(),
                    new ExactSum(integers(row), List.copyOf(row.terms().values()), row.limit())));
        }
    }

    private static Scale scale(Row row) {
        long count = row.terms().keySet().stream().mapToLong(Variable::most).sum();
        return row.scale(Math.max(1, MOST_SUM / Math.max(1, count)));
    }

    /** The most that a row in whole numbers can add up to. */
    private static long reach(Row row) {
        return row.terms().entrySet().stream()
                .mapToLong(term -> Math.max(0, term.getValue().longValueExact())
                        * term.getKey().most())
                .sum();
    }

    private void post(Constraint constraint) {
        if (stopped.getAsBoolean()) {
            throw new CancellationException();
        }
        constraint.post();
    }

    private IntVar sum(IntVar[] terms) {
        return terms.length == 0 ? choco.intVar(0) : choco.sum("size", terms);
    }

    private IntVar integer(Variable variable) {
        return variables.computeIfAbsent(
                variable,
                added -> added.most() == 1 ? choco.boolVar(added.name()) : choco.intVar(added.name(), 0, added.most()));
    }

    private IntVar[] integers(List<Variable> list) {
        return list.stream().map(this::integer).toArray(IntVar[]::new);
    }

    private IntVar[] integers(Row row) {
        return integers(List.copyOf(row.terms().keySet()));
    }

    private BoolVar[] booleans(List<Variable> list) {
        return list.stream().map(this::integer).map(BoolVar.class::cast).toArray(BoolVar[]::new);
    }

    private static int[] weights(Row row) {
        return row.terms().values().stream().mapToInt(BigDecimal::intValueExact).toArray();
    }
}
