package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Bits;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Lot;
import cellplanner.solver.auto.model.Operation;

/** What each lot of a {@link WorkingPlan} pays for work that is not done at home, and how many batches travel for it. */
final class AwayCosts {
    /** The lots that are bought in, or have an operation away. */
    final IndexSet lots;

    private final IndexedPlant problem;
    private final long[] prices;
    private final long[] batches;

    // Sets of lots: by RE those that need it, and those that are bought in or have work away.
    private final long[][] needers;
    private final long[] busy;

    private long cost;
    private long travelling;

    AwayCosts(IndexedPlant problem) {
        this.problem = problem;
        int count = problem.lots.length;
        lots = new IndexSet(count);
        prices = new long[count];
        batches = new long[count];
        busy = new long[Bits.words(count)];
        needers = new long[problem.res][busy.length];
        for (Operation operation : problem.operations) {
            Bits.set(needers[operation.re], operation.lot, true);
        }
    }

    long cost() {
        return cost;
    }

    long cost(int lot) {
        return prices[lot];
    }

    long travelling() {
        return travelling;
    }

    long travelling(int lot) {
        return batches[lot];
    }

    boolean needs(int lot, int re) {
        return Bits.has(needers[re], lot);
    }

    /** Writes those of {@link #lots} that need an RE, and returns how many there are. */
    int needing(int re, int[] found) {
        return lots.size() == 0 ? 0 : Bits.common(busy, needers[re], found);
    }

    void recount(int g, int home, int[] placeOf) {
        Lot lot = problem.lots[g];
        boolean any = home == problem.outside;
        long price = any ? lot.boughtIn : 0;
        long sent = 0;
        for (Operation operation : lot.operations) {
            int place = placeOf[operation.id];
            if (place == home) {
                continue;
            }
            any = true;
            if (place == problem.outside) {
                price += operation.outside;
            } else {
                int trips = operation.trips(place, placeOf);
                price += trips * problem.trip(operation, place);
                sent += trips * operation.batches;
            }
        }
        cost += price - prices[g];
        travelling += sent - batches[g];
        prices[g] = price;
        batches[g] = sent;
        lots.set(g, any);
        Bits.set(busy, g, any);
    }
}
