package cellplanner.ui.grid;

import cellplanner.tables.Names;
import cellplanner.tables.Spot;
import cellplanner.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** A grid's selection and the ways it moves. It may stand on one row past the last, where typing adds a row. */
final class Cursor {
    private static final int NONE = -1;

    private final Supplier<Table> table;
    private final ReadOnlyObjectWrapper<CellRange> selection = new ReadOnlyObjectWrapper<>(CellRange.of(0, 0));

    /** The column in which a run of Tabs began, to which Enter returns. */
    private int tabbedFrom = NONE;

    Cursor(Supplier<Table> table) {
        this.table = table;
    }

    CellRange selection() {
        return selection.get();
    }

    ReadOnlyObjectProperty<CellRange> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    int row() {
        return selection().active().row();
    }

    int column() {
        return selection().active().column();
    }

    void select(CellRange wanted) {
        tabbedFrom = NONE;
        set(wanted);
    }

    void goTo(int row, int column, boolean extend) {
        select(extend ? selection().extendedTo(row, column) : CellRange.of(row, column));
    }

    /** Pulls the selection back into a table that has shrunk. */
    void stayInside() {
        set(selection());
    }

    void move(int down, int right, boolean extend) {
        Spot from = moving(extend);
        goTo(from.row() + down, from.column() + right, extend);
    }

    /** To the end of a run of filled cells, or over blanks to the next run. */
    void jump(int down, int right, boolean extend) {
        Spot at = moving(extend);
        boolean inRun = isFilled(at) && isFilled(beside(at, down, right));
        for (Spot next = beside(at, down, right); isInside(next); next = beside(at, down, right)) {
            if (inRun && !isFilled(next)) {
                break;
            }
            at = next;
            if (!inRun && isFilled(at)) {
                break;
            }
        }
        goTo(at.row(), at.column(), extend);
    }

    /** Along the row, and from its end to the start of the next. */
    void tab(int step) {
        if (!selection().isSingle()) {
            select(selection().stepped(true, step));
            return;
        }
        int columns = table.get().columnCount();
        int index = Math.max(0, row() * columns + column() + step);
        boolean wraps = index / columns != row();
        tabbedFrom = wraps ? NONE : tabbedFrom == NONE && step > 0 ? column() : tabbedFrom;
        set(CellRange.of(index / columns, index % columns));
    }

    void enter(int step) {
        select(
                selection().isSingle()
                        ? CellRange.of(row() + step, tabbedFrom == NONE || step < 0 ? column() : tabbedFrom)
                        : selection().stepped(false, step));
    }

    void selectRows(int from, int to) {
        select(CellRange.of(from, table.get().columnCount() - 1).extendedTo(to, 0));
        set(new CellRange(selection().anchor(), selection().lead(), new Spot(from, 0)));
    }

    void selectColumns(int from, int to) {
        select(new CellRange(new Spot(lastRow(), from), new Spot(0, to), new Spot(0, from)));
    }

    void selectAll() {
        select(new CellRange(new Spot(lastRow(), table.get().columnCount() - 1), new Spot(0, 0), new Spot(0, 0)));
    }

    int lastRow() {
        return Math.max(0, table.get().rowCount() - 1);
    }

    /**
     * Goes to a cell that contains a text, in any case or spacing, and says which match it is.
     *
     * @param step 1 for the next, -1 for the one before, 0 to stay if this cell matches
     */
    String find(String text, int step) {
        String wanted = Names.key(text);
        if (wanted.isEmpty()) {
            return "";
        }
        Table searched = table.get();
        List<Spot> matches = new ArrayList<>();
        int before = 0;
        for (int row = 0; row < searched.rowCount(); row++) {
            for (int column = 0; column < searched.columnCount(); column++) {
                String entry = searched.text(row, column);
                if (!entry.isEmpty() && Names.key(entry).contains(wanted)) {
                    matches.add(new Spot(row, column));
                    before += row < row() || (row == row() && column < column()) ? 1 : 0;
                }
            }
        }
        if (matches.isEmpty()) {
            return "Not found";
        }
        boolean onMatch = matches.contains(selection().active());
        int index = Math.floorMod(before + (step > 0 && !onMatch ? 0 : step), matches.size());
        goTo(matches.get(index).row(), matches.get(index).column(), false);
        return (index + 1) + " of " + matches.size();
    }

    private void set(CellRange wanted) {
        selection.set(wanted.within(table.get().rowCount() + 1, table.get().columnCount()));
    }

    private Spot moving(boolean extend) {
        return extend ? selection().lead() : selection().active();
    }

    private static Spot beside(Spot spot, int down, int right) {
        return new Spot(spot.row() + down, spot.column() + right);
    }

    private boolean isInside(Spot spot) {
        return spot.row() >= 0
                && spot.row() <= lastRow()
                && spot.column() >= 0
                && spot.column() < table.get().columnCount();
    }

    private boolean isFilled(Spot spot) {
        return !table.get().entry(spot.row(), spot.column()).isBlank();
    }
}
