package cellplanner.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The part of the Choco model that puts lots and copies in cells. With {@link Purchases}, it is the whole problem. */
final class Placement {
    private static final double LOT_WEIGHT = 0.01;

    /** By cell and lot. */
    final int[][] lots;

    /** By pool, cell and resource: a {@link Logic#counter} of its copies. */
    final int[][][][] copies;

    /** By cell and RE: whether every pool offers it there. */
    final int[][] covered;

    private final Logic logic;
    private final Problem problem;

    Placement(Logic logic, Problem problem, Purchases purchases) {
        this.logic = logic;
        this.problem = problem;
        lots = new int[problem.cells][problem.lots.length];
        copies = new int[problem.pools.length][problem.cells][][];
        covered = new int[problem.cells][problem.res];
        placeLots();
        for (int p = 0; p < copies.length; p++) {
            placeCopies(p, purchases);
        }
        for (int re = 0; re < problem.res; re++) {
            cover(re, purchases);
        }
    }

    /** Roughly how many variables and clauses the model would have. */
    static long size(Problem problem) {
        long copies = Arrays.stream(problem.pools)
                .flatMap(pool -> Arrays.stream(pool.mostIn))
                .flatMapToInt(Arrays::stream)
                .asLongStream()
                .sum();
        return (long) problem.lots.length * problem.cells + copies;
    }

    int present(int p, int cell, int resource) {
        int[] counter = copies[p][cell][resource];
        return counter.length == 0 ? Logic.not(logic.yes) : counter[0];
    }

    IntStream copyLiterals() {
        return Arrays.stream(copies)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .flatMapToInt(Arrays::stream);
    }

    /** The literals that hold in the current solution, and in no other. */
    int[] decided() {
        return IntStream.concat(Arrays.stream(lots).flatMapToInt(Arrays::stream), copyLiterals())
                .map(literal -> logic.holds(literal) ? literal : Logic.not(literal))
                .distinct()
                .toArray();
    }

    /** What a cell offers decides which lots it can take, so proofs are far shorter when that is settled first. */
    void guide(Branching branching) {
        Arrays.stream(lots).flatMapToInt(Arrays::stream).forEach(literal -> branching.weigh(literal, LOT_WEIGHT));
        Arrays.stream(covered).flatMapToInt(Arrays::stream).forEach(branching::prefer);
    }

    /** The plan that the variables stand for, once they all have values. */
    Assignment assignment() {
        Assignment assignment = new Assignment(problem);
        for (int k = 0; k < problem.cells; k++) {
            for (int g = 0; g < problem.lots.length; g++) {
                if (logic.holds(lots[k][g])) {
                    assignment.cellOf[g] = k;
                }
            }
            for (int p = 0; p < copies.length; p++) {
                int[][] counters = copies[p][k];
                Arrays.setAll(assignment.copies[p][k], j ->
                        (int) Arrays.stream(counters[j]).filter(logic::holds).count());
            }
        }
        return assignment;
    }

    private void placeLots() {
        for (int k = 0; k < problem.cells; k++) {
            for (int g = 0; g < problem.lots.length; g++) {
                lots[k][g] = problem.lots[g].allowed[k] ? logic.fresh() : Logic.not(logic.yes);
            }
        }
        for (int g = 0; g < problem.lots.length; g++) {
            int lot = g;
            logic.clause(byCell(k -> lots[k][lot]));
            for (int k = 0; k < problem.cells; k++) {
                for (int earlier = 0; earlier < k; earlier++) {
                    logic.clause(Logic.not(lots[k][g]), Logic.not(lots[earlier][g]));
                }
                for (int other : problem.lots[g].apart) {
                    logic.clause(Logic.not(lots[k][g]), Logic.not(lots[k][other]));
                }
            }
        }
        if (problem.cells <= Seating.MOST_CELLS) {
            logic.post(new Seating(logic, problem, lots));
        }
        for (int[] cell : lots) {
            Row.Terms most = new Row.Terms();
            Row.Terms fewest = new Row.Terms();
            for (int g = 0; g < cell.length; g++) {
                most.plus(problem.lots[g].parts.length, cell[g]);
                fewest.minus(problem.lots[g].parts.length, cell[g]);
            }
            logic.post(List.of(most.atMost(problem.size.max()), fewest.atMost(-problem.size.min())));
        }
    }

    private void placeCopies(int p, Purchases purchases) {
        Pool pool = problem.pools[p];
        List<boolean[]> cuts = CapacityRows.paperCuts(problem.res);
        for (int k = 0; k < problem.cells; k++) {
            int cell = k;
            copies[p][k] = IntStream.range(0, pool.count)
                    .mapToObj(j -> logic.counter(pool.fewestIn[cell][j], pool.mostIn[cell][j]))
                    .toArray(int[][]::new);
            int[] all = Arrays.stream(copies[p][k]).flatMapToInt(Arrays::stream).toArray();
            logic.post(List.of(
                    new Row.Terms().plus(1, all).atMost(pool.size.max()),
                    new Row.Terms().minus(1, all).atMost(-pool.size.min())));
            logic.post(new CapacityRows(logic, problem, pool, lots[k], copies[p][k], cuts));
            for (Pool.Pair pair : pool.pairs) {
                int one = present(p, k, pair.one());
                int other = present(p, k, pair.other());
                logic.clause(Logic.not(one), pair.together() ? other : Logic.not(other));
                if (pair.together()) {
                    logic.clause(one, Logic.not(other));
                }
            }
        }
        for (int j = 0; j < pool.count; j++) {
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
            for (int g : problem.needers[re]) {
                logic.clause(Logic.not(lots[k][g]), covered[k][re]);
            }
        }
        // These follow from the rest, but clause learning is slow to count.
        int[] cells = byCell(k -> covered[k][re]);
        List<Row> rows = new ArrayList<>(List.of(new Row.Terms().minus(1, cells).atMost(-purchases.cellsNeeding(re))));
        for (int p = 0; p < copies.length; p++) {
            rows.add(new Row.Terms()
                    .plus(1, cells)
                    .minus(1, purchases.offering(p, re))
                    .atMost(0));
        }
        logic.post(rows);
    }

    private int[] byCell(IntUnaryOperator literal) {
        return IntStream.range(0, problem.cells).map(literal).toArray();
    }
}
