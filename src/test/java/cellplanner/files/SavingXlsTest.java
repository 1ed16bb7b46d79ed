package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.tables.Edits;
import cellplanner.tables.Field;
import cellplanner.tables.ReEdits;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The old format, in which POI does the moving. */
class SavingXlsTest {
    private static final int PARTS = 6;

    @TempDir
    Path folder;

    @Test
    void notesLinksAndRulesStayWithTheirCells() throws IOException {
        for (int seed = 0; seed < 12; seed++) {
            WorkbookFile file = WorkbookFile.open(Books.write(book(), folder.resolve("book.xls")));
            SplittableRandom random = new SplittableRandom(seed);
            Tables tables = Edits.removeRows(
                    file.contents().tables(), TableId.PARTS, List.of(seed % PARTS, random.nextInt(PARTS)));
            tables = Edits.duplicateRows(tables, TableId.PARTS, List.of(random.nextInt(4)));
            tables = seed % 2 == 0
                    ? ReEdits.remove(tables, "Turning")
                    : Edits.addColumn(tables, TableId.PARTS, Field.BATCH_SIZE);
            assertThat(Workbooks.save(file, Contents.of(tables), file.path()).notices())
                    .isEmpty();

            HSSFSheet parts =
                    new HSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file.path()))).getSheet("Parts");
            List<String> names = tables.table(TableId.PARTS).names();
            int milling = tables.table(TableId.PARTS).headers().indexOf("Milling");
            List<String> expected = names.stream()
                    .filter(name -> !name.endsWith("copy"))
                    .map(name -> new CellAddress(names.indexOf(name) + 1, milling) + " " + name)
                    .toList();
            assertThat(parts.getCellComments().values())
                    .extracting(note -> note.getAddress() + " " + note.getString())
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(parts.getHyperlinkList())
                    .extracting(link ->
                            new CellAddress(link.getFirstRow(), link.getFirstColumn()) + " " + link.getAddress())
                    .containsExactlyInAnyOrderElementsOf(expected);
            CellRangeAddress[] range = {new CellRangeAddress(1, names.size(), 0, milling)};
            String test = "$" + CellReference.convertNumToColString(milling) + "2>1";
            var format = parts.getSheetConditionalFormatting().getConditionalFormattingAt(0);
            assertThat(format.getFormattingRanges()).isEqualTo(range);
            assertThat(format.getRule(0).getFormula1()).isEqualTo(test);
            assertThat(parts.getDataValidations()).singleElement().satisfies(rule -> {
                assertThat(rule.getRegions().getCellRangeAddresses()).isEqualTo(range);
                assertThat(rule.getValidationConstraint().getFormula1()).isEqualTo(test);
            });
        }
    }

    @Test
    void aFilterThatCannotFollowIsReported() throws IOException {
        HSSFWorkbook book = book();
        book.getSheet("Parts").setAutoFilter(CellRangeAddress.valueOf("A1:D7"));
        WorkbookFile file = WorkbookFile.open(Books.write(book, folder.resolve("book.xls")));
        assertThat(Workbooks.save(
                                file, Contents.of(ReEdits.remove(file.contents().tables(), "Turning")), file.path())
                        .notices())
                .singleElement()
                .asString()
                .contains("filters");
    }

    @Test
    void anArrayFormulaThatCannotFollowStopsTheSave() throws IOException {
        HSSFWorkbook book = book();
        book.createSheet("Mine").setArrayFormula("SUM(Parts!B2:B7*Parts!C2:C7)", CellRangeAddress.valueOf("A1"));
        WorkbookFile file = WorkbookFile.open(Books.write(book, folder.resolve("book.xls")));
        Tables tables = Edits.removeRows(file.contents().tables(), TableId.PARTS, List.of(0));
        assertThatThrownBy(() -> Workbooks.save(file, Contents.of(tables), file.path()))
                .hasMessageContaining("Mine A1 is an array formula");
    }

    private static HSSFWorkbook book() {
        HSSFWorkbook book = new HSSFWorkbook();
        HSSFSheet parts = book.createSheet("Parts");
        Books.fill(
                parts,
                "Part|Demand|Turning|Milling"
                        + IntStream.rangeClosed(1, PARTS)
                                .mapToObj(part -> "\nP" + part + "|10|1|2")
                                .collect(Collectors.joining()));
        Books.fill(book.createSheet("Machines"), Typed.MACHINES);
        Books.fill(book.createSheet("Settings"), Typed.SETTINGS);
        var drawing = parts.createDrawingPatriarch();
        for (int part = 1; part <= PARTS; part++) {
            var note = drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 3, part, 5, part + 2));
            note.setString(book.getCreationHelper().createRichTextString("P" + part));
            Books.cell(parts, part, 3).setCellComment(note);
            var link = book.getCreationHelper().createHyperlink(HyperlinkType.FILE);
            link.setAddress("P" + part);
            Books.cell(parts, part, 3).setHyperlink(link);
        }
        var formats = parts.getSheetConditionalFormatting();
        formats.addConditionalFormatting(
                new CellRangeAddress[] {CellRangeAddress.valueOf("A2:D7")},
                formats.createConditionalFormattingRule("$D2>1"));
        var helper = parts.getDataValidationHelper();
        parts.addValidationData(helper.createValidation(
                helper.createCustomConstraint("$D2>1"), new CellRangeAddressList(1, PARTS, 0, 3)));
        return book;
    }
}
