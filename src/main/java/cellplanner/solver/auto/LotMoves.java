package cellplanner.solver.auto;

/** Moves of lots between cells: on their own, and in the wake of a move of resources. */
final class LotMoves {
    /** How many lots are looked at to find one to swap with. */
    private static final int PARTNERS = 5;

    /** Relieving a cell gives up after this many failures in a row. */
    private static final int TRIES = 3;

    private final Layout layout;
    private final Coverage coverage;
    private final Problem problem;
    private final Dice dice;
    private final int[] found;
    private final int[] choices;

    LotMoves(Layout layout, Dice dice) {
        this.layout = layout;
        this.dice = dice;
        coverage = layout.coverage;
        problem = layout.problem;
        found = new int[problem.lots.length];
        choices = new int[problem.cells];
    }

    /** Moves or swaps a lot, and keeps that if the energy rises by no more than the tolerance. */
    void step(double tolerance) {
        int lot = coverage.stranded.size() > 0 && dice.below(8) == 0
                ? coverage.stranded.any(dice)
                : dice.below(found.length);
        int from = layout.cellOf[lot];
        int home = layout.home == null ? Assignment.NOWHERE : layout.home.cellOf[lot];
        int to = home == Assignment.NOWHERE || home == from || dice.below(3) == 0
                ? dice.other(problem.cells, from)
                : home;
        double rise = lackChange(lot, to);
        // The most that the move could gain besides. Most moves fail this test, and never touch a flow.
        double relief = layout.anyMisplaced() ? layout.penalties.misplaced : layout.overflowEnergy(from);
        if (!problem.lots[lot].allowed[to] || rise - relief > tolerance) {
            return;
        }
        double limit = layout.energy() + tolerance;
        int partner = Assignment.NOWHERE;
        if (!fits(lot, to) || dice.below(3) == 0) {
            partner = partner(to, from);
            if (partner == Assignment.NOWHERE
                    || rise + lackChange(partner, from) - relief - layout.overflowEnergy(to) > tolerance) {
                return;
            }
        }
        layout.move(lot, to);
        if (partner != Assignment.NOWHERE) {
            layout.move(partner, from);
        }
        if (layout.share() > limit) {
            layout.undo(0);
        }
        layout.commit();
    }

    /** Sends a lot to where it lacks least. */
    void rehouse(int lot) {
        int from = layout.cellOf[lot];
        int least = coverage.lacking(lot) - 1;
        int count = 0;
        for (int k = 0; k < problem.cells; k++) {
            int lacking = coverage.lacking(lot, k);
            if (lacking <= least && problem.lots[lot].allowed[k]) {
                count = lacking < least ? 0 : count;
                least = lacking;
                choices[count++] = k;
            }
        }
        for (int n = 0, first = count > 1 ? dice.below(count) : 0; n < count; n++) {
            int to = choices[(first + n) % count];
            if (fits(lot, to)) {
                layout.move(lot, to);
                return;
            }
        }
        if (count > 0) {
            int to = choices[dice.below(count)];
            int partner = partner(to, from);
            if (partner != Assignment.NOWHERE && lackChange(lot, to) + lackChange(partner, from) < 0) {
                layout.move(lot, to);
                layout.move(partner, from);
            }
        }
    }

    /** Sends lots away from an overloaded cell while that helps, until the energy is within the limit. */
    void relieve(int p, int cell, double limit) {
        Crew crew = layout.crews[p];
        for (int failures = 0; failures < TRIES && crew.overflow[cell] > 0 && layout.energy() > limit; ) {
            int re = shortRe(crew, cell);
            if (re < 0) {
                return;
            }
            int lot = found[dice.below(coverage.lotsNeeding(cell, re, found))];
            int count = 0;
            for (int k = 0; k < problem.cells; k++) {
                if (k != cell && coverage.lacking(lot, k) <= coverage.lacking(lot) && problem.lots[lot].allowed[k]) {
                    choices[count++] = k;
                }
            }
            failures++;
            if (count == 0) {
                continue;
            }
            int to = choices[dice.below(count)];
            int partner = fits(lot, to) ? lot : partner(to, cell);
            if (partner == Assignment.NOWHERE) {
                continue;
            }
            int mark = layout.mark();
            double before = layout.energy();
            layout.move(lot, to);
            if (partner != lot) {
                layout.move(partner, cell);
            }
            if (layout.share() < before - 1e-9) {
                failures = 0;
            } else {
                layout.undo(mark);
            }
        }
    }

    /** One of the needed REs that a cell is short of, or -1. */
    int shortRe(Crew crew, int cell) {
        int count = 0;
        int chosen = -1;
        for (int re = 0; re < problem.res; re++) {
            if (coverage.needed[cell][re] > 0 && crew.sharing[cell].isShort(re) && dice.below(++count) == 0) {
                chosen = re;
            }
        }
        return chosen;
    }

    private double lackChange(int lot, int to) {
        return layout.penalties.lack[lot] * (coverage.lacking(lot, to) - coverage.lacking(lot));
    }

    private boolean fits(int lot, int to) {
        int parts = problem.lots[lot].parts.length;
        return layout.partsIn[to] + parts <= problem.size.max()
                && layout.partsIn[layout.cellOf[lot]] - parts >= problem.size.min();
    }

    /** Of a few lots in a cell, the one that loses least by going to another. */
    private int partner(int cell, int to) {
        Members lots = layout.lotsIn[cell];
        int best = Assignment.NOWHERE;
        double least = Double.MAX_VALUE;
        for (int n = Math.min(PARTNERS, lots.size()); n > 0 && least > 0; n--) {
            int lot = lots.any(dice);
            double change = lackChange(lot, to);
            if (change < least && problem.lots[lot].allowed[to]) {
                least = change;
                best = lot;
            }
        }
        return best;
    }
}
