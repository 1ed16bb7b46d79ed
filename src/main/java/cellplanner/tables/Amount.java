package cellplanner.tables;

import cellplanner.plant.Unit;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number with whatever was written around it.
 *
 * @param value as written: 85 for "85%"
 * @param unit the unit of time that follows it; seconds for a duration such as 0:01:30
 * @param currency the sign or code beside it; empty for none
 */
public record Amount(
        BigDecimal value, boolean percent, @Nullable Unit unit, String currency) {
    static Amount of(BigDecimal value) {
        return new Amount(value, false, null, "");
    }

    /** Whether nothing but digits was written. */
    boolean isPlain() {
        return !percent && unit == null && currency.isEmpty();
    }

    /** Another number with the same percent sign or unit. */
    Entry entryFor(BigDecimal other) {
        return Entry.number(other, percent ? "%" : unit == null ? "" : " " + unit.symbol());
    }
}
