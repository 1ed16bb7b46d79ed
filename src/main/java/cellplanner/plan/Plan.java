package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What goes in which cell. A plan goes by names, so it outlives edits to the plant; only the {@link Judge} says whether
 * it fits one.
 */
public record Plan(List<Cell> cells) {
    public Plan {
        cells = List.copyOf(cells);
    }

    public Plan withCell(int index, Cell cell) {
        List<Cell> changed = new ArrayList<>(cells);
        changed.set(index, cell);
        return new Plan(changed);
    }

    /** Moves a part, or one copy of a resource, from a cell that has it. */
    public Plan move(Item item, int from, int to) {
        Plan taken = withCell(from, cells.get(from).without(item));
        return taken.withCell(to, taken.cells.get(to).with(item));
    }

    /** How often each name of a kind stands in the whole plan. */
    Map<String, Integer> placed(Kind kind) {
        Map<String, Integer> counts = new HashMap<>();
        cells.forEach(cell -> cell.names(kind).forEach(name -> counts.merge(name, 1, Integer::sum)));
        return counts;
    }
}
