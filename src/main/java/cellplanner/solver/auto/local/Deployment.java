package cellplanner.solver.auto.local;

import cellplanner.plant.Size;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Pool;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the copies of one pool stand in a {@link WorkingPlan}. A <em>type</em> is a resource, standing for its copies that
 * have learned nothing, or else one trained copy. Arrays are by place unless they say otherwise.
 */
final class Deployment {
    /** Types for trained copies beyond one for each owned copy, for hired ones and for those that a move is trying. */
    private static final int SPARE_TYPES = 24;

    final Pool pool;

    // By type. A trained type keeps its meaning until the move that drops its copy is final.
    final int[] resourceOf;
    final int[][] offers;
    final int[][] learned;
    private final long[] training;

    /** By place and type. */
    final int[][] ofType;

    /** By place and resource. */
    final int[][] copies;

    /** By resource. */
    final int[] placed;

    /** The types that are there. */
    final IndexSet[] present;

    final int[] size;

    /** By place and RE: the copies there that offer it. */
    final int[][] offering;

    /** Copies outside the size limits, and broken rules about pairs. */
    final int[] breaches;

    private final IndexSet unused;
    private final IndexSet doubtful;
    private final int[] inUse;
    private int allBreaches;
    private long cost;
    private long paidOnce;

    /** @param trainees how many trained copies it starts with */
    Deployment(IndexedPlant problem, Pool pool, int trainees) {
        this.pool = pool;
        int places = problem.places;
        int types = pool.count
                + (pool.anyoneLearns()
                        ? Math.max(trainees, Arrays.stream(pool.owned).sum()) + SPARE_TYPES
                        : 0);
        resourceOf = IntStream.range(0, types).toArray();
        offers = Arrays.copyOf(pool.offers, types);
        learned = new int[types][0];
        training = new long[types];
        unused = new IndexSet(types);
        IntStream.range(pool.count, types).forEach(type -> unused.set(type, true));
        doubtful = new IndexSet(types);
        inUse = new int[types];
        ofType = new int[places][types];
        copies = new int[places][pool.count];
        placed = new int[pool.count];
        present = new IndexSet[places];
        Arrays.setAll(present, k -> new IndexSet(types));
        size = new int[places];
        offering = new int[places][problem.res];
        breaches = Arrays.stream(pool.size).mapToInt(Size::min).toArray();
        allBreaches = Arrays.stream(breaches).sum();
    }

    static int outside(Size size, int count) {
        return Math.max(0, size.min() - count) + Math.max(0, count - size.max());
    }

    int types() {
        return offers.length;
    }

    int allBreaches() {
        return allBreaches;
    }

    /** Of duplicates and training. */
    long cost() {
        return cost;
    }

    long paidOnce() {
        return paidOnce;
    }

    boolean hasRoom(int resource, int place) {
        return copies[place][resource] < pool.mostIn[place][resource];
    }

    boolean canLeave(int resource, int place) {
        return copies[place][resource] > pool.fewestIn[place][resource];
    }

    /** The type of a copy of a resource that is in a place, an untrained one if there is one. */
    int typeOf(int resource, int place) {
        int type = resource;
        for (int n = 0; ofType[place][type] == 0 || resourceOf[type] != resource; n++) {
            type = present[place].get(n);
        }
        return type;
    }

    /** The type for a copy that has learned these REs. With none left to give, it is an untrained one. */
    int trained(int resource, int[] res) {
        if (res.length == 0 || unused.size() == 0) {
            return resource;
        }
        int type = unused.get(unused.size() - 1);
        unused.set(type, false);
        doubtful.set(type, true);
        int[] own = pool.offers[resource];
        resourceOf[type] = resource;
        learned[type] = res;
        offers[type] = Arrays.copyOf(own, own.length + res.length);
        System.arraycopy(res, 0, offers[type], own.length, res.length);
        training[type] = 0;
        for (int re : res) {
            training[type] += pool.training[re];
        }
        return type;
    }

    /** Frees the trained types that have no copy, once no undo can bring it back. */
    void recycle() {
        for (int n = 0; n < doubtful.size(); n++) {
            unused.set(doubtful.get(n), inUse[doubtful.get(n)] == 0);
        }
        doubtful.clear();
    }

    void change(int type, int place, int step) {
        int resource = resourceOf[type];
        int duplicates = Math.max(0, placed[resource] - pool.owned[resource]);
        placed[resource] += step;
        copies[place][resource] += step;
        ofType[place][type] += step;
        size[place] += step;
        present[place].set(type, ofType[place][type] > 0);
        int broken = outside(pool.size[place], size[place]);
        for (Pool.Pair pair : pool.pairs) {
            broken += pair.broken(copies[place]) ? 1 : 0;
        }
        allBreaches += broken - breaches[place];
        breaches[place] = broken;
        long spent = pool.cost[resource] * (Math.max(0, placed[resource] - pool.owned[resource]) - duplicates);
        cost += spent;
        paidOnce += pool.paidOnce() ? spent : 0;
        if (type != resource) {
            inUse[type] += step;
            doubtful.set(type, true);
            cost += step * training[type];
            paidOnce += step * training[type];
        }
    }
}
