package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.tables.Edits;
import cellplanner.tables.Problem;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Reading;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No formula is dropped without a word, and no result is stored that POI cannot be trusted with. */
class SavingFormulasTest {
    private static final String PARTS = "Part|Demand|Turning|Milling\nShaft|100|2|\nHub|=%s|1|3";

    @TempDir
    Path folder;

    private Path path;
    private WorkbookFile file;
    private Tables tables;

    @Test
    void aFormulaOutlivesSeveralSavesThatChangeItsResult() throws IOException {
        open(book("B2/2"));
        for (int demand : List.of(300, 400, 100)) {
            assertThat(save(demand(Integer.toString(demand)))).isEmpty();
            assertThat(tables.table(TableId.PARTS).text(1, 1)).isEqualTo(Integer.toString(demand / 2));
            assertThat(cell("Parts!B3").getCellFormula()).isEqualTo("B2/2");
        }
    }

    @Test
    void typingOverAFormulaIsToldOnce() throws IOException {
        open(book("B2/2"));
        assertThat(save(Edits.setCell(tables, TableId.PARTS, 1, 1, "7")))
                .containsExactly("Parts B3: the formula has been replaced by the value in the table.");
        assertThat(save(demand("300"))).isEmpty();
        assertThat(cell("Parts!B3").getCellType()).isEqualTo(CellType.NUMERIC);
    }

    @Test
    void anInputWhoseSourceIsRemovedKeepsItsValue() throws IOException {
        open(book("B2/2"));
        assertThat(save(Edits.removeRows(tables, TableId.PARTS, List.of(0))))
                .singleElement()
                .asString()
                .startsWith("Parts B2: the formula used a row");
        assertThat(cell("Parts!B2").getNumericCellValue()).isEqualTo(50);
    }

    @Test
    void anInputThatOnlyExcelCanWorkOutKeepsItsResultWithANotice() throws IOException {
        XSSFWorkbook book = book("B2/2", "Mine", "=Parts!B3+1");
        Books.cell(book, "Parts!B3").setCellValue(64);
        open(book);
        assertThat(save(demand("300")))
                .singleElement()
                .asString()
                .startsWith("Parts B3:")
                .contains("only Excel");
        assertThat(cell("Parts!B3").getNumericCellValue()).isEqualTo(64);
        assertThat(((XSSFCell) cell("Mine!A1")).getCTCell().isSetV()).isFalse();
        assertThat(new Unzipped(path).text("xl/workbook.xml")).contains("calcId=\"0\"");
        assertThat(Reading.of(Books.tables(path)).notices())
                .filteredOn(notice -> notice.message().contains("out of date"))
                .extracting(Problem::cell)
                .containsExactly("B3");
    }

    @Test
    void aResultThatPoiCannotReproduceIsStillUsedByOtherFormulas() throws IOException {
        XSSFWorkbook book = book("B2*Mine!A1", "Mine", "=1+1");
        ((XSSFCell) Books.cell(book, "Mine!A1")).getCTCell().getF().setStringValue("_xlfn.LET(_xlpm.x,1,_xlpm.x*2)");
        open(book);
        assertThat(save(demand("300"))).isEmpty();
        assertThat(cell("Parts!B3").getNumericCellValue()).isEqualTo(600);
    }

    @Test
    void aChangeReachesFormulasThroughNamesAndComputedAddresses() throws IOException {
        XSSFWorkbook book = book("Mine!A1+Far!A1", "Mine", "=OFFSET(Parts!A1,1,1)", "Far", "1");
        Name name = book.createName();
        name.setNameName("First");
        name.setRefersToFormula("Parts!$B$2");
        Books.cell(book, "Far!A1").setCellFormula("First*10");
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        open(book);
        save(demand("3"));
        assertThat(cell("Parts!B3").getNumericCellValue()).isEqualTo(33);
    }

    @Test
    void aFormulaWithNoStoredResultGetsNone() throws IOException {
        open(Books.plant("Parts", PARTS.formatted("B2/2")));
        assertThat(save(demand("300"))).isEmpty();
        assertThat(tables.table(TableId.PARTS).text(1, 1)).isEqualTo("150");
        assertThat(((XSSFCell) cell("Parts!B3")).getCTCell().isSetV()).isFalse();
    }

    @Test
    void aRunningTotalDoesNotTakeInANewRow() throws IOException {
        open(book("50", "Mine", "=SUM(Parts!B$2:B3)|=SUM(Parts!B2:B3)"));
        save(Edits.setCells(tables, TableId.PARTS, 2, 0, List.of(List.of("Cam", "7", "1"))));
        assertThat(cell("Mine!A1").getNumericCellValue()).isEqualTo(150);
        assertThat(cell("Mine!B1").getNumericCellValue()).isEqualTo(157);
    }

    @Test
    void aHeadingThatIsAFormulaFollowsARename() throws IOException {
        open(book("50", "Machines", Typed.MACHINES.replace("Turning", "=Parts!C1")));
        assertThat(save(ReEdits.rename(tables, "Turning", "Boring"))).isEmpty();
        assertThat(cell("Machines!D1").getCellFormula()).isEqualTo("Parts!C1");
        assertThat(cell("Machines!D1").getStringCellValue()).isEqualTo("Boring");
    }

    @Test
    void anExportSaysWhichFormulaGaveWayAndSparesTheOpenFile() throws IOException {
        open(book("B2/2"));
        assertThat(Saves.export(file, demand("300"), folder.resolve("export.xlsx")))
                .singleElement()
                .asString()
                .startsWith("Parts B3:");
        assertThatThrownBy(() -> Saves.export(file, demand("300"), path))
                .hasMessageContaining("would lose the formula in Parts B3");
        assertThat(file.changedOnDisk()).isFalse();
    }

    @Test
    void aFormulaThatReadsASheetOfOursOutlivesThatSheet() throws IOException {
        open(book("50"));
        Saves.export(file, tables, path);
        XSSFWorkbook book = Books.load(path);
        Books.fill(book.createSheet("Mine"), "=Plan!A1");
        open(book);
        Saves.export(file, tables, folder.resolve("again.xlsx"));
        assertThat(Books.cell(Books.load(folder.resolve("again.xlsx")), "Mine!A1")
                        .getCellFormula())
                .isEqualTo("Plan!A1");
        ExcelRules.check(folder.resolve("again.xlsx"));
        save(tables);
        assertThat(cell("Mine!A1").getCellFormula()).isEqualTo("#REF!");
    }

    private static XSSFWorkbook book(String demand, String... more) {
        XSSFWorkbook book = Books.plant(Stream.concat(Stream.of("Parts", PARTS.formatted(demand)), Stream.of(more))
                .toArray(String[]::new));
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return book;
    }

    private void open(XSSFWorkbook book) throws IOException {
        path = Books.write(book, folder.resolve("book.xlsx"));
        file = WorkbookFile.open(path);
        tables = file.contents().tables();
    }

    private Tables demand(String value) {
        return Edits.setCell(tables, TableId.PARTS, 0, 1, value);
    }

    private List<String> save(Tables edited) throws IOException {
        Saved saved = Workbooks.save(file, Contents.of(edited), path);
        file = saved.file();
        tables = saved.tables();
        assertThat(Books.tables(path)).isEqualTo(tables);
        ExcelRules.check(path);
        return saved.notices();
    }

    private Cell cell(String address) throws IOException {
        return Books.cell(Books.load(path), address);
    }
}
