package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Operation;

/** Lets the lots follow a {@link ResourceChain}. Without that, almost every move of resources would look bad. */
final class LotFollowing {
    /** More energy than this is seldom won back by sending lots away. */
    private static final double MOST_RELIEF = 1.5;

    private final WorkingPlan working;
    private final Coverage coverage;
    private final ResourceChain chain;
    private final LotMoves lots;
    private final int[] found;
    private final IndexSet affected;
    private double hope;

    LotFollowing(WorkingPlan working, ResourceChain chain, LotMoves lots) {
        this.working = working;
        this.chain = chain;
        this.lots = lots;
        coverage = working.coverage;
        found = new int[working.cellOf.length];
        affected = new IndexSet(found.length);
    }

    /** Returns whether the energy ends within the limit. */
    boolean follow(double limit) {
        if (!promising(limit)) {
            return false;
        }
        coverage.settle();
        for (int n = affected.size() - 1; n >= 0; n--) {
            if (working.burden(affected.get(n)) > 0) {
                lots.rehouse(affected.get(n));
            }
        }
        if (working.plainEnergy() > limit || working.share() > limit + MOST_RELIEF) {
            return false;
        }
        lots.relieve(chain.losers, limit);
        return working.energy() <= limit;
    }

    /** Finds the lots that want to move, and tells whether the energy could be within the limit once they have. */
    private boolean promising(double limit) {
        affected.clear();
        hope = working.plainEnergy();
        for (int n = 0; n < chain.gained.size(); n++) {
            int place = ResourceChain.place(chain.gained.get(n));
            int re = ResourceChain.re(chain.gained.get(n));
            for (int i = 0; i < coverage.stranded.size(); i++) {
                if (working.awayCosts.needs(coverage.stranded.get(i), re)) {
                    draw(coverage.stranded.get(i), place);
                }
            }
            for (int i = working.awayCosts.needing(re, found) - 1; i >= 0; i--) {
                draw(found[i], place);
            }
        }
        for (int n = 0; n < chain.lost.size() && hope <= limit; n++) {
            int place = ResourceChain.place(chain.lost.get(n));
            int re = ResourceChain.re(chain.lost.get(n));
            for (int i = coverage.needed(place, re) - 1; i >= 0 && hope <= limit; i--) {
                Operation operation = coverage.operation(place, re, i);
                if (coverage.lacking(operation, place) > 0 && !affected.has(operation.lot)) {
                    affected.set(operation.lot, true);
                    hope += lots.leastBurden(operation.lot) - working.burden(operation.lot);
                }
            }
        }
        return hope <= limit;
    }

    private void draw(int lot, int place) {
        if (affected.has(lot)) {
            return;
        }
        double least = lots.router.estimate(lot, place < working.problem.cells ? place : working.cellOf[lot]);
        if (place != working.cellOf[lot] && working.problem.routed && coverage.lacking(lot) > 0) {
            least = Math.min(least, lots.router.estimate(lot, working.cellOf[lot]));
        }
        double gain = working.burden(lot) - least;
        if (gain > Penalties.NOTHING) {
            affected.set(lot, true);
            hope -= gain;
        }
    }
}
