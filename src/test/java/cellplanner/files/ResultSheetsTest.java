package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.report.Report;
import cellplanner.flow.RoutedPlants;
import cellplanner.plan.Judgement;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Reading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultSheetsTest {
    private final Judgement byHand = RoutedPlants.byHand();

    @TempDir
    Path folder;

    @Test
    void theSummaryComesFirstAndItsCellsAddUpToTheBill() throws IOException {
        XSSFWorkbook book = export(null, byHand);
        assertThat(book.getSheetName(0)).isEqualTo("Summary");
        assertThat(book.getActiveSheetIndex()).isZero();
        assertThat(rows(book, "Summary"))
                .contains(
                        "Cell plan: Gear shop",
                        "Cost|€1,190.00",
                        "Machines to buy|1|€1,000 for Saw",
                        "Trips|16|€80 for the batches that travel in each period",
                        "Parts made at home|25.0%",
                        "Bought in|1|0|0|0|€50.00")
                .anyMatch(row -> row.matches("\\d+ [A-Z][a-z]+ \\d{4}"))
                .anyMatch(row -> row.startsWith("Hand-offs in the plan|32|"))
                .anyMatch(row -> row.startsWith("Cell 1 (Shafts)|2|3|0|0|€50.00|"))
                .anyMatch(row -> row.startsWith("Cell 2|1|2|0|1|€1,090.00|"));
    }

    @Test
    void theSheetsShowTheWholePlan() throws IOException {
        XSSFWorkbook book = export(null, byHand);
        assertThat(rows(book, "Bill"))
                .hasSize(2 + byHand.bill().lines().size())
                .anyMatch(row ->
                        row.matches("Machines to buy\\|Buy another Saw.*\\|once\\|€1,000.00\\|Without it.*\\|.*way.*"))
                .anyMatch(row -> row.startsWith("Total|||€1,190.00"));
        assertThat(rows(book, "Work away"))
                .endsWith(
                        "1 (Shafts)|Shaft|Harden|Shared area|10|10.0",
                        "2|Plate|Turn|1 (Shafts)|6|6.0",
                        "2|Plate|Plate|Outside|6|6.0");
        assertThat(rows(book, "Loads")).anyMatch(row -> row.startsWith("Shared area|Machine|Furnace|1|100.0|10.0|10%"));
        assertThat(rows(book, "Matrix"))
                .contains(
                        "Cell|Part|Lathe|Saw|Old lathe|Saw (buy 1)|Mill|Furnace (shared)|Supplier",
                        "1 (Shafts)|Shaft|●|●|●|||○",
                        "2|Plate|○||○|●|●||○",
                        "Outside|Cover|||||||○");
        assertThat(rows(book, "Flow")).contains("Cell 1 (Shafts)|Old lathe → Saw → Lathe|38.5|14.0|least travel");
        assertThat(rows(book, "From-to")).contains("1 (Shafts)|Lathe||3||||7.5|4.5");
    }

    @Test
    void anExportOpensAsTheSamePlantAndExportingAgainReplacesItsSheets() throws IOException {
        Judgement wide = RoutedPlants.random(3, 3, 12, 20, "");
        int sheets = export(null, wide).getNumberOfSheets();
        WorkbookFile file = WorkbookFile.open(folder.resolve("Gear shop plan.xlsx"));
        assertThat(Reading.of(file.contents().tables()).notices()).isEmpty();
        XSSFWorkbook again = export(file, wide);
        assertThat(again.getNumberOfSheets()).isEqualTo(sheets);
        assertThat(again.getPrintArea(again.getSheetIndex("Loads"))).startsWith("Loads!$A$1:$G$");
    }

    @ParameterizedTest
    @CsvSource({
        "Shop.xlsx, Shop",
        "Shop plan.XLSX, Shop",
        "Plant no. 2, Plant no. 2",
        "plan.csv, plan",
        "v1.2.xls, v1.2"
    })
    void aPlantGoesByItsFile(String file, String name) {
        assertThat(Report.nameOf(file)).isEqualTo(name);
    }

    private XSSFWorkbook export(WorkbookFile source, Judgement judgement) throws IOException {
        Path file = folder.resolve("Gear shop plan.xlsx");
        Contents contents = source == null ? Contents.of(PlantTables.of(judgement.plant())) : source.contents();
        Workbooks.export(source, contents, judgement, null, file);
        ExcelRules.check(file);
        return Books.load(file);
    }

    /** Each row that shows anything, with a bar between its cells. */
    private static List<String> rows(XSSFWorkbook book, String name) {
        Sheet sheet = book.getSheet(name);
        DataFormatter formatter = new DataFormatter(Locale.US);
        List<String> rows = new ArrayList<>();
        for (Row row : sheet) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < row.getLastCellNum(); column++) {
                cells.add(formatter.formatCellValue(row.getCell(column)));
            }
            rows.add(String.join("|", cells).replaceFirst("\\|+$", ""));
        }
        rows.removeIf(String::isEmpty);
        return rows;
    }
}
