package cellplanner.solver.ip;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.solver.linear.Placement;
import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Rows;
import cellplanner.solver.linear.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The rows of the integer program, the same whether it is solved here or written to a file. */
final class IntegerProgram {
    /** Beyond this many capability rows, those that always hold are left out to save memory. */
    private static final long MOST_PADDED_ROWS = 100_000;

    private IntegerProgram() {}

    /** Equations 2 to 15 and the user's rules. */
    static void paperRows(Placement placement, Consumer<Row> model) {
        Plant plant = placement.plant();
        boolean everyIndex = 2L * plant.parts().size() * plant.res().size() * plant.cells() <= MOST_PADDED_ROWS;
        Rows rows = new Rows(placement, model);
        rows.sizes();
        rows.oneCellPerPart();
        for (Kind kind : plant.resourceKinds()) {
            rows.allPlaced(kind);
            rows.capability(kind, everyIndex);
            rows.capacity(kind);
        }
        rows.rules();
    }

    /**
     * What the exact rule adds: each cell's work flows from its REs to the resources that offer them.
     *
     * @param amount turns signed seconds into the unit of the flows, and must not round up
     */
    static void flowRows(Placement placement, UnaryOperator<BigDecimal> amount, Consumer<Row> model) {
        Plant plant = placement.plant();
        if (plant.settings().capacityRule() == CapacityRule.EXACT) {
            for (Kind kind : plant.resourceKinds()) {
                for (int k = 0; k < plant.cells(); k++) {
                    flows(placement, kind, k, amount).forEach(model);
                }
            }
        }
    }

    private static List<Row> flows(Placement placement, Kind kind, int cell, UnaryOperator<BigDecimal> amount) {
        Plant plant = placement.plant();
        List<Resource> resources = plant.resources(kind);
        List<Variable> copies = placement.inCell(kind, cell);
        List<Variable> parts = placement.inCell(Kind.PART, cell);
        List<Row> rows = new ArrayList<>();
        for (int j = 0; j < resources.size(); j++) {
            BigDecimal capacity = placement.capacity(
                    resources.get(j), placement.work(resources.get(j).res()));
            rows.add(
                    Row.atMost("load_" + copies.get(j).name(), 0).plus(amount.apply(capacity.negate()), copies.get(j)));
        }
        for (int r = 0; r < plant.res().size(); r++) {
            String re = plant.res().get(r);
            Row shared = Row.atMost("share_re" + (r + 1) + "_" + kind.noun() + "s_cell" + (cell + 1), 0);
            for (int i = 0; i < parts.size(); i++) {
                if (plant.parts().get(i).times().containsKey(re)) {
                    shared.plus(amount.apply(plant.parts().get(i).work(re)), parts.get(i));
                }
            }
            for (int j = 0; j < resources.size(); j++) {
                if (resources.get(j).res().contains(re)) {
                    Variable flow = new Variable(
                            "work_re" + (r + 1) + "_" + copies.get(j).name(), Variable.CONTINUOUS);
                    shared.plus(-1, flow);
                    rows.get(j).plus(1, flow);
                }
            }
            rows.add(shared);
        }
        return rows;
    }
}
