package cellplanner.solver.linear;

import cellplanner.plant.Kind;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Equation 1: a plan costs the price of every copy placed, less that of the copies owned. */
public record Prices(Map<Variable, BigDecimal> placed, BigDecimal owned) {
    /** The prices as a model sees them: {@code price} turns the cost of a duplicate into its number there. */
    public static Prices of(Placement placement, UnaryOperator<BigDecimal> price) {
        Map<Variable, BigDecimal> placed = new LinkedHashMap<>();
        BigDecimal owned = BigDecimal.ZERO;
        for (Kind kind : placement.plant().resourceKinds()) {
            List<Resource> resources = placement.plant().resources(kind);
            for (int j = 0; j < resources.size(); j++) {
                BigDecimal each = price.apply(resources.get(j).cost());
                placement.ofItem(kind, j).forEach(copies -> placed.put(copies, each));
                owned = owned.add(
                        each.multiply(BigDecimal.valueOf(resources.get(j).owned())));
            }
        }
        return new Prices(placed, owned);
    }
}
