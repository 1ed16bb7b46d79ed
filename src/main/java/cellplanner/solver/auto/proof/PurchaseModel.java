package cellplanner.solver.auto.proof;

import cellplanner.plant.Size;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Objective;
import cellplanner.solver.auto.model.Operation;
import cellplanner.solver.auto.model.Pool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The part of the Choco model that says how many copies the whole plant has, with what follows without placing any.
 * On its own it is a relaxation that stays small for any number of parts. It counts only the work that cannot leave the
 * plant, and takes a worker to know all that they may learn.
 */
final class PurchaseModel {
    /** By pool and resource: a {@link Logic#counter} of its copies. */
    final int[][][] copies;

    /** By RE: the lots whose home must offer it. */
    final int[][] confined;

    private final IndexedPlant problem;

    /** By pool and RE: whether every operation on it needs that pool. */
    private final boolean[][] alwaysNeeds;

    private final boolean[] madeHere;

    PurchaseModel(Logic logic, IndexedPlant problem, CostModel costModel) {
        this.problem = problem;
        copies = new int[problem.pools.length][][];
        confined = problem.lotsByRe(operation -> !operation.mayLeave());
        alwaysNeeds = new boolean[copies.length][problem.res];
        madeHere = new boolean[problem.res];
        List<Operation> inside = Arrays.stream(problem.operations)
                .filter(each -> each.outside == Objective.FORBIDDEN && !problem.lots[each.lot].mayBeBought())
                .toList();
        inside.forEach(each -> madeHere[each.re] = true);
        if (problem.plant.parts().size() < (long) problem.cells * problem.size.min()
                || partsToMake(IntStream.range(0, problem.lots.length)) > (long) problem.cells * problem.size.max()) {
            logic.clause(Logic.not(logic.yes));
        }
        for (int p = 0; p < copies.length; p++) {
            Pool pool = problem.pools[p];
            Arrays.fill(alwaysNeeds[p], true);
            for (Operation operation : problem.operations) {
                alwaysNeeds[p][operation.re] &= operation.needs(p);
            }
            copies[p] = new int[pool.count][];
            List<CapacityInequalities.Supply> supplies = new ArrayList<>();
            for (int j = 0; j < pool.count; j++) {
                int resource = j;
                copies[p][j] = logic.counter(
                        Math.max(
                                pool.owned[j],
                                Arrays.stream(pool.fewestIn)
                                        .mapToInt(fewest -> fewest[resource])
                                        .sum()),
                        pool.most[j]);
                Arrays.stream(copies[p][j])
                        .skip(pool.owned[j])
                        .forEach(duplicate -> costModel.add(pool.cost[resource], duplicate, pool.paidOnce()));
                int[] offers = IntStream.concat(Arrays.stream(pool.offers[j]), Arrays.stream(pool.learnable[j]))
                        .toArray();
                supplies.add(new CapacityInequalities.Supply(offers, pool.capacity[j], copies[p][j]));
            }
            count(logic, p);
            logic.post(new CapacityInequalities(
                    logic,
                    problem,
                    p,
                    Map.of(logic.yes, inside),
                    supplies,
                    CapacityInequalities.paperCuts(problem.res)));
        }
    }

    /** There are enough copies for the places, and not too many. */
    private void count(Logic logic, int p) {
        Pool pool = problem.pools[p];
        int[] all = Arrays.stream(copies[p]).flatMapToInt(Arrays::stream).toArray();
        List<Inequality> rows = new ArrayList<>();
        rows.add(new Inequality.Terms()
                .plus(1, all)
                .atMost(Arrays.stream(pool.size).mapToLong(Size::max).sum()));
        rows.add(new Inequality.Terms()
                .minus(1, all)
                .atMost(-Arrays.stream(pool.size).mapToLong(Size::min).sum()));
        for (int re = 0; re < problem.res; re++) {
            if (alwaysNeeds(p, re) && pool.training[re] == Objective.FORBIDDEN) {
                rows.add(new Inequality.Terms().minus(1, offering(p, re)).atMost(-placesNeeding(re)));
            }
        }
        logic.post(rows);
    }

    boolean alwaysNeeds(int pool, int re) {
        return alwaysNeeds[pool][re];
    }

    /** The fewest places that must offer an RE. */
    int placesNeeding(int re) {
        long most = Math.max(1, problem.size.max());
        return (int) Math.max(madeHere[re] ? 1 : 0, (partsToMake(Arrays.stream(confined[re])) + most - 1) / most);
    }

    /** One literal for each copy that may offer an RE without training. */
    int[] offering(int p, int re) {
        return Arrays.stream(problem.pools[p].providers[re])
                .flatMap(j -> Arrays.stream(copies[p][j]))
                .toArray();
    }

    private long partsToMake(IntStream lots) {
        return lots.mapToObj(g -> problem.lots[g])
                .filter(lot -> !lot.mayBeBought())
                .mapToLong(lot -> lot.parts.length)
                .sum();
    }
}
