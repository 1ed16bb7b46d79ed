package cellplanner.files.patch;

import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;

/** Cells of any sheets, kept so that it is quick to ask whether a range holds one. */
final class CellSet {
    /** For each sheet and column, the rows. */
    private final Map<String, NavigableMap<Integer, BitSet>> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    CellSet(Collection<Cell> cells) {
        cells.forEach(this::add);
    }

    /** An array formula stands for all the cells that it fills. */
    void add(Cell cell) {
        CellRangeAddress range = cell.isPartOfArrayFormulaGroup()
                ? cell.getArrayFormulaRange()
                : new CellRangeAddress(
                        cell.getRowIndex(), cell.getRowIndex(), cell.getColumnIndex(), cell.getColumnIndex());
        for (int column = range.getFirstColumn(); column <= range.getLastColumn(); column++) {
            sheets.computeIfAbsent(cell.getSheet().getSheetName(), sheet -> new TreeMap<>())
                    .computeIfAbsent(column, any -> new BitSet())
                    .set(range.getFirstRow(), range.getLastRow() + 1);
        }
    }

    boolean meets(CellArea area) {
        NavigableMap<Integer, BitSet> columns = sheets.get(area.sheet());
        return columns != null
                && columns.subMap(area.columns().low(), true, area.columns().high(), true).values().stream()
                        .anyMatch(rows ->
                                area.rows().covers(rows.nextSetBit(area.rows().low())));
    }
}
