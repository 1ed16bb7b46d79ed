package cellplanner.files.patch;

import cellplanner.files.patch.CellArea.Span;
import java.util.Objects;
import org.apache.poi.ss.util.CellAddress;
import org.jspecify.annotations.Nullable;

/** The rows and columns that are removed from one sheet or put into it, and what that does to references. */
record SheetShift(String sheet, Axis rows, Axis columns) {
    /** One direction, with the first and last line that the table had in it. */
    record Axis(LineShift shift, int first, int last) {
        /** Null when all its lines are gone. */
        private @Nullable Span moved(Span span, int count, boolean mayGrow) {
            if (span.isWhole()) {
                return span;
            }
            if (span.size() == 1) {
                int line = Math.min(count - 1, shift.to(span.low()));
                return line == LineShift.GONE ? null : span.at(line, line);
            }
            // A range over the whole table grows with it at either end, as a total or a chart should.
            // One that is fixed at one end only, such as B$2:B9, is a running total that happens to be the last.
            boolean grows = mayGrow && span.fixedFrom() == span.fixedTo();
            int low = shift.start(span.low())
                    - (grows && span.low() == first && span.high() >= last ? shift.insertedAfter(first - 1) : 0);
            int high = shift.end(span.high())
                    + (grows && span.high() == last && span.low() <= first ? shift.insertedAfter(last) : 0);
            high = span.high() == count - 1 ? span.high() : Math.min(count - 1, high);
            return low > high ? null : span.at(low, high);
        }

        private boolean alters(Span span, int count) {
            Span moved = moved(span, count, true);
            return moved == null
                    || moved.size() != span.size()
                    || (span.size() > 1 && shift.disturbs(span.low(), span.high()));
        }
    }

    static SheetShift none(String sheet) {
        Axis still = new Axis(LineShift.NONE, 0, 0);
        return new SheetShift(sheet, still, still);
    }

    boolean isEmpty() {
        return rows.shift().isEmpty() && columns.shift().isEmpty();
    }

    /** Where a cell goes; null when it is removed. */
    @Nullable
    CellAddress to(int row, int column) {
        int down = rows.shift().to(row);
        int along = columns.shift().to(column);
        return down == LineShift.GONE || along == LineShift.GONE ? null : new CellAddress(down, along);
    }

    /** Where a range of this sheet goes; null when nothing is left of it. */
    @Nullable
    CellArea moved(CellArea area) {
        return moved(area, true);
    }

    /** Where a range goes that cannot take new rows or columns, such as that of an array formula. */
    CellArea movedWhole(CellArea area, String what) {
        CellArea moved = moved(area, false);
        if (moved == null || isCut(area.rows(), rows) || isCut(area.columns(), columns)) {
            throw new SaveRefused(
                    "%s %s is %s, so no row or column can be added or removed there. Undo that edit, or make it in Excel."
                            .formatted(sheet, area.text(), what));
        }
        return moved;
    }

    /** Whether a range of this sheet gains or loses cells. */
    boolean alters(CellArea area) {
        return rows.alters(area.rows(), CellArea.ROWS) || columns.alters(area.columns(), CellArea.COLUMNS);
    }

    /** A formula that stands on the named sheet, with its references to this one moved. */
    String formula(String formula, String own) {
        return formula(formula, own, true, true);
    }

    /** The same for a defined name, where a line without a dollar sign counts from the cell that uses the name. */
    String definition(String formula) {
        return formula(formula, "", false, false);
    }

    /** The same, with a say in whether rows and columns that have no dollar sign are moved. */
    String formula(String formula, String own, boolean anyRow, boolean anyColumn) {
        return FormulaText.withAreas(formula, area -> {
            if (!area.isOn(sheet, own)) {
                return area;
            }
            Span down = anyRow || area.rows().isFixed() ? rows.moved(area.rows(), CellArea.ROWS, true) : area.rows();
            Span along = anyColumn || area.columns().isFixed()
                    ? columns.moved(area.columns(), CellArea.COLUMNS, true)
                    : area.columns();
            return down == null || along == null ? null : area.with(down, along);
        });
    }

    /** A list of ranges on this sheet such as "A1:B2 D4", less those that are gone. */
    String ranges(String ranges) {
        return CellArea.text(CellArea.list(ranges).stream()
                .map(this::moved)
                .filter(Objects::nonNull)
                .toList());
    }

    private @Nullable CellArea moved(CellArea area, boolean mayGrow) {
        Span down = rows.moved(area.rows(), CellArea.ROWS, mayGrow);
        Span along = columns.moved(area.columns(), CellArea.COLUMNS, mayGrow);
        return down == null || along == null ? null : area.with(down, along);
    }

    private static boolean isCut(Span span, Axis axis) {
        return span.size() > 1 && axis.shift().disturbs(span.low(), span.high());
    }
}
