package cellplanner.ui.grid;

import cellplanner.tables.Spot;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rectangle of cells. It is two corners rather than a list, so selecting 3,000 rows costs no more than selecting one.
 *
 * @param anchor the corner that stays when the selection is extended
 * @param lead the corner that moves
 * @param active the cell that typing goes to
 */
record CellRange(Spot anchor, Spot lead, Spot active) {
    static CellRange of(int row, int column) {
        Spot spot = new Spot(row, column);
        return new CellRange(spot, spot, spot);
    }

    CellRange extendedTo(int row, int column) {
        return new CellRange(anchor, new Spot(row, column), anchor);
    }

    int top() {
        return Math.min(anchor.row(), lead.row());
    }

    int bottom() {
        return Math.max(anchor.row(), lead.row());
    }

    int left() {
        return Math.min(anchor.column(), lead.column());
    }

    int right() {
        return Math.max(anchor.column(), lead.column());
    }

    int height() {
        return bottom() - top() + 1;
    }

    int width() {
        return right() - left() + 1;
    }

    boolean isSingle() {
        return anchor.equals(lead);
    }

    boolean hasRow(int row) {
        return top() <= row && row <= bottom();
    }

    boolean hasColumn(int column) {
        return left() <= column && column <= right();
    }

    List<Integer> rows() {
        return IntStream.rangeClosed(top(), bottom()).boxed().toList();
    }

    List<Spot> spots() {
        return IntStream.range(0, height() * width())
                .mapToObj(index -> new Spot(top() + index / width(), left() + index % width()))
                .toList();
    }

    /** Steps the active cell round the rectangle, along the rows as Tab does or down the columns as Enter does. */
    CellRange stepped(boolean along, int step) {
        int row = active.row() - top();
        int column = active.column() - left();
        int index =
                Math.floorMod((along ? row * width() + column : column * height() + row) + step, height() * width());
        return new CellRange(
                anchor,
                lead,
                along
                        ? new Spot(top() + index / width(), left() + index % width())
                        : new Spot(top() + index % height(), left() + index / height()));
    }

    /** The same selection, cut to a grid of this size. */
    CellRange within(int rows, int columns) {
        return new CellRange(within(anchor, rows, columns), within(lead, rows, columns), within(active, rows, columns));
    }

    private static Spot within(Spot spot, int rows, int columns) {
        return new Spot(Math.max(0, Math.min(rows - 1, spot.row())), Math.max(0, Math.min(columns - 1, spot.column())));
    }
}
