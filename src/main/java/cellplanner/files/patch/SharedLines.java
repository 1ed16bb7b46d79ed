package cellplanner.files.patch;

import cellplanner.files.read.LoadedBook;
import cellplanner.tables.Column;
import cellplanner.tables.Origin;
import cellplanner.tables.Row;
import cellplanner.tables.Table;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** The rows and columns of a table that have something else of the user's on them, and so may not be removed. */
record SharedLines(BitSet rows, BitSet columns) {
    static SharedLines of(Table table, Sheet sheet) {
        Origin origin = Objects.requireNonNull(table.origin());
        Set<Integer> rowLines = table.rows().stream().map(Row::line).collect(Collectors.toSet());
        Set<Integer> columnLines = table.columns().stream().map(Column::line).collect(Collectors.toSet());
        SharedLines shared = new SharedLines(new BitSet(), new BitSet());
        sheet.forEach(row -> row.forEach(cell -> {
            int down = origin.across() ? cell.getColumnIndex() : cell.getRowIndex();
            int along = origin.across() ? cell.getRowIndex() : cell.getColumnIndex();
            if (cell.getCellType() == CellType.BLANK) {
                return;
            }
            if (!columnLines.contains(along)) {
                shared.rows.set(down);
            } else if (down != origin.headerLine() && !rowLines.contains(down) && !isTotal(cell, origin.across())) {
                shared.columns.set(along);
            }
        }));
        return shared;
    }

    /** A formula about its own column goes with that column. */
    private static boolean isTotal(Cell cell, boolean across) {
        FormulaText.Mentions mentions =
                FormulaText.mentions(cell.getCellType() == CellType.FORMULA ? LoadedBook.formulaOf(cell) : "");
        String own = cell.getSheet().getSheetName();
        boolean inExcelTable = cell.getSheet() instanceof XSSFSheet xml
                && xml.getTables().stream().anyMatch(table -> table.contains(cell));
        return (inExcelTable && !mentions.tables().isEmpty())
                || mentions.areas().stream()
                        .anyMatch(area -> area.isOn(own, own)
                                && (across
                                        ? area.rows().covers(cell.getRowIndex())
                                        : area.columns().covers(cell.getColumnIndex())));
    }
}
