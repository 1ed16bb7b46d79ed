package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.read.LoadedBook;
import cellplanner.tables.Edits;
import cellplanner.tables.ReEdits;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Synthetic workbooks with one feature each, and the right result of an edit to them. */
class SavingExamplesTest {
    private static final String PARTS = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    private Saved saved;

    @ParameterizedTest
    @ValueSource(strings = {"prefixed", "default-content-type"})
    void aWorkbookFromAnotherLibraryIsSavedAndExportedSoundly(String name) throws IOException {
        List<String> sheets = LoadedBook.names(Books.load(example(name)));
        assertThat(LoadedBook.names(Books.load(save(name, tables -> ReEdits.add(without(tables, 0), "Honing")))))
                .isEqualTo(sheets);
        assertThat(LoadedBook.names(Books.load(export(name, tables -> tables))))
                .containsAll(sheets)
                .contains("Plan");
    }

    @Test
    void aFormulaThatPoiGetsWrongKeepsItsResult() throws IOException {
        UnaryOperator<Tables> cost = tables -> Edits.setCell(tables, TableId.MACHINES, 0, 2, "1234");
        for (Path path : List.of(export("array-formula", cost), save("array-formula", cost))) {
            Cell demand = Books.cell(Books.load(path), "Parts!B3");
            assertThat(demand.getCellFormula()).startsWith("SUMPRODUCT((YEAR(");
            assertThat(demand.getNumericCellValue()).isEqualTo(50);
        }
        assertThat(saved.notices()).isEmpty();
    }

    @Test
    void aStoredZeroAndTheCalculationModeStay() throws IOException {
        Path path = save("stored-zero", tables -> Edits.setCell(tables, TableId.PARTS, 0, 1, "101"));
        assertThat(Books.tables(path).table(TableId.MACHINES).text(2, 2)).isEqualTo("0");
        assertThat(new Unzipped(path).text("xl/workbook.xml"))
                .contains("calcMode=\"manual\"")
                .doesNotContain("fullCalc");
        assertThat(Books.cell(Books.load(path), "Mine!B1").getNumericCellValue())
                .isEqualTo(571);
    }

    @Test
    void aCircleOfFormulasIsLeftToExcel() throws IOException {
        Unzipped file = new Unzipped(save("iterative", tables -> Edits.setCell(tables, TableId.PARTS, 0, 1, "101")));
        assertThat(file.text("xl/worksheets/sheet5.xml"))
                .contains("Parts!B2+B2")
                .doesNotContain("CIRCULAR", "111.11");
        assertThat(file.text("xl/workbook.xml")).contains("iterate=\"1\"");
    }

    @Test
    void everyOtherPartKeepsItsNoteOrComment() throws IOException {
        assertThat(notes(save("notes", tables -> without(tables, 1)), "comment"))
                .containsExactly("B2 note on P1", "B3 note on P3", "B4 note on P4");
        assertThat(notes(save("threaded-comment", tables -> without(tables, 0)), "threadedComment"))
                .containsExactly("A2 about P2");
        assertThat(notes(save("threaded-comment", tables -> without(tables, 1)), "threadedComment"))
                .isEmpty();
    }

    @Test
    void eachRowIsStillTestedOnItsOwnDemand() throws IOException {
        assertThat(formats(tables -> without(tables, 0))).containsExactly("A2:E4 $B2>140", "E2:E4 ", "E2:E4");
        assertThat(formats(tables -> Edits.setCells(
                        Edits.insertRows(tables, TableId.PARTS, 0, 1),
                        TableId.PARTS,
                        0,
                        0,
                        List.of(List.of("P0", "9", "1")))))
                .containsExactly("A2:E6 $B2>140", "E2:E6 ", "E2:E6");
        assertThat(formats(tables -> ReEdits.remove(tables, "Drilling"))).containsExactly("A2:D5 $B2>140");
    }

    @Test
    void aSparklineGoesWithItsPart() throws IOException {
        assertThat(new Unzipped(save("sparkline", tables -> without(tables, 1))).text(PARTS))
                .doesNotContain("sparkline");
        assertThat(new Unzipped(save("sparkline", tables -> without(tables, 0))).all(PARTS, "sparkline"))
                .extracting(Element::getTextContent)
                .containsExactly("Parts!C2:E2G2");
    }

    @Test
    void aFilterStaysOnItsColumn() throws IOException {
        assertThat(new Unzipped(save("filter", tables -> ReEdits.remove(tables, "Turning"))).text(PARTS))
                .contains("<autoFilter ref=\"A1:D5\"><filterColumn colId=\"3\">");
        assertThat(new Unzipped(save("filter", tables -> ReEdits.remove(tables, "Drilling"))).text(PARTS))
                .contains("<autoFilter ref=\"A1:D5\"/>");
    }

    @Test
    void anExcelTableKeepsARowAndDistinctNames() throws IOException {
        XSSFWorkbook book =
                Books.load(save("tables", tables -> Edits.removeRows(tables, TableId.WORKERS, List.of(0, 1))));
        assertThat(book.getTable("tWorkers").getCTTable().getRef()).isEqualTo("A1:F2");
        book = Books.load(save("tables", tables -> Edits.renameColumn(tables, TableId.PARTS, 2, "Milling")));
        assertThat(Books.cell(book, "Mine!B1").getCellFormula()).isEqualTo("SUM(tParts[[Milling ]])");
        assertThat(saved.tables().table(TableId.PARTS).headers()).containsSequence("Milling", "Milling");
    }

    @Test
    void formulasAndNamesFollowATablesColumns() throws IOException {
        XSSFWorkbook book = Books.load(save("tables", tables -> ReEdits.remove(tables, "Drilling")));
        assertThat(Books.cell(book, "Mine!B2").getCellFormula()).isEqualTo("SUM(#REF!)");
        assertThat(Books.cell(book, "Mine!B3").getNumericCellValue()).isEqualTo(11);
        UnaryOperator<Tables> rename = tables -> ReEdits.rename(tables, "Turning", "Lathe #2");
        book = Books.load(save("tables", rename));
        assertThat(Books.cell(book, "Mine!B1").getCellFormula()).isEqualTo("SUM(tParts[Lathe '#2])");
        assertThat(book.getName("TurnTimes").getRefersToFormula()).isEqualTo("tParts[Lathe '#2]");
        assertThat(new Unzipped(save("table-totals", rename)).all("xl/tables/.*", "totalsRowFormula"))
                .extracting(Element::getTextContent)
                .containsExactly("SUMPRODUCT(tParts[Demand],tParts[Lathe '#2])");
        assertThat(Books.cell(Books.load(save("table-units", rename)), "Mine!B1")
                        .getCellFormula())
                .isEqualTo("SUM(tParts[Lathe '#2 '[min']])");
    }

    private static Tables without(Tables tables, int part) {
        return Edits.removeRows(tables, TableId.PARTS, List.of(part));
    }

    private static List<String> notes(Path path, String name) throws IOException {
        return new Unzipped(path)
                .all("xl/(threadedC|c)omments.*xml", name).stream()
                        .map(note -> note.getAttribute("ref") + " " + note.getTextContent())
                        .toList();
    }

    private List<String> formats(UnaryOperator<Tables> edit) throws IOException {
        return new Unzipped(save("conditional-format", edit))
                .all(PARTS, "conditionalFormatting").stream()
                        .map(format -> format.hasAttribute("sqref")
                                ? format.getAttribute("sqref") + " "
                                        + format.getTextContent().replaceAll("\\{.*", "")
                                : format.getTextContent())
                        .toList();
    }

    private Path example(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("saving/" + name + ".xlsx")) {
            return Files.write(folder.resolve(name + ".xlsx"), in.readAllBytes());
        }
    }

    private Path save(String name, UnaryOperator<Tables> edit) throws IOException {
        WorkbookFile file = WorkbookFile.open(example(name));
        Tables edited = edit.apply(file.contents().tables());
        saved = Workbooks.save(file, Contents.of(edited), file.path());
        assertThat(Saves.rows(Books.tables(file.path()))).isEqualTo(Saves.rows(edited));
        ExcelRules.check(file.path());
        return file.path();
    }

    private Path export(String name, UnaryOperator<Tables> edit) throws IOException {
        Path source = example(name);
        WorkbookFile file = WorkbookFile.open(source);
        Path target = folder.resolve("export.xlsx");
        assertThat(Saves.export(file, edit.apply(file.contents().tables()), target))
                .isEmpty();
        ExcelRules.check(target);
        return target;
    }
}
