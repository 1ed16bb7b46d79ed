package cellplanner.tables;

import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them. It never throws, and never guesses. */
public final class Numbers {
    private static final int LONGEST = 80;
    private static final String CURRENCY =
            "[A-Z]{0,2}\\p{Sc}|(?i:eur|euros?|usd|gbp|chf|try|tl|sek|nok|dkk|pln|czk|huf|inr|jpy|cny|cad|aud|brl|mxn|kr|zł|kč|rs|fr)\\.?";
    private static final Pattern PLAIN = Pattern.compile("\\d+");
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9}):([0-5]\\d):([0-5]\\d(?:[.,]\\d+)?)");
    private static final Pattern WRITTEN =
            Pattern.compile("(?<sign>[-−+])? ?(?<before>" + CURRENCY + ")? ?(?<inner>[-−])?"
                    + "(?<digits>[.,]?\\d(?:[\\d.,'’ ]*\\d)?)(?<exponent>[eE][-+]?\\d{1,2})?(?:[.,]-?)? ?"
                    + "(?:(?<percent>%)|(?<after>" + CURRENCY + ")|(?<unit>\\p{L}+)\\.?)?");
    private static final Pattern WITH_POINT = digits(",", ".");
    private static final Pattern WITH_COMMA = digits(".", ",");

    private Numbers() {}

    /** Null when the entry is no number, or when it could be two and the notation does not settle which. */
    public static @Nullable Amount parse(Entry entry, Notation notation) {
        return switch (entry.type()) {
            case NUMBER -> parse(entry.text(), Notation.POINT);
            case TEXT -> parse(entry.text(), notation);
            case DATE, ERROR -> null;
        };
    }

    static @Nullable Amount parse(String text, Notation notation) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        if (PLAIN.matcher(text).matches()) {
            return Amount.of(new BigDecimal(text));
        }
        Matcher duration = DURATION.matcher(text);
        if (duration.matches()) {
            long minutes = Long.parseLong(duration.group(1)) * 60 + Long.parseLong(duration.group(2));
            BigDecimal seconds = new BigDecimal(duration.group(3).replace(',', '.'));
            return new Amount(seconds.add(BigDecimal.valueOf(minutes * 60)), false, Unit.SECONDS, "");
        }
        Matcher written = written(text);
        if (written == null) {
            return null;
        }
        String currency = Objects.toString(written.group("before"), Objects.toString(written.group("after"), ""));
        BigDecimal value = value(written.group("digits"), notation, !currency.isEmpty());
        Unit unit = written.group("unit") == null ? null : Heading.unitOf(written.group("unit"));
        if (value == null || (written.group("unit") != null && unit == null)) {
            return null;
        }
        if (written.group("exponent") != null) {
            value = value.scaleByPowerOfTen(
                    Integer.parseInt(written.group("exponent").substring(1)));
        }
        boolean negative = written.group("inner") != null
                || (written.group("sign") != null && !written.group("sign").equals("+"));
        return new Amount(negative ? value.negate() : value, written.group("percent") != null, unit, currency);
    }

    /** Whether a text such as "1,250" is one number with a decimal point and another with a decimal comma. */
    public static boolean isAmbiguous(Entry entry) {
        return parse(entry, Notation.UNKNOWN) == null && parse(entry, Notation.POINT) != null;
    }

    /** The only notation in which a text is a number, if there is just one. */
    static Notation notationOf(String text) {
        Matcher written = text.length() > LONGEST ? null : written(text);
        if (written == null || parse(text, Notation.POINT) == null) {
            return Notation.UNKNOWN;
        }
        boolean point = WITH_POINT.matcher(written.group("digits")).matches();
        boolean comma = WITH_COMMA.matcher(written.group("digits")).matches();
        return point == comma ? Notation.UNKNOWN : point ? Notation.POINT : Notation.COMMA;
    }

    private static @Nullable Matcher written(String text) {
        StringBuilder spaced = new StringBuilder();
        Names.trim(text).chars().forEach(c -> spaced.append(Names.isSpace(c) ? ' ' : narrow((char) c)));
        Matcher written = WRITTEN.matcher(spaced.toString().replaceAll(" {2,}", " "));
        return written.matches() ? written : null;
    }

    /** East Asian keyboards type digits and signs in a full-width form. */
    private static char narrow(char c) {
        return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }

    private static @Nullable BigDecimal value(String digits, Notation notation, boolean money) {
        BigDecimal point = WITH_POINT.matcher(digits).matches() ? decimal(digits, '.') : null;
        BigDecimal comma = WITH_COMMA.matcher(digits).matches() ? decimal(digits, ',') : null;
        if (point == null || comma == null || point.compareTo(comma) == 0) {
            return point == null ? comma : point;
        }
        if (money) {
            // No machine is priced to a thousandth.
            return point.max(comma);
        }
        return notation == Notation.POINT ? point : notation == Notation.COMMA ? comma : null;
    }

    private static BigDecimal decimal(String digits, char mark) {
        StringBuilder plain = new StringBuilder();
        digits.chars()
                .filter(c -> c == mark || Character.isDigit(c))
                .forEach(c -> plain.append(c == mark ? '.' : (char) c));
        return new BigDecimal(plain.toString());
    }

    /** Digits that are ungrouped, in threes, or in the Indian twos and a three, and then perhaps decimals. */
    private static Pattern digits(String group, String mark) {
        return Pattern.compile(
                "(?:\\d*|[1-9]\\d{0,2}([%1$s'’ ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+[%1$s&&,]\\d{3})(?:[%2$s]\\d+)?"
                        .formatted(group, mark));
    }
}
