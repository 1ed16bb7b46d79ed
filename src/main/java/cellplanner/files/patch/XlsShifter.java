package cellplanner.files.patch;

import cellplanner.files.read.LoadedBook;
import cellplanner.tables.layout.TooLarge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.HyperlinkRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;

/** Inserts and removes rows and columns in an .xls. POI moves the rows; its shifting of columns loses cells. */
final class XlsShifter {
    private static final int LAST_ROW = 65_535;

    private final Workbook workbook;
    private final SheetShift shift;
    private final HSSFSheet sheet;
    private final LineShift rows;
    private final LineShift columns;

    private XlsShifter(Workbook workbook, SheetShift shift) {
        this.workbook = workbook;
        this.shift = shift;
        sheet = (HSSFSheet) workbook.getSheet(shift.sheet());
        rows = shift.rows().shift();
        columns = shift.columns().shift();
    }

    static void shift(Workbook workbook, SheetShift shift) {
        XlsShifter shifter = new XlsShifter(workbook, shift);
        List<Runnable> references = shifter.takeReferences();
        references.addAll(shifter.takeLinks());
        XlsRules rules = new XlsRules(shifter.sheet, shift);
        references.add(rules.takeFormats());
        rules.moveValidations();
        shifter.moveColumns();
        shifter.rows.stepsBackwards().forEach((from, by) -> {
            if (from <= shifter.sheet.getLastRowNum()) {
                shifter.sheet.shiftRows(from, shifter.sheet.getLastRowNum(), by, true, false);
            }
        });
        references.forEach(Runnable::run);
    }

    /** What to do once the cells have moved, so that formulas, names and merged ranges are right again. */
    private List<Runnable> takeReferences() {
        List<Runnable> later = new ArrayList<>();
        for (Sheet other : workbook) {
            boolean here = other.getSheetName().equals(shift.sheet());
            for (Cell cell : cells(other)) {
                if (cell.isPartOfArrayFormulaGroup()) {
                    requireStill(cell, here);
                }
                String old = cell.getCellType() == CellType.FORMULA && !cell.isPartOfArrayFormulaGroup()
                        ? LoadedBook.formulaOf(cell)
                        : "";
                String moved = shift.formula(old, other.getSheetName());
                if (!moved.equals(old) && !(here && isRemoved(cell))) {
                    int row = here ? rows.start(cell.getRowIndex()) : cell.getRowIndex();
                    int column = here ? columns.start(cell.getColumnIndex()) : cell.getColumnIndex();
                    later.add(() -> CellUtil.getCell(other.getRow(row), column).setCellFormula(moved));
                }
                if (here && !old.isEmpty()) {
                    // Setting it again gives a filled-down formula a text of its own.
                    cell.setCellFormula(old);
                }
            }
        }
        for (Name name : workbook.getAllNames()) {
            String old = name.isFunctionName() ? "" : Objects.toString(name.getRefersToFormula(), "");
            if (!shift.definition(old).equals(old)) {
                later.add(() -> name.setRefersToFormula(shift.definition(old)));
            }
        }
        sheet.getMergedRegions().stream()
                .map(range -> shift.ranges(range.formatAsString()))
                .filter(range -> !range.isEmpty())
                .map(CellRangeAddress::valueOf)
                .filter(range -> range.getNumberOfCells() > 1)
                .forEach(range -> later.add(() -> sheet.addMergedRegionUnsafe(range)));
        sheet.removeMergedRegions(
                IntStream.range(0, sheet.getNumMergedRegions()).boxed().toList());
        return later;
    }

    /** POI cannot move an array formula in an .xls, or change what it refers to. */
    private void requireStill(Cell cell, boolean here) {
        String formula = LoadedBook.formulaOf(cell);
        if ((here && !cell.getAddress().equals(shift.to(cell.getRowIndex(), cell.getColumnIndex())))
                || !shift.formula(formula, cell.getSheet().getSheetName()).equals(formula)) {
            throw new SaveRefused(TablePatch.nameOf(cell)
                    + " is an array formula, which in an .xls cannot follow a row or column that is added or removed."
                    + " Make that edit in Excel.");
        }
    }

    private List<Runnable> takeLinks() {
        List<Runnable> later = new ArrayList<>();
        List<RecordBase> records = sheet.getSheet().getRecords();
        for (RecordBase record : records) {
            if (record instanceof HyperlinkRecord link) {
                CellArea to = shift.moved(CellArea.of(
                        "", link.getFirstRow(), link.getFirstColumn(), link.getLastRow(), link.getLastColumn()));
                // Out of the way of POI, which deletes the links in any row that it moves another onto.
                place(link, new CellRangeAddress(LAST_ROW, LAST_ROW, 0, 0));
                later.add(to == null ? () -> records.remove(link) : () -> place(link, XlsRules.range(to)));
            }
        }
        return later;
    }

    private static void place(HyperlinkRecord link, CellRangeAddress range) {
        link.setFirstRow(range.getFirstRow());
        link.setLastRow(range.getLastRow());
        link.setFirstColumn(range.getFirstColumn());
        link.setLastColumn(range.getLastColumn());
    }

    private void moveColumns() {
        int last = workbook.getSpreadsheetVersion().getLastColumnIndex();
        Map<Comment, Integer> comments = new LinkedHashMap<>();
        List<Cell> moving = new ArrayList<>();
        for (Cell cell : cells(sheet)) {
            int to = columns.start(cell.getColumnIndex());
            if (isRemoved(cell) || (to > last && cell.getCellType() == CellType.BLANK)) {
                cell.removeCellComment();
                cell.getRow().removeCell(cell);
            } else if (to > last) {
                throw new TooLarge(
                        "The sheet " + shift.sheet() + " would be wider than an .xls allows. Save it as an .xlsx.");
            } else if (to != cell.getColumnIndex()) {
                moving.add(cell);
                Optional.ofNullable(cell.getCellComment()).ifPresent(comment -> comments.put(comment, to));
            }
        }
        // Those that go left move first from the left, and the others from the right, so each finds its place free.
        moving.sort(Comparator.comparingInt(cell -> columns.start(cell.getColumnIndex()) < cell.getColumnIndex()
                ? cell.getColumnIndex()
                : 1000 - cell.getColumnIndex()));
        moving.forEach(this::move);
        comments.forEach(Comment::setColumn);
        int[] widths = IntStream.rangeClosed(0, last).map(sheet::getColumnWidth).toArray();
        IntStream.rangeClosed(0, last)
                .filter(column ->
                        !columns.removes(column) && columns.start(column) != column && columns.start(column) <= last)
                .forEach(column -> sheet.setColumnWidth(columns.start(column), widths[column]));
    }

    private void move(Cell from) {
        Row row = from.getRow();
        HSSFCell to = (HSSFCell) row.createCell(columns.start(from.getColumnIndex()));
        to.setCellStyle(from.getCellStyle());
        boolean formula = from.getCellType() == CellType.FORMULA;
        if (formula) {
            to.setCellFormula(from.getCellFormula());
        }
        switch (formula ? from.getCachedFormulaResultType() : from.getCellType()) {
            case NUMERIC -> to.setCellValue(from.getNumericCellValue());
            case STRING -> to.setCellValue(from.getRichStringCellValue());
            case BOOLEAN -> to.setCellValue(from.getBooleanCellValue());
            case ERROR -> to.setCellErrorValue(FormulaError.forInt(from.getErrorCellValue()));
            default -> {}
        }
        row.removeCell(from);
    }

    private boolean isRemoved(Cell cell) {
        return rows.removes(cell.getRowIndex()) || columns.removes(cell.getColumnIndex());
    }

    private static List<Cell> cells(Sheet sheet) {
        List<Cell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cells::add));
        return cells;
    }
}
