package cellplanner.solver;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Renumbers the cells of a new plan so that they keep their place, colour and name. */
final class CellOrder {
    private CellOrder() {}

    /** The order in which most items stay where they are in {@code anchor}. A cell that a rule names does not move. */
    static Plan closestTo(Plan anchor, Plan plan, List<Rule> rules) {
        int count = plan.cells().size();
        List<Integer> free = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        rules.forEach(rule -> free.removeIf(k -> rule instanceof Rule.Pin pin && pin.cell() == k));

        // Vertex k is a cell of the plan, and vertex count + k is a place for it.
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Set<Integer> places = new HashSet<>();
        for (int k : free) {
            graph.addVertex(k);
            graph.addVertex(count + k);
            places.add(count + k);
        }
        for (int place : free) {
            Cell before = place < anchor.cells().size() ? anchor.cells().get(place) : Cell.EMPTY;
            for (int k : free) {
                // Every edge is positive, so the matching is complete; a tie leaves a cell where it is.
                long weight = (count + 1L) * (1 + shared(before, plan.cells().get(k))) + (k == place ? 1 : 0);
                graph.setEdgeWeight(graph.addEdge(k, count + place), (double) weight);
            }
        }
        int[] newIndex = IntStream.range(0, count).toArray();
        for (DefaultWeightedEdge edge :
                new MaximumWeightBipartiteMatching<>(graph, new HashSet<>(free), places).getMatching()) {
            newIndex[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge) - count;
        }
        Plan ordered = plan.renumbered(newIndex);
        return ordered.withCells(IntStream.range(0, count)
                .mapToObj(k -> ordered.cell(k)
                        .named(k < anchor.cells().size() ? anchor.cell(k).name() : ""))
                .toList());
    }

    private static int shared(Cell one, Cell other) {
        int shared = 0;
        for (Kind kind : Kind.values()) {
            Map<String, Integer> left = new HashMap<>();
            one.names(kind).forEach(name -> left.merge(name, 1, Integer::sum));
            for (String name : other.names(kind)) {
                if (left.merge(name, -1, Integer::sum) >= 0) {
                    shared++;
                }
            }
        }
        return shared;
    }
}
