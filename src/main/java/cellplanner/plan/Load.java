package cellplanner.plan;

import cellplanner.plant.Item;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What all copies of one resource do in one cell, when the work is shared as evenly as capabilities allow.
 *
 * @param capacity seconds of all the copies after availability; null for unlimited
 * @param work seconds for each RE that it works on
 * @param overloaded whether the work is above the share of the capacity that a plan may use
 */
public record Load(
        Item resource, int copies, @Nullable BigDecimal capacity, Map<String, BigDecimal> work, boolean overloaded) {
    public Load {
        work = Collections.unmodifiableMap(new LinkedHashMap<>(work));
    }

    public BigDecimal total() {
        return Sums.of(work.values(), seconds -> seconds);
    }

    /** Work as a share of capacity; 0 where the capacity is unlimited. */
    public double utilisation() {
        return capacity == null || capacity.signum() == 0
                ? 0
                : total().divide(capacity, MathContext.DECIMAL64).doubleValue();
    }
}
