package cellplanner.solver.auto.proof;

import cellplanner.solver.auto.model.IndexedPlant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the cells that no rule names in one order, so that a proof need not go through every renumbering. */
final class Symmetry {
    private static final int RE_KEYS = 30;
    private static final int LOT_KEYS = 12;

    private Symmetry() {}

    static void order(Logic logic, IndexedPlant problem, int[][] lots, int[][] covered) {
        int[][] needers = problem.lotsByRe(operation -> true);
        // Cells are compared first on the REs that many lots need and few resources offer, where the search begins too.
        Stream<IntUnaryOperator> byRes = IntStream.range(0, problem.res)
                .boxed()
                .sorted(Comparator.comparingDouble(re -> -scarcity(problem, re, needers[re].length)))
                .map(re -> k -> covered[k][re]);
        Stream<IntUnaryOperator> byLots = IntStream.range(0, problem.lots.length)
                .boxed()
                .sorted(Comparator.comparingLong(g -> -Arrays.stream(problem.lots[g].operations)
                        .mapToLong(each -> each.work(0))
                        .sum()))
                .map(g -> k -> lots[k][g]);
        List<IntUnaryOperator> keys =
                Stream.concat(byRes.limit(RE_KEYS), byLots.limit(LOT_KEYS)).toList();
        int[] free = problem.freeCells;
        for (int n = 1; n < free.length; n++) {
            int tied = logic.yes;
            for (IntUnaryOperator key : keys) {
                int first = key.applyAsInt(free[n - 1]);
                int second = key.applyAsInt(free[n]);
                logic.clause(Logic.not(tied), first, Logic.not(second));
                int stillTied = logic.fresh();
                logic.clause(Logic.not(tied), first, stillTied);
                logic.clause(Logic.not(tied), Logic.not(second), stillTied);
                logic.clause(Logic.not(stillTied), tied);
                logic.clause(Logic.not(stillTied), Logic.not(first), second);
                tied = stillTied;
            }
        }
    }

    private static double scarcity(IndexedPlant problem, int re, int needers) {
        int providers = Arrays.stream(problem.pools)
                .mapToInt(pool -> pool.providers[re].length)
                .min()
                .orElse(0);
        return needers / Math.pow(Math.max(1, providers), 2);
    }
}
