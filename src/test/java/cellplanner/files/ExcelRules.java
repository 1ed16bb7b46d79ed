package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.read.XmlText;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** What Excel asks of a workbook before it opens it with no offer of a repair: the Office schemas, and more. */
final class ExcelRules {
    private static final String SHEETS = "xl/worksheets/[^/]*xml";
    private static final String VALIDATED =
            "xl/(workbook|styles|sharedStrings|comments\\d*|(worksheets|tables|charts|drawings)/\\w*)\\.xml";
    private static final Schema OFFICE = schemas("sml", "dml-chart");

    private ExcelRules() {}

    static void check(Path path) throws IOException {
        Unzipped file = new Unzipped(path);
        file.named(".*\\.(xml|rels|vml)").forEach(part -> validate(file, part));
        checkPackage(file);
        file.named(SHEETS).forEach(part -> checkSheet(file.root(part)));
        assertThat(file.all(SHEETS, "sheetView").stream()
                        .filter(view -> view.getAttribute("tabSelected").matches("1|true")))
                .as("selected sheets")
                .hasSizeLessThan(2);
        assertThat(file.all("xl/drawings/.*vml", "ClientData").stream()
                        .map(box -> new CellAddress(
                                        Integer.parseInt(Unzipped.textOf(box, "Row")),
                                        Integer.parseInt(Unzipped.textOf(box, "Column")))
                                .formatAsString()))
                .as("the boxes of notes")
                .containsExactlyInAnyOrderElementsOf(attributes(file.all("xl/comments.*xml", "comment"), "ref"));
        XSSFWorkbook book = Books.load(path);
        book.forEach(sheet -> ((XSSFSheet) sheet).getTables().forEach(ExcelRules::checkTable));
        book.getAllNames().forEach(name -> {
            if (name.getSheetIndex() >= 0 && !name.getRefersToFormula().contains("#REF!")) {
                assertThat(name.getRefersToFormula()).contains(book.getSheetName(name.getSheetIndex()));
            }
        });
    }

    /** The build unpacks them from POI. */
    private static Schema schemas(String... names) {
        try {
            return SchemaFactory.newDefaultInstance()
                    .newSchema(Stream.of(names)
                            .map(name ->
                                    ExcelRules.class.getResource("/org/apache/poi/schemas/ooxml/src/" + name + ".xsd"))
                            .map(url ->
                                    new StreamSource(Objects.requireNonNull(url, "The Office schemas are not unpacked")
                                            .toString()))
                            .toArray(Source[]::new));
        } catch (SAXException malformed) {
            throw new AssertionError(malformed);
        }
    }

    private static void validate(Unzipped file, String part) {
        file.root(part);
        if (part.matches(VALIDATED)) {
            // Excel itself writes these attributes, which the schemas leave out.
            String xml = file.text(part).replaceAll(" (xml:space|mc:Ignorable|x14ac:\\w+)=\"[^\"]*\"", "");
            try {
                OFFICE.newValidator().validate(new StreamSource(new StringReader(xml)));
            } catch (IOException | SAXException invalid) {
                throw new AssertionError(part + ": " + invalid.getMessage(), invalid);
            }
        }
    }

    private static void checkPackage(Unzipped file) {
        List<String> overrides = attributes(file.all("\\[Content.*", "Override"), "PartName");
        assertThat(overrides).doesNotHaveDuplicates().allMatch(part -> file.parts.containsKey(part.substring(1)));
        Set<String> linked = new HashSet<>();
        for (String list : file.named(".*rels")) {
            List<Element> links = Unzipped.within(file.root(list), "Relationship");
            assertThat(attributes(links, "Id")).doesNotHaveDuplicates();
            links.stream()
                    .filter(link -> !link.hasAttribute("TargetMode"))
                    .map(link -> URI.create("/" + list.replace("_rels/", "")).resolve(link.getAttribute("Target")))
                    .forEach(target -> linked.add(target.getPath().substring(1)));
        }
        assertThat(linked).containsExactlyInAnyOrderElementsOf(file.named("(?!\\[|.*rels$|.*/$).*"));
        assertThat(file.named(SHEETS)).allMatch(part -> overrides.contains("/" + part));
        assertThat(attributes(file.all("xl/workbook.xml", "sheet"), "sheetId")).doesNotHaveDuplicates();
    }

    private static void checkSheet(Element sheet) {
        assertThat(Unzipped.within(sheet, "c").stream()
                        .map(cell -> new CellAddress(cell.getAttribute("r")))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Unzipped.within(sheet, "col").stream()
                        .filter(column -> column.hasAttribute("min"))
                        .flatMap(column -> IntStream.rangeClosed(
                                        Integer.parseInt(column.getAttribute("min")),
                                        Integer.parseInt(column.getAttribute("max")))
                                .boxed())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        for (Element element : Unzipped.within(sheet, "*")) {
            String name = element.getLocalName();
            assertThat(element.getAttribute("ref") + element.getAttribute("sqref"))
                    .doesNotContain("#");
            if (name.equals("sqref")) {
                assertThat(element.getTextContent()).matches("[A-Z0-9: ]+");
            }
            if (name.matches("sparkline.*|conditionalFormatting.?|dataValidations|ext|extLst|hyperlinks")) {
                assertThat(Unzipped.within(element, "*")).as(name).isNotEmpty();
            }
            if (element.hasAttribute("count")) {
                assertThat(element.getAttribute("count"))
                        .isEqualTo("" + element.getChildNodes().getLength());
            }
        }
        assertThat(attributes(Unzipped.within(sheet, "cfRule"), "priority").stream()
                        .filter(text -> !text.isEmpty()))
                .doesNotHaveDuplicates();
    }

    private static void checkTable(XSSFTable table) {
        CellRangeAddress range = CellRangeAddress.valueOf(table.getCTTable().getRef());
        List<String> names = table.getCTTable().getTableColumns().getTableColumnList().stream()
                .map(column -> XmlText.unescaped(column.getName()))
                .toList();
        assertThat(names)
                .containsExactlyElementsOf(IntStream.rangeClosed(range.getFirstColumn(), range.getLastColumn())
                        .mapToObj(column -> Books.cell(table.getXSSFSheet(), range.getFirstRow(), column)
                                .getStringCellValue())
                        .toList());
        assertThat(names.stream().map(name -> name.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .doesNotContain("");
        range.setLastRow(range.getLastRow() - table.getTotalsRowCount());
        assertThat(range.getLastRow()).as("a row of data").isGreaterThan(range.getFirstRow());
        if (table.getCTTable().isSetAutoFilter()) {
            assertThat(table.getCTTable().getAutoFilter().getRef()).isEqualTo(range.formatAsString());
        }
    }

    private static List<String> attributes(List<Element> elements, String name) {
        return elements.stream().map(element -> element.getAttribute(name)).toList();
    }
}
