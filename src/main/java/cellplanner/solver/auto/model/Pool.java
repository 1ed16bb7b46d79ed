package cellplanner.solver.auto.model;

import cellplanner.plan.Charge;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The machines, or the workers, of a {@link IndexedPlant}. Arrays are by resource unless they say otherwise. */
public final class Pool {
    public record Pair(int one, int other, boolean together) {
        public boolean broken(int[] copies) {
            return together ? (copies[one] > 0) != (copies[other] > 0) : copies[one] > 0 && copies[other] > 0;
        }
    }

    public final Kind kind;
    public final int count;
    private static final Size ANY_SIZE = new Size(0, Size.NO_LIMIT);

    /** By place. */
    public final Size[] size;

    /** Units of all the plant's work. */
    public final long totalWork;

    public final int[][] offers;

    /** By RE: the resources that offer it. */
    public final int[][] providers;

    /** Units for each copy. An unlimited capacity is the plant's whole work. */
    public final long[] capacity;

    public final long[] cost;
    public final int[] owned;

    /** The most copies in the whole plant. */
    public final int[] most;

    /** By place and resource: the copies that pins and limits allow there. */
    public final int[][] fewestIn;

    public final int[][] mostIn;
    public final Pair[] pairs;

    /** By RE: the price of teaching it to one copy, or {@link Objective#FORBIDDEN}. */
    public final long[] training;

    /** The REs that one copy may learn. */
    public final int[][] learnable;

    /** How many of them. */
    public final int[] mostSkills;

    /** See {@link IndexedPlant#untriedFrom}. */
    public final long untriedFrom;

    Pool(Scaling scaling, Kind kind, int places) {
        Plant plant = scaling.plant;
        List<Resource> resources = plant.resources(kind);
        this.kind = kind;
        count = resources.size();
        size = new Size[places];
        Arrays.setAll(size, k -> k < plant.cells() ? plant.settings().size(kind) : ANY_SIZE);
        totalWork = scaling.time.up(scaling.allWork(kind));
        offers = resources.stream()
                .map(resource -> res(plant, resource.res()::contains))
                .toArray(int[][]::new);
        providers = IndexedPlant.invert(offers, plant.res().size());
        capacity = resources.stream()
                .mapToLong(resource -> scaling.time.up(scaling.usable(kind, resource)))
                .toArray();
        cost = resources.stream()
                .mapToLong(resource -> scaling.objective.duplicate(kind, resource))
                .toArray();
        owned = resources.stream().mapToInt(Resource::owned).toArray();
        training = plant.res().stream()
                .mapToLong(re -> kind == Kind.WORKER ? scaling.objective.training(re) : Objective.FORBIDDEN)
                .toArray();
        learnable = resources.stream()
                .map(resource -> res(
                        plant,
                        re -> training[scaling.re(re)] != Objective.FORBIDDEN
                                && resource.maxNewSkills() > 0
                                && !resource.res().contains(re)))
                .toArray(int[][]::new);
        mostSkills = IntStream.range(0, count)
                .map(j -> Math.min(resources.get(j).maxNewSkills(), learnable[j].length))
                .toArray();
        fewestIn = new int[places][count];
        mostIn = new int[places][count];
        most = new int[count];
        long untried = Long.MAX_VALUE;
        for (int j = 0; j < count; j++) {
            Resource resource = resources.get(j);
            int tried = scaling.worthPlacing(kind, resource);
            long room = 0;
            for (int k = 0; k < places; k++) {
                boolean welcome = kind == Kind.WORKER || resource.shared() == (k == plant.cells());
                mostIn[k][j] = welcome ? Math.min(tried, size[k].max()) : 0;
                room += mostIn[k][j];
                if (mostIn[k][j] == tried && tried < Math.min(size[k].max(), scaling.useful(kind, resource))) {
                    untried = Math.min(untried, cost[j] * (tried + 1L - owned[j]));
                }
            }
            most[j] = (int) Math.min(Size.NO_LIMIT, Math.min(owned[j] + scaling.affordable(kind, resource), room));
        }
        untriedFrom = untried;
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

    private static int[] res(Plant plant, Predicate<String> test) {
        return IntStream.range(0, plant.res().size())
                .filter(r -> test.test(plant.res().get(r)))
                .toArray();
    }

    /** The copies that all places together have room for. */
    public long slots() {
        return Arrays.stream(mostIn).flatMapToInt(Arrays::stream).asLongStream().sum();
    }

    public boolean anyoneLearns() {
        return Arrays.stream(mostSkills).anyMatch(skills -> skills > 0);
    }

    public boolean mayLearn(int resource, int re) {
        return Arrays.binarySearch(learnable[resource], re) >= 0;
    }

    /** Whether its duplicates count against the budget. */
    public boolean paidOnce() {
        return Charge.of(kind).paidOnce();
    }
}
