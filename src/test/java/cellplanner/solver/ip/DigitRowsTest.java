package cellplanner.solver.ip;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Variable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DigitRowsTest {
    @Test
    void theRowsHoldExactlyWhenTheOriginalDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 500; round++) {
            Map<Variable, BigDecimal> terms = new LinkedHashMap<>();
            Map<Variable, Integer> values = new HashMap<>();
            for (int v = 0; v < 5; v++) {
                Variable variable = new Variable("v" + v, 3);
                terms.put(variable, BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), 4));
                values.put(variable, random.nextInt(4));
            }
            int slack = random.nextInt(-1, 2);
            List<Row> rows = DigitRows.split(
                    new Row("row", terms, false, sum(terms, values).add(BigDecimal.valueOf(slack, 4))));

            for (Row row : rows.subList(0, rows.size() - 1)) {
                Variable carry = row.terms().keySet().stream()
                        .filter(variable -> !values.containsKey(variable))
                        .findFirst()
                        .orElseThrow();
                values.put(carry, 0);
                while (!holds(row, values)) {
                    values.merge(carry, 1, Integer::sum);
                }
                assertThat(values.get(carry)).isLessThanOrEqualTo(carry.most());
            }
            assertThat(holds(rows.get(rows.size() - 1), values)).isEqualTo(slack >= 0);
            assertThat(rows.stream().flatMap(row -> row.terms().values().stream()))
                    .allMatch(weight -> Math.abs(weight.longValueExact()) <= 1_000);
        }
    }

    private static boolean holds(Row row, Map<Variable, Integer> values) {
        return sum(row.terms(), values).compareTo(row.limit()) <= 0;
    }

    private static BigDecimal sum(Map<Variable, BigDecimal> terms, Map<Variable, Integer> values) {
        return terms.entrySet().stream()
                .map(term -> term.getValue().multiply(BigDecimal.valueOf(values.get(term.getKey()))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
