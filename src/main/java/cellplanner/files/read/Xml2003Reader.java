package cellplanner.files.read;

import static cellplanner.files.read.XlsxPackage.attribute;
import static cellplanner.files.read.XlsxPackage.flag;
import static cellplanner.files.read.XlsxPackage.number;

import cellplanner.tables.Entry;
import cellplanner.tables.Origin;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.io.StringReader;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads an XML Spreadsheet 2003, which many systems write under the name .xls. */
final class Xml2003Reader implements XlsxPackage.Visitor {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?Workbook\\s[^>]*office:spreadsheet");
    private static final Pattern RELATIVE = Pattern.compile("R\\[(-?\\d{1,7})\\]C(?![\\[\\d])");
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 31, 0, 0);

    private final ParsedBook book = new ParsedBook("an XML Spreadsheet 2003");
    private final Map<String, Style> styles = new HashMap<>();
    private final Map<Style, CellFormat> looks = new HashMap<>();
    private final Map<Integer, String> columnStyles = new HashMap<>();
    private String style = "";

    private Grid.@Nullable Builder grid;
    private boolean hidden;
    private boolean marked;
    private int row;
    private int nextRow;
    private int nextColumn;

    private record Style(String format, String font, boolean struck) {
        static final Style PLAIN = new Style("General", "", false);
    }

    private Xml2003Reader() {}

    static boolean isOne(String start) {
        return ROOT.matcher(start).find();
    }

    static ParsedBook read(String text) throws IOException {
        Xml2003Reader reader = new Xml2003Reader();
        XmlText.walk(new StringReader(text.stripLeading()), reader);
        reader.endSheet();
        return reader.book;
    }

    @Override
    public boolean visit(XMLStreamReader element) throws XMLStreamException {
        switch (element.getLocalName()) {
            case "Style" -> {
                style = attribute(element, "ID");
                styles.put(style, style(attribute(element, "Parent")));
            }
            case "NumberFormat" -> {
                Style old = style(style);
                styles.put(style, new Style(code(attribute(element, "Format")), old.font(), old.struck()));
            }
            case "Font" ->
                styles.put(
                        style,
                        new Style(
                                style(style).format(), attribute(element, "FontName"), flag(element, "StrikeThrough")));
            case "Worksheet" -> {
                endSheet();
                grid = book.start(attribute(element, "Name"));
                hidden = false;
                marked = false;
                nextRow = 0;
                nextColumn = 0;
                columnStyles.clear();
            }
            case "NamedRange" -> marked |= attribute(element, "Name").equals(SourceFile.Book.MARKER);
            case "Visible" -> hidden = element.getElementText().endsWith("Hidden");
            default -> {
                // The options of a sheet have rows and columns too, in a namespace of their own.
                if (grid != null && String.valueOf(element.getNamespaceURI()).endsWith("office:spreadsheet")) {
                    visit(element, grid);
                }
            }
        }
        return true;
    }

    private void visit(XMLStreamReader element, Grid.Builder sheet) throws XMLStreamException {
        switch (element.getLocalName()) {
            case "Column" -> {
                int first = index(element, nextColumn);
                nextColumn = after(first, element, "Span");
                for (int column = first; column < Math.min(nextColumn, ParsedBook.MOST_COLUMNS); column++) {
                    columnStyles.put(column, attribute(element, "StyleID"));
                    if (flag(element, "Hidden")) {
                        sheet.hideColumn(column);
                    }
                }
            }
            case "Row" -> {
                row = index(element, nextRow);
                nextRow = after(row, element, "Span");
                nextColumn = 0;
                style = attribute(element, "StyleID");
                if (flag(element, "Hidden") && row < ParsedBook.MOST_ROWS) {
                    sheet.hideRow(row);
                }
            }
            case "Cell" -> readCell(element, sheet);
            default -> {}
        }
    }

    private void endSheet() {
        if (grid != null) {
            book.add(grid, hidden, marked);
        }
    }

    private void readCell(XMLStreamReader element, Grid.Builder sheet) throws XMLStreamException {
        int column = index(element, nextColumn);
        nextColumn = after(column, element, "MergeAcross");
        int bottom = after(row, element, "MergeDown") - 1;
        String own = attribute(element, "StyleID");
        CellFormat look = looks.computeIfAbsent(
                style(!own.isEmpty() ? own : !style.isEmpty() ? style : columnStyles.getOrDefault(column, "")),
                each -> new CellFormat(-1, each.format(), each.font(), each.struck()));
        String formula = attribute(element, "Formula");
        Entry entry = Entry.of(Entry.Type.ERROR, formula);
        while (element.next() != XMLStreamConstants.END_ELEMENT) {
            if (element.isStartElement() && element.getLocalName().equals("Data")) {
                entry = entry(attribute(element, "Type"), XmlText.skip(element), look, formula);
            } else if (element.isStartElement()) {
                XmlText.skip(element);
            }
        }
        if (entry.isBlank()) {
            return;
        }
        ParsedBook.checkPlace(bottom, nextColumn - 1);
        sheet.set(row, column, entry);
        if (!formula.isEmpty()) {
            sheet.formula(row, column, inA1(formula, column));
        }
        if (look.isStruck()) {
            sheet.strike(row, column);
        }
        if (bottom > row || nextColumn > column + 1) {
            sheet.merge(new Grid.Merge(row, column, bottom, nextColumn - 1));
        }
    }

    private static Entry entry(String type, String value, CellFormat look, String formula) {
        if (value.isBlank()) {
            return type.equals("String") ? Entry.BLANK : Entry.of(Entry.Type.ERROR, formula);
        }
        try {
            return switch (type) {
                case "Number" -> look.number(Double.parseDouble(value));
                case "Boolean" -> CellFormat.truth(value.equals("1"));
                case "Error" -> Entry.of(Entry.Type.ERROR, value);
                case "DateTime" -> moment(value, look);
                default -> look.text(value);
            };
        } catch (NumberFormatException | DateTimeException mistyped) {
            // Some systems call anything a number, even "1,5".
            return look.text(value);
        }
    }

    /** A length of time is stored as a moment, counted from the last day of 1899. */
    private static Entry moment(String value, CellFormat look) {
        Duration since = Duration.between(DAY_ZERO, LocalDateTime.parse(value));
        boolean length = !since.isNegative() && since.toDays() < (look.isDuration() ? 59 : 1);
        return length
                ? CellFormat.seconds(since.toMillis() / 1e3)
                : Entry.of(Entry.Type.DATE, value.replaceFirst("T00:00:00(\\.0+)?$", ""));
    }

    /** Enough of a formula to tell a total: R[-2]C becomes the cell two rows up. */
    private String inA1(String formula, int column) {
        return RELATIVE.matcher(formula.replaceFirst("^(of:)?=", ""))
                .replaceAll(found -> Origin.address(row + Integer.parseInt(found.group(1)), column));
    }

    private Style style(String id) {
        return styles.getOrDefault(id, styles.getOrDefault("Default", Style.PLAIN));
    }

    /** The code of a format that may be given by its name. */
    private static String code(String format) {
        return switch (format) {
            case "", "General Number", "Yes/No", "True/False", "On/Off" -> "General";
            case "Fixed" -> "0.00";
            case "Standard", "Currency", "Euro Currency" -> "#,##0.00";
            case "Percent" -> "0.00%";
            case "Scientific" -> "0.00E+00";
            case "Long Time", "Medium Time", "Short Time" -> "h:mm:ss";
            case "General Date", "Long Date", "Medium Date", "Short Date" -> "yyyy-mm-dd";
            default -> format;
        };
    }

    private static int index(XMLStreamReader element, int next) {
        int stated = number(element, "Index");
        return stated > 0 ? stated - 1 : next;
    }

    /** The line after the last one that an element covers. */
    private static int after(int first, XMLStreamReader element, String more) {
        return Math.addExact(first + 1, Math.max(0, number(element, more)));
    }
}
