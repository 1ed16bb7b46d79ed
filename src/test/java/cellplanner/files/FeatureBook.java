package cellplanner.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * A synthetic plant with everything that is tied to cells. Each feature says which part it belongs to, so that a test can
 * tell whether it has stayed with it.
 */
final class FeatureBook {
    static final int PARTS = 6;
    static final String PARTS_SHEET = "xl/worksheets/sheet1.xml";

    private static final String OFFICE = "http://schemas.microsoft.com/office/";

    private FeatureBook() {}

    /** The demand of part n, from 1, which is in row n + 1. The even ones are formulas. */
    static int demand(int part) {
        return 100 + 20 * part;
    }

    static Path write(Path path, boolean asTable, boolean prefixed) throws IOException {
        XSSFWorkbook book = Books.plant(
                "Parts",
                "Part|Demand|Turning|Milling|Drilling"
                        + lines(part -> "P%d|%s|%d|2|3"
                                .formatted(part, part % 2 == 0 ? "=Mine!D" + (part + 1) + "*2" : demand(part), part))
                        + "\nTotal|=SUM(B2:B7)",
                "Machines",
                "Machine|Capacity|Duplicate cost|Turning|Milling|Drilling\nLathe|9000|40|x||\nMill|9000|60||x|x",
                "Workers",
                "Worker|Capacity|Duplicate cost|Turning|Milling|Drilling\nAda|9000|5|x|x|\nBen|9000|5||x|x",
                "Mine",
                "Item|Looked up|Running|Half"
                        + lines(part ->
                                "P%d|=Parts!B%d|=SUM(Parts!B$2:B%2$d)|%d".formatted(part, part + 1, demand(part) / 2)));
        XSSFSheet parts = book.getSheet("Parts");
        XSSFSheet mine = book.getSheet("Mine");
        IntStream.rangeClosed(1, PARTS).forEach(part -> decorate(parts, part));
        addRules(parts, "A2:E7", "$B2>140");
        addRules(mine, "A2:A7", "Parts!B2>140");
        CTAutoFilter filter = asTable
                ? table(parts, "tParts", "A1:E8", "A1:E7")
                : parts.getCTWorksheet().addNewAutoFilter();
        filter.setRef("A1:E7");
        table(book.getSheet("Workers"), "tWorkers", "A1:F3", "A1:F3");
        Name demands = book.createName();
        demands.setNameName("Demands");
        demands.setRefersToFormula("Parts!$B$2:$B$7");
        Books.cell(book, "Mine!F1").setCellFormula("SUM(Demands)");
        Books.cell(book, "Mine!F2").setCellFormula(asTable ? "SUM(tParts[Turning])" : "SUM(Parts!C2:C7)");
        Books.cell(book, "Mine!F3").setCellFormula("COUNTA(tWorkers[[Turning]:[Drilling]])");
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        share(mine);
        chart(parts, mine);
        Unzipped file = new Unzipped(Books.write(book, path));
        file.replace(
                asTable ? "xl/tables/table1.xml" : PARTS_SHEET,
                "<autoFilter ref=\"A1:E7\"/>",
                "<autoFilter ref=\"A1:E7\"><filterColumn colId=\"4\"><filters><filter val=\"3\"/></filters></filterColumn></autoFilter>");
        addNewerFeatures(file);
        return (prefixed ? file.prefixed() : file).write(path);
    }

    private static void decorate(XSSFSheet parts, int part) {
        Cell name = Books.cell(parts, part, 0);
        var drawing = parts.createDrawingPatriarch();
        drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 0, part, 3, part + 3))
                .setString("P" + part);
        var link = parts.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.FILE);
        link.setAddress("P" + part + ".pdf");
        name.setHyperlink(link);
        Books.format(name, "@;@;@;@\"\"" + "\"\"".repeat(part));
        name.getRow().setHeightInPoints(20 + part);
    }

    private static void addRules(XSSFSheet sheet, String range, String formula) {
        var formats = sheet.getSheetConditionalFormatting();
        var rule = formats.createConditionalFormattingRule(formula);
        rule.createFontFormatting().setFontStyle(true, true);
        formats.addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf(range)}, rule);
        CellRangeAddressList ranges = new CellRangeAddressList();
        ranges.addCellRangeAddress(CellRangeAddress.valueOf(range));
        var helper = sheet.getDataValidationHelper();
        sheet.addValidationData(helper.createValidation(helper.createCustomConstraint(formula), ranges));
    }

    private static CTAutoFilter table(XSSFSheet sheet, String name, String range, String filtered) {
        XSSFTable table = sheet.createTable(new AreaReference(range, SpreadsheetVersion.EXCEL2007));
        table.setName(name);
        table.setDisplayName(name);
        table.getCTTable().setTotalsRowCount(range.equals(filtered) ? 0 : 1);
        CTAutoFilter filter = table.getCTTable().addNewAutoFilter();
        filter.setRef(filtered);
        return filter;
    }

    /** Stores the look-ups as Excel stores a formula that is filled down. */
    private static void share(XSSFSheet mine) {
        for (int part = 1; part <= PARTS; part++) {
            var formula = ((XSSFCell) Books.cell(mine, part, 1)).getCTCell().getF();
            formula.setT(STCellFormulaType.SHARED);
            formula.setSi(0);
            if (part == 1) {
                formula.setRef("B2:B7");
            } else {
                formula.setStringValue("");
            }
        }
    }

    private static void chart(XSSFSheet parts, XSSFSheet mine) {
        var drawing = mine.createDrawingPatriarch();
        var chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 7, 1, 13, 12));
        var names = chart.createCategoryAxis(AxisPosition.BOTTOM);
        var values = chart.createValueAxis(AxisPosition.LEFT);
        var bars = chart.createData(ChartTypes.BAR, names, values);
        bars.addSeries(
                        XDDFDataSourcesFactory.fromStringCellRange(parts, CellRangeAddress.valueOf("A2:A7")),
                        XDDFDataSourcesFactory.fromNumericCellRange(parts, CellRangeAddress.valueOf("B2:B7")))
                .setTitle("Demand", null);
        chart.plot(bars);
    }

    /** POI has neither sparklines nor threaded comments. */
    private static void addNewerFeatures(Unzipped file) {
        file.replace(
                PARTS_SHEET,
                "</worksheet>",
                "<extLst><ext uri=\"{05C60535-1F16-4fd2-B633-F4F36F0B64E0}\" xmlns:x14=\"" + OFFICE
                        + "spreadsheetml/2009/9/main\"><x14:sparklineGroups xmlns:xm=\"" + OFFICE
                        + "excel/2006/main\"><x14:sparklineGroup><x14:sparklines>"
                        + lines(part ->
                                "<x14:sparkline><xm:f>Parts!B%d:E%1$d</xm:f><xm:sqref>H%1$d</xm:sqref></x14:sparkline>"
                                        .formatted(part + 1))
                        + "</x14:sparklines></x14:sparklineGroup></x14:sparklineGroups></ext></extLst></worksheet>");
        file.put(
                "xl/threadedComments/threadedComment1.xml",
                "<ThreadedComments xmlns=\"" + OFFICE + "spreadsheetml/2018/threadedcomments\">"
                        + lines(part -> "<threadedComment ref=\"A%d\"><text>P%d</text></threadedComment>"
                                .formatted(part + 1, part))
                        + "</ThreadedComments>");
        file.replace(
                "xl/worksheets/_rels/sheet1.xml.rels",
                "</Relationships>",
                "<Relationship Id=\"t\" Type=\"" + OFFICE + "2017/10/relationships/threadedComment\""
                        + " Target=\"../threadedComments/threadedComment1.xml\"/></Relationships>");
        file.replace(
                "[Content_Types].xml",
                "</Types>",
                "<Override PartName=\"/xl/threadedComments/threadedComment1.xml\""
                        + " ContentType=\"application/vnd.ms-excel.threadedcomments+xml\"/></Types>");
    }

    private static String lines(java.util.function.IntFunction<String> line) {
        return IntStream.rangeClosed(1, PARTS)
                .mapToObj(part -> "\n" + line.apply(part))
                .collect(Collectors.joining());
    }
}
