package cellplanner.solver.linear;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Equation 1: a plan costs the price of every copy placed and every alternative chosen, less that of the copies owned. */
public record Prices(Map<Variable, BigDecimal> placed, BigDecimal owned) {
    /** The prices as a model sees them: {@code price} turns each into its number there. */
    public static Prices of(Placement placement, UnaryOperator<BigDecimal> price) {
        return of(placement.payments(), price);
    }

    /** In place of money, the batches that travel in each period. */
    public static Prices travelling(Placement placement) {
        return new Prices(placement.operations().travelling(), BigDecimal.ZERO);
    }

    static Prices of(List<Payment> payments, UnaryOperator<BigDecimal> price) {
        Map<Variable, BigDecimal> placed = new LinkedHashMap<>();
        BigDecimal owned = BigDecimal.ZERO;
        for (Payment payment : payments) {
            BigDecimal each = price.apply(payment.price());
            payment.variables().forEach(variable -> placed.put(variable, each));
            owned = owned.add(each.multiply(BigDecimal.valueOf(payment.free())));
        }
        return new Prices(placed, owned);
    }

    /** The row that keeps the total within a limit. */
    public Row atMost(String name, BigDecimal limit) {
        Row row = new Row(name, new LinkedHashMap<>(), false, limit.add(owned));
        placed.forEach((variable, price) -> row.plus(price, variable));
        return row;
    }
}
