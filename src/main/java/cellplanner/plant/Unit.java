package cellplanner.plant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A unit of time in which the user types and reads times and capacities. */
public enum Unit {
    SECONDS(1, "s"),
    MINUTES(60, "min"),
    HOURS(3600, "h");

    private final int seconds;
    private final String symbol;

    Unit(int seconds, String symbol) {
        this.seconds = seconds;
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** As in the Settings sheet: "minutes". */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public BigDecimal toSeconds(BigDecimal amount) {
        return amount.multiply(BigDecimal.valueOf(seconds));
    }

    /** Rounds to 34 digits where the quotient does not end, so it is for showing and not for judging. */
    public BigDecimal fromSeconds(BigDecimal amount) {
        return amount.divide(BigDecimal.valueOf(seconds), MathContext.DECIMAL128);
    }
}
