package cellplanner.files;

import static cellplanner.files.Books.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.files.read.LoadedBook;
import cellplanner.plan.Cell;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.tables.Edits;
import cellplanner.tables.Field;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Problem;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Setting;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import cellplanner.tables.WorkbookFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    private static final List<String> TEXTS = List.of(
            "12",
            "2.5",
            "1.125",
            "1,250",
            "85%",
            "0:01:30",
            "90 s",
            "x",
            "",
            "0",
            "-3",
            "abc",
            "007",
            "=SUM(A1)",
            "Şaft",
            "two\nlines",
            "_x0041_",
            "bell\u0007",
            "1e21",
            "0.1234567890123456789");

    @TempDir
    Path folder;

    @Test
    void savingAndReopeningKeepsAnyEditsInAnyLayout() throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Path path = Books.write(
                    UntidyWriter.write(UntidyWriter.plant(seed), seed),
                    folder.resolve(seed % 4 == 0 ? "book.xls" : "book.xlsx"));
            WorkbookFile file = WorkbookFile.open(path);
            Tables tables = file.contents().tables();
            SplittableRandom random = new SplittableRandom(seed);
            for (int step = 0; step < 8; step++) {
                tables = edited(tables, random, step);
            }
            Path copy = folder.resolve("copy.xlsx");
            Workbooks.save(null, Contents.of(tables), copy);
            assertThat(Saves.rows(Books.tables(copy)))
                    .as("a new workbook, seed %d", seed)
                    .containsExactlyElementsOf(Saves.rows(WorkbookFormat.stamped(tables)));
            // Tables from elsewhere, such as a scenario's, have to find their rows by name.
            Workbooks.save(file, Contents.of(seed % 3 == 0 ? Books.tables(copy) : tables), path);
            assertThat(Saves.rows(Books.tables(path)))
                    .as("in place, seed %d", seed)
                    .containsExactlyElementsOf(Saves.rows(WorkbookFormat.stamped(tables)));
        }
    }

    @Test
    void oneEditChangesItsCellAndWhatDependsOnItAndNothingElse() throws IOException {
        Path path = usersWorkbook();
        XSSFWorkbook before = Books.load(path);
        WorkbookFile file = WorkbookFile.open(path);
        Saved saved = Workbooks.save(
                file, Contents.of(Edits.setCell(file.contents().tables(), TableId.PARTS, 0, 1, "300")), path);
        XSSFWorkbook after = Books.load(path);
        List<String> changed = new ArrayList<>();
        before.forEach(sheet -> sheet.forEach(row -> row.forEach(old -> {
            var now = cell(after.getSheet(sheet.getSheetName()), old.getRowIndex(), old.getColumnIndex());
            if (!now.toString().equals(old.toString())
                    || now.getCellStyle().getIndex() != old.getCellStyle().getIndex()) {
                changed.add(sheet.getSheetName() + "!" + old.getAddress());
            }
        })));
        assertThat(changed).containsExactly("Parts!B2");
        assertThat(cell(after, "Summary!B1").getNumericCellValue()).isEqualTo(450);
        assertThat(saved.tables().table(TableId.PARTS).text(1, 1)).isEqualTo("150");
        assertThat(after.isSheetHidden(after.getSheetIndex("Secret"))).isTrue();
        assertThat(saved.file().changedOnDisk()).isFalse();
        assertThat(file.changedOnDisk()).isTrue();

        Workbooks.save(saved.file(), Contents.of(saved.tables()), path);
        assertThat(cell(Books.load(path), "Parts!B3").getCellFormula()).isEqualTo("B2/2");
    }

    @Test
    void formulasCommentsChartsAndTablesMoveWithTheirRowsAndColumns() throws IOException {
        Path path = usersWorkbook();
        WorkbookFile file = WorkbookFile.open(path);
        Tables tables = Edits.setCells(
                Edits.insertRows(file.contents().tables(), TableId.PARTS, 1, 1),
                TableId.PARTS,
                1,
                0,
                List.of(List.of("Pin", "5", "1")));
        tables = Edits.setCells(tables, TableId.PARTS, 3, 0, List.of(List.of("Cam", "7", "1")));
        tables = ReEdits.rename(
                Edits.addColumn(Edits.removeRows(tables, TableId.MACHINES, List.of(0)), TableId.MACHINES, Field.OWNED),
                "Milling",
                "Hobbing");
        Workbooks.save(file, Contents.of(tables), path);
        XSSFWorkbook after = Books.load(path);
        assertThat(cell(after, "Parts!B6").getCellFormula()).isEqualTo("SUM(B2:B5)");
        assertThat(cell(after, "Summary!B1").getCellFormula()).isEqualTo("Parts!$B$6");
        assertThat(cell(after, "Summary!B1").getNumericCellValue()).isEqualTo(162);
        assertThat(cell(after, "Summary!B2").getCellFormula()).isEqualTo("COUNTA(Kit[Hobbing])");
        assertThat(cell(after, "Parts!A4").getCellComment().getString().getString())
                .isEqualTo("Forged");
        assertThat(cell(after, "Parts!B3").getCellStyle().getDataFormatString()).isEqualTo("#,##0");
        assertThat(after.getSheet("Summary")
                        .getDrawingPatriarch()
                        .getCharts()
                        .get(0)
                        .getCTChart()
                        .toString())
                .contains("Parts!$B$2:$B$5");
        XSSFTable kit = after.getTable("Kit");
        assertThat(kit.getArea().formatAsString()).isEqualTo("A1:F2");
        assertThat(kit.getColumns())
                .extracting(column -> column.getName())
                .containsExactly("Machine", "Capacity", "Duplicate cost", "Owned", "Turning", "Hobbing");
        assertThat(after.getSheet("Machines").getHyperlinkList())
                .extracting(link -> link.getCellRef() + link.getAddress())
                .containsExactly("A2Mill.pdf");
        assertThat(after.getName("Demands").getRefersToFormula()).isEqualTo("Parts!$B$2:$B$5");
    }

    @Test
    void aRemovedRowLeavesWhatStandsBesideIt() throws IOException {
        Path path = Books.write(
                Books.plant("Parts", Typed.PARTS.replace("2|\n", "2||||Ask sales\n")), folder.resolve("book.xlsx"));
        WorkbookFile file = WorkbookFile.open(path);
        Workbooks.save(file, Contents.of(Edits.removeRows(file.contents().tables(), TableId.PARTS, List.of(0))), path);
        assertThat(Typed.read(Books.tables(path)).names(Kind.PART)).containsExactly("Hub");
        assertThat(cell(Books.load(path), "Parts!G2").getStringCellValue()).isEqualTo("Ask sales");
    }

    @Test
    void anExportHasTheValuesThatWerePlannedWithAndReplacesOnlyOurSheets() throws IOException {
        WorkbookFile file = WorkbookFile.open(usersWorkbook());
        Tables tables = Edits.setCell(file.contents().tables(), TableId.PARTS, 0, 1, "300");
        Plan plan = new Plan(List.of(
                new Cell(List.of("Shaft"), List.of("Lathe"), List.of()),
                new Cell(List.of("Hub"), List.of("Lathe", "Mill"), List.of())));
        Contents contents = new Contents(
                tables,
                plan,
                List.of(
                        new Scenario("=Base", "As it\nstands", file.contents().tables(), plan),
                        new Scenario("Empty", "", NewPlant.blank(), null)));
        Path target = folder.resolve("export.xlsx");
        for (int round = 0; round < 2; round++) {
            Workbooks.export(file, contents, Judge.judge(Typed.read(tables), plan), null, target);
            file = WorkbookFile.open(target);
            assertThat(file.contents()).isEqualTo(contents);
        }
        XSSFWorkbook book = Books.load(target);
        assertThat(LoadedBook.names(book))
                .containsExactly(
                        "Summary (planner)",
                        "Parts",
                        "Machines",
                        "Settings",
                        "Summary",
                        "Secret",
                        "Plan",
                        "Duplicates",
                        "Loads",
                        "Matrix",
                        "Scenarios",
                        "Scenario 1",
                        "Scenario 2");
        assertThat(cell(book, "'Summary (planner)'!B3").getNumericCellValue()).isEqualTo(40);
        assertThat(cell(book, "Duplicates!E2").getStringCellValue()).contains("Turning");
        assertThat(cell(book, "Loads!G2").getNumericCellValue()).isEqualTo(0.6);

        Workbooks.save(
                file,
                new Contents(Edits.setCell(file.contents().tables(), TableId.MACHINES, 0, 2, "55"), plan, List.of()),
                target);
        assertThat(cell(Books.load(target), "'Summary (planner)'!B3").getNumericCellValue())
                .isEqualTo(55);
        assertThat(WorkbookFile.open(target).contents().scenarios()).isEmpty();
    }

    @Test
    void aPlanThatWasTypedInExcelIsReadAndItsBadRowsAreNamed() throws IOException {
        WorkbookFile file = WorkbookFile.open(Books.write(
                Books.plant("plan", "Cell|Name|Kind\n1|shaft|Part\nCell 1|Lathe|machine\ntwo|Hub|Part"),
                folder.resolve("book.xlsx")));
        assertThat(file.contents().plan().cells())
                .containsExactly(new Cell(List.of("Shaft"), List.of("Lathe"), List.of()), Cell.EMPTY);
        assertThat(file.planProblems()).extracting(Problem::cell).containsExactly("A4");
    }

    @Test
    void macrosStayInAnXlsmAndLeaveAnXlsx() throws IOException {
        XSSFWorkbook book = Books.plant();
        book.setVBAProject(new ByteArrayInputStream(new byte[] {1, 2, 3}));
        WorkbookFile file = WorkbookFile.open(Books.write(book, folder.resolve("book.xlsm")));
        Contents contents = Contents.of(Edits.insertRows(
                Edits.duplicateRows(file.contents().tables(), TableId.PARTS, List.of(0)), TableId.PARTS, 0, 1));
        for (String name : List.of("book.xlsm", "plain.xlsx")) {
            Workbooks.save(file, contents, folder.resolve(name));
            XSSFWorkbook saved = Books.load(folder.resolve(name));
            assertThat(saved.isMacroEnabled()).isEqualTo(name.endsWith("m"));
            assertThat(saved.getPackage().getPartsByName(Pattern.compile(".*vbaProject.bin")))
                    .hasSize(name.endsWith("m") ? 1 : 0);
        }
    }

    @Test
    void theTemplateOnlyLacksItsData() throws IOException {
        Path path = folder.resolve("blank.xlsx");
        Workbooks.template(path);
        assertThat(Typed.problems(Books.tables(path))).hasSize(3);
        assertThat(Books.load(path).getSheet("Machines").getDataValidations()).hasSize(14);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path path = Files.writeString(folder.resolve("book.xlsx"), "old");
        assertThatThrownBy(() -> SafeFile.write(path, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining("disk is full");
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE);
                FileLock lock = channel.lock()) {
            assertThat(lock.isValid()).isTrue();
            assertThatThrownBy(() -> Workbooks.save(null, Contents.of(Typed.plant()), path))
                    .hasMessageContaining("another program has it open");
        }
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("book.xlsx");
    }

    @Test
    @DisabledOnOs(
            value = OS.WINDOWS,
            disabledReason = "Windows has no such permissions, and real locks in place of lock files")
    void aReadOnlyFolderAndASpreadsheetsLockFileAreRespected() throws IOException {
        Path path = Files.writeString(folder.resolve("book.xlsx"), "old");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        assertThatThrownBy(() -> Workbooks.save(null, Contents.of(Typed.plant()), path))
                .hasMessageContaining("folder is read-only");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        Files.createFile(folder.resolve(".~lock.book.xlsx#"));
        assertThatThrownBy(() -> Workbooks.save(null, Contents.of(Typed.plant()), path))
                .hasMessageContaining("has it open");
        assertThat(path).hasContent("old");
    }

    private Path usersWorkbook() throws IOException {
        XSSFWorkbook book = Books.plant(
                "Parts",
                Typed.PARTS.replace("|50|", "|=B2/2|") + "\nTotal|=SUM(B2:B3)",
                "Summary",
                "All parts|=Parts!$B$4",
                "Secret",
                "Margin|3");
        book.setSheetHidden(book.getSheetIndex("Secret"), true);
        Books.format(cell(book, "Parts!B2"), "#,##0");
        XSSFSheet parts = book.getSheet("Parts");
        XSSFDrawing notes = parts.createDrawingPatriarch();
        notes.createCellComment(notes.createAnchor(0, 0, 0, 0, 0, 2, 3, 5)).setString("Forged");
        XSSFDrawing drawing = book.getSheet("Summary").createDrawingPatriarch();
        XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 3, 1, 9, 12));
        var bars = chart.createData(
                ChartTypes.BAR,
                chart.createCategoryAxis(AxisPosition.BOTTOM),
                chart.createValueAxis(AxisPosition.LEFT));
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        bars.addSeries(
                XDDFDataSourcesFactory.fromStringCellRange(parts, CellRangeAddress.valueOf("A2:A3")),
                XDDFDataSourcesFactory.fromNumericCellRange(parts, CellRangeAddress.valueOf("B2:B3")));
        chart.plot(bars);
        book.getSheet("Machines")
                .createTable(new AreaReference("A1:E3", SpreadsheetVersion.EXCEL2007))
                .setName("Kit");
        ((XSSFCell) cell(book, "Summary!B2")).getCTCell().addNewF().setStringValue("COUNTA(Kit[Milling])");
        for (String address : List.of("Machines!A2", "Machines!A3")) {
            var link = book.getCreationHelper().createHyperlink(HyperlinkType.FILE);
            link.setAddress(cell(book, address) + ".pdf");
            cell(book, address).setHyperlink(link);
        }
        Name demands = book.createName();
        demands.setNameName("Demands");
        demands.setRefersToFormula("Parts!$B$2:$B$3");
        return Books.write(book, folder.resolve("own.xlsx"));
    }

    private static Tables edited(Tables tables, SplittableRandom random, int step) {
        TableId id = TableId.matrices().get(random.nextInt(3));
        Table table = tables.table(id);
        int row = random.nextInt(table.rowCount() + 1);
        String re = tables.res().get(random.nextInt(tables.res().size()));
        return switch (random.nextInt(10)) {
            case 0 ->
                Edits.setCells(
                        Edits.insertRows(tables, id, row, 2), id, row, 0, List.of(List.of("New " + step, "1", "2")));
            case 1 -> Edits.removeRows(tables, id, List.of(row));
            case 2 -> Edits.duplicateRows(tables, id, List.of(row));
            case 3 -> ReEdits.add(tables, "Added " + step);
            case 4 ->
                tables.res().size() > 2 ? ReEdits.remove(tables, re) : ReEdits.rename(tables, re, "Renamed " + step);
            case 5 -> Edits.set(tables, List.of(Setting.values()).get(random.nextInt(Setting.values().length)), "3");
            case 6 ->
                Edits.setCell(tables, id, Math.max(0, row - 1), 0, TEXTS.get(random.nextInt(TEXTS.size())) + step);
            default ->
                Edits.setCell(
                        tables,
                        id,
                        Math.max(0, row - 1),
                        random.nextInt(1, table.columnCount()),
                        TEXTS.get(random.nextInt(TEXTS.size())));
        };
    }
}
