package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.Operation;

/** Lets the lots follow a {@link ResourceChain}. Without that, almost every move of resources would look bad. */
final class LotFollowing {
    /** About how much energy sending lots away from overloaded places can win back. */
    private static final double RELIEF = 0.3;

    /**
     * A chain that displaces more operations than this is slow to follow and seldom pays. The more it displaces, the less
     * often it is tried. Where trips are cheap, more are few.
     */
    private static final double FEW = 4.5;

    private final WorkingPlan working;
    private final Coverage coverage;
    private final ResourceChain chain;
    private final LotMoves lots;
    private final Dice dice;
    private final double few;
    private final int[] found;
    private final IndexSet affected;

    /** By affected lot: the burden that it may hope for. */
    private final double[] hoped;

    /** The energy, less the overflow, if all those hopes come true. */
    private double hope;

    LotFollowing(WorkingPlan working, ResourceChain chain, LotMoves lots, Dice dice) {
        this.working = working;
        this.dice = dice;
        few = FEW / Math.sqrt(working.penalties.levels.away);
        this.chain = chain;
        this.lots = lots;
        coverage = working.coverage;
        found = new int[working.cellOf.length];
        hoped = new double[found.length];
        affected = new IndexSet(found.length);
    }

    /** Returns whether the energy ends within the limit. */
    boolean follow(double limit) {
        if (!worthTrying() || !promising(limit)) {
            return false;
        }
        coverage.settle();
        for (int n = affected.size() - 1; n >= 0; n--) {
            int lot = affected.get(n);
            double before = working.plainEnergy() - working.burden(lot) + hoped[lot];
            if (working.burden(lot) > 0) {
                lots.rehouse(lot);
            }
            hope += working.plainEnergy() - before;
            if (hope > limit) {
                return false;
            }
        }
        if (working.plainEnergy() > limit || working.share() > limit + RELIEF * dice.tolerance()) {
            return false;
        }
        lots.relieve(LotMoves.EVERYWHERE, limit);
        return working.energy() <= limit;
    }

    private boolean worthTrying() {
        int displaced = 0;
        for (int n = 0; n < chain.lost.size(); n++) {
            int place = ResourceChain.place(chain.lost.get(n));
            int re = ResourceChain.re(chain.lost.get(n));
            displaced += coverage.covers(place, re) ? 0 : coverage.needed(place, re);
        }
        return displaced <= few || dice.chance(few / displaced * Math.sqrt(few / displaced));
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
            boolean novel = coverage.isNew(place, re);
            for (int i = working.awayCosts.needing(re, found) - 1; i >= 0; i--) {
                int lot = found[i];
                if (working.cellOf[lot] == place
                        ? sendsAway(lot, re)
                        : novel && (place >= working.problem.cells || (coverage.hosts(lot) >>> place & 1) != 0)) {
                    draw(lot, place);
                }
            }
        }
        for (int n = 0; n < chain.lost.size() && hope <= limit; n++) {
            int place = ResourceChain.place(chain.lost.get(n));
            int re = ResourceChain.re(chain.lost.get(n));
            for (int i = coverage.needed(place, re) - 1; i >= 0 && hope <= limit; i--) {
                Operation operation = coverage.operation(place, re, i);
                if (coverage.lacking(operation, place) > 0 && !affected.has(operation.lot)) {
                    affected.set(operation.lot, true);
                    hoped[operation.lot] = lots.leastBurden(operation.lot);
                    hope += hoped[operation.lot] - working.burden(operation.lot);
                }
            }
        }
        return hope <= limit;
    }

    private boolean sendsAway(int lot, int re) {
        for (Operation operation : working.problem.lots[lot].operations) {
            if (operation.re == re && working.placeOf[operation.id] != working.cellOf[lot]) {
                return true;
            }
        }
        return false;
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
            hoped[lot] = least;
            hope -= gain;
        }
    }
}
