package cellplanner.files;

import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import cellplanner.tables.layout.Grid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Small workbooks for the tests, written with POI alone. */
final class Books {
    private Books() {}

    /** Two parts, two machines and two cells, with the given sheets added or put in their place. */
    static XSSFWorkbook plant(String... namesAndTexts) {
        Map<String, String> sheets = new LinkedHashMap<>();
        sheets.put("Parts", Typed.PARTS);
        sheets.put("Machines", Typed.MACHINES);
        sheets.put("Settings", Typed.SETTINGS);
        for (int at = 0; at < namesAndTexts.length; at += 2) {
            sheets.put(namesAndTexts[at], namesAndTexts[at + 1]);
        }
        XSSFWorkbook workbook = new XSSFWorkbook();
        sheets.forEach((name, text) -> fill(workbook.createSheet(name), text));
        return workbook;
    }

    /** Plain numbers become numbers, and what starts with an equals sign becomes a formula. */
    static void fill(Sheet sheet, String text) {
        Grid grid = Typed.grid("", text);
        grid.filledRows()
                .forEach(row -> grid.filledColumns(row).forEach(column -> {
                    String value = grid.shown(row, column);
                    if (value.startsWith("=")) {
                        cell(sheet, row, column).setCellFormula(value.substring(1));
                    } else if (value.matches("\\d+(\\.\\d+)?")) {
                        cell(sheet, row, column).setCellValue(Double.parseDouble(value));
                    } else {
                        cell(sheet, row, column).setCellValue(value);
                    }
                }));
    }

    static org.apache.poi.ss.usermodel.Cell cell(Sheet sheet, int row, int column) {
        return org.apache.poi.ss.util.CellUtil.getCell(org.apache.poi.ss.util.CellUtil.getRow(row, sheet), column);
    }

    static org.apache.poi.ss.usermodel.Cell cell(Workbook workbook, String address) {
        CellReference reference = new CellReference(address);
        return cell(workbook.getSheet(reference.getSheetName()), reference.getRow(), reference.getCol());
    }

    static void format(org.apache.poi.ss.usermodel.Cell cell, String format) {
        Workbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
    }

    static Path write(Workbook workbook, Path path) throws IOException {
        try (workbook;
                OutputStream out = Files.newOutputStream(path)) {
            workbook.write(out);
        }
        return path;
    }

    static XSSFWorkbook load(Path path) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(path)));
    }

    static Tables tables(Path path) throws FileProblem {
        return WorkbookFile.open(path).contents().tables();
    }
}
