package cellplanner.testing;

import cellplanner.plan.Plan;
import java.math.BigDecimal;

/**
 * A valid plan and what it comes to.
 *
 * @param travelling the batches that make a trip in each period
 */
public record Verdict(Plan plan, BigDecimal cost, BigDecimal travelling) {
    boolean beats(Verdict other) {
        int order = cost.compareTo(other.cost);
        return order < 0 || (order == 0 && travelling.compareTo(other.travelling) < 0);
    }
}
