package cellplanner.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of the Choco model that says how many copies the whole plant has, with what follows without placing any.
 * On its own it is a relaxation that stays small for any number of parts.
 */
final class Purchases {
    /** By pool and resource: a {@link Logic#counter} of its copies. */
    final int[][][] copies;

    private final Logic logic;
    private final Problem problem;

    Purchases(Logic logic, Problem problem) {
        this.logic = logic;
        this.problem = problem;
        copies = new int[problem.pools.length][][];
        int[] everyLot = new int[problem.lots.length];
        Arrays.fill(everyLot, logic.yes);
        long parts = problem.plant.parts().size();
        if (parts < (long) problem.cells * problem.size.min() || parts > (long) problem.cells * problem.size.max()) {
            logic.clause(Logic.not(logic.yes));
        }
        for (int p = 0; p < copies.length; p++) {
            Pool pool = problem.pools[p];
            int[][] counters = new int[pool.count][];
            Arrays.setAll(
                    counters,
                    j -> logic.counter(
                            Math.max(
                                    pool.owned[j],
                                    Arrays.stream(pool.fewestIn)
                                            .mapToInt(fewest -> fewest[j])
                                            .sum()),
                            pool.most[j]));
            copies[p] = counters;

            int[] all = Arrays.stream(counters).flatMapToInt(Arrays::stream).toArray();
            List<Row> rows = new ArrayList<>();
            rows.add(new Row.Terms().plus(1, all).atMost((long) problem.cells * pool.size.max()));
            rows.add(new Row.Terms().minus(1, all).atMost(-(long) problem.cells * pool.size.min()));
            for (int re = 0; re < problem.res; re++) {
                rows.add(new Row.Terms().minus(1, offering(p, re)).atMost(-cellsNeeding(re)));
            }
            logic.post(rows);
            logic.post(new CapacityRows(logic, problem, pool, everyLot, counters, CapacityRows.paperCuts(problem.res)));
        }
    }

    /** The fewest cells that can hold the parts that need an RE. */
    int cellsNeeding(int re) {
        long parts = Arrays.stream(problem.needers[re])
                .map(g -> problem.lots[g].parts.length)
                .sum();
        long most = Math.max(1, problem.size.max());
        return (int) ((parts + most - 1) / most);
    }

    /** One literal for each copy that may offer an RE. */
    int[] offering(int p, int re) {
        return Arrays.stream(problem.pools[p].providers[re])
                .flatMap(j -> Arrays.stream(copies[p][j]))
                .toArray();
    }

    Row.Terms cost() {
        Row.Terms terms = new Row.Terms();
        for (int p = 0; p < copies.length; p++) {
            for (int j = 0; j < copies[p].length; j++) {
                terms.plus(problem.pools[p].cost[j], duplicates(p, j).toArray());
            }
        }
        return terms;
    }

    /** What all the duplicates that may be bought would cost together. */
    long dearest() {
        return spent(false);
    }

    long spent() {
        return spent(true);
    }

    /** The duplicates of the current solution. No plan that has them all can cost less. */
    int[] bought() {
        return Arrays.stream(duplicates()).filter(logic::holds).toArray();
    }

    int[] duplicates() {
        return IntStream.range(0, copies.length)
                .flatMap(p -> IntStream.range(0, copies[p].length).flatMap(j -> duplicates(p, j)))
                .toArray();
    }

    private long spent(boolean certain) {
        long sum = 0;
        for (int p = 0; p < copies.length; p++) {
            for (int j = 0; j < copies[p].length; j++) {
                long count = duplicates(p, j)
                        .filter(literal -> !certain || logic.holds(literal))
                        .count();
                sum = Math.addExact(sum, problem.pools[p].cost[j] * count);
            }
        }
        return sum;
    }

    private IntStream duplicates(int p, int j) {
        return Arrays.stream(copies[p][j]).skip(problem.pools[p].owned[j]);
    }
}
