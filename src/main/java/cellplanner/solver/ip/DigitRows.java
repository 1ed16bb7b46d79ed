package cellplanner.solver.ip;

import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Variable;
import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Restates a row exactly in small whole numbers, as in long addition: one row for each group of three digits, with a
 * carry into the next. Floating-point tolerances cannot blur such rows, however many digits the original has.
 */
final class DigitRows {
    private static final BigDecimal BASE = BigDecimal.valueOf(1_000);
    private static final Scale THOUSANDS = new Scale(BASE);

    private DigitRows() {}

    /** Rows that whole-number variables can keep exactly when they keep the given inequality. */
    static List<Row> split(Row row) {
        List<Row> rows = new ArrayList<>();
        Row rest = row.relaxed(Scale.fitting(row.terms().values(), BigDecimal.ZERO, 1));
        while (rest.terms().values().stream().anyMatch(weight -> weight.abs().compareTo(BASE) > 0)) {
            // rest = BASE × high + low, where low's weights and limit lie from 0 to BASE - 1.
            Row high = rest.relaxed(THOUSANDS);
            Row low = Row.atMost(row.name() + "_digits" + rows.size(), lastDigits(rest.limit()));
            long most = 0;
            for (Map.Entry<Variable, BigDecimal> term : rest.terms().entrySet()) {
                long weight = lastDigits(term.getValue());
                low.plus(weight, term.getKey());
                most += weight * term.getKey().most();
            }
            Variable carry = new Variable(low.name() + "_carry", Math.toIntExact(most / BASE.intValue() + 1));
            rows.add(low.plus(BASE.negate(), carry));
            rest = high.plus(1, carry);
        }
        rows.add(rest);
        return rows;
    }

    private static long lastDigits(BigDecimal whole) {
        return whole.toBigIntegerExact().mod(BASE.toBigInteger()).longValueExact();
    }
}
