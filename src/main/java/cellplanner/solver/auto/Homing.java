package cellplanner.solver.auto;

import cellplanner.plan.Plan;
import cellplanner.solver.Search;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Has Choco look for the plan that moves least from the starting plan, among those that cost no more than the best. */
final class Homing {
    private final Search search;
    private final Problem problem;
    private final Assignment home;
    private int fewest;

    Homing(Search search, Problem problem, Assignment home) {
        this.search = search;
        this.problem = problem;
        this.home = home;
    }

    /** The moves of the best plan; none while there is no plan. */
    int moves() {
        Plan best = search.plan();
        return best == null ? 0 : problem.assignment(best).movesFrom(home, problem);
    }

    void run(BooleanSupplier stop) {
        BigDecimal cost = search.cost();
        fewest = moves();
        // Few moves are quick to rule out, and a plan among them is quick to find, so the allowance starts small.
        for (long searched = -1; cost != null && searched < fewest - 1 && !stop.getAsBoolean(); ) {
            searched += 3 + searched / 2;
            searchWithin(cost, searched, stop);
        }
    }

    private void searchWithin(BigDecimal cost, long allowance, BooleanSupplier stop) {
        Exhaustion exhaustion = new Exhaustion(problem);
        Placement placement = exhaustion.place(false);
        long budget = problem.money.down(cost);
        exhaustion.limit(exhaustion.purchases.cost(), () -> budget);
        Row.Terms moves = movesFromHome(exhaustion, placement);
        moves.literals().forEach(move -> exhaustion.prefer(Logic.not(move)));
        exhaustion.limit(moves, () -> Math.min(allowance, fewest - 1));
        exhaustion.run(
                () -> exhaustion.logic.yes,
                () -> {
                    // The search drops needless duplicates, which may take moves, so count again on what it kept.
                    search.offer(problem.plan(placement.assignment()));
                    fewest = moves();
                    return placement.decided();
                },
                stop);
    }

    /** {@link Assignment#movesFrom} as a sum of literals. */
    private Row.Terms movesFromHome(Exhaustion exhaustion, Placement placement) {
        Row.Terms moves = new Row.Terms();
        for (int g = 0; g < problem.lots.length; g++) {
            if (home.cellOf[g] != Assignment.NOWHERE) {
                moves.plus(problem.lots[g].parts.length, Logic.not(placement.lots[home.cellOf[g]][g]));
            }
        }
        long forced = 0;
        for (int p = 0; p < problem.pools.length; p++) {
            for (int j = 0; j < problem.pools[p].count; j++) {
                for (int k = 0; k < problem.cells; k++) {
                    int[] counter = placement.outline.copies[p][k][j];
                    int had = home.copies[p][k][j];
                    moves.plus(1, Logic.not(Arrays.copyOf(counter, Math.min(had, counter.length))));
                    forced += Math.max(0, had - counter.length);
                }
                moves.plus(
                        1,
                        Arrays.stream(exhaustion.purchases.copies[p][j])
                                .skip(home.placed(p, j))
                                .toArray());
            }
        }
        return moves.plus(forced, exhaustion.logic.yes);
    }
}
