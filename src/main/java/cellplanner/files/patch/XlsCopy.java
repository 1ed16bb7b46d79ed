package cellplanner.files.patch;

import cellplanner.files.read.SourceFile;
import cellplanner.files.sheets.NewSheets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.poi.hssf.record.AutoFilterInfoRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.chart.SeriesRecord;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** An .xls, which POI holds whole and writes whole. */
final class XlsCopy extends WorkbookCopy {
    private final SourceFile source;
    private final Workbook workbook;

    XlsCopy(SourceFile source) throws IOException {
        this.source = source;
        workbook = source.workbook();
    }

    @Override
    Workbook cells(Set<String> edited) {
        return workbook;
    }

    @Override
    boolean hasCellsOf(String sheet) {
        return true;
    }

    @Override
    Workbook cellsAsOpened() throws IOException {
        return source.workbook();
    }

    @Override
    boolean movesLines() {
        return false;
    }

    @Override
    Workbook shift(List<SheetShift> shifts) {
        if (hasWhatCannotFollow(shifts)) {
            notices.add("In an .xls, charts and filters do not follow rows and columns that are added or removed. Check"
                    + " them in Excel. They do follow in a workbook that Excel has saved as .xlsx.");
        }
        shifts.forEach(shift -> XlsShifter.shift(workbook, shift));
        return workbook;
    }

    @Override
    void keep(CellChanges changes) {
        // An .xls has no way to store no result.
        changes.withoutResult.forEach(cell -> cell.setCellErrorValue(FormulaError.NA.getCode()));
        if (changes.touchesFormulas()) {
            workbook.setForceFormulaRecalculation(true);
        }
    }

    @Override
    boolean isBare(String name) {
        Sheet sheet = workbook.getSheet(name);
        return sheet != null && sheet.getPhysicalNumberOfRows() == 0 && sheet.getDrawingPatriarch() == null;
    }

    @Override
    public void changeSheets(SheetChange change) throws IOException {
        NewSheets.add(workbook, change.prepare(workbook));
    }

    @Override
    public byte[] bytes(Path target) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Biff8EncryptionKey.setCurrentUserPassword(source.password());
        try {
            workbook.write(out);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        return out.toByteArray();
    }

    private boolean hasWhatCannotFollow(List<SheetShift> shifts) {
        for (Sheet sheet : workbook) {
            boolean narrowed = shifts.stream()
                    .anyMatch(shift -> shift.sheet().equals(sheet.getSheetName())
                            && !shift.columns().shift().isEmpty());
            for (RecordBase record : ((HSSFSheet) sheet).getSheet().getRecords()) {
                if (record instanceof SeriesRecord || (narrowed && record instanceof AutoFilterInfoRecord)) {
                    return true;
                }
            }
        }
        return false;
    }
}
