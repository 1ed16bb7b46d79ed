package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Operation;

/** Moves of lots and of their operations: on their own, and in the wake of a move of resources. */
final class LotMoves {
    /** How many lots are looked at to find one to swap with. */
    private static final int PARTNERS = 5;

    /** Relieving a place gives up after this many failures in a row. */
    private static final int TRIES = 3;

    private static final double EJECT_CHANCE = 0.3;
    private static final int NONE = -1;

    final Router router;

    private final WorkingPlan working;
    private final Coverage coverage;
    private final IndexedPlant problem;
    private final Dice dice;

    /** By lot: the homes that it may have, as bits. */
    private final long[] homes;

    LotMoves(WorkingPlan working, Dice dice) {
        this.working = working;
        this.dice = dice;
        coverage = working.coverage;
        problem = working.problem;
        router = new Router(working, dice);
        homes = new long[problem.lots.length];
        for (int g = 0; g < homes.length; g++) {
            homes[g] = problem.lots[g].mayBeBought() ? 1L << problem.outside : 0;
            for (int k = 0; k < problem.cells; k++) {
                homes[g] |= problem.lots[g].allowed[k] ? 1L << k : 0;
            }
        }
    }

    /** Tries one move, and keeps it if the energy rises by no more than the tolerance. */
    void step(double tolerance) {
        IndexSet awayCosts = working.awayCosts.lots;
        int lot = coverage.stranded.size() > 0 && dice.below(8) == 0
                ? coverage.stranded.any(dice)
                : awayCosts.size() > 0 && dice.below(3) == 0 ? awayCosts.any(dice) : dice.below(homes.length);
        if (problem.lots[lot].routed && working.cellOf[lot] != problem.outside && dice.below(3) == 0) {
            Operation[] operations = problem.lots[lot].operations;
            moveOperation(operations[dice.below(operations.length)], tolerance);
        } else {
            moveLot(lot, tolerance);
        }
    }

    private void moveOperation(Operation operation, double tolerance) {
        int from = working.placeOf[operation.id];
        int to = operation.mayLeave() ? router.anyPlace(operation) : Assignment.NOWHERE;
        if (to == Assignment.NOWHERE) {
            return;
        }
        double relief = working.burden(operation.lot)
                + (working.loads.overloads(operation, from) ? working.loads.energy(from) : 0);
        if (router.price(operation, to) - relief > tolerance) {
            return;
        }
        double limit = working.energy() + tolerance;
        working.send(operation, to);
        conclude(to, limit);
    }

    private void moveLot(int lot, double tolerance) {
        int from = working.cellOf[lot];
        int home = working.home == null ? Assignment.NOWHERE : working.home.cellOf[lot];
        int to =
                home == Assignment.NOWHERE || home == from || dice.below(3) == 0 ? dice.below(problem.cells + 1) : home;
        to = to == problem.cells ? problem.outside : to;
        if ((homes[lot] >>> to & 1) == 0 || (to == from && !working.awayCosts.lots.has(lot))) {
            return;
        }
        double rise = rise(lot, to);
        // The most that the move could gain besides. Most moves fail this test, and never touch a flow.
        double relief = working.anyMisplaced() ? working.penalties.misplaced : working.loads.energy(from);
        if (rise - relief > tolerance) {
            return;
        }
        double limit = working.energy() + tolerance;
        int partner = NONE;
        if (to != from && (!fits(lot, to) || dice.below(3) == 0)) {
            partner = partner(to, from);
            if (partner == NONE
                    ? !working.anyMisplaced()
                    : rise + rise(partner, from) - relief - working.loads.energy(to) > tolerance) {
                return;
            }
        }
        exchange(lot, to, partner);
        conclude(to, limit);
    }

    /** Keeps a move if it is within the limit, perhaps once other work has made room for it. */
    private void conclude(int place, double limit) {
        if (working.share() > limit && problem.routed && working.plainEnergy() < limit && dice.chance(EJECT_CHANCE)) {
            relieve(1L << place, limit);
        }
        if (working.energy() > limit) {
            working.undo(0);
        }
        working.commit();
    }

    private void exchange(int lot, int to, int partner) {
        int from = working.cellOf[lot];
        working.move(lot, to);
        if (partner != NONE) {
            working.move(partner, from);
            router.route(partner);
        }
        router.route(lot);
    }

    /** The least burden that a lot could have in any home. */
    double leastBurden(int lot) {
        long best = bestHomes(lot);
        return best == 0 ? working.burden(lot) : router.estimate(lot, Long.numberOfTrailingZeros(best));
    }

    private long bestHomes(int lot) {
        long cells = homes[lot] & ~(1L << problem.outside);
        if (!problem.routed) {
            return coverage.nearestHosts(lot, cells);
        }
        long best = cells & coverage.hosts(lot);
        if (best != 0) {
            return best;
        }
        long hereOrBought = homes[lot] & (1L << working.cellOf[lot] | 1L << problem.outside);
        double least = Double.MAX_VALUE;
        for (long left = coverage.nearestHosts(lot, cells) | hereOrBought; left != 0; left &= left - 1) {
            double estimate = router.estimate(lot, Long.numberOfTrailingZeros(left));
            if (estimate <= least) {
                best = (estimate < least ? 0 : best) | Long.lowestOneBit(left);
                least = estimate;
            }
        }
        return best;
    }

    /** Sends a lot to where its burden is least, if that is less than it has. */
    void rehouse(int lot) {
        int from = working.cellOf[lot];
        long best = bestHomes(lot);
        if (best == 0 || rise(lot, Long.numberOfTrailingZeros(best)) > -Penalties.NOTHING) {
            return;
        }
        int to = (best >>> from & 1) != 0 ? from : roomiest(lot, best);
        int partner = NONE;
        if (to == NONE) {
            to = dice.bit(best);
            partner = partner(to, from);
            if (partner == NONE || rise(lot, to) + rise(partner, from) >= 0) {
                partner = NONE;
                to = from;
            }
        }
        if (!problem.lots[lot].routed) {
            exchange(lot, to, partner);
            return;
        }
        double before = working.share();
        int mark = working.mark();
        exchange(lot, to, partner);
        if (working.share() > before) {
            working.undo(mark);
        }
    }

    /** One of some homes that the size limits leave open to a lot. */
    private int roomiest(int lot, long among) {
        for (long left = among; left != 0; ) {
            int to = dice.bit(left);
            if (fits(lot, to)) {
                return to;
            }
            left &= ~(1L << to);
        }
        return NONE;
    }

    /** Sends work away from those of some places that are overloaded, until the energy is within the limit. */
    void relieve(long places, double limit) {
        for (int p = 0; p < working.deployments.length; p++) {
            for (long left = places & working.loads.overloaded(p); left != 0; left &= left - 1) {
                int place = Long.numberOfTrailingZeros(left);
                for (int failures = 0;
                        failures < TRIES && working.loads.overflow[p][place] > 0 && working.energy() > limit; ) {
                    int re = shortRe(p, place);
                    if (re == NONE) {
                        break;
                    }
                    failures = unload(coverage.operation(place, re, dice.below(coverage.needed(place, re))), place)
                            ? 0
                            : failures + 1;
                }
            }
        }
    }

    /** Tries to take an operation off a place, with its whole lot or alone. */
    private boolean unload(Operation operation, int place) {
        int lot = operation.lot;
        long choices = working.cellOf[lot] == place
                ? coverage.nearestHosts(lot, homes[lot] & ~(1L << place | 1L << problem.outside))
                : 0;
        if (choices != 0) {
            int to = dice.bit(choices);
            int partner = rise(lot, to) > Penalties.NOTHING ? lot : fits(lot, to) ? NONE : partner(to, place);
            if (partner != lot && (partner != NONE || fits(lot, to))) {
                int mark = working.mark();
                double before = working.energy();
                exchange(lot, to, partner);
                if (working.share() < before - Penalties.NOTHING) {
                    return true;
                }
                working.undo(mark);
            }
        }
        return router.improve(operation);
    }

    /** One of the needed REs that a place is short of, or -1. */
    int shortRe(int pool, int place) {
        int count = 0;
        int chosen = NONE;
        for (int re = 0; re < problem.res; re++) {
            if (coverage.needed(place, re) > 0 && working.loads.isShort(pool, place, re) && dice.below(++count) == 0) {
                chosen = re;
            }
        }
        return chosen;
    }

    private double rise(int lot, int to) {
        return router.estimate(lot, to) - working.burden(lot);
    }

    private boolean fits(int lot, int to) {
        int parts = problem.lots[lot].parts.length;
        int from = working.cellOf[lot];
        return (to == problem.outside || working.partsIn[to] + parts <= problem.size.max())
                && (from == problem.outside || working.partsIn[from] - parts >= problem.size.min());
    }

    /** Of a few lots in a cell, the one that loses least by going to another. */
    private int partner(int cell, int to) {
        IndexSet lots = working.lotsIn[cell];
        int best = NONE;
        double least = Double.MAX_VALUE;
        for (int n = Math.min(PARTNERS, lots.size()); n > 0 && least > 0; n--) {
            int lot = lots.any(dice);
            double change = (homes[lot] >>> to & 1) == 0 ? least : rise(lot, to);
            if (change < least) {
                least = change;
                best = lot;
            }
        }
        return best;
    }
}
