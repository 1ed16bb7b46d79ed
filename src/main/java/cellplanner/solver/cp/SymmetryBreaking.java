package cellplanner.solver.cp;

import cellplanner.solver.linear.Placement;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Posts the symmetry breaking that the user chose. */
final class SymmetryBreaking {
    private final CpEngine.Symmetry choice;
    private final Model choco;
    private final Placement placement;

    SymmetryBreaking(CpEngine.Symmetry choice, Model choco, Placement placement) {
        this.choice = choice;
        this.choco = choco;
        this.placement = placement;
    }

    /** @param sizes makes variables for a cell's number of parts, machines and workers */
    void orderCells(IntVar[] partCells, IntFunction<IntVar[]> sizes) {
        int[] free = placement.freeCells();
        if (choice == CpEngine.Symmetry.PAPER && free.length > 1) {
            // Equations 34 to 36.
            List<IntVar[]> counts = IntStream.of(free).mapToObj(sizes).toList();
            for (int next = 1; next < free.length; next++) {
                choco.lexLessEq(counts.get(next), counts.get(next - 1)).post();
            }
        } else if (choice == CpEngine.Symmetry.DEFAULT && free.length > 1 && partCells.length > 1) {
            IntVar[] heaviestFirst = placement.partsHeaviestFirst().stream()
                    .map(i -> partCells[i])
                    .toArray(IntVar[]::new);
            choco.intValuePrecedeChain(heaviestFirst, free).post();
        }
    }

    /** Copies are alike, so it does not matter which of them are called the originals. */
    void orderCopies(IntVar[] homes, IntVar[] duplicates) {
        if (choice != CpEngine.Symmetry.DEFAULT || homes.length == 0) {
            return;
        }
        for (int next = 1; next < homes.length; next++) {
            choco.arithm(homes[next - 1], "<=", homes[next]).post();
        }
        for (int k = 0; k < duplicates.length - 1; k++) {
            choco.ifThen(choco.arithm(duplicates[k], ">", 0), choco.arithm(homes[homes.length - 1], "<=", k));
        }
    }
}
