package cellplanner.plant;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that the plant makes. All its work on one RE is one operation.
 *
 * @param times seconds per unit for each of its operations, even when its demand is zero; zero only for an operation
 *     that is all setup
 * @param batchSize units that are made and moved together; above zero
 * @param setups seconds for each batch, for the operations that have a setup
 * @param route its REs in the order of its steps, where an RE may recur; null when the order is unknown
 * @param tripCost its own price for a trip; null for the plant's
 * @param neverTravels whether it may make no trip at all, not even to the shared area
 * @param outsidePrice the extra cost of each unit if it is bought in; null when it cannot be
 */
public record Part(
        String name,
        BigDecimal demand,
        Map<String, BigDecimal> times,
        BigDecimal batchSize,
        Map<String, BigDecimal> setups,
        @Nullable List<String> route,
        @Nullable BigDecimal tripCost,
        boolean neverTravels,
        @Nullable BigDecimal outsidePrice) {

    public Part {
        demand = demand.stripTrailingZeros();
        batchSize = batchSize.stripTrailingZeros();
        setups = Collections.unmodifiableMap(withoutZeros(setups));
        Map<String, BigDecimal> needed = withoutZeros(times);
        setups.keySet().forEach(re -> needed.putIfAbsent(re, BigDecimal.ZERO));
        times = Collections.unmodifiableMap(needed);
        route = route == null
                ? null
                : route.stream().filter(needed::containsKey).toList();
        tripCost = Decimals.plain(tripCost);
        outsidePrice = Decimals.plain(outsidePrice);
    }

    /** A part with no setups, route or prices. To change a part, use its {@code with} methods, which keep the rest. */
    public Part(String name, BigDecimal demand, Map<String, BigDecimal> times) {
        this(name, demand, times, BigDecimal.ONE, Map.of(), null, null, false, null);
    }

    /** The demand divided by the batch size, rounded up. */
    public BigDecimal batches() {
        return demand.divide(batchSize, 0, RoundingMode.CEILING);
    }

    /** Seconds of machine work on an RE, setups included. */
    public BigDecimal work(String re) {
        return withSetups(re, runTime(re));
    }

    /** Seconds of a worker who attends a share of the run time, and all of each setup. */
    BigDecimal attendedWork(String re, BigDecimal attendance) {
        return withSetups(re, runTime(re).multiply(attendance));
    }

    private BigDecimal runTime(String re) {
        return demand.multiply(times.getOrDefault(re, BigDecimal.ZERO));
    }

    private BigDecimal withSetups(String re, BigDecimal run) {
        BigDecimal setup = setups.get(re);
        return setup == null ? run : run.add(batches().multiply(setup));
    }

    public Part withName(String value) {
        return new Part(value, demand, times, batchSize, setups, route, tripCost, neverTravels, outsidePrice);
    }

    public Part withDemand(BigDecimal value) {
        return new Part(name, value, times, batchSize, setups, route, tripCost, neverTravels, outsidePrice);
    }

    public Part withTimes(Map<String, BigDecimal> newTimes, Map<String, BigDecimal> newSetups) {
        return new Part(name, demand, newTimes, batchSize, newSetups, route, tripCost, neverTravels, outsidePrice);
    }

    public Part withBatchSize(BigDecimal value) {
        return new Part(name, demand, times, value, setups, route, tripCost, neverTravels, outsidePrice);
    }

    public Part withRoute(@Nullable List<String> value) {
        return new Part(name, demand, times, batchSize, setups, value, tripCost, neverTravels, outsidePrice);
    }

    public Part withTrips(@Nullable BigDecimal cost, boolean never) {
        return new Part(name, demand, times, batchSize, setups, route, cost, never, outsidePrice);
    }

    public Part withOutsidePrice(@Nullable BigDecimal value) {
        return new Part(name, demand, times, batchSize, setups, route, tripCost, neverTravels, value);
    }

    private static Map<String, BigDecimal> withoutZeros(Map<String, BigDecimal> seconds) {
        Map<String, BigDecimal> kept = new LinkedHashMap<>();
        seconds.forEach((re, time) -> {
            if (time.signum() != 0) {
                kept.put(re, time.stripTrailingZeros());
            }
        });
        return kept;
    }
}
