package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;

/** Which homes suit a lot of a {@link WorkingPlan}, and how it gets there within the size limits. Sets of homes are bits. */
final class Homes {
    static final int NONE = -1;

    /** How many lots are looked at to find one to swap with. */
    private static final int PARTNERS = 9;

    /** An RE counts half for a cell when this many of its operations need it. */
    private static final double HALF_COUNT = 4;

    /** The share of a size limit within which a cell is close to it. */
    private static final double MARGIN = 0.06;

    private final WorkingPlan working;
    private final Coverage coverage;
    private final IndexedPlant problem;
    private final Router router;
    private final Dice dice;
    private final long cells;

    /** By lot: the homes that it may have. */
    private final long[] allowed;

    /** The lot that goes the other way in the move that was last prepared. */
    private int partner;

    Homes(WorkingPlan working, Router router, Dice dice) {
        this.working = working;
        this.router = router;
        this.dice = dice;
        coverage = working.coverage;
        problem = working.problem;
        cells = (1L << problem.cells) - 1;
        allowed = new long[problem.lots.length];
        for (int g = 0; g < allowed.length; g++) {
            allowed[g] = problem.lots[g].mayBeBought() ? 1L << problem.outside : 0;
            for (int k = 0; k < problem.cells; k++) {
                allowed[g] |= problem.lots[g].allowed[k] ? 1L << k : 0;
            }
        }
    }

    boolean allows(int lot, int home) {
        return (allowed[lot] >>> home & 1) != 0;
    }

    /** By how much a lot's burden would rise in another home. */
    double rise(int lot, int to) {
        return router.estimate(lot, to) - working.burden(lot);
    }

    /** The homes in which a lot's burden would be least. */
    long best(int lot) {
        long nearest = coverage.nearestHosts(lot, allowed[lot] & cells);
        if (!problem.routed || (nearest & coverage.hosts(lot)) != 0) {
            return nearest;
        }
        long hereOrBought = allowed[lot] & (1L << working.cellOf[lot] | 1L << problem.outside);
        long best = 0;
        double least = Double.MAX_VALUE;
        for (long left = nearest | hereOrBought; left != 0; left &= left - 1) {
            double estimate = router.estimate(lot, Long.numberOfTrailingZeros(left));
            if (estimate <= least) {
                best = (estimate < least ? 0 : best) | Long.lowestOneBit(left);
                least = estimate;
            }
        }
        return best;
    }

    /** The other cells in which it would lack least. */
    long nearestOthers(int lot) {
        return coverage.nearestHosts(lot, allowed[lot] & cells & ~(1L << working.cellOf[lot]));
    }

    /** One of some homes, if possible one that the size limits leave open to a lot. */
    int pick(int lot, long among) {
        for (long left = among; left != 0; ) {
            int to = dice.bit(left);
            if (fits(lot, to)) {
                return to;
            }
            left &= ~(1L << to);
        }
        return dice.bit(among);
    }

    boolean fits(int lot, int to) {
        int from = working.cellOf[lot];
        int parts = problem.lots[lot].parts.length;
        return to == from
                || ((to == problem.outside || working.partsIn[to] + parts <= problem.size.max())
                        && (from == problem.outside || working.partsIn[from] - parts >= problem.size.min()));
    }

    /** Whether a move would bring either cell close to a size limit, where it could no longer give way to others. */
    boolean crowds(int from, int to) {
        return to < problem.cells
                && from < problem.cells
                && (working.partsIn[to] + 1 > problem.size.max() * (1 - MARGIN)
                        || working.partsIn[from] - 1 < problem.size.min() * (1 + MARGIN));
    }

    /** How far a move would spread scarce REs over more cells. It is negative for one that gathers them. */
    double scatter(int lot, int from, int to) {
        if (from >= problem.cells || to >= problem.cells) {
            return 0;
        }
        double sum = 0;
        for (int re : problem.lots[lot].needs) {
            double there = HALF_COUNT / (HALF_COUNT + coverage.needed(to, re));
            double here = HALF_COUNT / (HALF_COUNT + Math.max(0, coverage.needed(from, re) - 1));
            sum += problem.scarcity[re] * (there - here);
        }
        return sum;
    }

    /**
     * Prepares a move, and returns by how much the burdens would rise; that is infinite where it cannot be made.
     *
     * @param swap whether another lot goes the other way; of a few, it is the one that loses least
     */
    double prepare(int lot, int to, boolean swap) {
        int from = working.cellOf[lot];
        partner = NONE;
        double least = swap ? Double.POSITIVE_INFINITY : 0;
        IndexSet others = working.lotsIn[to];
        for (int n = Math.min(PARTNERS, others.size()); n > 0 && least > 0; n--) {
            int other = others.any(dice);
            double change = allows(other, from) ? rise(other, from) : least;
            if (change < least) {
                least = change;
                partner = other;
            }
        }
        return rise(lot, to) + least;
    }

    /** Makes the move that was last prepared. */
    void move(int lot, int to) {
        int from = working.cellOf[lot];
        working.move(lot, to);
        if (partner != NONE) {
            working.move(partner, from);
            router.route(partner);
        }
        router.route(lot);
    }
}
