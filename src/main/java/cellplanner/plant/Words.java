package cellplanner.plant;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Numbers and lists as they stand in our English sentences, whatever the default locale. */
public final class Words {
    private Words() {}

    /** "1,250" or "12.5": at most two decimals, or three significant digits for a number below 1. */
    public static String number(BigDecimal value) {
        int leadingZeros = value.signum() == 0 ? 0 : value.scale() - value.precision();
        return grouped(value, 0, Math.max(2, leadingZeros + 3));
    }

    /** A share such as 0.825 as "83%". */
    public static String percent(double share) {
        return grouped(BigDecimal.valueOf(share).movePointRight(2), 0, 0) + "%";
    }

    /** A share such as 0.121 as "13%", so that "at most" before it is true. */
    public static String percentRoundedUp(double share) {
        return number(BigDecimal.valueOf(share).movePointRight(2).setScale(0, RoundingMode.CEILING)) + "%";
    }

    /** A share that the user entered, such as 0.875, as "87.5%". */
    public static String share(BigDecimal share) {
        return number(share.movePointRight(2)) + "%";
    }

    /** "1 part" or "3 parts", for a noun whose plural takes an s. */
    public static String count(long number, String noun) {
        return number(BigDecimal.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
    }

    /** "A, B and C", or "A, B and 7 more" when there are more names than {@code most}. */
    public static String list(List<String> names, int most) {
        if (names.size() <= 1) {
            return String.join("", names);
        }
        if (names.size() > most) {
            return String.join(", ", names.subList(0, most - 1)) + " and " + (names.size() - most + 1) + " more";
        }
        int last = names.size() - 1;
        return String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** Each name once: "Lathe", "2 × Grinder". Single ones go first, as "2 × Grinder and Lathe" could be two of each. */
    public static List<String> tally(List<String> names) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        names.forEach(name -> counts.merge(name, 1, Integer::sum));
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(entry -> (entry.getValue() > 1 ? entry.getValue() + " × " : "") + entry.getKey())
                .toList();
    }

    static String grouped(BigDecimal value, int minDecimals, int maxDecimals) {
        DecimalFormat format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.US));
        format.setMinimumFractionDigits(minDecimals);
        format.setMaximumFractionDigits(maxDecimals);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(value);
    }
}
