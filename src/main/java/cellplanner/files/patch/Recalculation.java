package cellplanner.files.patch;

import cellplanner.files.read.LoadedBook;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** Works out again the formulas that depend on changed cells. The others keep the results that Excel gave them. */
final class Recalculation {
    private final Workbook workbook;
    private final Set<String> shrunk;
    private final Map<String, TreeMap<Integer, BitSet>> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Cell> reached = new HashSet<>();

    /** @param shrunk the sheets that have lost rows or columns, so that any range on them may have changed */
    Recalculation(Workbook workbook, Set<String> shrunk) {
        this.workbook = workbook;
        this.shrunk = shrunk;
    }

    void changed(Cell cell) {
        changed.computeIfAbsent(cell.getSheet().getSheetName(), sheet -> new TreeMap<>())
                .computeIfAbsent(cell.getRowIndex(), row -> new BitSet())
                .set(cell.getColumnIndex());
    }

    /** Whether a formula has been worked out again. */
    boolean reached(Cell cell) {
        return reached.contains(cell);
    }

    void run() {
        Map<Cell, String> pending = new LinkedHashMap<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.FORMULA) {
                pending.put(cell, LoadedBook.formulaOf(cell));
            }
        })));
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        evaluator.setIgnoreMissingWorkbooks(true);
        for (int left = -1; left != pending.size(); ) {
            left = pending.size();
            pending.entrySet().removeIf(formula -> update(evaluator, formula.getKey(), formula.getValue()));
        }
        if (!reached.isEmpty()) {
            workbook.setForceFormulaRecalculation(true);
        }
    }

    /** True when the formula has been dealt with. */
    private boolean update(FormulaEvaluator evaluator, Cell cell, String formula) {
        String own = cell.getSheet().getSheetName();
        boolean surely = (!shrunk.isEmpty() && formula.contains(SheetShift.LOST))
                || FormulaText.areas(formula).stream().anyMatch(area -> isChanged(area, own));
        if (!surely && !FormulaText.hasHiddenAreas(formula)) {
            return false;
        }
        try {
            evaluator.evaluateFormulaCell(cell);
        } catch (RuntimeException | StackOverflowError unsupported) {
            if (!surely) {
                return false;
            }
            // No result is safer than a stale one: it is reported when read, and any spreadsheet fills it in.
            if (cell instanceof XSSFCell xml && xml.getCTCell().isSetV()) {
                xml.getCTCell().unsetV();
            } else if (!(cell instanceof XSSFCell)) {
                cell.setCellErrorValue(FormulaError.NA.getCode());
            }
        }
        reached.add(cell);
        changed(cell);
        return true;
    }

    private boolean isChanged(FormulaText.Area area, String own) {
        if (area.text().contains(":") && shrunk.stream().anyMatch(sheet -> area.isOn(sheet, own))) {
            return true;
        }
        TreeMap<Integer, BitSet> rows = changed.get(area.sheet().isEmpty() ? own : area.sheet());
        if (rows == null) {
            return false;
        }
        return (area.top() < 0
                        ? rows
                        : rows.subMap(
                                Math.min(area.top(), area.bottom()), true, Math.max(area.top(), area.bottom()), true))
                .values().stream()
                        .anyMatch(columns -> area.left() < 0
                                || (columns.nextSetBit(area.left()) >= 0
                                        && columns.nextSetBit(area.left()) <= area.right()));
    }
}
