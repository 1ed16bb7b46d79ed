package cellplanner.plan;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.Function;

/** Exact totals. */
final class Sums {
    private Sums() {}

    static <T> BigDecimal of(Collection<T> things, Function<T, BigDecimal> amount) {
        BigDecimal sum = BigDecimal.ZERO;
        for (T thing : things) {
            sum = sum.add(amount.apply(thing));
        }
        return sum;
    }
}
