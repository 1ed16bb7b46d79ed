package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One difference between two plans: a part or one copy of a resource that changed its cell, came or went.
 *
 * @param from a place of the {@link Plan}, or {@link #NOWHERE} for something new
 * @param to a place of the {@link Plan}, or {@link #NOWHERE} for something that is gone
 */
public record Move(Item item, int from, int to) {
    public static final int NOWHERE = -1;

    /** The fewest moves that turn one plan into the other, cell by cell. */
    public static List<Move> between(Plan before, Plan after) {
        List<Move> moves = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Map<String, List<Integer>> left = cellsByName(before, kind);
            cellsByName(after, kind).forEach((name, cells) -> {
                List<Integer> was = left.computeIfAbsent(name, unused -> new ArrayList<>());
                cells.removeIf(was::remove);
                for (int to : cells) {
                    moves.add(new Move(new Item(kind, name), was.isEmpty() ? NOWHERE : was.remove(0), to));
                }
            });
            left.forEach((name, cells) ->
                    cells.forEach(from -> moves.add(new Move(new Item(kind, name), from, NOWHERE))));
        }
        return moves;
    }

    private static Map<String, List<Integer>> cellsByName(Plan plan, Kind kind) {
        Map<String, List<Integer>> cells = new LinkedHashMap<>();
        for (int k : plan.placesAndOutside()) {
            for (String name : plan.cell(k).names(kind)) {
                cells.computeIfAbsent(name, unused -> new ArrayList<>()).add(k);
            }
        }
        return cells;
    }
}
