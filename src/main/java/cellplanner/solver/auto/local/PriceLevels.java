package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Operation;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What things typically cost in a plant, as geometric means. Temperatures and penalties are set against these, so that
 * none has to be set for a plant by hand.
 */
final class PriceLevels {
    /** Resources still move at the full temperature where their cheapest way out costs this share of a duplicate. */
    private static final double COARSE = 0.33;

    /** In units of money. Where nothing can be bought, it stands for a few trips. */
    final double duplicate;

    /** The highest single price, in units of money. */
    final long dearest;

    /** Of taking an operation away from home, in duplicates and at most 1. One that has no such price counts as 1. */
    final double away;

    /** The batches of an operation. */
    final double batches;

    private final double training;

    PriceLevels(IndexedPlant problem) {
        long[] duplicates = Arrays.stream(problem.pools)
                .flatMapToLong(pool -> IntStream.range(0, pool.count)
                        .filter(j -> pool.most[j] > pool.owned[j])
                        .mapToLong(j -> pool.cost[j]))
                .toArray();
        long[] escapes = Arrays.stream(problem.operations)
                .mapToLong(each -> escape(problem, each))
                .toArray();
        long[] lessons = problem.pools[problem.pools.length - 1].training;
        duplicate = typical(duplicates, Math.max(4 * typical(escapes, 0.25), typical(lessons, 1)));
        dearest = Stream.of(duplicates, escapes, lessons)
                .flatMapToLong(Arrays::stream)
                .max()
                .orElse(1);
        double priced = Arrays.stream(escapes).filter(price -> price > 0).count() / Math.max(1.0, escapes.length);
        away = Math.pow(Math.min(1, typical(escapes, duplicate) / duplicate), priced);
        training = typical(lessons, duplicate) / duplicate;
        batches = typical(
                Arrays.stream(problem.operations)
                        .mapToLong(each -> each.batches)
                        .toArray(),
                1);
    }

    /** How much cooler than usual the moves of a pool must be to tell its cheapest ways out apart; at most 1. */
    double cooling(int pool) {
        return Math.min(1, (pool == 0 ? away : Math.min(away, training)) / COARSE);
    }

    private static long escape(IndexedPlant problem, Operation operation) {
        long trip = Math.max(operation.visit, operation.sharedVisit);
        return trip > 0 ? trip : operation.outside > 0 ? operation.outside : problem.lots[operation.lot].boughtIn;
    }

    /** Of the values above zero. */
    private static double typical(long[] values, double otherwise) {
        return Math.exp(Arrays.stream(values)
                .filter(value -> value > 0)
                .mapToDouble(value -> Math.log((double) value))
                .average()
                .orElse(Math.log(otherwise)));
    }
}
