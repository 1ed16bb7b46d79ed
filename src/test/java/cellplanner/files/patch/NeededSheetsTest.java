package cellplanner.files.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class NeededSheetsTest {
    @Test
    void onlySheetsThatFormulasTieToAnEditAreLoaded() throws IOException {
        assertThat(NeededSheets.of(document(), Set.of("Parts"), Long.MAX_VALUE))
                .isEqualTo(new NeededSheets(Set.of("Parts", "Costs", "Rates"), Set.of(), List.of()));
    }

    @Test
    void theLargestGiveWayWhenMemoryIsShort() throws IOException {
        assertThat(NeededSheets.of(document(), Set.of("Parts"), 30_000))
                .isEqualTo(new NeededSheets(Set.of("Parts", "Rates"), Set.of("Costs"), List.of("Costs")));
        assertThatThrownBy(() -> NeededSheets.of(document(), Set.of("Costs"), 30_000))
                .hasMessageContaining("Costs has too many cells");
    }

    /** Costs reads Parts through a name, and Rates. Other reads only Rates. */
    private static XlsxDocument document() throws IOException {
        XSSFWorkbook book = new XSSFWorkbook();
        List.of("Parts", "Rates", "Other", "Costs")
                .forEach(name ->
                        book.createSheet(name).createRow(0).createCell(0).setCellValue(1));
        Name demand = book.createName();
        demand.setNameName("Demand");
        demand.setRefersToFormula("Parts!$A$1");
        book.getSheet("Other").getRow(0).createCell(1).setCellFormula("Rates!A1");
        IntStream.range(1, 50)
                .forEach(column ->
                        book.getSheet("Costs").getRow(0).createCell(column).setCellFormula("Demand*Rates!A1"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return new XlsxDocument(out.toByteArray());
    }
}
