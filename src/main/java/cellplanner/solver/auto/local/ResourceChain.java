package cellplanner.solver.auto.local;

/** The changes of resources that one move has made so far, and what they have opened and closed for the lots. */
final class ResourceChain {
    static final int NONE = -1;

    // Each place and RE that has gained an offer, or has lost the last one of a pool while it is needed there.
    final IndexSet gained;
    final IndexSet lost;

    /** The places that have lost a copy, as bits. */
    long losers;

    int pool;
    Deployment deployment;

    // The last copy that has gone, and the last that has come.
    int gapPlace;
    int gapType;
    int gainPlace;
    int gainType;

    private final WorkingPlan working;

    ResourceChain(WorkingPlan working) {
        this.working = working;
        gained = new IndexSet(working.problem.res * Long.SIZE);
        lost = new IndexSet(working.problem.res * Long.SIZE);
        deployment = working.deployments[0];
    }

    static int place(int offer) {
        return offer % Long.SIZE;
    }

    static int re(int offer) {
        return offer / Long.SIZE;
    }

    void begin(int nextPool) {
        gained.clear();
        lost.clear();
        losers = 0;
        pool = nextPool;
        deployment = working.deployments[pool];
        gapPlace = NONE;
        gainPlace = NONE;
    }

    /** The place and RE with most operations for which this pool has no offer left, or {@link #NONE}. */
    int widestGap() {
        int widest = NONE;
        int most = 0;
        for (int n = 0; n < lost.size(); n++) {
            int offer = lost.get(n);
            int needed = working.coverage.needed(place(offer), re(offer));
            if (needed > most && deployment.offering[place(offer)][re(offer)] == 0) {
                most = needed;
                widest = offer;
            }
        }
        return widest;
    }

    /** The operations of a place that only one copy there can do. */
    int soleWork(int type, int place) {
        int count = 0;
        for (int re : deployment.offers[type]) {
            count += deployment.offering[place][re] == 1 ? working.coverage.needed(place, re) : 0;
        }
        return count;
    }

    void add(int type, int place) {
        working.change(pool, type, place, 1);
        for (int re : deployment.offers[type]) {
            // Where work may travel, more capacity for an RE may bring some of it home.
            if (deployment.offering[place][re] == 1 || working.problem.routed) {
                gained.set(re * Long.SIZE + place, true);
            }
        }
        gainPlace = place;
        gainType = type;
    }

    void remove(int type, int place) {
        working.change(pool, type, place, -1);
        for (int re : deployment.offers[type]) {
            if (deployment.offering[place][re] == 0 && working.coverage.needed(place, re) > 0) {
                lost.set(re * Long.SIZE + place, true);
            }
        }
        losers |= 1L << place;
        gapPlace = place;
        gapType = type;
    }

    /** Puts a copy that has learned other REs in the place of a worker. */
    void retrain(int type, int place, int[] learned) {
        Deployment workers = working.deployments[1];
        int[] before = workers.learned[type];
        working.change(1, workers.trained(workers.resourceOf[type], learned), place, 1);
        working.change(1, type, place, -1);
        for (int re : learned) {
            if (!TrainingMoves.has(before, re)) {
                gained.set(re * Long.SIZE + place, true);
            }
        }
        for (int re : before) {
            if (workers.offering[place][re] == 0 && working.coverage.needed(place, re) > 0) {
                lost.set(re * Long.SIZE + place, true);
            }
        }
        losers |= 1L << place;
    }
}
