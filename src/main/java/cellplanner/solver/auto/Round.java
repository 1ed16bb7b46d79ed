package cellplanner.solver.auto;

import org.jspecify.annotations.Nullable;

/** One cooling of one {@link Layout}, a little at a time, which remembers the best that it passes. */
final class Round {
    /** The share of steps that move resources rather than lots. */
    private static final double RESOURCE_SHARE = 0.4;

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

    private final Layout layout;
    private final LotMoves lots;
    private final ResourceMoves resources;
    private final Dice dice;
    private final Heat heat;
    private final int epoch;

    private @Nullable Assignment best;
    private long bestCost = Long.MAX_VALUE;
    private int bestMoves;
    private double nearest = Double.MAX_VALUE;

    Round(Layout layout, Heat heat, Dice dice) {
        this.layout = layout;
        this.heat = heat;
        this.dice = dice;
        lots = new LotMoves(layout, dice);
        resources = new ResourceMoves(layout, lots, dice);
        epoch = (int) (EPOCH + EPOCH_PER_LOT * layout.cellOf.length);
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
        if (!foundValid()) {
            temperature *= Math.max(1, THAW * layout.averagePenalty());
        }
        boolean lotsCanMove = layout.problem.cells > 1 && layout.cellOf.length > 0;
        for (int step = 0; step < epoch; step++) {
            if (!lotsCanMove || dice.chance(RESOURCE_SHARE)) {
                resources.step(temperature * dice.tolerance());
            } else {
                lots.step(temperature * dice.tolerance());
            }
            if (layout.cost() <= bestCost) {
                remember();
            }
        }
        layout.penalties.adapt(layout, pace, haste);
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
        double distance = layout.distance();
        if (distance < nearest || (distance == 0 && (layout.cost() < bestCost || layout.moves() < bestMoves))) {
            nearest = distance;
            best = layout.assignment();
            bestCost = distance == 0 ? layout.cost() : Long.MAX_VALUE;
            bestMoves = layout.moves();
        }
    }
}
