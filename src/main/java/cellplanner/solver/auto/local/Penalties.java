package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Operation;
import java.util.Arrays;

/**
 * The prices of breaking rules, in typical duplicates. Each rises while its rule stays broken and sinks while it is
 * kept, so the search moves along the edge of what is valid and nothing has to be set for a plant by hand.
 */
final class Penalties {
    private static final double MOVE = 0.05;

    /** A change of energy this small is rounding. */
    static final double NOTHING = 1e-9;

    /** For the batches of one typical trip of every lot, as a share of the price of one. */
    private static final double TRAVEL = 0.3;

    /** Where a price starts and the lowest that it sinks to, and the shares by which it rises and sinks in an epoch. */
    private record Drift(double floor, double rise, double fall) {}

    private static final Drift LACK = new Drift(0.18, 0.16, 0.01);
    private static final Drift OVERFLOW = new Drift(1.3, 0.025, 0.01);
    private static final Drift BREACH = new Drift(0.1, 0.05, 0.01);

    /** Any overflow counts as this share of a typical load more, so that a tiny one is not nearly free. */
    private static final double ANY_OVERFLOW = 0.03;

    private static final double LENIENCY_POWER = 0.75;

    // A round must end on a valid plan. From the first of these points it gives up its leniency. From the second, each
    // price rises to this many times its floor.
    private static final double APPROACH = 0.7;
    static final double LANDING = 0.93;
    private static final double STRICTEST = 3;

    /** How many times the dearest duplicate a price may reach. */
    private static final double HIGHEST = 100;

    /** By lot: for each capability that it lacks. */
    final double[] lack;

    /** By pool and cell: for each of {@link Deployment#breaches}. */
    final double[][] breach;

    /** For a part outside the size limits or beside one it must avoid. Cells would empty if this were worth paying. */
    final double misplaced;

    /** By pool and cell: for the load of one typical resource. */
    private final double[][] overflow;

    private final double[] perWork;
    private final double perMoney;
    private final double perBatch;
    private final double highest;

    /**
     * The share of their floors to which overflow and breaches may sink. Where trips are cheap, so is the way out of an
     * overload, and the full floor would wall the search in.
     */
    private double leniency;

    private final double firstLeniency;

    /** For each typical duplicate above the budget. */
    private double overspending;

    final PriceLevels levels;

    /** For each item that is not where the starting plan had it. */
    final double move;

    /** What the batches of a typical trip count, beside its price. */
    final double travel;

    /** For a round that must find a valid plan soon. Each price starts at {@code urgency} times its floor. */
    static Penalties strict(IndexedPlant problem, double urgency) {
        return new Penalties(problem, urgency, 0);
    }

    /** For a round that has time to look for a cheap plan. */
    static Penalties lenient(IndexedPlant problem) {
        return new Penalties(problem, 1, LENIENCY_POWER);
    }

    private Penalties(IndexedPlant problem, double urgency, double leniencyPower) {
        levels = new PriceLevels(problem);
        perMoney = 1 / levels.duplicate;
        highest = HIGHEST * Math.max(1, money(levels.dearest));
        misplaced = HIGHEST * highest;
        firstLeniency = Math.pow(levels.away, leniencyPower);
        leniency = firstLeniency;
        move = MOVE * levels.cooling(0);
        travel = TRAVEL * levels.away / Math.max(30, problem.lots.length);
        perBatch = travel / levels.batches;
        perWork = Arrays.stream(problem.pools)
                .mapToDouble(pool -> Math.max(
                                pool.count,
                                Arrays.stream(pool.owned).asDoubleStream().sum())
                        / Math.max(1.0, (double) pool.totalWork))
                .toArray();
        lack = new double[problem.lots.length];
        breach = new double[problem.pools.length][problem.places];
        overflow = new double[problem.pools.length][problem.places];
        Arrays.fill(lack, urgency * LACK.floor());
        for (int p = 0; p < breach.length; p++) {
            Arrays.fill(breach[p], urgency * leniency * BREACH.floor());
            Arrays.fill(overflow[p], urgency * leniency * OVERFLOW.floor());
        }
        overspending = urgency * OVERFLOW.floor();
    }

    double leniency() {
        return leniency;
    }

    double money(long cost) {
        return cost * perMoney;
    }

    /** So that of two plans of one cost, the one with fewer travelling batches has less energy. */
    double batches(long count) {
        return count * perBatch;
    }

    double overflow(int pool, int place, long work) {
        return work == 0 ? 0 : overflow[pool][place] * (work * perWork[pool] + ANY_OVERFLOW);
    }

    /** What an operation's work adds where nothing carries it. */
    double typicalStrain(Operation operation) {
        return leniency * OVERFLOW.floor() * operation.work(0) * perWork[0];
    }

    double overspent(long cost) {
        return cost == 0 ? 0 : overspending * (money(cost) + ANY_OVERFLOW);
    }

    /**
     * Raises the price of what is broken and lowers the rest.
     *
     * @param pace how fast prices change at all, 1 being usual
     * @param haste how many times faster than that they rise
     * @param progress from 0 at the start of the round to 1 at its end
     */
    void adapt(WorkingPlan working, double pace, double haste, double progress) {
        double strictness = Math.pow(STRICTEST, between(progress, LANDING, 1));
        Epoch epoch = new Epoch(pace, haste, strictness, highest);
        leniency = Math.pow(firstLeniency, 1 - between(progress, APPROACH, LANDING));
        Epoch lenient = new Epoch(pace, haste, strictness * leniency, highest);
        for (int g = 0; g < lack.length; g++) {
            lack[g] = epoch.adapted(lack[g], working.coverage.lacking(g) > 0, LACK);
        }
        for (int p = 0; p < breach.length; p++) {
            for (int k = 0; k < breach[p].length; k++) {
                breach[p][k] = lenient.adapted(breach[p][k], working.deployments[p].breaches[k] > 0, BREACH);
                overflow[p][k] = lenient.adapted(overflow[p][k], working.loads.overflow[p][k] > 0, OVERFLOW);
            }
        }
        overspending = epoch.adapted(overspending, working.overspent() > 0, OVERFLOW);
        working.reprice();
    }

    /** From 0 up to the first point to 1 from the second. */
    private static double between(double progress, double first, double second) {
        return Math.max(0, Math.min(1, (progress - first) / (second - first)));
    }

    private record Epoch(double pace, double haste, double strictness, double highest) {
        double adapted(double price, boolean broken, Drift drift) {
            double drifted = price * (broken ? 1 + drift.rise() * pace * haste : 1 - drift.fall() * pace);
            return Math.min(highest, Math.max(strictness * drift.floor(), drifted));
        }
    }
}
