package cellplanner.files.read;

import cellplanner.tables.Entry;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** A workbook that is wholly in memory: an .xls, or one whose formulas must be worked out. */
public final class LoadedBook implements SourceFile.Book {
    private final Workbook workbook;
    private final Map<Short, CellFormat> looks = new HashMap<>();
    private final FormulaEvaluator evaluator;

    public LoadedBook(Workbook workbook) {
        this.workbook = workbook;
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    }

    static Grid.Merge merge(CellRangeAddress range) {
        return new Grid.Merge(range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
    }

    /** Empty where POI cannot spell it out. */
    public static String formulaOf(Cell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unknownFunction) {
            return "";
        }
    }

    public static List<String> names(Workbook workbook) {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    @Override
    public List<String> names() {
        return names(workbook);
    }

    @Override
    public boolean isHidden(String name) {
        int index = workbook.getSheetIndex(name);
        return workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
    }

    @Override
    public boolean isMarked(String sheet) {
        return workbook.getNames(MARKER).stream()
                .anyMatch(name -> name.getSheetIndex() == workbook.getSheetIndex(sheet));
    }

    @Override
    public Grid grid(String name, int mostRows) {
        Sheet sheet = workbook.getSheet(name);
        Grid.Builder grid = new Grid.Builder(name, mostRows);
        int width = 0;
        for (Iterator<Row> rows = sheet.iterator(); rows.hasNext() && !grid.isFull(); ) {
            Row row = rows.next();
            width = Math.max(width, row.getLastCellNum());
            if (row.getZeroHeight()) {
                grid.hideRow(row.getRowNum());
            }
            for (Cell cell : row) {
                if (cell.getCellType() == CellType.FORMULA) {
                    grid.formula(cell.getRowIndex(), cell.getColumnIndex(), formulaOf(cell));
                }
                if (cell.getCellType() != CellType.BLANK && look(cell).isStruck()) {
                    grid.strike(cell.getRowIndex(), cell.getColumnIndex());
                }
                grid.set(cell.getRowIndex(), cell.getColumnIndex(), entry(cell));
            }
        }
        IntStream.range(0, width).filter(sheet::isColumnHidden).forEach(grid::hideColumn);
        sheet.getMergedRegions().forEach(range -> grid.merge(merge(range)));
        return grid.build();
    }

    /** What a cell holds; for a formula, its stored result. */
    public Entry entry(Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        if (formula && cell instanceof XSSFCell xml && !xml.getCTCell().isSetV()) {
            return unworked(cell);
        }
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> look(cell).number(cell.getNumericCellValue());
            case STRING -> look(cell).text(cell.getStringCellValue());
            case BOOLEAN -> CellFormat.truth(cell.getBooleanCellValue());
            case ERROR ->
                cell instanceof XSSFCell xml
                        ? Entry.of(Entry.Type.ERROR, xml.getErrorCellString())
                        : error(cell, cell.getErrorCellValue());
            default -> Entry.BLANK;
        };
    }

    /** The result of a formula, worked out now. */
    public Entry calculated(String sheet, int row, int column) {
        Cell cell = workbook.getSheet(sheet).getRow(row).getCell(column);
        try {
            CellValue value = evaluator.evaluate(cell);
            return switch (value.getCellType()) {
                case NUMERIC -> look(cell).number(value.getNumberValue());
                case STRING -> look(cell).text(value.getStringValue());
                case BOOLEAN -> CellFormat.truth(value.getBooleanValue());
                default -> error(cell, value.getErrorValue());
            };
        } catch (RuntimeException | StackOverflowError unsupported) {
            return unworked(cell);
        }
    }

    CellFormat look(Cell cell) {
        CellStyle style = cell.getCellStyle();
        return looks.computeIfAbsent(style.getIndex(), index -> CellFormat.of(style, workbook));
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private static Entry error(Cell cell, byte code) {
        String text = FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "";
        return text.startsWith("#") ? Entry.of(Entry.Type.ERROR, text) : unworked(cell);
    }

    private static Entry unworked(Cell cell) {
        return Entry.of(Entry.Type.ERROR, "=" + formulaOf(cell));
    }
}
