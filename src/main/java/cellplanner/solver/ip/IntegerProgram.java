package cellplanner.solver.ip;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.linear.Placement;
import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Rows;
import java.util.function.Consumer;

/** The rows of the integer program, the same whether it is solved here or written to a file. */
final class IntegerProgram {
    /** Beyond this many capability rows, those that always hold are left out to save memory. */
    private static final long MOST_PADDED_ROWS = 100_000;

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
    }
}
