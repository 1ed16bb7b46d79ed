package cellplanner.ui.document;

import cellplanner.tables.Amount;
import cellplanner.tables.Entry;
import cellplanner.tables.Notation;
import cellplanner.tables.Numbers;
import cellplanner.tables.Setting;
import cellplanner.tables.Tables;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What someone who is used to Excel means by typing 90,000 or =1760*2 where a number belongs. */
public final class TypedNumber {
    private static final int LONGEST = 200;
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern TOKEN = Pattern.compile("[\\d.,]+|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();

    private TypedNumber(String formula) {
        TOKEN.matcher(formula).results().map(MatchResult::group).forEach(tokens::add);
    }

    /** The text to enter. A formula that is more than arithmetic stays as typed, and the reader then explains it. */
    public static String asMeant(String typed, Tables tables) {
        String text = typed.strip();
        if (text.startsWith("=") && text.length() <= LONGEST) {
            try {
                return Entry.number(new TypedNumber(text.substring(1)).whole()).text();
            } catch (ArithmeticException notArithmetic) {
                return typed;
            }
        }
        boolean grouped = GROUPED.matcher(text).matches()
                && decimalMark() == '.'
                && tables.setting(Setting.DECIMAL_MARK).isEmpty();
        return grouped ? text.replace(",", "") : typed;
    }

    /** This computer's: a point or a comma. */
    public static char decimalMark() {
        return DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
    }

    private BigDecimal whole() {
        BigDecimal value = sum();
        if (!tokens.isEmpty()) {
            throw new ArithmeticException("Unexpected " + tokens.peek());
        }
        return value.round(new MathContext(Entry.DIGITS));
    }

    private BigDecimal sum() {
        BigDecimal value = product();
        while (true) {
            if (take("+")) {
                value = value.add(product());
            } else if (take("-")) {
                value = value.subtract(product());
            } else {
                return value;
            }
        }
    }

    private BigDecimal product() {
        BigDecimal value = factor();
        while (true) {
            if (take("*")) {
                value = value.multiply(factor());
            } else if (take("/")) {
                value = value.divide(factor(), MathContext.DECIMAL128);
            } else {
                return value;
            }
        }
    }

    private BigDecimal factor() {
        if (take("-")) {
            return factor().negate();
        }
        if (take("+")) {
            return factor();
        }
        boolean bracketed = take("(");
        BigDecimal value = bracketed ? sum() : number();
        if (bracketed && !take(")")) {
            throw new ArithmeticException("A bracket is not closed");
        }
        return take("%") ? value.movePointLeft(2) : value;
    }

    /** The grids show decimal points, so 1.760 is unclear on a computer that writes decimal commas. */
    private BigDecimal number() {
        String digits = tokens.isEmpty() ? "" : tokens.remove();
        Notation notation =
                decimalMark() == '.' ? Notation.POINT : digits.contains(",") ? Notation.COMMA : Notation.UNKNOWN;
        Amount amount = Numbers.parse(Entry.text(digits), notation);
        if (amount == null) {
            throw new ArithmeticException("Not a number: " + digits);
        }
        return amount.value();
    }

    private boolean take(String sign) {
        return sign.equals(tokens.peek()) && tokens.remove(sign);
    }
}
