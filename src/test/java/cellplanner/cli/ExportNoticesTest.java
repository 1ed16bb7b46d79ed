package cellplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.WorkbookFile;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An export from the command line, when a setting that it changes is a formula. */
class ExportNoticesTest {
    @TempDir
    Path folder;

    @Test
    void aFormulaThatGivesWayIsANotice() throws IOException {
        Path file = book(settings -> settings.getRow(1).getCell(1).setCellFormula("1+1"));
        Run run = Run.of("solve", file, "--set", "Cells=1", "--out", folder.resolve("plan.xlsx"));
        assertThat(run.err()).contains("Notice: Settings B2: the formula has been replaced");
    }

    @Test
    void aRefusedExportCanBeWrittenClean() throws IOException {
        Path file = book(settings -> settings.setArrayFormula("{2;\"minutes\"}", CellRangeAddress.valueOf("B2:B3")));
        Path out = folder.resolve("plan.xlsx");
        assertThat(Run.of("solve", file, "--set", "Cells=1", "--out", out).err())
                .contains("array formula", "--clean");
        assertThat(out).doesNotExist();
        Run.of("solve", file, "--set", "Cells=1", "--out", out, "--clean");
        assertThat(WorkbookFile.sheets(out, null))
                .extracting(Grid::name)
                .contains("Plan")
                .doesNotContain("Mine");
    }

    private Path book(Consumer<XSSFSheet> change) throws IOException {
        Path path = folder.resolve("book.xlsx");
        try (InputStream in = WorkbookFile.class.getResourceAsStream("saving/filter.xlsx");
                XSSFWorkbook book = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(path)) {
            change.accept(book.getSheet("Settings"));
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(out);
        }
        return path;
    }
}
