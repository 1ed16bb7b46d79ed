package cellplanner.solver.ip;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.linear.Placement;
import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Rows;
import cellplanner.solver.linear.Variable;
import java.util.List;
import java.util.function.Consumer;

/** The rows of the integer program, the same whether it is solved here or written to a file. */
final class IntegerProgram {
    /** Beyond this many capability rows, those that always hold are left out to save memory. */
    private static final long MOST_PADDED_ROWS = 100_000;

    private static final int ORDERED_PARTS = 30;

    private IntegerProgram() {}

    /** Equations 2 to 15, the user's rules, and the rows of the alternatives. The flows and the Budget are apart. */
    static void rows(Placement placement, Consumer<Row> model) {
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
        rows.alternatives();
        if (plant.hasAlternatives()) {
            orderCells(placement, model);
        }
    }

    /**
     * Cells that no rule names are alike, so they may come in the order of their heaviest parts. The paper's program has
     * no such rows, so only a plant with alternatives gets them.
     */
    private static void orderCells(Placement placement, Consumer<Row> model) {
        int[] free = placement.freeCells();
        List<List<Variable>> homes = placement.partsHeaviestFirst().stream()
                .limit(ORDERED_PARTS)
                .map(i -> placement.ofItem(Kind.PART, i))
                .toList();
        for (int n = 0; n < homes.size(); n++) {
            for (int next = 1; next < free.length; next++) {
                Variable here = homes.get(n).get(free[next]);
                Row row = Row.atMost("order_" + here.name(), 0).plus(1, here);
                for (List<Variable> heavier : homes.subList(0, n)) {
                    row.plus(-1, heavier.get(free[next - 1]));
                }
                model.accept(row);
            }
        }
    }
}
