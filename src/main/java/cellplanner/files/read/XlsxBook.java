package cellplanner.files.read;

import static cellplanner.files.read.XlsxPackage.attribute;
import static cellplanner.files.read.XlsxPackage.flag;

import cellplanner.tables.Entry;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An .xlsx or .xlsm, streamed a sheet at a time. The whole workbook is loaded only for a formula that has no result. */
final class XlsxBook implements SourceFile.Book {
    /** How many bytes of memory a byte of XML takes once POI has loaded it, with room to write it again. */
    private static final int GROWTH = 24;

    private static final String STRICT = "purl.oclc.org";

    private final SourceFile source;
    private final XlsxPackage parts;
    private final Map<String, String> sheetParts = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final Set<String> marked = new HashSet<>();
    private final Map<String, List<String>> outdated = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final XlsxStyles styles = new XlsxStyles();
    private boolean calculatesOnLoad;
    private boolean strict;
    private @Nullable LoadedBook loaded;

    XlsxBook(SourceFile source, XlsxPackage parts) throws IOException {
        this.source = source;
        this.parts = parts;
        String main = mainPart();
        Map<String, XlsxPackage.Link> links = parts.links(main);
        readWorkbook(main, links);
        for (XlsxPackage.Link link : links.values()) {
            if (link.type().endsWith("/sharedStrings") && parts.has(link.part())) {
                parts.walk(
                        link.part(),
                        element -> !element.getLocalName().equals("si") || strings.add(XlsxPackage.richText(element)));
            } else if (link.type().endsWith("/styles")) {
                parts.walk(link.part(), styles);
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
    public String foreignFormat() {
        return strict ? "a Strict Open XML Spreadsheet" : "";
    }

    @Override
    public Grid grid(String name, int mostRows) throws IOException {
        Grid.Builder grid = new Grid.Builder(name, mostRows);
        XlsxSheet sheet = new XlsxSheet(
                grid,
                strings,
                styles,
                calculatesOnLoad,
                (row, column, formula) -> calculated(name, row, column, formula));
        parts.walk(Objects.requireNonNull(sheetParts.get(name)), sheet);
        outdated.put(name, sheet.outdated());
        return grid.build();
    }

    @Override
    public List<String> outdatedFormulas(String sheet) {
        return outdated.getOrDefault(sheet, List.of());
    }

    @Override
    public void close() throws IOException {
        parts.close();
        if (loaded != null) {
            loaded.close();
        }
    }

    private String mainPart() throws IOException {
        XlsxPackage.Link main = parts.links("").values().stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .findFirst()
                .orElse(null);
        if (main == null || main.part().startsWith("word/") || main.part().startsWith("ppt/")) {
            throw SourceFile.noWorkbook(source.path(), "is a document or an archive, but not a workbook.");
        }
        if (main.part().endsWith(".bin")) {
            throw SourceFile.refusal(
                    source.path(), "is an Excel Binary Workbook (.xlsb). " + SourceFile.SAVE_AS_WORKBOOK);
        }
        strict = main.type().contains(STRICT);
        return main.part();
    }

    private void readWorkbook(String main, Map<String, XlsxPackage.Link> links) throws IOException {
        List<String> all = new ArrayList<>();
        parts.walk(main, element -> {
            switch (element.getLocalName()) {
                case "workbook" ->
                    strict |= String.valueOf(element.getNamespaceURI()).contains(STRICT);
                case "sheet" -> {
                    String name = XmlText.unescaped(attribute(element, "name"));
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
                    if (attribute(element, "name").equals(MARKER)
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

    /** Whether POI can load all of it, as it must to work out a formula. */
    private boolean isLoadable() {
        return !strict
                && parts.unpackedSize(name -> name.endsWith(".xml")) * GROWTH
                        < Runtime.getRuntime().maxMemory();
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
}
