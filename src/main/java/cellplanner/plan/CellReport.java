package cellplanner.plan;

import cellplanner.plant.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How busy one cell is.
 *
 * @param loads machines, then workers, in the plant's order
 * @param headroom null when no capacity limits the cell
 */
public record CellReport(List<Load> loads, @Nullable Headroom headroom) {
    public CellReport {
        loads = List.copyOf(loads);
    }

    public List<Load> loads(Kind kind) {
        return loads.stream().filter(load -> load.resource().kind() == kind).toList();
    }
}
