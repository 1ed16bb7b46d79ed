package cellplanner.files.patch;

import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.eval.forked.ForkedEvaluator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;

/** POI's evaluator on a workbook in which only some formulas are worked out. The others stand for their stored results. */
final class Evaluation {
    /** Excel and POI may add up in a different order. */
    private static final double TOLERANCE = 1e-11;

    private final ForkedEvaluator evaluator;

    Evaluation(Workbook workbook, Stream<Cell> settled) {
        evaluator = ForkedEvaluator.create(workbook, null, null);
        settled.forEach(cell -> {
            ValueEval stored = stored(cell);
            if (stored != null) {
                evaluator.updateCell(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex(), stored);
            }
        });
    }

    static boolean hasResult(Cell formula) {
        return !(formula instanceof XSSFCell xml) || xml.getCTCell().isSetV();
    }

    /** Null when POI does not know a function, or goes round in a circle. */
    @Nullable
    ValueEval result(Cell cell) {
        try {
            ValueEval value =
                    evaluator.evaluate(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
            boolean unusable = (value instanceof ErrorEval error && error.getErrorCode() < 0)
                    || (value instanceof NumberEval number && !Double.isFinite(number.getNumberValue()));
            return unusable ? null : value;
        } catch (RuntimeException | StackOverflowError unsupported) {
            return null;
        }
    }

    /** Whether POI gets the result that the spreadsheet stored. */
    boolean reproduces(Cell cell) {
        ValueEval stored = stored(cell);
        ValueEval result = result(cell);
        if (stored instanceof NumberEval wanted && result instanceof NumberEval got) {
            return Math.abs(wanted.getNumberValue() - got.getNumberValue())
                    <= TOLERANCE * Math.abs(wanted.getNumberValue());
        }
        if (stored instanceof StringEval wanted && result instanceof StringEval got) {
            return wanted.getStringValue().equals(got.getStringValue());
        }
        return stored != null && stored.equals(result);
    }

    /** Makes a value the stored result of a formula. */
    static void store(Cell formula, ValueEval value) {
        if (value instanceof NumberEval number) {
            formula.setCellValue(number.getNumberValue());
        } else if (value instanceof StringEval text) {
            formula.setCellValue(text.getStringValue());
        } else if (value instanceof BoolEval truth) {
            formula.setCellValue(truth.getBooleanValue());
        } else if (value instanceof ErrorEval error) {
            formula.setCellErrorValue((byte) error.getErrorCode());
        }
    }

    private static @Nullable ValueEval stored(Cell formula) {
        try {
            return switch (hasResult(formula) ? formula.getCachedFormulaResultType() : CellType.BLANK) {
                case NUMERIC -> new NumberEval(formula.getNumericCellValue());
                case STRING -> new StringEval(formula.getStringCellValue());
                case BOOLEAN -> BoolEval.valueOf(formula.getBooleanCellValue());
                case ERROR -> ErrorEval.valueOf(formula.getErrorCellValue());
                default -> null;
            };
        } catch (IllegalStateException | IllegalArgumentException newerError) {
            return null;
        }
    }
}
