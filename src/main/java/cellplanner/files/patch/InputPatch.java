package cellplanner.files.patch;

import cellplanner.files.read.LoadedBook;
import cellplanner.files.sheets.EntryWriter;
import cellplanner.files.sheets.InputSheets;
import cellplanner.plant.Words;
import cellplanner.tables.Entry;
import cellplanner.tables.Problem;
import cellplanner.tables.Role;
import cellplanner.tables.Table;
import cellplanner.tables.TableDraft;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;

/** Changes, in a copy of the opened workbook, the cells that were edited since, and no others. */
public final class InputPatch {
    private static final int MOST_NAMED = 5;

    private final WorkbookCopy copy;
    private final Tables opened;
    private final Tables tables;
    private final Set<FormulaResult> earlier;
    private final CellChanges changes = new CellChanges();

    /** The formulas in the tables that are still formulas. */
    private final Set<TablePatch.Placed> formulas = new LinkedHashSet<>();

    /** Those that have given way to a value. */
    private final List<String> replaced = new ArrayList<>();

    private final List<FormulaResult> results = new ArrayList<>();

    /** The earlier results are those of all saves since the workbook was opened. */
    public InputPatch(WorkbookCopy copy, Tables opened, Tables tables, Set<FormulaResult> earlier) {
        this.copy = copy;
        this.opened = opened;
        this.tables = tables;
        this.earlier = earlier;
    }

    /** Leaves the formulas alone, and gives the tables with the new results of those that depend on an edit. */
    public Tables keepingFormulas() throws IOException {
        Map<TableId, TableDraft> drafts = new EnumMap<>(TableId.class);
        apply(cells -> {
            for (TablePatch.Placed placed : formulas) {
                if (cells.differs(placed)) {
                    Entry result = cells.result(placed);
                    TableDraft draft = drafts.computeIfAbsent(placed.table(), id -> new TableDraft(tables.stored(id)));
                    if (placed.isHeading()) {
                        draft.setHeader(placed.column(), result.text());
                    } else {
                        draft.set(placed.row(), placed.column(), result);
                    }
                    results.add(placed.giving(result));
                }
            }
        });
        Tables recalculated = tables;
        for (TableDraft draft : drafts.values()) {
            recalculated = recalculated.with(draft.build());
        }
        return recalculated;
    }

    /**
     * Replaces each formula that an edit has moved off the value in the tables, which is the one that was planned with.
     *
     * @return the cells of those formulas, as a list to show; empty when there is none
     */
    public String keepingValues() throws IOException {
        List<String> fixed = new ArrayList<>();
        apply(cells -> {
            boolean more = true;
            while (more) {
                more = fixed.addAll(cells.overwrite(cells::differs));
            }
        });
        tell(
                fixed,
                "the formula gives another result after your edits, so this file holds the value that the plan was made"
                        + " with in its place. To plan with the new result, save the workbook and solve again.");
        return Words.list(fixed, MOST_NAMED);
    }

    /** The results that {@link #keepingFormulas} put in the tables. */
    public List<FormulaResult> results() {
        return List.copyOf(results);
    }

    private void apply(IOConsumer<Cells> settle) throws IOException {
        List<Table> placed = Stream.of(TableId.values())
                .map(opened::stored)
                .filter(TablePatch::isPlaced)
                .toList();
        Set<String> edited = placed.stream()
                .filter(table -> !table.equals(tables.stored(table.id())))
                .map(TablePatch::sheetOf)
                .collect(Collectors.toSet());
        if (!edited.isEmpty()) {
            Cells cells = patch(placed, edited);
            settle.accept(cells);
            cells.keep();
        }
        addSheets();
    }

    private Cells patch(List<Table> placed, Set<String> edited) throws IOException {
        Workbook workbook = copy.cells(edited);
        List<TablePatch> patches = new ArrayList<>();
        for (Table before : placed) {
            Table after = tables.stored(before.id());
            String sheet = TablePatch.sheetOf(before);
            if (copy.hasCellsOf(sheet)) {
                patches.add(new TablePatch(
                        before, after.equals(before) ? before : after, workbook.getSheet(sheet), copy.movesLines()));
            }
        }
        patches.forEach(patch -> replaced.addAll(patch.uprootedFormulas()));
        List<SheetShift> shifts = patches.stream()
                .map(TablePatch::shift)
                .filter(shift -> !shift.isEmpty())
                .toList();
        return new Cells(shifts.isEmpty() ? workbook : copy.shift(shifts), shifts).write(patches);
    }

    /** An empty sheet of the right name gives way; any other stays, and the new one gets a name that is read first. */
    private void addSheets() throws IOException {
        List<TableId> added = Stream.of(TableId.values())
                .filter(id -> !TablePatch.isPlaced(opened.stored(id))
                        && !tables.stored(id).isEmpty())
                .toList();
        if (!added.isEmpty()) {
            copy.changeSheets(workbook -> {
                for (TableId id : added) {
                    if (copy.isBare(id.label())) {
                        workbook.removeSheetAt(workbook.getSheetIndex(id.label()));
                    }
                }
                return sheets -> added.forEach(id -> InputSheets.write(sheets, tables, id));
            });
        }
    }

    private void tell(List<String> cells, String what) {
        if (!cells.isEmpty()) {
            copy.notices.add(Words.list(cells, MOST_NAMED) + ": " + what);
        }
    }

    /** The workbook's cells once rows and columns are where they belong. */
    private final class Cells {
        private final Workbook workbook;
        private final EntryWriter writer;
        private final Recalculation recalculation;
        private LoadedBook book;

        Cells(Workbook workbook, List<SheetShift> shifts) {
            this.workbook = workbook;
            writer = new EntryWriter(workbook);
            recalculation = new Recalculation(copy, workbook, shifts);
            book = new LoadedBook(workbook);
        }

        Cells write(List<TablePatch> patches) throws IOException {
            for (TablePatch patch : patches) {
                for (TablePatch.Placed placed : patch.place(workbook.getSheet(patch.sheet()), changes)) {
                    if (placed.cell().getCellType() == CellType.FORMULA && placed.column() != Problem.NONE) {
                        formulas.add(placed);
                    } else {
                        write(placed);
                    }
                }
            }
            recalculation.run(changes.written);
            Predicate<TablePatch.Placed> typed =
                    placed -> placed.isEdited() && !earlier.contains(placed.giving(placed.entry())) && differs(placed);
            // A formula that now gives the edited value stays, as when a scenario is brought back.
            replaced.addAll(overwrite(typed.and(placed -> state(placed) == Recalculation.State.UNAFFECTED)));
            replaced.addAll(overwrite(typed));
            tell(replaced, "the formula has been replaced by the value in the table.");
            Set<TablePatch.Placed> broken = new HashSet<>();
            for (TablePatch.Placed placed : formulas) {
                if (recalculation.isBroken(placed.cell())) {
                    broken.add(placed);
                }
            }
            tell(
                    overwrite(broken::contains),
                    "the formula used a row or column that you removed, so it has been replaced by its last value.");
            return this;
        }

        /** Gives the names of the cells. */
        List<String> overwrite(Predicate<TablePatch.Placed> which) throws IOException {
            List<TablePatch.Placed> wrong = formulas.stream().filter(which).toList();
            if (!wrong.isEmpty()) {
                wrong.forEach(this::write);
                wrong.forEach(formulas::remove);
                recalculation.run(changes.written);
                book = new LoadedBook(workbook);
            }
            return names(wrong.stream());
        }

        void keep() throws IOException {
            tell(
                    names(formulas.stream()
                            .filter(placed -> state(placed) == Recalculation.State.OUTDATED
                                    || state(placed) == Recalculation.State.DOUBTFUL)),
                    "the formula may give another result after your edits, but only Excel can work it out. Its old result"
                            + " is still used. Open the workbook in Excel, save it, and open it here again.");
            recalculation.report(
                    changes, formulas.stream().map(TablePatch.Placed::cell).collect(Collectors.toSet()));
            copy.keep(changes);
        }

        boolean differs(TablePatch.Placed placed) {
            return !result(placed).equals(placed.entry());
        }

        Entry result(TablePatch.Placed placed) {
            Cell cell = placed.cell();
            Entry entry = switch (state(placed)) {
                case WORKED_OUT -> book.entry(cell);
                case NEVER_STORED ->
                    book.calculated(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
                default -> placed.opened();
            };
            if (placed.isHeading()) {
                return Entry.text(entry.shown());
            }
            return tables.role(placed.table(), placed.column()) == Role.NAME ? entry.asName() : entry.asValue();
        }

        private Recalculation.State state(TablePatch.Placed placed) {
            return recalculation.state(placed.cell());
        }

        private void write(TablePatch.Placed placed) {
            Cell cell = placed.cell();
            if (Recalculation.fillsSeveral(cell)) {
                throw new SaveRefused(
                        TablePatch.nameOf(cell)
                                + " is part of an array formula, which cannot be changed in one cell. Undo that edit, or make it in Excel.");
            }
            writer.write(cell, placed.entry());
            changes.written.add(cell);
        }

        private List<String> names(Stream<TablePatch.Placed> places) {
            return places.map(placed -> TablePatch.nameOf(placed.cell())).toList();
        }
    }
}
