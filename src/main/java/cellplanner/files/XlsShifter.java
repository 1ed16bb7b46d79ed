package cellplanner.files;

import cellplanner.tables.layout.TooLarge;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Inserts and removes rows and columns in an .xls, where POI moves the formulas along. */
final class XlsShifter {
    private XlsShifter() {}

    static void shift(Workbook workbook, SheetShift shift) {
        Sheet sheet = workbook.getSheet(shift.sheet());
        LineShift rows = shift.rows().shift();
        LineShift columns = shift.columns().shift();
        List<Cell> gone = new ArrayList<>();
        sheet.forEach(row -> row.forEach(gone::add));
        gone.stream()
                .filter(cell -> rows.removes(cell.getRowIndex()) || columns.removes(cell.getColumnIndex()))
                .forEach(cell -> {
                    cell.removeCellComment();
                    cell.getRow().removeCell(cell);
                });
        rows.stepsBackwards().forEach((from, by) -> {
            if (from <= sheet.getLastRowNum()) {
                sheet.shiftRows(from, sheet.getLastRowNum(), by, true, false);
            }
        });
        columns.stepsBackwards().forEach((from, by) -> {
            int last = -1;
            for (Row row : sheet) {
                last = Math.max(last, row.getLastCellNum() - 1);
            }
            if (last + by > workbook.getSpreadsheetVersion().getLastColumnIndex()) {
                throw new TooLarge(
                        "The sheet " + shift.sheet() + " would be wider than an .xls allows. Save it as an .xlsx.");
            }
            if (from <= last) {
                sheet.shiftColumns(from, last, by);
            }
        });
    }
}
