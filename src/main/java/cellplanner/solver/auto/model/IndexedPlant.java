package cellplanner.solver.auto.model;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A plant in indices and whole numbers, shared read-only by all search threads. Parts that must be together are one
 * {@link Lot}. The places are the cells, then the shared area if there is one; {@link #outside} follows them.
 */
public final class IndexedPlant {
    public final Plant plant;
    public final int cells;
    public final int places;

    /** The place of an operation at a supplier, and the home of a lot that is bought in. */
    public final int outside;

    public final int res;
    public final Lot[] lots;
    public final Operation[] operations;

    /** The machines, then the workers if there are any. */
    public final Pool[] pools;

    public final Size size;
    public final boolean exact;
    public final Objective objective;

    /** Whether any work may leave its cell. */
    public final boolean routed;

    /** By RE: how few of the owned copies offer it; 1 on average. */
    public final double[] scarcity;

    /** The cells that no rule names, which are interchangeable. */
    public final int[] freeCells;

    public IndexedPlant(Plant plant) {
        this.plant = plant;
        cells = plant.cells();
        places = cells + (plant.hasSharedArea() ? 1 : 0);
        outside = places;
        res = plant.res().size();
        size = plant.settings().parts();
        exact = plant.settings().capacityRule() == CapacityRule.EXACT;
        freeCells = IntStream.range(0, cells)
                .filter(k -> plant.rules().stream().noneMatch(rule -> rule instanceof Rule.Pin pin && pin.cell() == k))
                .toArray();
        Scaling scaling = new Scaling(plant);
        objective = scaling.objective;
        lots = Lot.of(scaling);
        operations = Arrays.stream(lots)
                .flatMap(lot -> Arrays.stream(lot.operations))
                .toArray(Operation[]::new);
        pools = plant.resourceKinds().stream()
                .map(kind -> new Pool(scaling, kind, places))
                .toArray(Pool[]::new);
        scarcity = scarcity();
        routed = Arrays.stream(lots).anyMatch(lot -> lot.routed || lot.mayBeBought());
    }

    /** Roughly how many yes-or-no choices make a plan, if every operation stays at home and nobody learns. */
    public long choices() {
        return (long) lots.length * cells
                + Arrays.stream(pools).mapToLong(Pool::slots).sum();
    }

    /** The price of one trip of an operation's batches to a place, or {@link Objective#FORBIDDEN}. */
    public long trip(Operation operation, int place) {
        return place < cells ? operation.visit : operation.sharedVisit;
    }

    private double[] scarcity() {
        double[] few = new double[res];
        for (Pool pool : pools) {
            for (int re = 0; re < res; re++) {
                few[re] += 1
                        / Math.max(
                                1,
                                Arrays.stream(pool.providers[re])
                                        .mapToDouble(j -> pool.owned[j])
                                        .sum());
            }
        }
        double mean = Arrays.stream(few).average().orElse(1);
        return Arrays.stream(few).map(each -> each / mean).toArray();
    }

    /** For each RE, the lots with an operation on it that passes a test. */
    public int[][] lotsByRe(Predicate<Operation> test) {
        return invert(
                Arrays.stream(lots)
                        .map(lot -> Arrays.stream(lot.operations)
                                .filter(test)
                                .mapToInt(each -> each.re)
                                .distinct()
                                .toArray())
                        .toArray(int[][]::new),
                res);
    }

    /** No plan with more copies in one place than the search tries costs less than this, in units. */
    public long untriedFrom() {
        return Arrays.stream(pools).mapToLong(pool -> pool.untriedFrom).min().orElseThrow();
    }

    public static Map<String, Integer> indexOf(List<String> names) {
        Map<String, Integer> index = new HashMap<>();
        names.forEach(name -> index.put(name, index.size()));
        return index;
    }

    /** For each value below {@code count}, the lists that hold it. */
    public static int[][] invert(int[][] lists, int count) {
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
