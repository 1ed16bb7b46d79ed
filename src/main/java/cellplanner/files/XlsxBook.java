package cellplanner.files;

import static cellplanner.files.XlsxPackage.attribute;
import static cellplanner.files.XlsxPackage.flag;

import cellplanner.tables.Entry;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** An .xlsx or .xlsm, streamed a sheet at a time. The whole workbook is loaded only for a formula that has no result. */
final class XlsxBook implements Source.Book {
    /** How many bytes of memory a byte of XML takes once POI has loaded it, with room to write it again. */
    private static final int GROWTH = 24;

    private final Source source;
    private final XlsxPackage parts;
    private final Map<String, String> sheetParts = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final Set<String> marked = new HashSet<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellLook> looks = new ArrayList<>();
    private boolean calculatesOnLoad;
    private @Nullable LoadedBook loaded;

    XlsxBook(Source source) throws IOException {
        this.source = source;
        parts = new XlsxPackage(source);
        String main = mainPart();
        Map<String, XlsxPackage.Link> links = parts.links(main);
        readWorkbook(main, links);
        for (XlsxPackage.Link link : links.values()) {
            if (link.type().endsWith("/sharedStrings") && parts.has(link.part())) {
                parts.walk(
                        link.part(),
                        element -> !element.getLocalName().equals("si") || strings.add(XlsxPackage.richText(element)));
            } else if (link.type().endsWith("/styles")) {
                readStyles(link.part());
            }
        }
    }

    @Override
    public List<String> names() {
        return List.copyOf(sheetParts.keySet());
    }

    @Override
    public boolean isHidden(String name) {
        return hidden.contains(name);
    }

    @Override
    public boolean isMarked(String sheet) {
        return marked.contains(sheet);
    }

    @Override
    public boolean isLoadable() {
        return parts.unpackedSize(name -> name.endsWith(".xml")) * GROWTH
                < Runtime.getRuntime().maxMemory();
    }

    @Override
    public Grid grid(String name, int mostRows) throws IOException {
        SheetVisitor visitor = new SheetVisitor(name, mostRows);
        parts.walk(Objects.requireNonNull(sheetParts.get(name)), visitor);
        return visitor.grid.build();
    }

    @Override
    public void close() throws IOException {
        parts.close();
        if (loaded != null) {
            loaded.close();
        }
    }

    private String mainPart() throws IOException {
        if (parts.has("mimetype") && parts.has("content.xml")) {
            throw Source.refusal(source.path(), "is an OpenDocument file (.ods). " + Source.SAVE_AS_WORKBOOK);
        }
        XlsxPackage.Link main = parts.links("").values().stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .findFirst()
                .orElse(null);
        if (main == null || main.part().startsWith("word/") || main.part().startsWith("ppt/")) {
            throw Source.refusal(
                    source.path(),
                    "is a document or an archive, but not a workbook. Choose an .xlsx, .xlsm, .xls or CSV file.");
        }
        if (main.part().endsWith(".bin")) {
            throw Source.refusal(source.path(), "is an Excel Binary Workbook (.xlsb). " + Source.SAVE_AS_WORKBOOK);
        }
        if (main.type().contains("purl.oclc.org")) {
            throw strict();
        }
        return main.part();
    }

    private FileProblem strict() {
        return Source.refusal(source.path(), "is a Strict Open XML Spreadsheet. " + Source.SAVE_AS_WORKBOOK);
    }

    private void readWorkbook(String main, Map<String, XlsxPackage.Link> links) throws IOException {
        List<String> all = new ArrayList<>();
        parts.walk(main, element -> {
            switch (element.getLocalName()) {
                case "workbook" -> {
                    if (String.valueOf(element.getNamespaceURI()).contains("purl.oclc.org")) {
                        throw strict();
                    }
                }
                case "sheet" -> {
                    String name = Xml.unescaped(attribute(element, "name"));
                    XlsxPackage.Link link = links.get(attribute(element, "id"));
                    all.add(name);
                    if (link != null && link.type().endsWith("/worksheet")) {
                        sheetParts.put(name, link.part());
                    }
                    if (attribute(element, "state").toLowerCase(Locale.ROOT).endsWith("hidden")) {
                        hidden.add(name);
                    }
                }
                case "definedName" -> {
                    String sheet = attribute(element, "localSheetId");
                    if (attribute(element, "name").equals(OwnSheets.MARKER)
                            && !sheet.isEmpty()
                            && Integer.parseInt(sheet) < all.size()) {
                        marked.add(all.get(Integer.parseInt(sheet)));
                    }
                }
                case "calcPr" -> calculatesOnLoad = flag(element, "fullCalcOnLoad");
                default -> {}
            }
            return true;
        });
    }

    private void readStyles(String part) throws IOException {
        Map<Integer, String> formats = new HashMap<>();
        List<String> fonts = new ArrayList<>();
        String[] section = {""};
        parts.walk(part, element -> {
            String name = element.getLocalName();
            if (Set.of("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs")
                    .contains(name)) {
                section[0] = name;
            }
            switch (section[0] + "/" + name) {
                case "numFmts/numFmt" -> formats.put(number(element, "numFmtId"), attribute(element, "formatCode"));
                case "fonts/font" -> fonts.add("");
                case "fonts/name" -> fonts.set(fonts.size() - 1, attribute(element, "val"));
                case "cellXfs/xf" -> {
                    int id = number(element, "numFmtId");
                    int font = number(element, "fontId");
                    looks.add(new CellLook(
                            id,
                            formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)),
                            font < fonts.size() ? fonts.get(font) : ""));
                }
                default -> {}
            }
            return true;
        });
    }

    private static int number(XMLStreamReader element, String name) {
        String value = attribute(element, name);
        return value.isEmpty() ? 0 : Integer.parseInt(value);
    }

    private Entry calculated(String sheet, int row, int column, String formula) throws IOException {
        if (!isLoadable()) {
            return Entry.of(Entry.Type.ERROR, "=" + formula);
        }
        if (loaded == null) {
            loaded = new LoadedBook(source.workbook());
        }
        return loaded.calculated(sheet, row, column);
    }

    private final class SheetVisitor implements XlsxPackage.Visitor {
        private final String name;
        private final Grid.Builder grid;
        private final CellLook plain = new CellLook(0, null, "");
        private int row = -1;
        private int column = -1;

        SheetVisitor(String name, int mostRows) {
            this.name = name;
            grid = new Grid.Builder(name, mostRows);
        }

        @Override
        public boolean visit(XMLStreamReader element) throws XMLStreamException, IOException {
            switch (element.getLocalName()) {
                case "row" -> startRow(element);
                case "c" -> readCell(element);
                case "col" -> {
                    if (flag(element, "hidden")) {
                        IntStream.range(
                                        number(element, "min") - 1,
                                        Math.min(number(element, "max"), SpreadsheetVersion.EXCEL2007.getMaxColumns()))
                                .forEach(grid::hideColumn);
                    }
                }
                case "mergeCell" -> grid.merge(LoadedBook.merge(CellRangeAddress.valueOf(attribute(element, "ref"))));
                case "extLst", "controls", "oleObjects", "AlternateContent" -> {
                    // After the cells, these hold anchors whose elements are also called row and col.
                    return row < 0;
                }
                default -> {}
            }
            return !grid.isFull();
        }

        private void startRow(XMLStreamReader element) throws IOException {
            int stated = number(element, "r");
            row = stated > 0 ? stated - 1 : row + 1;
            column = -1;
            if (row > SpreadsheetVersion.EXCEL2007.getLastRowIndex()) {
                throw new IOException("Row " + stated + " is outside any sheet");
            }
            if (flag(element, "hidden")) {
                grid.hideRow(row);
            }
        }

        private void readCell(XMLStreamReader element) throws XMLStreamException, IOException {
            String address = attribute(element, "r");
            column = address.isEmpty() ? column + 1 : columnOf(address);
            String type = attribute(element, "t");
            int style = number(element, "s");
            String value = null;
            String formula = null;
            while (element.next() != XMLStreamConstants.END_ELEMENT
                    || !element.getLocalName().equals("c")) {
                if (element.isStartElement()) {
                    switch (element.getLocalName()) {
                        case "v" -> value = element.getElementText();
                        case "is" -> value = XlsxPackage.richText(element);
                        case "f" -> formula = element.getElementText();
                        default -> {}
                    }
                }
            }
            if (formula != null) {
                grid.formula(row, column, formula);
            }
            if (formula != null && lacksResult(type, value)) {
                grid.set(row, column, calculated(name, row, column, formula));
            } else if (value != null && !value.isEmpty()) {
                grid.set(row, column, entry(type, value, style < looks.size() ? looks.get(style) : plain));
            }
        }

        /** Some programs store a 0 in place of every result, and ask for the workbook to be calculated. */
        private boolean lacksResult(String type, @Nullable String value) {
            return value == null
                    || (value.isEmpty() && !type.equals("str"))
                    || (calculatesOnLoad && (value.equals("0") || value.equals("0.0")));
        }

        private Entry entry(String type, String value, CellLook look) {
            return switch (type) {
                case "s" -> look.text(strings.get(Integer.parseInt(value.strip())));
                case "str" -> look.text(Xml.unescaped(value));
                case "inlineStr" -> look.text(value);
                case "b" -> CellLook.truth(value.equals("1") || value.equals("true"));
                case "e" -> Entry.of(Entry.Type.ERROR, value);
                case "d" -> CellLook.isoDate(value);
                default -> look.number(Double.parseDouble(value));
            };
        }

        private static int columnOf(String address) {
            int column = 0;
            for (int at = 0; at < Math.min(3, address.length()) && address.charAt(at) >= 'A'; at++) {
                column = 26 * column + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
            }
            return column - 1;
        }
    }
}
