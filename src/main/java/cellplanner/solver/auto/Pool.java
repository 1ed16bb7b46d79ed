package cellplanner.solver.auto;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The machines, or the workers, of a {@link Problem}. Arrays are by resource unless they say otherwise. */
final class Pool {
    record Pair(int one, int other, boolean together) {
        boolean broken(int[] copies) {
            return together ? (copies[one] > 0) != (copies[other] > 0) : copies[one] > 0 && copies[other] > 0;
        }
    }

    final Kind kind;
    final int count;
    final Size size;
    final int[][] offers;

    /** By RE: the resources that offer it. */
    final int[][] providers;

    /** Units for each copy. An unlimited capacity is the plant's whole work. */
    final long[] capacity;

    final long[] cost;
    final int[] owned;

    /** The most copies in the whole plant. */
    final int[] most;

    /** By cell and resource: the copies that pins and limits allow there. */
    final int[][] fewestIn;

    final int[][] mostIn;
    final Pair[] pairs;

    Pool(Plant plant, Kind kind, BigDecimal allWork, Scale time, Scale money) {
        List<Resource> resources = plant.resources(kind);
        this.kind = kind;
        count = resources.size();
        size = plant.settings().size(kind);
        offers = resources.stream()
                .map(resource -> IntStream.range(0, plant.res().size())
                        .filter(r -> resource.res().contains(plant.res().get(r)))
                        .toArray())
                .toArray(int[][]::new);
        providers = Problem.invert(offers, plant.res().size());
        capacity = resources.stream()
                .mapToLong(resource -> time.up(usable(plant, resource, allWork)))
                .toArray();
        cost = resources.stream()
                .mapToLong(resource -> money.down(resource.cost()))
                .toArray();
        owned = resources.stream().mapToInt(Resource::owned).toArray();

        int[] perCell = resources.stream()
                .mapToInt(resource -> worthPlacing(plant, resource, size, allWork))
                .toArray();
        most = new int[count];
        Arrays.setAll(most, j -> (int) Math.min(
                Size.NO_LIMIT,
                Math.min((long) owned[j] + resources.get(j).maxDuplicates(), (long) perCell[j] * plant.cells())));
        fewestIn = new int[plant.cells()][count];
        mostIn = new int[plant.cells()][];
        Arrays.setAll(mostIn, k -> perCell.clone());

        List<String> names = plant.names(kind);
        List<Pair> paired = new ArrayList<>();
        for (Rule rule : plant.rules()) {
            if (rule.kind() != kind) {
                continue;
            }
            int j = names.indexOf(rule.name());
            if (rule instanceof Rule.Pair pair) {
                paired.add(new Pair(j, names.indexOf(pair.other()), pair.together()));
            } else if (rule instanceof Rule.Pin pin && pin.inside()) {
                fewestIn[pin.cell()][j] = 1;
            } else if (rule instanceof Rule.Pin pin) {
                mostIn[pin.cell()][j] = 0;
            }
        }
        pairs = paired.toArray(Pair[]::new);
    }

    static BigDecimal usable(Plant plant, Resource resource, BigDecimal allWork) {
        BigDecimal usable = plant.usableCapacity(resource);
        return usable == null ? allWork : usable.min(allWork);
    }

    /** The copies one cell may hold, or fewer where a further one could always be dropped. */
    private static int worthPlacing(Plant plant, Resource resource, Size size, BigDecimal allWork) {
        long allowed = Math.min(
                Math.min(resource.maxPerCell(), size.max()), (long) resource.owned() + resource.maxDuplicates());
        if (allowed <= 1) {
            return (int) allowed;
        }
        // Under the paper's rule any resource adds to a cell's total, whatever it offers.
        BigDecimal work = plant.settings().capacityRule() == CapacityRule.PAPER
                ? allWork
                : plant.parts().stream()
                        .flatMap(part -> part.times().keySet().stream()
                                .filter(resource.res()::contains)
                                .map(part::work))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal each = usable(plant, resource, allWork);
        BigDecimal forWork = each.signum() == 0 ? BigDecimal.ONE : work.divide(each, 0, RoundingMode.CEILING);
        return forWork.max(BigDecimal.valueOf(Math.max(1, Math.max(resource.owned(), size.min()))))
                .min(BigDecimal.valueOf(allowed))
                .intValueExact();
    }

    boolean offersAny(int resource, boolean[] res) {
        for (int re : offers[resource]) {
            if (res[re]) {
                return true;
            }
        }
        return false;
    }
}
