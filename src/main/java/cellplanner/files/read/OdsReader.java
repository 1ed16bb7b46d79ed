package cellplanner.files.read;

import static cellplanner.files.read.XlsxPackage.attribute;

import cellplanner.files.FileProblem;
import cellplanner.tables.Entry;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads an OpenDocument spreadsheet (.ods), as its XML streams by. */
final class OdsReader {
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final int MOST_SPACES = 100;

    private final ParsedBook book = new ParsedBook("an OpenDocument spreadsheet");
    private final Map<String, CellFormat> looks = new HashMap<>();
    private final Set<String> hiddenStyles = new HashSet<>();
    private final List<String> columnStyles = new ArrayList<>();
    private final CellFormat plain = new CellFormat(0, null, "", false);
    private String style = "";

    private Grid.@Nullable Builder grid;
    private boolean hidden;
    private boolean marked;
    private long row;
    private long rows;
    private long column;

    private OdsReader() {}

    static boolean isOne(XlsxPackage parts) {
        return parts.has("mimetype") && (parts.has("content.xml") || parts.has("encrypted-package"));
    }

    static ParsedBook read(SourceFile source, XlsxPackage parts) throws IOException {
        if (parts.has("META-INF/manifest.xml")) {
            parts.walk("META-INF/manifest.xml", element -> {
                if (element.getLocalName().equals("encryption-data")) {
                    throw SourceFile.refusal(
                            source.path(), "is an OpenDocument file with a password. " + SourceFile.SAVE_AS_WORKBOOK);
                }
                return true;
            });
        }
        OdsReader reader = new OdsReader();
        parts.walk("content.xml", element -> reader.visit(source, element));
        reader.endSheet();
        return reader.book;
    }

    private boolean visit(SourceFile source, XMLStreamReader element) throws XMLStreamException, FileProblem {
        if (OFFICE.equals(element.getNamespaceURI())
                && Set.of("text", "presentation", "drawing").contains(element.getLocalName())) {
            throw SourceFile.noWorkbook(source.path(), "is a document, but not a workbook.");
        }
        return visit(element);
    }

    private boolean visit(XMLStreamReader element) throws XMLStreamException {
        switch (element.getLocalName()) {
            case "style" -> style = attribute(element, "name");
            case "text-properties" ->
                looks.put(
                        style,
                        new CellFormat(
                                0,
                                null,
                                attribute(element, "font-name"),
                                !attribute(element, "text-line-through-style").matches("|none")));
            case "table-properties" -> {
                if (attribute(element, "display").equals("false")) {
                    hiddenStyles.add(style);
                }
            }
            case "table" -> startSheet(element);
            case "named-range" -> marked |= attribute(element, "name").equals(SourceFile.Book.MARKER);
            case "shapes", "dde-links", "tracked-changes" -> XmlText.skip(element);
            default -> {
                if (grid != null) {
                    visit(element, grid);
                }
            }
        }
        return true;
    }

    private void visit(XMLStreamReader element, Grid.Builder sheet) throws XMLStreamException {
        boolean unseen = !attribute(element, "visibility").matches("|visible");
        switch (element.getLocalName()) {
            case "table-column" -> {
                long end = Math.min(ParsedBook.MOST_COLUMNS, columnStyles.size() + count(element, "columns-repeated"));
                while (columnStyles.size() < end) {
                    if (unseen) {
                        sheet.hideColumn(columnStyles.size());
                    }
                    columnStyles.add(attribute(element, "default-cell-style-name"));
                }
            }
            case "table-row" -> {
                row += rows;
                rows = count(element, "rows-repeated");
                column = 0;
                for (long each = row; unseen && each < Math.min(row + rows, ParsedBook.MOST_ROWS); each++) {
                    sheet.hideRow((int) each);
                }
            }
            case "covered-table-cell" -> {
                column += count(element, "columns-repeated");
                XmlText.skip(element);
            }
            case "table-cell" -> readCell(element, sheet);
            default -> {}
        }
    }

    private void startSheet(XMLStreamReader element) {
        endSheet();
        grid = book.start(attribute(element, "name"));
        hidden = hiddenStyles.contains(attribute(element, "style-name"));
        marked = false;
        row = 0;
        rows = 0;
        columnStyles.clear();
    }

    private void endSheet() {
        if (grid != null) {
            book.add(grid, hidden, marked);
        }
    }

    private void readCell(XMLStreamReader element, Grid.Builder sheet) throws XMLStreamException {
        long first = column;
        column += count(element, "columns-repeated");
        long across = count(element, "columns-spanned");
        long down = count(element, "rows-spanned");
        String own = attribute(element, "style-name");
        CellFormat look = looks.getOrDefault(
                own.isEmpty() && first < columnStyles.size() ? columnStyles.get((int) first) : own, plain);
        // "of:=SUM([.B2:.B5])" is SUM(B2:B5).
        String formula = attribute(element, "formula").replaceAll("^\\w*:?=|\\[\\.?|\\]|(?<=:)\\.", "");
        Entry entry = entry(element, look, formula);
        if (entry.isBlank()) {
            return;
        }
        ParsedBook.checkPlace(row + rows + down - 2, column + across - 2);
        for (int line = (int) row; line < row + rows; line++) {
            for (int at = (int) first; at < column; at++) {
                sheet.set(line, at, entry);
                if (!formula.isEmpty()) {
                    sheet.formula(line, at, formula.replace(';', ','));
                }
                if (look.isStruck()) {
                    sheet.strike(line, at);
                }
                if (across > 1 || down > 1) {
                    sheet.merge(new Grid.Merge(line, at, (int) (line + down - 1), (int) (at + across - 1)));
                }
            }
        }
    }

    private static Entry entry(XMLStreamReader element, CellFormat look, String formula) throws XMLStreamException {
        String type = String.valueOf(element.getAttributeValue(OFFICE, "value-type"));
        boolean error = "error".equals(element.getAttributeValue(CALC, "value-type"));
        String value = attribute(
                element,
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        String paragraphs = text(element);
        String shown = paragraphs == null ? "" : paragraphs;
        if (error) {
            return Entry.of(Entry.Type.ERROR, shown.startsWith("#") ? shown : "#" + shown);
        }
        return switch (type) {
            case "float", "currency", "percentage" ->
                CellFormat.displayed(Double.parseDouble(value), type.equals("percentage"), shown);
            case "time" -> CellFormat.seconds(Duration.parse(value).toNanos() / 1e9);
            case "date" -> new Entry(Entry.Type.DATE, value, shown.isEmpty() ? value : shown);
            case "boolean" -> CellFormat.truth(value.equals("true"));
            case "string" -> look.text(value.isEmpty() ? shown : value);
            // LibreOffice gives an empty result an empty paragraph and no type.
            default ->
                formula.isEmpty() || paragraphs != null ? look.text(shown) : Entry.of(Entry.Type.ERROR, "=" + formula);
        };
    }

    /** A cell's paragraphs, without its comment and its drawings; null when it has none. */
    private static @Nullable String text(XMLStreamReader element) throws XMLStreamException {
        boolean any = false;
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = element.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event != XMLStreamConstants.START_ELEMENT) {
                text.append(depth > 1 && element.isCharacters() ? element.getText() : "");
            } else if (depth == 1 && !element.getLocalName().equals("p")) {
                XmlText.skip(element);
            } else {
                depth++;
                any = true;
                text.append(
                        switch (element.getLocalName()) {
                            case "p", "line-break" -> text.isEmpty() ? "" : "\n";
                            case "s", "tab" ->
                                " ".repeat(Math.min(MOST_SPACES, Math.max(1, XlsxPackage.number(element, "c"))));
                            default -> "";
                        });
            }
        }
        return any ? text.toString() : null;
    }

    private static long count(XMLStreamReader element, String what) {
        return Math.max(1, XlsxPackage.number(element, "number-" + what));
    }
}
