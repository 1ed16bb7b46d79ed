package cellplanner.solver.auto;

import java.util.Arrays;

/**
 * The prices of breaking rules, in typical duplicates. Each rises while its rule stays broken and sinks while it is
 * kept, so the search moves along the edge of what is valid and nothing has to be set for a plant by hand.
 */
final class Penalties {
    /** For each item that is not where the starting plan had it. */
    static final double MOVE = 0.05;

    /** Where a price starts and the lowest that it sinks to, and the shares by which it rises and sinks in an epoch. */
    private record Drift(double floor, double rise, double fall) {}

    private static final Drift LACK = new Drift(0.25, 0.14, 0.015);
    private static final Drift OVERFLOW = new Drift(1.3, 0.05, 0.01);
    private static final Drift BREACH = new Drift(0.1, 0.05, 0.01);

    /** Any overflow counts as this share of a typical load more, so that a tiny one is not nearly free. */
    private static final double ANY_OVERFLOW = 0.03;

    /** How many times the dearest duplicate a price may reach. */
    private static final double HIGHEST = 100;

    /** By lot: for each capability that it lacks. */
    final double[] lack;

    /** By pool and cell: for each of {@link Crew#breaches}. */
    final double[][] breach;

    /** For a part outside the size limits or beside one it must avoid. Cells would empty if this were worth paying. */
    final double misplaced;

    /** By pool and cell: for the load of one typical resource. */
    private final double[][] overflow;

    private final double[] perWork;
    private final double perMoney;
    private final double highest;

    /** Starts each price at {@code urgency} times its floor. */
    Penalties(Problem problem, double urgency) {
        long[] costs = Arrays.stream(problem.pools)
                .flatMapToLong(pool -> Arrays.stream(pool.cost))
                .filter(cost -> cost > 0)
                .toArray();
        perMoney = Math.exp(-Arrays.stream(costs)
                .mapToDouble(cost -> Math.log((double) cost))
                .average()
                .orElse(0));
        highest = HIGHEST * money(Arrays.stream(costs).max().orElse(1));
        misplaced = HIGHEST * highest;
        perWork = Arrays.stream(problem.pools)
                .mapToDouble(pool -> Math.max(
                                pool.count,
                                Arrays.stream(pool.owned).asDoubleStream().sum())
                        / Math.max(1.0, (double) problem.totalWork))
                .toArray();
        lack = new double[problem.lots.length];
        breach = new double[problem.pools.length][problem.cells];
        overflow = new double[problem.pools.length][problem.cells];
        Arrays.fill(lack, urgency * LACK.floor());
        for (int p = 0; p < breach.length; p++) {
            Arrays.fill(breach[p], urgency * BREACH.floor());
            Arrays.fill(overflow[p], urgency * OVERFLOW.floor());
        }
    }

    double money(long cost) {
        return cost * perMoney;
    }

    double overflow(int pool, int cell, long work) {
        return work == 0 ? 0 : overflow[pool][cell] * (work * perWork[pool] + ANY_OVERFLOW);
    }

    /**
     * Raises the price of what is broken and lowers the rest.
     *
     * @param pace how fast prices change at all, 1 being usual
     * @param haste how many times faster than that they rise
     */
    void adapt(Layout layout, double pace, double haste) {
        for (int g = 0; g < lack.length; g++) {
            lack[g] = adapted(lack[g], layout.coverage.lacking(g) > 0, LACK, pace, haste);
        }
        for (int p = 0; p < breach.length; p++) {
            Crew crew = layout.crews[p];
            for (int k = 0; k < breach[p].length; k++) {
                breach[p][k] = adapted(breach[p][k], crew.breaches[k] > 0, BREACH, pace, haste);
                overflow[p][k] = adapted(overflow[p][k], crew.overflow[k] > 0, OVERFLOW, pace, haste);
            }
        }
        layout.reprice();
    }

    private double adapted(double price, boolean broken, Drift drift, double pace, double haste) {
        return broken
                ? Math.min(highest, price * (1 + drift.rise() * pace * haste))
                : Math.max(drift.floor(), price * (1 - drift.fall() * pace));
    }
}
