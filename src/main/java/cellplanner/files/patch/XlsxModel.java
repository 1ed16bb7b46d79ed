package cellplanner.files.patch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamConstants;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * A plain likeness of an .xlsx for POI to load: its sheet names, styles and defined names, and the cells of some sheets.
 * POI writes cells, works out formulas and adds sheets in it. It never sees the rest of the file, so it cannot harm it.
 */
final class XlsxModel {
    private static final String MAIN = "xl/workbook.xml";
    private static final String STYLES = "xl/styles.xml";

    private final XlsxDocument document;
    private final ZipParts parts = new ZipParts();
    private final PartLinks links = new PartLinks(parts);
    private final List<String> strings = new ArrayList<>();
    private final boolean calculatesOnLoad;
    private int tableCount;

    private XlsxModel(XlsxDocument document) throws IOException {
        this.document = document;
        calculatesOnLoad = document.workbook().children("calcPr").stream()
                .anyMatch(calculation -> calculation.get("fullCalcOnLoad").matches("1|true"));
    }

    /** Its bytes, with the cells of the named sheets as they are now. */
    static byte[] of(XlsxDocument document, Set<String> filled) throws IOException {
        return new XlsxModel(document).build(filled);
    }

    static XSSFWorkbook load(byte[] model) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(model));
        workbook.getStylesSource().setMaxNumberOfDataFormats(Short.MAX_VALUE);
        return workbook;
    }

    /** Gives the document the styles of a model, to which POI only ever adds. */
    static void keepStyles(XSSFWorkbook model, XlsxDocument document) throws IOException {
        String part = document.stylesPart();
        if (part == null) {
            part = document.freePart("styles");
            document.links().add(document.main(), XSSFRelation.STYLES, part);
        }
        document.parts().put(part, model.getStylesSource()::writeTo);
    }

    private byte[] build(Set<String> filled) throws IOException {
        if (!filled.isEmpty()) {
            readStrings();
        }
        XmlElement workbook = new XmlElement("", "workbook")
                .set("xmlns", XlsxDocument.NAMESPACE)
                .set("xmlns:r", PartLinks.RELATIONS);
        document.workbook().children("workbookPr").forEach(settings -> like(settings, workbook, "date1904"));
        XmlElement view = workbook.addNew("bookViews").addNew("workbookView");
        document.workbook().all("workbookView").stream()
                .findFirst()
                .ifPresent(old -> view.set("activeTab", old.number("activeTab", 0)));
        XmlElement sheets = workbook.addNew("sheets");
        for (XlsxDocument.Tab tab : document.tabs()) {
            int number = sheets.children().size() + 1;
            String part = "xl/worksheets/sheet" + number + ".xml";
            like(tab.element(), sheets, "state")
                    .set("name", tab.name())
                    .set("sheetId", number)
                    .set("r:id", links.add(MAIN, XSSFRelation.WORKSHEET, part));
            writeSheet(part, filled.contains(tab.name()) ? document.sheet(tab.name()) : null);
            for (XmlElement table : filled.isEmpty() ? List.<XmlElement>of() : document.trees(tab.part(), "table")) {
                String tablePart = "xl/tables/table" + ++tableCount + ".xml";
                links.add(part, XSSFRelation.TABLE, tablePart);
                parts.putXml(tablePart, table::write);
            }
        }
        XmlElement names = workbook.addNew("definedNames");
        document.definedNames()
                .forEach(name -> like(name, names, "name", "localSheetId").setText(name.text()));
        String styles = document.stylesPart();
        if (styles != null) {
            links.add(MAIN, XSSFRelation.STYLES, STYLES);
            parts.put(STYLES, document.parts(), styles);
        }
        parts.putXml(MAIN, workbook::write);
        links.add("", XSSFRelation.WORKBOOK, MAIN);
        parts.tree("_rels/.rels").children().forEach(link -> link.set("Type", PartLinks.RELATIONS + "/officeDocument"));
        return parts.zipped();
    }

    private void writeSheet(String part, @Nullable SheetPart sheet) throws IOException {
        parts.putXml(part, out -> {
            out.write("<worksheet xmlns=\"" + XlsxDocument.NAMESPACE + "\"><sheetData>");
            if (sheet != null) {
                sheet.filledRows(row -> plain(row.assembled()).write(out));
            }
            out.write("</sheetData>");
            XmlElement merges = new XmlElement("", "mergeCells");
            if (sheet != null) {
                sheet.frame().all("mergeCell").forEach(merge -> like(merge, merges, "ref"));
            }
            if (!merges.children().isEmpty()) {
                merges.write(out);
            }
            out.write("</worksheet>");
        });
    }

    private XmlElement plain(XmlElement row) {
        XmlElement plain = new XmlElement("", "row").set("r", row.get("r"));
        for (XmlElement cell : row.children()) {
            XmlElement copy = like(cell, plain, "r", "s");
            XmlElement formula = cell.child("f");
            if (formula != null) {
                like(formula, copy, "t", "ref").setText(formula.text());
            }
            String type = cell.get("t");
            XmlElement stored = cell.child(cell.child("is") == null ? "v" : "is");
            String value = stored == null ? "" : stored.is("is") ? text(stored) : stored.text();
            // Some programs store a 0 in place of every result, and ask for the workbook to be calculated.
            boolean standIn = formula != null && calculatesOnLoad && value.matches("0(\\.0)?");
            if (stored != null && (!value.isEmpty() || type.equals("str")) && !standIn) {
                copy.set("t", type.isEmpty() ? "n" : type.length() > 1 || "sd".contains(type) ? "str" : type)
                        .addNew("v")
                        .setText(type.equals("s") ? strings.get(Integer.parseInt(value.strip())) : value);
            }
        }
        return plain;
    }

    private void readStrings() throws IOException {
        for (String part : document.links().from(document.main(), "sharedStrings")) {
            document.parts().scan(part, reader -> {
                while (reader.hasNext()) {
                    if (reader.next() == XMLStreamConstants.START_ELEMENT
                            && reader.getLocalName().equals("si")) {
                        strings.add(text(XmlElement.read(reader)));
                    }
                }
                return strings;
            });
        }
    }

    /** A string may come in runs of different fonts, and with phonetic guides. */
    private static String text(XmlElement string) {
        return string.all("t").stream()
                .filter(run -> !run.isWithin("rPh"))
                .map(XmlElement::text)
                .collect(Collectors.joining());
    }

    /** Adds an element of the same name to a parent, with only some of the attributes. */
    private static XmlElement like(XmlElement element, XmlElement parent, String... attributes) {
        XmlElement copy = parent.addNew(element.name());
        for (String attribute : attributes) {
            if (element.has(attribute)) {
                copy.set(attribute, element.get(attribute));
            }
        }
        return copy;
    }
}
