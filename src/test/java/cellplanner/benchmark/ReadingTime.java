package cellplanner.benchmark;

import cellplanner.files.FileProblem;
import cellplanner.files.WorkbookFile;
import cellplanner.study.Recipe;
import cellplanner.tables.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Times how long synthetic workbooks take to become a plant, or to be refused. It is no test. */
public final class ReadingTime {
    private static final int READINGS = 9;

    private ReadingTime() {}

    public static void main(String[] args) throws IOException {
        Path large = SyntheticBook.shop(3_000);
        time("3,000 parts, 70 REs", large);
        time("300 parts, 70 REs", SyntheticBook.shop(300));
        time(
                "10,000 parts, 300 REs, densely filled",
                SyntheticBook.of(Recipe.Style.PAPER, new Recipe.Counts(10_000, 500, 500, 300, 50)));
        time(
                "20 parts above a million formatted, empty rows",
                padded(
                        1_000_000,
                        row -> row.createCell(0)
                                .setCellStyle(row.getSheet().getWorkbook().getCellStyleAt(1))));
        time("200,000 parts", padded(200_000, row -> {
            row.createCell(0).setCellValue("Part " + row.getRowNum());
            row.createCell(1).setCellValue(100);
        }));
    }

    private static void time(String name, Path file) throws FileProblem {
        long[] nanos = new long[READINGS];
        String result = "";
        for (int i = 0; i < READINGS; i++) {
            long began = System.nanoTime();
            result = read(file);
            nanos[i] = System.nanoTime() - began;
        }
        Arrays.sort(nanos);
        System.out.printf(Locale.ROOT, "%s: %s in %.0f ms%n", name, result, nanos[READINGS / 2] / 1e6);
    }

    private static String read(Path file) throws FileProblem {
        try {
            return Reading.of(WorkbookFile.open(file).contents().tables()).plant() == null ? "faulted" : "read";
        } catch (FileProblem problem) {
            if (problem.reason() != FileProblem.Reason.TOO_LARGE) {
                throw problem;
            }
            return "refused";
        }
    }

    /** A small shop whose Parts sheet goes on to so many rows. */
    private static Path padded(int rows, Consumer<Row> fill) throws IOException {
        Path small = SyntheticBook.shop(20);
        Path file = small.resolveSibling("padded.xlsx");
        try (InputStream in = Files.newInputStream(small);
                SXSSFWorkbook book = new SXSSFWorkbook(new XSSFWorkbook(in));
                OutputStream out = Files.newOutputStream(file)) {
            Sheet parts = book.getSheet("Parts");
            for (int row = book.getXSSFWorkbook().getSheet("Parts").getLastRowNum() + 1; row <= rows; row++) {
                fill.accept(parts.createRow(row));
            }
            book.write(out);
        }
        return file;
    }
}
