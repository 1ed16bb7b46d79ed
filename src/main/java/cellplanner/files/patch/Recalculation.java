package cellplanner.files.patch;

import cellplanner.files.read.LoadedBook;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.jspecify.annotations.Nullable;

/**
 * Works out again the formulas that depend on changed cells. The others keep the results that Excel gave them. POI gets
 * some formulas wrong without saying so, and is believed only where it gets the stored result from the old cells.
 */
final class Recalculation {
    private final WorkbookCopy copy;
    private final Workbook workbook;
    private final Map<String, SheetShift> shifts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Cell, State> states = new HashMap<>();
    private @Nullable Opened opened;

    enum State {
        UNAFFECTED,
        WORKED_OUT,
        /** The file stores no result for it, so it is worked out whenever the file is read. */
        NEVER_STORED,
        /** It depends on a change, and its new result is not known. */
        OUTDATED,
        /** The same for one that may depend on a change. */
        DOUBTFUL
    }

    /** The workbook before any change, and for each formula that is left, the cell that it was. */
    private record Opened(Workbook workbook, Map<Cell, Precedents> formulas, Map<Cell, Cell> cells) {}

    Recalculation(WorkbookCopy copy, Workbook workbook, List<SheetShift> shifts) {
        this.copy = copy;
        this.workbook = workbook;
        shifts.forEach(shift -> this.shifts.put(shift.sheet(), shift));
    }

    State state(Cell formula) {
        return states.getOrDefault(formula, State.UNAFFECTED);
    }

    /** Whether a formula referred to a row or column that has been removed. */
    boolean isBroken(Cell formula) throws IOException {
        String now = LoadedBook.formulaOf(formula);
        Cell old = now.contains(FormulaText.LOST) ? opened().cells().get(formula) : null;
        return old != null && FormulaText.hasLost(LoadedBook.formulaOf(old), now);
    }

    void run(Collection<Cell> changed) throws IOException {
        states.clear();
        Map<Cell, Precedents> formulas = Precedents.of(workbook);
        Set<Cell> sure = spread(formulas, changed, shifted(formulas, false), Precedents::sure);
        Set<Cell> reached = spread(formulas, changed, shifted(formulas, true), Precedents::all);
        if (reached.isEmpty()) {
            return;
        }
        Opened before = opened();
        Set<Cell> reachedBefore = reached.stream().map(before.cells()::get).collect(Collectors.toSet());
        Evaluation old = new Evaluation(
                before.workbook(), before.formulas().keySet().stream().filter(cell -> !reachedBefore.contains(cell)));
        Evaluation now = new Evaluation(workbook, formulas.keySet().stream().filter(cell -> !reached.contains(cell)));
        Map<Cell, ValueEval> results = new HashMap<>();
        Set<Cell> failed = new HashSet<>();
        formulas.keySet().retainAll(reached);
        for (Cell cell : reached) {
            Cell was = before.cells().get(cell);
            if (was != null && !Evaluation.hasResult(was)) {
                states.put(cell, State.NEVER_STORED);
                continue;
            }
            ValueEval result = was != null
                            && isWithinReach(cell, Objects.requireNonNull(formulas.get(cell)))
                            && old.reproduces(was)
                    ? now.result(cell)
                    : null;
            if (result == null) {
                failed.add(cell);
            } else {
                results.put(cell, result);
            }
        }
        spread(formulas, List.of(), failed, Precedents::all)
                .forEach(cell -> states.putIfAbsent(cell, sure.contains(cell) ? State.OUTDATED : State.DOUBTFUL));
        results.forEach((cell, result) -> {
            if (states.putIfAbsent(cell, State.WORKED_OUT) == null) {
                Evaluation.store(cell, result);
            }
        });
    }

    /** An input keeps its last result, which the plant was read with. Elsewhere no result is safer than an old one. */
    void report(CellChanges changes, Set<Cell> inputs) {
        states.forEach((cell, state) -> {
            boolean keeps =
                    state == State.DOUBTFUL || (state == State.OUTDATED && inputs.contains(cell)) || fillsSeveral(cell);
            (state == State.WORKED_OUT ? changes.workedOut : keeps ? changes.doubtful : changes.withoutResult)
                    .add(cell);
        });
    }

    static boolean fillsSeveral(Cell cell) {
        return cell.isPartOfArrayFormulaGroup() && cell.getArrayFormulaRange().getNumberOfCells() > 1;
    }

    private boolean isWithinReach(Cell cell, Precedents precedents) {
        return !fillsSeveral(cell)
                && precedents.all().stream()
                        .map(area -> workbook.getSheet(area.sheet()))
                        .allMatch(sheet -> sheet == null || copy.hasCellsOf(sheet.getSheetName()));
    }

    /** The formulas whose ranges have gained or lost cells. */
    private Set<Cell> shifted(Map<Cell, Precedents> formulas, boolean possibly) throws IOException {
        Set<Cell> found = new LinkedHashSet<>();
        for (Cell cell : shifts.isEmpty() ? Set.<Cell>of() : formulas.keySet()) {
            Precedents old = opened().formulas().get(opened().cells().get(cell));
            if (old == null) {
                continue;
            }
            boolean renumbered = possibly && old.countsLines();
            if ((renumbered && shifts.containsKey(cell.getSheet().getSheetName()))
                    || (possibly ? old.all() : old.sure()).stream().anyMatch(area -> {
                        SheetShift shift = shifts.get(area.sheet());
                        return shift != null && (renumbered || shift.alters(area));
                    })) {
                found.add(cell);
            }
        }
        return found;
    }

    /** Some formulas, with all that depend on them or on the changed cells, each after those that it reads. */
    private static Set<Cell> spread(
            Map<Cell, Precedents> formulas,
            Collection<Cell> changed,
            Set<Cell> start,
            Function<Precedents, List<CellArea>> reads) {
        Set<Cell> found = new LinkedHashSet<>(start);
        CellSet cells = new CellSet(changed);
        start.forEach(cells::add);
        List<Map.Entry<Cell, Precedents>> open = new ArrayList<>(formulas.entrySet());
        for (int known = -1; known != found.size(); Collections.reverse(open)) {
            known = found.size();
            for (Map.Entry<Cell, Precedents> formula : open) {
                if (!found.contains(formula.getKey())
                        && reads.apply(formula.getValue()).stream().anyMatch(cells::meets)) {
                    found.add(formula.getKey());
                    cells.add(formula.getKey());
                }
            }
        }
        return found;
    }

    private Opened opened() throws IOException {
        if (opened == null) {
            Workbook before = copy.cellsAsOpened();
            Map<Cell, Precedents> formulas = Precedents.of(before);
            Map<Cell, Cell> cells = new HashMap<>();
            for (Cell old : formulas.keySet()) {
                String name = old.getSheet().getSheetName();
                CellAddress to =
                        shifts.getOrDefault(name, SheetShift.none(name)).to(old.getRowIndex(), old.getColumnIndex());
                var row = to == null ? null : workbook.getSheet(name).getRow(to.getRow());
                if (to != null && row != null) {
                    cells.put(row.getCell(to.getColumn()), old);
                }
            }
            opened = new Opened(before, formulas, cells);
        }
        return opened;
    }
}
