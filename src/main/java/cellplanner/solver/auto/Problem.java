package cellplanner.solver.auto;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A plant in indices and whole numbers, shared read-only by all search threads. Parts that must be together are one
 * {@link Lot}. Work and costs are rounded down and capacities up, in the rare case that 50 bits cannot hold them.
 */
final class Problem {
    private static final long MOST_UNITS = 1L << 50;

    final Plant plant;
    final int cells;
    final int res;
    final Lot[] lots;
    final Pool[] pools;
    final Size size;
    final boolean exact;
    final Scale money;
    final long totalWork;

    /** For each RE, the lots that need it. */
    final int[][] needers;

    /** The cells that no rule names, which are interchangeable. */
    final int[] freeCells;

    Problem(Plant plant) {
        this.plant = plant;
        cells = plant.cells();
        res = plant.res().size();
        size = plant.settings().parts();
        exact = plant.settings().capacityRule() == CapacityRule.EXACT;
        freeCells = IntStream.range(0, cells)
                .filter(k -> plant.rules().stream().noneMatch(rule -> rule instanceof Rule.Pin pin && pin.cell() == k))
                .toArray();

        List<BigDecimal> seconds = new ArrayList<>();
        for (Part part : plant.parts()) {
            part.times().keySet().forEach(re -> seconds.add(part.work(re)));
        }
        BigDecimal allWork = seconds.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        List<BigDecimal> costs = new ArrayList<>();
        for (Kind kind : plant.resourceKinds()) {
            for (Resource resource : plant.resources(kind)) {
                seconds.add(Pool.usable(plant, resource, allWork));
                costs.add(resource.cost());
            }
        }
        Scale time = Scale.fitting(seconds, allWork, MOST_UNITS);
        money = Scale.fitting(costs, costs.stream().reduce(BigDecimal.ZERO, BigDecimal::add), MOST_UNITS >> 6);
        totalWork = time.up(allWork);
        lots = Lot.of(plant, time);
        pools = plant.resourceKinds().stream()
                .map(kind -> new Pool(plant, kind, allWork, time, money))
                .toArray(Pool[]::new);
        needers = invert(Arrays.stream(lots).map(lot -> lot.needs).toArray(int[][]::new), res);
    }

    /** The most that a plan cheaper than the given cost can cost, in units. */
    long below(BigDecimal cost) {
        return money.up(cost) - 1;
    }

    Plan plan(Assignment assignment) {
        List<Cell> planned = new ArrayList<>();
        int[] cellOfPart = new int[plant.parts().size()];
        for (int g = 0; g < lots.length; g++) {
            for (int part : lots[g].parts) {
                cellOfPart[part] = assignment.cellOf[g];
            }
        }
        for (int k = 0; k < cells; k++) {
            List<String> parts = new ArrayList<>();
            for (int i = 0; i < cellOfPart.length; i++) {
                if (cellOfPart[i] == k) {
                    parts.add(plant.parts().get(i).name());
                }
            }
            Cell cell = Cell.EMPTY.withNames(Kind.PART, parts);
            for (int p = 0; p < pools.length; p++) {
                List<Resource> resources = plant.resources(pools[p].kind);
                List<String> names = new ArrayList<>();
                for (int j = 0; j < resources.size(); j++) {
                    names.addAll(Collections.nCopies(
                            assignment.copies[p][k][j], resources.get(j).name()));
                }
                cell = cell.withNames(pools[p].kind, names);
            }
            planned.add(cell);
        }
        return new Plan(planned);
    }

    /** As much of any plan as this plant knows. */
    Assignment assignment(Plan plan) {
        Assignment assignment = new Assignment(this);
        Map<String, Integer> cellOfPart = new HashMap<>();
        for (int k = 0; k < Math.min(cells, plan.cells().size()); k++) {
            Cell cell = plan.cells().get(k);
            for (String part : cell.parts()) {
                cellOfPart.put(part, k);
            }
            for (int p = 0; p < pools.length; p++) {
                Map<String, Integer> index = indexOf(plant.names(pools[p].kind));
                for (String name : cell.names(pools[p].kind)) {
                    Integer j = index.get(name);
                    if (j != null) {
                        assignment.copies[p][k][j]++;
                    }
                }
            }
        }
        for (int g = 0; g < lots.length; g++) {
            assignment.cellOf[g] =
                    cellOfPart.getOrDefault(plant.parts().get(lots[g].parts[0]).name(), Assignment.NOWHERE);
        }
        return assignment;
    }

    static Map<String, Integer> indexOf(List<String> names) {
        Map<String, Integer> index = new HashMap<>();
        names.forEach(name -> index.put(name, index.size()));
        return index;
    }

    /** For each value below {@code count}, the lists that hold it. */
    static int[][] invert(int[][] lists, int count) {
        int[] lengths = new int[count];
        for (int[] list : lists) {
            for (int value : list) {
                lengths[value]++;
            }
        }
        int[][] holders = new int[count][];
        Arrays.setAll(holders, value -> new int[lengths[value]]);
        for (int i = lists.length - 1; i >= 0; i--) {
            for (int value : lists[i]) {
                holders[value][--lengths[value]] = i;
            }
        }
        return holders;
    }
}
