package cellplanner.plant;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Keeps the records' numbers in one form, so that 1.50 equals 1.5. */
final class Decimals {
    private Decimals() {}

    static @Nullable BigDecimal plain(@Nullable BigDecimal value) {
        return value == null ? null : value.stripTrailingZeros();
    }
}
