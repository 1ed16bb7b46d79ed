package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.files.patch.PartCheck;
import cellplanner.files.read.Passwords;
import cellplanner.tables.Edits;
import cellplanner.tables.ReEdits;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stands between a save and the user's file. */
class SaveCheckTest {
    private static final String PARTS = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    @Test
    void tablesThatWouldNotReadBackLeaveTheOldFileAndGoInACleanOne() throws IOException {
        WorkbookFile file = open(Books.plant("Notes", "Mine"));
        Tables tables = Edits.setCells(file.contents().tables(), TableId.PARTS, 2, 0, List.of(List.of("Total", "150")));
        assertRefused(file, tables, "In Parts, the row \"Total\"");
        assertThatThrownBy(() -> Workbooks.save(file, Contents.of(tables), file.path(), Workbooks.Base.CLEAN))
                .hasMessageContaining("cannot be written over");
        Path clean = folder.resolve("clean.xlsx");
        assertThat(Workbooks.save(file, Contents.of(tables), clean, Workbooks.Base.CLEAN)
                        .notices())
                .singleElement()
                .asString()
                .contains("Total");
        assertThat(Books.cell(Books.load(clean), "Parts!A4").getStringCellValue())
                .isEqualTo("Total");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("book.xlsx", "clean.xlsx");
    }

    @Test
    void anExportPassesTheSameGate() throws IOException {
        Tables fewer = open(Books.plant()).contents().tables();
        WorkbookFile file = open(Books.plant("Parts", Typed.PARTS + "\n\nCam|3|1|1"));
        // Tables that are not those of the file, as a fault of our own might make them.
        WorkbookFile other = WorkbookFile.saved(
                file.path(),
                Fingerprint.of(new byte[0]),
                file.contents(),
                new OriginalWorkbook(file.original().source(), Contents.of(fewer), true, Set.of(), Set.of()));
        Path target = Files.writeString(folder.resolve("export.xlsx"), "old");
        assertThatThrownBy(() -> Saves.export(other, fewer, target))
                .hasMessageContaining("\"Cam\" would be read back as one more row");
        assertThat(target).hasContent("old");
    }

    @Test
    void aChangedPartMustBeWellFormedAndNoLinkedPartMayGo() throws IOException {
        Path path = open(Books.plant()).path();
        byte[] old = Files.readAllBytes(path);
        byte[] malformed = Files.readAllBytes(new Unzipped(path)
                .replace(PARTS, "</sheetData>", "</x:sheetData>")
                .write(folder.resolve("a")));
        assertThatThrownBy(() -> PartCheck.require(malformed, old))
                .hasMessageContaining("sheet1.xml is not well-formed");
        Unzipped lacking = new Unzipped(path);
        lacking.parts.remove("xl/styles.xml");
        byte[] bytes = Files.readAllBytes(lacking.write(folder.resolve("b")));
        assertThatThrownBy(() -> PartCheck.require(bytes, old)).hasMessageContaining("styles.xml would be missing");
    }

    @Test
    void anEditThatExcelWouldRefuseIsRefused() throws IOException {
        XSSFWorkbook book = Books.plant();
        book.getSheet("Parts").setArrayFormula("B2:B3*2", CellRangeAddress.valueOf("H2:H3"));
        WorkbookFile file = open(book);
        assertRefused(
                file,
                Edits.duplicateRows(file.contents().tables(), TableId.PARTS, List.of(0)),
                "Parts H2:H3 is an array formula");
        Path path = FeatureBook.write(file.path(), true, false);
        new Unzipped(path)
                .replace("xl/tables/table1.xml", " name=\"tParts\"", " name=\"tParts\" tableType=\"queryTable\"")
                .write(path);
        file = WorkbookFile.open(path);
        assertRefused(file, ReEdits.remove(file.contents().tables(), "Milling"), "gets its columns from a query");
    }

    @Test
    void anExportDoesNotReplaceWhatAnotherProgramHasSaved() throws IOException {
        WorkbookFile file = open(Books.plant());
        Books.write(Books.plant("Notes", "New"), file.path());
        assertThatThrownBy(() -> Saves.export(file, file.contents().tables(), file.path()))
                .hasMessageContaining("another program");
    }

    @Test
    void aCleanWorkbookKeepsThePassword() throws IOException {
        Path path = open(Books.plant()).path();
        WorkbookFile file =
                WorkbookFile.open(Files.write(path, Passwords.encrypt(Files.readAllBytes(path), "sesame")), "sesame");
        Path clean = folder.resolve("clean.xlsx");
        Saved saved = Workbooks.save(file, file.contents(), clean, Workbooks.Base.CLEAN);
        Workbooks.save(saved.file(), file.contents(), clean);
        assertThatThrownBy(() -> WorkbookFile.open(clean)).hasMessageContaining("password");
    }

    @Test
    void whatIsNotChangedKeepsItsBytes() throws IOException {
        Path path = FeatureBook.write(folder.resolve("book.xlsx"), true, true);
        Unzipped before = new Unzipped(path);
        WorkbookFile file = WorkbookFile.open(path);
        Tables tables = Edits.setCell(file.contents().tables(), TableId.MACHINES, 0, 2, "41");
        Workbooks.save(file, Contents.of(tables), path);
        assertThat(changed(before, path)).containsExactly("xl/worksheets/sheet2.xml");
        Saves.export(file, file.contents().tables(), folder.resolve("export.xlsx"));
        ExcelRules.check(folder.resolve("export.xlsx"));
        assertThat(changed(before.replace(PARTS, " tabSelected=\"true\"", ""), folder.resolve("export.xlsx")))
                .containsExactlyInAnyOrder(
                        "[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml");
    }

    @Test
    void formattedEmptyRowsDownToTheLastOneAreKept() throws IOException {
        Path path = open(Books.plant("Notes", "Mine")).path();
        String empty = IntStream.concat(IntStream.range(4, 20_000), IntStream.of(1_048_575, 1_048_576))
                .mapToObj(row -> "<row r=\"%d\" ht=\"9\"><c r=\"A%1$d\" s=\"0\"/></row>".formatted(row))
                .collect(Collectors.joining());
        WorkbookFile file = WorkbookFile.open(new Unzipped(path)
                .replace(PARTS, "</sheetData>", empty + "</sheetData>")
                .write(path));
        Workbooks.save(
                file, Contents.of(Edits.duplicateRows(file.contents().tables(), TableId.PARTS, List.of(0))), path);
        assertThat(new Unzipped(path).text(PARTS))
                .contains("<row r=\"20000\" ht=\"9\"><c r=\"A20000\" s=\"0\"/></row><row r=\"1048576\"")
                .doesNotContain("1048577");
    }

    @Test
    void aFileThatIsInUseIsToldInAnyLanguage() throws IOException {
        Path path = Files.writeString(folder.resolve("book.xlsx"), "old");
        String reason = "Proces nie może uzyskać dostępu do pliku";
        assertThat(SafeFile.failed(
                        path, new FileSystemException(path.toRealPath().toString(), null, reason)))
                .hasMessageContaining("Excel or another program has it open");
        assertThat(SafeFile.failed(
                        path,
                        new FileSystemException("new.tmp", path.toRealPath().toString(), reason)))
                .hasMessageContaining("Excel or another program has it open");
        assertThat(SafeFile.failed(path, new IOException(reason))).hasMessageContaining("writing failed (" + reason);
    }

    private WorkbookFile open(XSSFWorkbook book) throws IOException {
        return WorkbookFile.open(Books.write(book, folder.resolve("book.xlsx")));
    }

    private static void assertRefused(WorkbookFile file, Tables tables, String words) {
        assertThatThrownBy(() -> Workbooks.save(file, Contents.of(tables), file.path()))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        FileProblem.class,
                        problem -> assertThat(problem.suggestsCleanWorkbook()).isTrue());
        assertThat(file.changedOnDisk()).isFalse();
    }

    private static List<String> changed(Unzipped before, Path path) throws IOException {
        Unzipped after = new Unzipped(path);
        return before.parts.keySet().stream()
                .filter(part -> !Arrays.equals(before.parts.get(part), after.parts.get(part)))
                .toList();
    }
}
