package cellplanner.solver.auto;

import java.util.Arrays;

/**
 * The prices of breaking rules, in typical duplicates. Each rises while its rule stays broken and sinks while it is
 * kept, so the search moves along the edge of what is valid and nothing has to be set for a plant by hand.
 */
final class Penalties {
    /** Cells would empty if their number of parts were for sale, so this one is never worth paying. */
    static final double MISPLACED = 1e4;

    /** For each item that is not where the starting plan had it. */
    static final double MOVE = 0.02;

    private static final double HIGHEST = 300;
    private static final double STEP = 0.03;
    private static final double RISE = 0.14;
    private static final double ORISE = 0.05;
    private static final double OFALL = 0.012;
    private static final double FALL = 0.015;
    private static final double LACK = 0.25;
    private static final double OVER = 1.3;

    /** By lot: for each capability that it lacks. */
    final double[] lack;

    /** By pool and cell: for each of {@link Crew#breaches}. */
    final double[][] breach;

    private final double[][] overflow;
    private final double[] perWork;
    private final double perMoney;
    private final double lackFloor;

    Penalties(Problem problem) {
        perMoney = Math.exp(-Arrays.stream(problem.pools)
                .flatMapToLong(pool -> Arrays.stream(pool.cost))
                .filter(cost -> cost > 0)
                .mapToDouble(cost -> Math.log((double) cost))
                .average()
                .orElse(0));
        perWork = Arrays.stream(problem.pools)
                .mapToDouble(pool ->
                        (double) Math.max(pool.count, Arrays.stream(pool.owned).sum()) / Math.max(1, problem.totalWork))
                .toArray();
        lack = new double[problem.lots.length];
        lackFloor = LACK;
        breach = new double[problem.pools.length][problem.cells];
        overflow = new double[problem.pools.length][problem.cells];
        Arrays.fill(lack, lackFloor);
        for (int p = 0; p < breach.length; p++) {
            Arrays.fill(breach[p], 0.3);
            Arrays.fill(overflow[p], OVER);
        }
    }

    double money(long cost) {
        return cost * perMoney;
    }

    double overflow(int pool, int cell, long work) {
        return work == 0 ? 0 : overflow[pool][cell] * (work * perWork[pool] + STEP);
    }

    /**
     * Raises the price of what is broken and lowers the rest.
     *
     * @param pace how fast prices change at all, 1 being usual
     * @param haste how many times faster than that they rise
     */
    void adapt(Layout layout, double pace, double haste) {
        for (int g = 0; g < lack.length; g++) {
            lack[g] = adapted(lack[g], layout.lacking(g) > 0, RISE * pace * haste, FALL * pace, lackFloor);
        }
        for (int p = 0; p < breach.length; p++) {
            Crew crew = layout.crews[p];
            for (int k = 0; k < breach[p].length; k++) {
                breach[p][k] = adapted(breach[p][k], crew.breaches[k] > 0, ORISE * pace * haste, OFALL * pace, 0.05);
                overflow[p][k] =
                        adapted(overflow[p][k], crew.overflow[k] > 0, ORISE * pace * haste, OFALL * pace, OVER);
            }
        }
        layout.reprice();
    }

    private static double adapted(double price, boolean broken, double rise, double fall, double floor) {
        return broken ? Math.min(HIGHEST, price * (1 + rise)) : Math.max(floor, price * (1 - fall));
    }
}
