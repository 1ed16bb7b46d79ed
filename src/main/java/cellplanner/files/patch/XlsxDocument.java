package cellplanner.files.patch;

import cellplanner.files.read.XmlText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An .xlsx as its XML: the list of sheets, and the way to each sheet and to what belongs to it. */
final class XlsxDocument {
    static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static final List<String> WORKBOOK_ORDER = List.of(
            "AlternateContent",
            "revisionPtr",
            "fileVersion",
            "fileSharing",
            "workbookPr",
            "workbookProtection",
            "bookViews",
            "sheets",
            "functionGroups",
            "externalReferences",
            "definedNames",
            "calcPr");

    private final ZipParts parts;
    private final PartLinks links;
    private final String main;
    private final Map<String, SheetPart> read = new LinkedHashMap<>();

    /**
     * A sheet as the workbook lists it.
     *
     * @param part empty when it has none
     */
    record Tab(String name, XmlElement element, String part, boolean isWorksheet) {}

    XlsxDocument(byte[] zipped) throws IOException {
        parts = new ZipParts(zipped);
        links = new PartLinks(parts);
        main = links.from("", "officeDocument").get(0);
    }

    ZipParts parts() {
        return parts;
    }

    PartLinks links() {
        return links;
    }

    String main() {
        return main;
    }

    XmlElement workbook() throws IOException {
        return parts.tree(main);
    }

    /** A child of the workbook, which is made in its proper place if it is missing. */
    XmlElement section(String name) throws IOException {
        List<String> earlier = WORKBOOK_ORDER.subList(0, WORKBOOK_ORDER.indexOf(name));
        return workbook().require(name, child -> !earlier.contains(child.name()));
    }

    List<Tab> tabs() throws IOException {
        Map<String, PartLinks.Link> byId = new HashMap<>();
        links.from(main).forEach(link -> byId.put(link.id(), link));
        return section("sheets").children().stream()
                .map(sheet -> {
                    PartLinks.Link link = byId.get(sheet.get(sheet.prefixed("id")));
                    boolean found = link != null && parts.has(link.part());
                    return new Tab(
                            XmlText.unescaped(sheet.get("name")),
                            sheet,
                            link != null && found ? link.part() : "",
                            link != null && found && link.kind().equals("worksheet"));
                })
                .toList();
    }

    List<XmlElement> definedNames() throws IOException {
        return workbook().all("definedName");
    }

    /** Reads through each worksheet that has not been read yet. */
    List<SheetPart> sheets() throws IOException {
        List<SheetPart> sheets = new ArrayList<>();
        for (Tab tab : tabs()) {
            if (tab.isWorksheet()) {
                sheets.add(sheet(tab));
            }
        }
        return sheets;
    }

    SheetPart sheet(String name) throws IOException {
        return sheet(tabs().stream()
                .filter(tab -> tab.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow());
    }

    /** The trees of a sheet's parts of one kind, such as its tables. */
    List<XmlElement> trees(String sheetPart, String kind) throws IOException {
        List<XmlElement> trees = new ArrayList<>();
        for (String part : links.from(sheetPart, kind)) {
            trees.add(parts.tree(part));
        }
        return trees;
    }

    /** The trees of all the parts of one kind, wherever they belong. */
    List<XmlElement> trees(String kind) throws IOException {
        Set<XmlElement> trees = new LinkedHashSet<>();
        for (PartLinks.Link link : links.below(main)) {
            if (link.kind().equalsIgnoreCase(kind) && parts.has(link.part())) {
                trees.add(parts.tree(link.part()));
            }
        }
        return List.copyOf(trees);
    }

    /** Null when it has none. */
    @Nullable
    String stylesPart() throws IOException {
        return links.from(main, "styles").stream().findFirst().orElse(null);
    }

    /** A name for a new part, beside the workbook's own. */
    String freePart(String stem) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> PartLinks.folderOf(main) + stem + number + ".xml")
                .filter(part -> !parts.has(part))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Has Excel work out the formulas when it opens the file, as it does for one from an older version. Unlike a forced
     * calculation, this leaves the calculation mode alone, and does not make a stored 0 look like a missing result.
     */
    void askToCalculate() throws IOException {
        section("calcPr").set("calcId", 0);
    }

    /** Excel makes its list of formula cells again, but offers a repair if the list is wrong. */
    void dropCalculationChain() throws IOException {
        links.remove(main, link -> link.kind().equals("calcChain"));
    }

    /** Puts the changes to the sheets that have been read into their parts. */
    void storeSheets() throws IOException {
        for (SheetPart sheet : read.values()) {
            sheet.store();
        }
        read.clear();
    }

    private SheetPart sheet(Tab tab) throws IOException {
        SheetPart sheet = read.get(tab.part());
        if (sheet == null) {
            sheet = new SheetPart(parts, tab.name(), tab.part());
            read.put(tab.part(), sheet);
        }
        return sheet;
    }
}
