package cellplanner.ui.plan;

import cellplanner.plan.Plan;
import cellplanner.ui.whatif.Placement;
import java.util.List;

/** Where a matrix's rows and columns fall on a canvas, in pixels. */
record MatrixFrame(Axis rows, Axis columns) {
    /** The step from one line to the next when names are shown and the matrix scrolls. */
    static final double DETAIL_STEP = 17;

    private static final double WIDEST_STEP = 28;
    private static final double NARROWEST_NAMED_STEP = 10;
    private static final double ROOM_FOR_CELL_NUMBERS = 52;
    private static final double ROOM_PER_LETTER = 6.2;
    private static final double MARGIN = 10;

    /**
     * @param start the end of the margin that holds the names
     * @param end the end of the room for entries
     * @param scrolled how much of the matrix is before {@code start}
     */
    record Axis(int count, double start, double end, double step, double scrolled) {
        double at(int index) {
            return start + index * step - scrolled;
        }

        /** The line at a position, or -1. */
        int indexAt(double position) {
            int index = (int) ((position - start + scrolled) / step);
            return position < start || position >= end || index >= count ? -1 : index;
        }

        int firstVisible() {
            return (int) (scrolled / step);
        }

        int endVisible() {
            return Math.min(count, (int) Math.ceil((scrolled + end - start) / step));
        }

        boolean named() {
            return step >= NARROWEST_NAMED_STEP;
        }

        /** How much of the matrix does not fit. */
        double overflow() {
            return Math.max(0, count * step - (end - start));
        }

        Axis scrolledTo(double offset) {
            return new Axis(count, start, end, step, Math.max(0, Math.min(offset, overflow())));
        }
    }

    /** @param whole whether to shrink the matrix until all of it shows */
    static MatrixFrame of(BlockMatrix matrix, double width, double height, boolean whole) {
        int rows = matrix.machines().size();
        int columns = matrix.parts().size();
        double left = room(matrix.machines(), Math.min(190, width * 0.26)) + MARGIN;
        double top = room(matrix.parts(), Math.min(130, height * 0.2)) + MARGIN;
        // Names that will not be drawn give their room to the entries.
        if (whole && !axis(columns, left, width, true).named()) {
            top = ROOM_FOR_CELL_NUMBERS / 2;
        }
        if (whole && !axis(rows, top, height, true).named()) {
            left = ROOM_FOR_CELL_NUMBERS;
        }
        return new MatrixFrame(axis(rows, top, height, whole), axis(columns, left, width, whole));
    }

    private static Axis axis(int count, double start, double size, boolean whole) {
        double end = Math.max(start + 1, size - MARGIN);
        double fit = Math.min(WIDEST_STEP, (end - start) / Math.max(1, count));
        return new Axis(count, Math.floor(start), end, whole ? fit : Math.max(fit, DETAIL_STEP), 0);
    }

    private static double room(List<Placement> lines, double most) {
        int letters = lines.stream()
                .mapToInt(line -> line.item().name().length()
                        + (line.cell() == Plan.SHARED ? MatrixPainter.SHARED_MARK.length() : 0))
                .max()
                .orElse(0);
        return Math.min(most, letters * ROOM_PER_LETTER + 3 * MARGIN);
    }
}
