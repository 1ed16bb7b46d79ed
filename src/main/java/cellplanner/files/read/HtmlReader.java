package cellplanner.files.read;

import cellplanner.tables.Entry;
import cellplanner.tables.Notation;
import cellplanner.tables.Numbers;
import cellplanner.tables.TableId;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/**
 * Reads the tables of a web page. As in Excel, they stand one below the other on one sheet, since a long report comes as
 * a table for each printed page. Only a heading that names a sheet starts another.
 */
final class HtmlReader implements NodeFilter {
    static final String FORMAT = "a web page";

    private static final Pattern STORED = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    private final ParsedBook book;
    private final StringBuilder loose = new StringBuilder();
    /** For each column, the last row that a cell from above covers. */
    private final Map<Integer, Integer> covered = new HashMap<>();

    private Grid.Builder grid;
    private String name;
    private boolean hasTable;
    private int row;

    private HtmlReader(ParsedBook book, String name) {
        this.book = book;
        this.name = name;
        grid = book.start(name);
    }

    static ParsedBook read(String html, String name) {
        ParsedBook book = new ParsedBook(FORMAT);
        read(html, name, book);
        return book;
    }

    /** Adds the page to a book, unless it has no table. Nothing that it links to is fetched. */
    static void read(String html, String name, ParsedBook book) {
        HtmlReader reader = new HtmlReader(book, name);
        Jsoup.parse(html).body().filter(reader);
        reader.endSheet();
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode text) {
            loose.append(text.text());
        }
        if (!(node instanceof Element element)) {
            return FilterResult.CONTINUE;
        }
        if (element.isBlock() || element.nameIs("br")) {
            endLine();
        }
        String sheet = sheetName(element);
        if (!sheet.isEmpty()) {
            if (!sheet.equals(name)) {
                endSheet();
                name = sheet;
                grid = book.start(sheet);
                row = 0;
            }
            return FilterResult.SKIP_ENTIRELY;
        }
        if (element.nameIs("table")) {
            covered.clear();
        } else if (element.nameIs("tr") && !isFrame(element)) {
            readRow(element);
            return FilterResult.SKIP_ENTIRELY;
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element && element.isBlock()) {
            endLine();
        }
        return FilterResult.CONTINUE;
    }

    /** LibreOffice writes "Sheet 1: <em>Parts</em>" at an anchor. Empty for an element that names no sheet. */
    private static String sheetName(Element element) {
        if (!element.normalName().matches("h[1-6]|caption")) {
            return "";
        }
        Element parent = element.parent();
        Element emphasis = element.selectFirst("em");
        if (parent != null && parent.attr("name").matches("table\\d+") && emphasis != null) {
            return emphasis.text();
        }
        boolean input = Arrays.stream(TableId.values()).anyMatch(id -> Vocabulary.has(id.label(), element.text()));
        return input ? element.text() : "";
    }

    /** Whether a row only lays out the page, around the tables that hold the data. */
    private static boolean isFrame(Element tr) {
        return tr.getElementsByTag("table").stream()
                .anyMatch(inner -> inner.getElementsByTag("tr").size() > 1
                        && inner.select("td, th").size()
                                > inner.getElementsByTag("tr").size());
    }

    private void readRow(Element tr) {
        hasTable = true;
        int column = 0;
        List<Element> cells = tr.children().stream()
                .filter(child -> child.nameIs("td") || child.nameIs("th"))
                .toList();
        for (Element cell : cells) {
            while (covered.getOrDefault(column, -1) >= row) {
                column++;
            }
            int right = column + span(cell, "colspan", 1000) - 1;
            int bottom = row + span(cell, "rowspan", 65_534) - 1;
            ParsedBook.checkPlace(row, right);
            // LibreOffice puts a cell's comment inside it.
            cell.getElementsByTag("comment").remove();
            grid.set(row, column, entry(cell));
            if (cell.selectFirst("s, strike, del") != null || cell.attr("style").contains("line-through")) {
                grid.strike(row, column);
            }
            if (right > column || bottom > row) {
                grid.merge(new Grid.Merge(row, column, bottom, right));
            }
            for (; column <= right; column++) {
                covered.put(column, bottom);
            }
        }
        if (tr.attr("style").replace(" ", "").contains("display:none")) {
            grid.hideRow(row);
        }
        row++;
    }

    /** Excel and LibreOffice keep all the digits of a number beside those that they show. */
    private static Entry entry(Element cell) {
        Entry shown = Entry.text(cell.text());
        String stored = cell.hasAttr("x:num") ? cell.attr("x:num") : cell.attr("sdval");
        boolean number = STORED.matcher(stored).matches()
                && !shown.text().contains(":")
                && (Numbers.parse(shown, Notation.POINT) != null || shown.text().startsWith("##"));
        return number
                ? CellFormat.displayed(Double.parseDouble(stored), shown.text().endsWith("%"), shown.text())
                : shown;
    }

    private static int span(Element cell, String attribute, int most) {
        String value = cell.attr(attribute).strip();
        return value.matches("\\d{1,9}") ? Math.max(1, Math.min(most, Integer.parseInt(value))) : 1;
    }

    /** Text outside the tables is kept, as a title may say what the numbers count in. */
    private void endLine() {
        Entry line = Entry.text(loose.toString());
        loose.setLength(0);
        if (!line.isBlank()) {
            ParsedBook.checkPlace(row, 0);
            grid.set(row++, 0, line);
        }
    }

    private void endSheet() {
        endLine();
        if (hasTable) {
            book.add(grid, false, false);
        }
        hasTable = false;
    }
}
