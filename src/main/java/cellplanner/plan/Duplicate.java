package cellplanner.plan;

import cellplanner.plant.Item;
import java.math.BigDecimal;
import java.util.List;

/**
 * One copy to buy or hire.
 *
 * @param cell an index from 0, or {@link Plan#SHARED}
 * @param cost over the whole horizon
 * @param without what would break in its cell without it
 */
public record Duplicate(Item resource, int cell, BigDecimal cost, List<Violation> without) implements Expense {
    public Duplicate {
        without = List.copyOf(without);
    }

    public String reason() {
        return without.isEmpty()
                ? "Not needed: " + (cell == Plan.SHARED ? "the shared area" : "cell " + (cell + 1))
                        + " does as well without it."
                : Sentences.after("Without it", without);
    }
}
