package cellplanner.plant;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that is made entirely inside one cell.
 *
 * @param times seconds per unit for each RE that the part needs, even when its demand is zero
 */
public record Part(String name, BigDecimal demand, Map<String, BigDecimal> times) {
    public Part {
        demand = demand.stripTrailingZeros();
        Map<String, BigDecimal> needed = new LinkedHashMap<>();
        times.forEach((re, time) -> {
            if (time.signum() != 0) {
                needed.put(re, time.stripTrailingZeros());
            }
        });
        times = Collections.unmodifiableMap(needed);
    }

    /** Seconds of work on an RE. */
    public BigDecimal work(String re) {
        return demand.multiply(times.getOrDefault(re, BigDecimal.ZERO));
    }

    public Part withDemand(BigDecimal value) {
        return new Part(name, value, times);
    }
}
