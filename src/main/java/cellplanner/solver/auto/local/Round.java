package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One cooling of one {@link WorkingPlan}, a little at a time, which remembers the best that it passes. */
final class Round {
    /** The share of steps that move resources rather than lots. */
    private static final double RESOURCE_SHARE = 0.45;

    /** Penalties slow down with this power of the temperature, or their swings would undo the cooling. */
    private static final double CALM = 0.2;

    /**
     * Until there is a valid plan, the temperature follows this share of the average fault's price. Otherwise rising
     * penalties would freeze the search on a plant where plans are scarce.
     */
    private static final double THAW = 0.3;

    // The steps between two adaptations of the penalties.
    private static final double EPOCH = 150;
    private static final double EPOCH_PER_LOT = 0.1;

    /** The temperature of lots, as a share of that of resources. */
    private static final double LOT_HEAT = 0.4;

    private static final int MANY_LOTS = 500;

    /** Temperatures, in typical duplicates. */
    record Heat(double first, double last) {}

    private final WorkingPlan working;
    private final LotMoves lots;
    private final ResourceMoves resources;
    private final Dice dice;
    private final Heat heat;
    private final int epoch;

    private @Nullable Assignment best;
    private @Nullable Assignment taken;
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
        if (!foundValid() && haste > 1) {
            temperature *= Math.max(1, THAW * working.averagePenalty());
        }
        PriceLevels levels = working.penalties.levels;
        boolean lotsCanMove = (working.problem.cells > 1 || working.problem.routed) && working.cellOf.length > 0;
        for (int step = 0; step < epoch; step++) {
            if (!lotsCanMove || dice.chance(RESOURCE_SHARE)) {
                int pool = dice.below(working.deployments.length);
                resources.step(pool, temperature * levels.cooling(pool) * dice.tolerance());
            } else {
                lots.step(temperature * LOT_HEAT * levels.away);
            }
            // Copying a large plan takes longer than many moves, so its small gains wait for the end of the epoch.
            if (working.cost() <= bestCost
                    && (working.cellOf.length < MANY_LOTS
                            || (foundValid() && working.cost() < bestCost - bestCost / 200))) {
                remember();
            }
        }
        if (progress > Penalties.LANDING && nearlyBetter()) {
            lots.relieve(LotMoves.EVERYWHERE, 0);
            working.commit();
        }
        if (working.cost() <= bestCost) {
            remember();
        }
        working.penalties.adapt(working, pace, haste, progress);
        return epoch;
    }

    /** Whether the plan in hand would be the round's best, if it did not break a rule. */
    boolean nearlyBetter() {
        return working.cost() < bestCost && working.distance() > 0;
    }

    boolean foundValid() {
        return nearest == 0;
    }

    long bestCost() {
        return bestCost;
    }

    /** The best valid assignment, or else the least broken one. */
    Assignment best() {
        return Objects.requireNonNull(best);
    }

    /** The same, or null if there is no better one since the last call. */
    @Nullable
    Assignment takeNews() {
        Assignment news = best == taken ? null : best;
        taken = best;
        return news;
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
