package cellplanner.plan;

import cellplanner.plant.Item;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One copy to buy or hire.
 *
 * @param cell an index from 0
 * @param without what would break in its cell without it
 */
public record Duplicate(Item resource, int cell, BigDecimal cost, List<Violation> without) {
    public Duplicate {
        without = List.copyOf(without);
    }

    public String reason() {
        if (without.isEmpty()) {
            return "Not needed: cell " + (cell + 1) + " does as well without it.";
        }
        // Each of a cell's violations starts with the word "Cell".
        return "Without it, c"
                + without.stream()
                        .map(Violation::message)
                        .collect(Collectors.joining(" "))
                        .substring(1);
    }
}
