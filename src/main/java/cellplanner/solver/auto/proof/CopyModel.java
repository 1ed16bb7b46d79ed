package cellplanner.solver.auto.proof;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Pool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The part of the Choco model that puts copies in places and trains them, and so says which REs each place covers. */
final class CopyModel {
    /** By pool, place and resource: a {@link Logic#counter} of its copies. */
    final int[][][][] copies;

    /** By pool, place and RE: whether a copy there offers it. */
    final int[][][] offered;

    /** By place and RE: whether it is offered there by every pool that all its operations need. */
    final int[][] covered;

    /** By pool and place. */
    private final List<List<List<CapacityInequalities.Supply>>> supplies = new ArrayList<>();

    private final List<Pupil> pupils = new ArrayList<>();
    private final Logic logic;
    private final IndexedPlant problem;

    /** One copy of a worker that may learn. */
    private record Pupil(int place, int worker, CapacityInequalities.Supply supply) {}

    CopyModel(Logic logic, IndexedPlant problem, PurchaseModel purchases, CostModel costModel) {
        this.logic = logic;
        this.problem = problem;
        copies = new int[problem.pools.length][problem.places][][];
        offered = new int[problem.pools.length][problem.places][problem.res];
        covered = new int[problem.places][problem.res];
        for (int p = 0; p < copies.length; p++) {
            supplies.add(new ArrayList<>());
            for (int k = 0; k < problem.places; k++) {
                place(p, k);
                supplies.get(p).add(supply(p, k, costModel));
            }
            addUp(p, purchases);
        }
        for (int re = 0; re < problem.res; re++) {
            cover(re, purchases);
        }
    }

    /** Roughly how many variables its training would have. */
    static long lessons(IndexedPlant problem) {
        Pool workers = problem.pools[problem.pools.length - 1];
        return Arrays.stream(workers.mostIn)
                .mapToLong(most -> IntStream.range(0, workers.count)
                        .mapToLong(j -> (long) most[j] * workers.learnable[j].length)
                        .sum())
                .sum();
    }

    List<CapacityInequalities.Supply> supplies(int pool, int place) {
        return supplies.get(pool).get(place);
    }

    IntStream literals() {
        return IntStream.concat(
                Arrays.stream(copies)
                        .flatMap(Arrays::stream)
                        .flatMap(Arrays::stream)
                        .flatMapToInt(Arrays::stream),
                pupils.stream().flatMapToInt(pupil -> Arrays.stream(pupil.supply().learns)));
    }

    /** Writes the copies and the training that the variables stand for, once they all have values. */
    void fill(Assignment assignment) {
        for (int p = 0; p < copies.length; p++) {
            for (int k = 0; k < problem.places; k++) {
                int[][] counters = copies[p][k];
                Arrays.setAll(assignment.copies[p][k], j ->
                        (int) Arrays.stream(counters[j]).filter(logic::holds).count());
            }
        }
        for (Pupil pupil : pupils) {
            CapacityInequalities.Supply supply = pupil.supply();
            List<Integer> res = IntStream.range(0, supply.learns.length)
                    .filter(n -> logic.holds(supply.learns[n]))
                    .mapToObj(n -> supply.learnable[n])
                    .toList();
            if (!res.isEmpty()) {
                assignment.trainees.add(new Assignment.Trainee(pupil.place(), pupil.worker(), res));
            }
        }
    }

    private int present(int p, int place, int resource) {
        int[] counter = copies[p][place][resource];
        return counter.length == 0 ? Logic.not(logic.yes) : counter[0];
    }

    private void place(int p, int k) {
        Pool pool = problem.pools[p];
        copies[p][k] = IntStream.range(0, pool.count)
                .mapToObj(j -> logic.counter(pool.fewestIn[k][j], pool.mostIn[k][j]))
                .toArray(int[][]::new);
        int[] all = Arrays.stream(copies[p][k]).flatMapToInt(Arrays::stream).toArray();
        logic.post(List.of(
                new Inequality.Terms().plus(1, all).atMost(pool.size[k].max()),
                new Inequality.Terms().minus(1, all).atMost(-pool.size[k].min())));
        for (Pool.Pair pair : pool.pairs) {
            int one = present(p, k, pair.one());
            int other = present(p, k, pair.other());
            logic.clause(Logic.not(one), pair.together() ? other : Logic.not(other));
            if (pair.together()) {
                logic.clause(one, Logic.not(other));
            }
        }
    }

    /** The copies of a resource are one supply, unless each may learn something else. */
    private List<CapacityInequalities.Supply> supply(int p, int k, CostModel costModel) {
        Pool pool = problem.pools[p];
        List<CapacityInequalities.Supply> all = new ArrayList<>();
        for (int j = 0; j < pool.count; j++) {
            if (pool.mostSkills[j] == 0) {
                all.add(new CapacityInequalities.Supply(pool.offers[j], pool.capacity[j], copies[p][k][j]));
                continue;
            }
            // Nobody need learn what their place has no machine for.
            int[] learnable = Arrays.stream(pool.learnable[j])
                    .filter(re -> offered[0][k][re] != Logic.not(logic.yes))
                    .toArray();
            for (int copy : copies[p][k][j]) {
                int[] learns = new int[learnable.length];
                for (int n = 0; n < learns.length; n++) {
                    learns[n] = logic.fresh();
                    logic.clause(Logic.not(learns[n]), copy);
                    logic.clause(Logic.not(learns[n]), offered[0][k][learnable[n]]);
                    costModel.add(pool.training[learnable[n]], learns[n], true);
                }
                logic.post(List.of(new Inequality.Terms().plus(1, learns).atMost(pool.mostSkills[j])));
                all.add(new CapacityInequalities.Supply(
                        pool.offers[j], pool.capacity[j], new int[] {copy}, learnable, learns));
                pupils.add(new Pupil(k, j, all.get(all.size() - 1)));
            }
        }
        Arrays.setAll(
                offered[p][k],
                re -> logic.any(IntStream.concat(
                                Arrays.stream(pool.providers[re]).map(j -> present(p, k, j)), learning(all, re))
                        .toArray()));
        return all;
    }

    private static IntStream learning(List<CapacityInequalities.Supply> supplies, int re) {
        return supplies.stream().flatMapToInt(supply -> supply.learning(each -> each == re));
    }

    private void addUp(int p, PurchaseModel purchases) {
        for (int j = 0; j < problem.pools[p].count; j++) {
            int resource = j;
            int[] placed = Arrays.stream(copies[p])
                    .flatMapToInt(cell -> Arrays.stream(cell[resource]))
                    .toArray();
            int[] had = purchases.copies[p][j];
            logic.post(List.of(
                    new Inequality.Terms().plus(1, placed).minus(1, had).atMost(0),
                    new Inequality.Terms().plus(1, had).minus(1, placed).atMost(0)));
        }
    }

    private void cover(int re, PurchaseModel purchases) {
        int[] needed = IntStream.range(0, copies.length)
                .filter(p -> purchases.alwaysNeeds(p, re))
                .toArray();
        for (int k = 0; k < problem.places; k++) {
            int place = k;
            covered[k][re] = Logic.not(logic.any(Arrays.stream(needed)
                    .map(p -> Logic.not(offered[p][place][re]))
                    .toArray()));
        }
        // These follow from the rest, but clause learning is slow to count.
        int[] places = Arrays.stream(covered).mapToInt(place -> place[re]).toArray();
        List<Inequality> rows =
                new ArrayList<>(List.of(new Inequality.Terms().minus(1, places).atMost(-purchases.placesNeeding(re))));
        for (int p : needed) {
            rows.add(new Inequality.Terms()
                    .plus(1, places)
                    .minus(1, purchases.offering(p, re))
                    .minus(
                            1,
                            supplies.get(p).stream()
                                    .flatMapToInt(all -> learning(all, re))
                                    .toArray())
                    .atMost(0));
        }
        logic.post(rows);
    }
}
