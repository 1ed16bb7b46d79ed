package cellplanner.plant;

import java.math.BigDecimal;

/**
 * How the user writes times, capacities and money.
 *
 * @param currency a sign or a code; empty for none
 */
public record Units(Unit time, Unit capacity, String currency) {
    public static final Units DEFAULT = new Units(Unit.MINUTES, Unit.MINUTES, "");

    /** Work or capacity in the unit of the Capacity column: "1,760 h". */
    public String work(BigDecimal seconds) {
        return Words.number(capacity.fromSeconds(seconds)) + " " + capacity.symbol();
    }

    /** "€86,000", "EUR 12.50", or the bare number when there is no currency. */
    public String money(BigDecimal amount) {
        int decimals = Math.max(0, amount.stripTrailingZeros().scale());
        String digits = Words.grouped(amount.abs(), decimals == 0 ? 0 : 2, Math.max(2, Math.min(decimals, 6)));
        boolean code = !currency.isEmpty() && Character.isLetter(currency.charAt(currency.length() - 1));
        return (amount.signum() < 0 ? "−" : "") + currency + (code ? " " : "") + digits;
    }
}
