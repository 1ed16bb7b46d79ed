package cellplanner.solver.linear;

import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A weighted sum of variables that is at most, or exactly, a limit. */
public record Row(String name, Map<Variable, BigDecimal> terms, boolean equality, BigDecimal limit) {
    public static Row atMost(String name, long limit) {
        return new Row(name, new LinkedHashMap<>(), false, BigDecimal.valueOf(limit));
    }

    /** Adds a term to this row while it is being built, and returns the row. */
    public Row plus(BigDecimal weight, Variable variable) {
        if (weight.signum() != 0) {
            terms.merge(variable, weight, BigDecimal::add);
        }
        return this;
    }

    public Row plus(long weight, Variable variable) {
        return plus(BigDecimal.valueOf(weight), variable);
    }

    Row plus(long weight, Iterable<Variable> variables) {
        variables.forEach(variable -> plus(weight, variable));
        return this;
    }

    public Scale scale(long most) {
        return scale(terms.values(), most);
    }

    /** A scale in which no weight is more than the given units. */
    public static Scale scale(Collection<BigDecimal> weights, long most) {
        BigDecimal largest = weights.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
        return Scale.fitting(weights, largest, most);
    }

    /** Whether every weight is a whole number of units, so that rounding changes nothing. */
    public boolean exactIn(Scale scale) {
        return terms.values().stream()
                .allMatch(weight -> weight.remainder(scale.unit()).signum() == 0);
    }

    /**
     * This row in whole units of a scale. Every weight is rounded down and no variable is negative, so whatever keeps
     * this row keeps that one: a proof about rounded rows holds for the plant.
     */
    public Row relaxed(Scale scale) {
        UnaryOperator<BigDecimal> floor = value -> value.divide(scale.unit(), 0, RoundingMode.FLOOR);
        Row row = new Row(name, new LinkedHashMap<>(), equality, floor.apply(limit));
        terms.forEach((variable, weight) -> row.plus(floor.apply(weight), variable));
        return row;
    }
}
