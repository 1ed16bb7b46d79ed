package cellplanner.files.patch;

/** The rows and columns that are removed from one sheet or put into it, and what that does to references. */
record SheetShift(String sheet, Axis rows, Axis columns) {
    static final String LOST = "#REF!";

    private static final int LAST_ROW = 1_048_575;
    private static final int LAST_COLUMN = 16_383;

    /** One direction, with the first and last line that the table had in it. */
    record Axis(LineShift shift, int first, int last) {
        int start(int line, int most) {
            return line < 0 ? line : Math.min(most, shift.start(line));
        }

        /** A range over the whole table grows with it at either end, as a total or a chart should. */
        int rangeStart(int from, int to, int most) {
            boolean whole = from == first && to >= last && from < to;
            return start(from, most) - (whole ? shift.insertedAfter(first - 1) : 0);
        }

        int rangeEnd(int from, int to, int most) {
            if (to < 0 || to == most) {
                return to;
            }
            boolean whole = from <= first && to == last && from < to;
            return Math.min(most, shift.end(to) + (whole ? shift.insertedAfter(last) : 0));
        }
    }

    boolean isEmpty() {
        return rows.shift().isEmpty() && columns.shift().isEmpty();
    }

    boolean removesAny() {
        return rows.shift().removesAny() || columns.shift().removesAny();
    }

    /** A formula that stands on the named sheet, with its references to this one moved. */
    String formula(String formula, String own) {
        return FormulaText.rewritten(formula, area -> area.isOn(sheet, own) ? moved(area) : area.text());
    }

    /** A list of ranges on this sheet such as "A1:B2 D4", less those that are gone. */
    String ranges(String ranges) {
        return formula(ranges, sheet).replace(LOST, "").strip().replaceAll(" +", " ");
    }

    private String moved(FormulaText.Area area) {
        int top = rows.rangeStart(area.top(), area.bottom(), LAST_ROW);
        int bottom = rows.rangeEnd(area.top(), area.bottom(), LAST_ROW);
        int left = columns.rangeStart(area.left(), area.right(), LAST_COLUMN);
        int right = columns.rangeEnd(area.left(), area.right(), LAST_COLUMN);
        return top > bottom || left > right ? LOST : area.at(top, left, bottom, right);
    }
}
