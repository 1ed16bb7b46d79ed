package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Operation;

/** Moves of lots and of their operations: on their own, and in the wake of a move of resources. */
final class LotMoves {
    /** Every place, as bits. */
    static final long EVERYWHERE = -1;

    /** Relieving a place gives up after this many failures in a row. */
    private static final int TRIES = 3;

    /** How often other work is asked to make room for a move that overloads its place. */
    private static final double EJECT_CHANCE = 0.3;

    // Most moves change no energy. These steer them, so that resources become free to go and cells stay able to give
    // way:
    // the weight of Homes.scatter in temperatures, and how often a move may crowd a cell for no gain.
    private static final double FOCUS = 10;
    private static final double CROWD_CHANCE = 0.05;

    private static final double RELIEF_CHANCE = 0.01;
    private static final double SWAP_CHANCE = 0.25;
    private static final int NONE = Homes.NONE;

    final Router router;

    private final WorkingPlan working;
    private final Coverage coverage;
    private final IndexedPlant problem;
    private final Homes homes;
    private final Dice dice;

    LotMoves(WorkingPlan working, Dice dice) {
        this.working = working;
        this.dice = dice;
        coverage = working.coverage;
        problem = working.problem;
        router = new Router(working, dice);
        homes = new Homes(working, router, dice);
    }

    /** Tries one move, and keeps it if the energy rises by no more than the temperature tolerates. */
    void step(double temperature) {
        long overloaded = working.loads.overloaded(dice.below(working.deployments.length));
        if (overloaded != 0 && dice.chance(RELIEF_CHANCE)) {
            relieve(1L << dice.bit(overloaded), 0);
            working.commit();
            return;
        }
        IndexSet paying = working.awayCosts.lots;
        int lot = coverage.stranded.size() > 0 && dice.below(8) == 0
                ? coverage.stranded.any(dice)
                : paying.size() > 0 && dice.below(3) == 0 ? paying.any(dice) : dice.below(problem.lots.length);
        if (problem.lots[lot].routed && working.cellOf[lot] != problem.outside && dice.below(3) == 0) {
            Operation[] operations = problem.lots[lot].operations;
            moveOperation(operations[dice.below(operations.length)], temperature * dice.tolerance());
        } else {
            moveLot(lot, temperature);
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

    private void moveLot(int lot, double temperature) {
        int from = working.cellOf[lot];
        int home = working.home == null ? Assignment.NOWHERE : working.home.cellOf[lot];
        int to =
                home == Assignment.NOWHERE || home == from || dice.below(3) == 0 ? dice.below(problem.cells + 1) : home;
        to = to == problem.cells ? problem.outside : to;
        if (!homes.allows(lot, to) || (to == from && !working.awayCosts.lots.has(lot))) {
            return;
        }
        double tolerance = temperature * dice.tolerance();
        double rise = homes.rise(lot, to);
        // The most that the move could gain besides. Most moves fail this test, and never touch a flow.
        double relief = working.anyMisplaced() ? working.penalties.misplaced : working.loads.energy(from);
        if (rise - relief > tolerance) {
            return;
        }
        boolean steered = relief == 0 && to != from && working.home == null;
        if (steered
                && (rise + FOCUS * temperature * homes.scatter(lot, from, to) > tolerance
                        || (rise >= 0 && homes.crowds(from, to) && !dice.chance(CROWD_CHANCE)))) {
            return;
        }
        boolean swap = to != from && ((!homes.fits(lot, to) && !working.anyMisplaced()) || dice.chance(SWAP_CHANCE));
        if (homes.prepare(lot, to, swap) - relief - working.loads.energy(to) <= tolerance) {
            double limit = working.energy() + tolerance;
            homes.move(lot, to);
            conclude(to, limit);
        }
    }

    /** Keeps a move if it is within the limit, perhaps once other work has made room for it. */
    private void conclude(int place, double limit) {
        if (working.share() > limit && working.plainEnergy() < limit && dice.chance(EJECT_CHANCE)) {
            relieve(1L << place, limit);
        }
        if (working.energy() > limit) {
            working.undo(0);
        }
        working.commit();
    }

    /** The least burden that a lot could have in any home. */
    double leastBurden(int lot) {
        long best = homes.best(lot);
        return best == 0 ? working.burden(lot) : router.estimate(lot, Long.numberOfTrailingZeros(best));
    }

    /** Sends a lot to where its burden is least, if that is less than it has. */
    void rehouse(int lot) {
        int from = working.cellOf[lot];
        long best = homes.best(lot);
        if (best == 0 || homes.rise(lot, Long.numberOfTrailingZeros(best)) > -Penalties.NOTHING) {
            return;
        }
        int to = (best >>> from & 1) != 0 ? from : homes.pick(lot, best);
        if (homes.prepare(lot, to, !homes.fits(lot, to)) >= 0) {
            to = from;
            homes.prepare(lot, to, false);
        }
        if (problem.lots[lot].routed) {
            working.share();
            moveIfBetter(lot, to);
        } else {
            homes.move(lot, to);
        }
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
        long choices = working.cellOf[lot] == place ? homes.nearestOthers(lot) : 0;
        if (choices != 0) {
            int to = dice.bit(choices);
            if (homes.rise(lot, to) <= Penalties.NOTHING
                    && homes.prepare(lot, to, !homes.fits(lot, to)) < working.loads.energy(place)
                    && moveIfBetter(lot, to)) {
                return true;
            }
        }
        return router.improve(operation);
    }

    /** Makes a prepared move of a shared plan, and takes it back unless the energy falls. */
    private boolean moveIfBetter(int lot, int to) {
        int mark = working.mark();
        double before = working.energy();
        homes.move(lot, to);
        if (working.share() < before - Penalties.NOTHING) {
            return true;
        }
        working.undo(mark);
        return false;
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
}
