package cellplanner.flow;

import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Batches and distances as they are shown. Shared work makes fractions of batches. */
public final class Figures {
    private static final int DECIMALS = 6;

    private Figures() {}

    /** Without the noise of binary fractions, so that a whole number is whole. */
    public static BigDecimal exact(double amount) {
        BigDecimal plain = BigDecimal.valueOf(amount)
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return plain.scale() < 0 ? plain.setScale(0) : plain;
    }

    /** "1,250", "2.5" or "<0.1": whole from 10 up, and never 0 for something that is there. */
    public static String text(double amount) {
        BigDecimal shown = exact(amount).setScale(amount < 10 ? 1 : 0, RoundingMode.HALF_UP);
        return shown.signum() == 0 && amount > 0 ? "<0.1" : Words.number(shown);
    }

    /** "1 batch" or "2.5 batches". */
    public static String batches(double amount) {
        String number = text(amount);
        return number + (number.equals("1") ? " batch" : " batches");
    }
}
