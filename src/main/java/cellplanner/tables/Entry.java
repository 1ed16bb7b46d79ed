package cellplanner.tables;

import java.math.BigDecimal;
import java.text.Normalizer;

/**
 * What one cell holds.
 *
 * @param text what the grid shows; for a number, all its digits with a decimal point, and its percent sign or unit
 * @param shown how a workbook displays it, which is what counts for a name
 */
public record Entry(Type type, String text, String shown) {
    public static final Entry BLANK = new Entry(Type.TEXT, "", "");

    /** The significant digits that a spreadsheet keeps. */
    public static final int DIGITS = 15;

    public enum Type {
        TEXT,
        /** Known to be a number, so its point is a decimal point whatever the rest of the file does. */
        NUMBER,
        DATE,
        /** A formula's error, or a formula that could not be worked out. */
        ERROR
    }

    public static Entry text(String text) {
        // macOS can store an accent apart from its letter.
        return of(Type.TEXT, Normalizer.normalize(Names.trim(text), Normalizer.Form.NFC));
    }

    public static Entry of(Type type, String text) {
        return text.isEmpty() ? BLANK : new Entry(type, text, text);
    }

    public static Entry number(BigDecimal value) {
        return number(value, "");
    }

    /** A number with more digits than a spreadsheet keeps becomes text, so that saving does not round it. */
    public static Entry number(BigDecimal value, String suffix) {
        BigDecimal plain = value.stripTrailingZeros();
        return of(plain.precision() > DIGITS ? Type.TEXT : Type.NUMBER, plain.toPlainString() + suffix);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** As it is displayed: "007" for a 7 that is formatted with three digits. */
    public Entry asName() {
        return text.equals(shown) ? this : text(shown);
    }

    /** With all its digits, however it is displayed. */
    public Entry asValue() {
        return text.equals(shown) ? this : of(type, text);
    }

    /** Whether it is text that is neither a number nor a mark. */
    public boolean isWord() {
        return type == Type.TEXT && Mark.of(this) == Mark.UNKNOWN && !isNumeric();
    }

    /** Whether it is a number in some notation. */
    public boolean isNumeric() {
        return type == Type.NUMBER || (type == Type.TEXT && Numbers.parse(text, Notation.POINT) != null);
    }
}
