package cellplanner.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The part of the Choco model that puts copies in cells, and so says which REs each cell covers. */
final class Outline {
    /** By pool, cell and resource: a {@link Logic#counter} of its copies. */
    final int[][][][] copies;

    /** By cell and RE: whether every pool offers it there. */
    final int[][] covered;

    private final Logic logic;
    private final Problem problem;

    Outline(Logic logic, Problem problem, Purchases purchases) {
        this.logic = logic;
        this.problem = problem;
        copies = new int[problem.pools.length][problem.cells][][];
        covered = new int[problem.cells][problem.res];
        for (int p = 0; p < copies.length; p++) {
            for (int k = 0; k < problem.cells; k++) {
                place(p, k);
            }
            addUp(p, purchases);
        }
        for (int re = 0; re < problem.res; re++) {
            cover(re, purchases);
        }
    }

    /** Roughly how many variables it would have. */
    static long size(Problem problem) {
        return Arrays.stream(problem.pools)
                .flatMap(pool -> Arrays.stream(pool.mostIn))
                .flatMapToInt(Arrays::stream)
                .asLongStream()
                .sum();
    }

    IntStream literals() {
        return Arrays.stream(copies)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .flatMapToInt(Arrays::stream);
    }

    private int present(int p, int cell, int resource) {
        int[] counter = copies[p][cell][resource];
        return counter.length == 0 ? Logic.not(logic.yes) : counter[0];
    }

    private void place(int p, int k) {
        Pool pool = problem.pools[p];
        copies[p][k] = IntStream.range(0, pool.count)
                .mapToObj(j -> logic.counter(pool.fewestIn[k][j], pool.mostIn[k][j]))
                .toArray(int[][]::new);
        int[] all = Arrays.stream(copies[p][k]).flatMapToInt(Arrays::stream).toArray();
        logic.post(List.of(
                new Row.Terms().plus(1, all).atMost(pool.size.max()),
                new Row.Terms().minus(1, all).atMost(-pool.size.min())));
        for (Pool.Pair pair : pool.pairs) {
            int one = present(p, k, pair.one());
            int other = present(p, k, pair.other());
            logic.clause(Logic.not(one), pair.together() ? other : Logic.not(other));
            if (pair.together()) {
                logic.clause(one, Logic.not(other));
            }
        }
    }

    private void addUp(int p, Purchases purchases) {
        for (int j = 0; j < problem.pools[p].count; j++) {
            int resource = j;
            int[] placed = Arrays.stream(copies[p])
                    .flatMapToInt(cell -> Arrays.stream(cell[resource]))
                    .toArray();
            int[] had = purchases.copies[p][j];
            logic.post(List.of(
                    new Row.Terms().plus(1, placed).minus(1, had).atMost(0),
                    new Row.Terms().plus(1, had).minus(1, placed).atMost(0)));
        }
    }

    private void cover(int re, Purchases purchases) {
        for (int k = 0; k < problem.cells; k++) {
            int cell = k;
            int[] lacking = IntStream.range(0, copies.length)
                    .map(p -> Logic.not(logic.any(Arrays.stream(problem.pools[p].providers[re])
                            .map(j -> present(p, cell, j))
                            .toArray())))
                    .toArray();
            covered[k][re] = Logic.not(logic.any(lacking));
        }
        // These follow from the rest, but clause learning is slow to count.
        int[] cells = Arrays.stream(covered).mapToInt(cell -> cell[re]).toArray();
        List<Row> rows = new ArrayList<>(List.of(new Row.Terms().minus(1, cells).atMost(-purchases.cellsNeeding(re))));
        for (int p = 0; p < copies.length; p++) {
            rows.add(new Row.Terms()
                    .plus(1, cells)
                    .minus(1, purchases.offering(p, re))
                    .atMost(0));
        }
        logic.post(rows);
    }
}
