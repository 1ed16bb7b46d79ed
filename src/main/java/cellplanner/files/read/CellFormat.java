package cellplanner.files.read;

import cellplanner.tables.Entry;
import cellplanner.tables.Heading;
import cellplanner.tables.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** What a number format and a font add to a cell's meaning: a percentage, a duration, a date, a unit or a tick. */
public final class CellFormat {
    public static final int SECONDS_A_DAY = 86_400;

    private static final MathContext SPREADSHEET = new MathContext(Entry.DIGITS);
    private static final Pattern LITERAL =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[(?![hms]+\\])[^\\]]*\\]", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHORTENED = Pattern.compile("#+|[-\\d.,]+E[-+]\\d+");
    private static final Pattern DIGITS = Pattern.compile("[\\d.,]+");
    private static final int MOST_REMEMBERED = 5_000;

    private enum Meaning {
        GENERAL,
        STYLED,
        PERCENT,
        DURATION,
        DATE
    }

    private final int id;
    private final String format;
    private final String font;
    private final boolean struck;
    private final Meaning meaning;
    private final String unit;
    private final Map<Double, Entry> remembered = new HashMap<>();
    private @Nullable DataFormatter formatter;

    /** @param format null for one that is not known, which is taken as General */
    CellFormat(int id, @Nullable String format, String font, boolean struck) {
        this.struck = struck;
        this.id = id;
        this.format = format == null || format.startsWith("reserved") ? "General" : format;
        this.font = Names.key(font);
        String first = this.format.replaceFirst("(?s)^((?:\"[^\"]*\"|\\\\.|[^;])*+);.*", "$1");
        String code = LITERAL.matcher(first)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("general", "")
                .replace("am/pm", "");
        String literals = LITERAL.matcher(first)
                .results()
                .map(found -> Objects.toString(found.group(1), Objects.toString(found.group(2), "")))
                .collect(Collectors.joining());
        unit = unitIn(literals);
        if (code.matches("(?s).*[yd].*") || (code.contains("m") && !code.matches("(?s).*[hs\\[].*"))) {
            meaning = Meaning.DATE;
        } else if (code.matches("(?s).*[hms].*")) {
            meaning = Meaning.DURATION;
        } else if (code.contains("%")) {
            meaning = Meaning.PERCENT;
        } else {
            meaning = this.format.equalsIgnoreCase("General") || this.format.equals("@")
                    ? Meaning.GENERAL
                    : Meaning.STYLED;
        }
    }

    public static CellFormat of(CellStyle style, Workbook workbook) {
        Font font = workbook.getFontAt(style.getFontIndex());
        return new CellFormat(
                style.getDataFormat(),
                style.getDataFormatString(),
                Objects.toString(font.getFontName(), ""),
                font.getStrikeout());
    }

    static Entry truth(boolean value) {
        return Entry.text(value ? "TRUE" : "FALSE");
    }

    /** A cell that is stored as a date in ISO form, where a time alone is a duration. */
    static Entry isoDate(String value) {
        if (!value.matches("\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?")) {
            return Entry.of(Entry.Type.DATE, value);
        }
        int minutes = Integer.parseInt(value.substring(0, 2)) * 60 + Integer.parseInt(value.substring(3, 5));
        return seconds(minutes * 60 + Double.parseDouble(value.substring(6)));
    }

    /** A length of time. */
    static Entry seconds(double seconds) {
        return seconds < 0 ? Entry.number(BigDecimal.valueOf(seconds), " s") : duration(seconds / SECONDS_A_DAY);
    }

    /** A number whose format is known only from how it is displayed, such as "007" or "90 s". */
    static Entry displayed(double stored, boolean percent, String shown) {
        if (!Double.isFinite(stored)) {
            return Entry.of(Entry.Type.ERROR, "#NUM!");
        }
        BigDecimal value = BigDecimal.valueOf(stored).round(SPREADSHEET);
        String text = Names.trim(shown);
        boolean shortened = text.isEmpty() || SHORTENED.matcher(text).matches();
        Entry entry = percent
                ? Entry.number(value.movePointRight(2), "%")
                : Entry.number(
                        value, shortened ? "" : unitIn(DIGITS.matcher(text).replaceAll("")));
        return shortened ? entry : new Entry(entry.type(), entry.text(), text);
    }

    /** The suffix for a unit of time that stands alone in a text; empty for none. */
    private static String unitIn(String text) {
        Heading spoken = Heading.of(text);
        return spoken.unit() != null && spoken.subject().isEmpty()
                ? " " + spoken.unit().symbol()
                : "";
    }

    boolean isDuration() {
        return meaning == Meaning.DURATION;
    }

    boolean isStruck() {
        return struck;
    }

    public Entry text(String text) {
        Entry entry = Entry.text(text);
        if (entry.text().length() != 1) {
            return entry;
        }
        String ticks = switch (font) {
            case "wingdings" -> "üþl";
            case "wingdings2" -> "PR";
            case "webdings", "marlett" -> "a";
            default -> "";
        };
        String crosses = switch (font) {
            case "wingdings" -> "û";
            case "wingdings2" -> "O";
            case "webdings", "marlett" -> "r";
            default -> "";
        };
        char stored = entry.text().charAt(0);
        int letter = stored >= 0xF000 && stored <= 0xF0FF ? stored - 0xF000 : stored;
        return ticks.indexOf(letter) >= 0 ? Entry.text("✓") : crosses.indexOf(letter) >= 0 ? Entry.text("✗") : entry;
    }

    public Entry number(double value) {
        return remembered.size() < MOST_REMEMBERED ? remembered.computeIfAbsent(value, this::convert) : convert(value);
    }

    private Entry convert(double stored) {
        if (!Double.isFinite(stored)) {
            return Entry.of(Entry.Type.ERROR, "#NUM!");
        }
        // A spreadsheet shows and compares 15 digits; those beyond are the noise of binary arithmetic.
        BigDecimal value = BigDecimal.valueOf(stored).round(SPREADSHEET);
        Entry entry = switch (meaning) {
            case GENERAL, STYLED -> Entry.number(value, unit);
            case PERCENT -> Entry.number(value.movePointRight(2), "%");
            case DURATION ->
                stored < 0 || stored > 1e6
                        ? Entry.number(value.multiply(BigDecimal.valueOf(SECONDS_A_DAY)), " s")
                        : duration(stored);
            case DATE -> date(stored);
        };
        if (meaning == Meaning.GENERAL) {
            return entry;
        }
        if (formatter == null) {
            formatter = new DataFormatter(Locale.US);
        }
        String shown = Names.trim(formatter.formatRawCellContents(stored, id, format));
        return shown.isEmpty() ? entry : new Entry(entry.type(), entry.text(), shown);
    }

    private static Entry duration(double days) {
        long millis = Math.round(days * SECONDS_A_DAY * 1000);
        String fraction = BigDecimal.valueOf(millis % 1000, 3)
                .stripTrailingZeros()
                .toPlainString()
                .substring(1);
        return Entry.of(
                Entry.Type.NUMBER,
                String.format(
                        Locale.ROOT,
                        "%d:%02d:%02d%s",
                        millis / 3_600_000,
                        millis / 60_000 % 60,
                        millis / 1000 % 60,
                        fraction));
    }

    private static Entry date(double serial) {
        LocalDateTime date = serial < 3e6 ? DateUtil.getLocalDateTime(serial) : null;
        return Entry.of(Entry.Type.DATE, date == null ? "####" : date.toString().replace("T00:00", ""));
    }
}
