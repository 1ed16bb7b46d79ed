package cellplanner.files.patch;

import cellplanner.files.read.LoadedBook;
import cellplanner.files.read.SourceFile;
import cellplanner.files.sheets.EntryWriter;
import cellplanner.files.sheets.InputSheets;
import cellplanner.files.sheets.NewSheets;
import cellplanner.tables.Entry;
import cellplanner.tables.Problem;
import cellplanner.tables.Role;
import cellplanner.tables.Table;
import cellplanner.tables.TableDraft;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A copy of the opened workbook in which the cells that were edited since, and no others, have been changed. */
public final class InputPatch implements Closeable {
    private final Tables tables;
    private final Workbook workbook;
    private final LoadedBook book;
    private final EntryWriter writer;
    private final Recalculation recalculation;
    private final List<TablePatch.Placed> formulas = new ArrayList<>();

    public InputPatch(SourceFile source, Tables opened, Tables tables) throws IOException {
        this.tables = tables;
        Workbook loaded = source.workbook();
        List<TablePatch> patches = new ArrayList<>();
        for (TableId id : opened.equals(tables) ? new TableId[0] : TableId.values()) {
            Table before = opened.stored(id);
            if (TablePatch.isPlaced(before)) {
                patches.add(new TablePatch(
                        before,
                        tables.stored(id),
                        loaded.getSheet(Objects.requireNonNull(before.origin()).sheet())));
            }
        }
        List<SheetShift> shifts = patches.stream()
                .map(TablePatch::shift)
                .filter(shift -> !shift.isEmpty())
                .toList();
        workbook = shifted(loaded, shifts);
        book = new LoadedBook(workbook);
        writer = new EntryWriter(workbook);
        recalculation = new Recalculation(
                workbook,
                shifts.stream()
                        .filter(SheetShift::removesAny)
                        .map(SheetShift::sheet)
                        .collect(Collectors.toSet()));
        patches.forEach(this::apply);
        addSheets(opened);
        if (!patches.isEmpty()) {
            recalculation.run();
            // A formula that now gives the edited value stays: that is a result taken over at an earlier save.
            overwrite(placed -> placed.isEdited() && !recalculation.reached(placed.cell()));
            overwrite(TablePatch.Placed::isEdited);
        }
    }

    public Workbook workbook() {
        return workbook;
    }

    /** Leaves the formulas alone, and gives the tables with the new results of those that depend on an edit. */
    public Tables keepingFormulas() {
        Map<TableId, TableDraft> drafts = new EnumMap<>(TableId.class);
        formulas.stream()
                .filter(placed -> recalculation.reached(placed.cell()) && differs(placed))
                .forEach(placed -> drafts.computeIfAbsent(placed.table(), id -> new TableDraft(tables.stored(id)))
                        .set(placed.row(), placed.column(), result(placed)));
        Tables recalculated = tables;
        for (TableDraft draft : drafts.values()) {
            recalculated = recalculated.with(draft.build());
        }
        return recalculated;
    }

    /** Replaces each formula that an edit has moved off the value in the tables, which is the one that was planned with. */
    public void keepingValues() {
        overwrite(placed -> recalculation.reached(placed.cell()));
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private static Workbook shifted(Workbook loaded, List<SheetShift> shifts) throws IOException {
        if (shifts.isEmpty() || !(loaded instanceof XSSFWorkbook xml)) {
            shifts.forEach(shift -> XlsShifter.shift(loaded, shift));
            return loaded;
        }
        return XlsxShifter.shift(xml, shifts);
    }

    private void apply(TablePatch patch) {
        Sheet sheet = workbook.getSheet(patch.sheet());
        List<TablePatch.Placed> places = patch.place(sheet);
        if (sheet instanceof XSSFSheet xml
                && places.stream()
                        .anyMatch(placed -> placed.isEdited() && placed.cell().getCellType() == CellType.FORMULA)) {
            XlsxShifter.unshare(xml);
        }
        for (TablePatch.Placed placed : places) {
            if (placed.cell().getCellType() == CellType.FORMULA && placed.row() != Problem.NONE) {
                formulas.add(placed);
            } else {
                write(placed);
            }
        }
        if (sheet instanceof XSSFSheet xml && !places.isEmpty()) {
            ExcelTables.followHeadings(xml);
        }
    }

    /** An empty sheet of the right name gives way; any other stays, and the new one gets a name that is read first. */
    private void addSheets(Tables opened) {
        NewSheets sheets = new NewSheets(workbook);
        for (TableId id : TableId.values()) {
            if (!TablePatch.isPlaced(opened.stored(id)) && !tables.stored(id).isEmpty()) {
                Sheet namesake = workbook.getSheet(id.label());
                if (namesake != null
                        && namesake.getPhysicalNumberOfRows() == 0
                        && namesake.getDrawingPatriarch() == null) {
                    workbook.removeSheetAt(workbook.getSheetIndex(namesake));
                }
                InputSheets.write(sheets, tables, id);
            }
        }
        sheets.finish();
    }

    private void overwrite(Predicate<TablePatch.Placed> which) {
        List<TablePatch.Placed> wrong = formulas.stream()
                .filter(placed -> which.test(placed) && differs(placed))
                .toList();
        if (!wrong.isEmpty()) {
            wrong.stream()
                    .map(placed -> placed.cell().getSheet())
                    .distinct()
                    .filter(XSSFSheet.class::isInstance)
                    .forEach(sheet -> XlsxShifter.unshare((XSSFSheet) sheet));
            wrong.forEach(this::write);
            formulas.removeAll(Set.copyOf(wrong));
            recalculation.run();
        }
    }

    private void write(TablePatch.Placed placed) {
        var cell = placed.cell();
        if (cell.isPartOfArrayFormulaGroup() && cell.getArrayFormulaRange().getNumberOfCells() > 1) {
            throw new SaveRefused(
                    "%s, %s is part of an array formula, which cannot be changed in one cell. Undo that edit, or make it in Excel."
                            .formatted(cell.getSheet().getSheetName(), cell.getAddress()));
        }
        writer.write(cell, placed.entry());
        recalculation.changed(cell);
    }

    private boolean differs(TablePatch.Placed placed) {
        return !result(placed).equals(placed.entry());
    }

    private Entry result(TablePatch.Placed placed) {
        Entry entry = book.entry(placed.cell());
        return tables.role(placed.table(), placed.column()) == Role.NAME ? entry.asName() : entry.asValue();
    }
}
