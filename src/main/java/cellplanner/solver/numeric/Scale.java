package cellplanner.solver.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;

/**
 * Turns decimals into whole numbers of one unit. Where that cannot be exact, an engine rounds work and costs down and
 * capacities up, so that its model only ever relaxes the plant, and leaves the last word to the judge.
 */
public record Scale(BigDecimal unit) {
    /**
     * The largest unit that measures all the values exactly, or a coarser one if {@code largest} would then be more
     * than {@code limit} units.
     */
    public static Scale fitting(Collection<BigDecimal> values, BigDecimal largest, long limit) {
        int decimals = values.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        BigInteger divisor = BigInteger.ZERO;
        for (BigDecimal value : values) {
            divisor = divisor.gcd(
                    value.setScale(decimals, RoundingMode.UNNECESSARY).unscaledValue());
        }
        BigDecimal exact = divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, decimals);
        return new Scale(exact.max(largest.divide(BigDecimal.valueOf(limit), new MathContext(1, RoundingMode.UP))));
    }

    public long down(BigDecimal value) {
        return value.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
    }

    public long up(BigDecimal value) {
        return value.divide(unit, 0, RoundingMode.CEILING).longValueExact();
    }

    public BigDecimal decimal(long units) {
        return unit.multiply(BigDecimal.valueOf(units));
    }
}
