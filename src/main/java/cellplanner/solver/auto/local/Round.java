package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import org.jspecify.annotations.Nullable;

/** One cooling of one {@link WorkingPlan}, a little at a time, which remembers the best that it passes. */
final class Round {
    /** The share of steps that move resources rather than lots. */
    private static final double RESOURCE_SHARE = 0.4;

    /** Lots move at the full temperature unless a typical trip is below this share of a typical duplicate. */
    private static final double DEAR_TRIP = 0.33;

    // Where training or trips are cheap, resources cool by these powers of their price, at the start and at the end.
    private static final double FIRST_FINENESS = 0.3;
    private static final double LAST_FINENESS = 0.7;

    /** Penalties slow down with this power of the temperature, or their swings would undo the cooling. */
    private static final double CALM = 0.2;

    /**
     * Until there is a valid plan, the temperature follows this share of the average fault's price. Otherwise rising
     * penalties would freeze the search on a plant where plans are scarce.
     */
    private static final double THAW = 0.3;

    // The steps between two adaptations of the penalties.
    private static final double EPOCH = 150;
    private static final double EPOCH_PER_LOT = 0.3;

    /** Temperatures, in typical duplicates. */
    record Heat(double first, double last) {}

    private final WorkingPlan working;
    private final LotMoves lots;
    private final ResourceMoves resources;
    private final Dice dice;
    private final Heat heat;
    private final int epoch;

    private @Nullable Assignment best;
    private long bestCost = Long.MAX_VALUE;
    private int bestMoves;
    private long bestTravelling;
    private double nearest = Double.MAX_VALUE;

    Round(WorkingPlan working, Heat heat, Dice dice) {
        this.working = working;
        this.heat = heat;
        this.dice = dice;
        lots = new LotMoves(working, dice);
        resources = new ResourceMoves(working, lots, dice);
        epoch = (int) (EPOCH + EPOCH_PER_LOT * working.cellOf.length);
        for (int g = 0; working.problem.routed && g < working.cellOf.length; g++) {
            if (working.coverage.lacking(g) > 0) {
                working.move(g, working.cellOf[g]);
                lots.router.route(g);
                working.share();
                working.commit();
            }
        }
        remember();
    }

    /**
     * Tries some moves, and then lets the penalties adapt. Returns the number of moves.
     *
     * @param progress from 0 at the start of the round to 1 at its end
     * @param haste how many times faster than usual the penalties rise
     */
    int advance(double progress, double haste) {
        double temperature = heat.first() * Math.pow(heat.last() / heat.first(), progress);
        double pace = Math.pow(temperature / heat.first(), CALM);
        Penalties penalties = working.penalties;
        double lotTemperature = temperature * Math.min(1, penalties.trip / DEAR_TRIP);
        temperature *= Math.pow(
                Math.min(1, 3 * Math.min(penalties.fine, penalties.trip)),
                FIRST_FINENESS + (LAST_FINENESS - FIRST_FINENESS) * progress);
        if (!foundValid()) {
            lotTemperature *= Math.max(1, THAW * working.averagePenalty());
            temperature *= Math.max(1, THAW * working.averagePenalty());
        }
        boolean lotsCanMove = (working.problem.cells > 1 || working.problem.routed) && working.cellOf.length > 0;
        for (int step = 0; step < epoch; step++) {
            if (!lotsCanMove || dice.chance(RESOURCE_SHARE)) {
                resources.step(temperature * dice.tolerance());
            } else {
                lots.step(lotTemperature * dice.tolerance());
            }
            if (working.cost() <= bestCost) {
                remember();
            }
        }
        working.penalties.adapt(working, pace, haste);
        return epoch;
    }

    boolean foundValid() {
        return nearest == 0;
    }

    long bestCost() {
        return bestCost;
    }

    /** The best valid assignment, or else the least broken one; null if there is no better one since the last call. */
    @Nullable
    Assignment takeBest() {
        Assignment taken = best;
        best = null;
        return taken;
    }

    private void remember() {
        double distance = working.distance();
        if (distance < nearest
                || (distance == 0
                        && (working.cost() < bestCost
                                || working.moves() < bestMoves
                                || (working.moves() == bestMoves
                                        && working.awayCosts.travelling() < bestTravelling)))) {
            nearest = distance;
            best = working.assignment();
            bestCost = distance == 0 ? working.cost() : Long.MAX_VALUE;
            bestMoves = working.moves();
            bestTravelling = working.awayCosts.travelling();
        }
    }
}
