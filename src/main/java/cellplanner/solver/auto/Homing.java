package cellplanner.solver.auto;

import cellplanner.plan.Plan;
import cellplanner.solver.Search;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Has Choco look for the plan that moves least from the starting plan, among those that cost no more than the best. */
final class Homing {
    private long fewest;

    private Homing() {}

    static void run(Search search, Problem problem, Assignment home, BooleanSupplier stop) {
        BigDecimal cost = search.cost();
        Plan best = search.plan();
        if (cost == null || best == null) {
            return;
        }
        Homing homing = new Homing();
        homing.fewest = problem.assignment(best).movesFrom(home, problem);
        if (homing.fewest == 0) {
            return;
        }
        Exhaustion exhaustion = new Exhaustion(problem);
        Placement placement = exhaustion.place();
        long budget = problem.money.down(cost);
        exhaustion.limit(exhaustion.purchases.cost(), () -> budget);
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
                    int[] counter = placement.copies[p][k][j];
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
        exhaustion.limit(moves.plus(forced, exhaustion.logic.yes), () -> homing.fewest - 1);
        exhaustion.run(
                () -> exhaustion.logic.yes,
                () -> {
                    Assignment found = placement.assignment();
                    if (search.offer(problem.plan(found))) {
                        homing.fewest = found.movesFrom(home, problem);
                    }
                    return placement.decided();
                },
                stop);
    }
}
