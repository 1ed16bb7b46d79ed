package cellplanner.files.patch;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellReference;

/**
 * A reference to a cell or a range, with its dollar signs.
 *
 * @param sheet empty for the formula's own
 * @param isRange whether it is written with both its ends
 */
record CellArea(String sheet, Span rows, Span columns, boolean isRange) {
    static final int ROWS = 1_048_576;
    static final int COLUMNS = 16_384;

    private static final Pattern END = Pattern.compile("(?:(\\$?)([A-Za-z]+))?(?:(\\$?)(\\d+))?");

    /**
     * The lines that it covers in one direction, from 0 and as written, so either end may be the lower one.
     *
     * @param isWhole whether no line is written, as no row is in A:A
     */
    record Span(int from, int to, boolean fixedFrom, boolean fixedTo, boolean isWhole) {
        static Span of(int from, int to) {
            return new Span(from, to, false, false, false);
        }

        static Span whole(int count) {
            return new Span(0, count - 1, true, true, true);
        }

        int low() {
            return Math.min(from, to);
        }

        int high() {
            return Math.max(from, to);
        }

        int size() {
            return high() - low() + 1;
        }

        boolean isFixed() {
            return fixedFrom && fixedTo;
        }

        boolean covers(int line) {
            return line >= low() && line <= high();
        }

        Span at(int low, int high) {
            return new Span(from <= to ? low : high, from <= to ? high : low, fixedFrom, fixedTo, isWhole);
        }

        /** A reference that is copied past the edge of a sheet comes round from the other side. */
        private Span copied(int by, int count) {
            return new Span(
                    fixedFrom ? from : Math.floorMod(from + by, count),
                    fixedTo ? to : Math.floorMod(to + by, count),
                    fixedFrom,
                    fixedTo,
                    isWhole);
        }
    }

    static CellArea of(String sheet, String text) {
        int colon = text.indexOf(':');
        Matcher first = END.matcher(colon < 0 ? text : text.substring(0, colon));
        Matcher last = END.matcher(text.substring(colon + 1));
        if (!first.matches() || !last.matches()) {
            throw new SaveRefused("It holds the reference " + text + ", which is no range of cells.");
        }
        return new CellArea(
                sheet,
                span(first, last, 3, ROWS, row -> Integer.parseInt(row) - 1),
                span(first, last, 1, COLUMNS, CellReference::convertColStringToIndex),
                colon >= 0);
    }

    static CellArea of(String sheet, int top, int left, int bottom, int right) {
        return new CellArea(sheet, Span.of(top, bottom), Span.of(left, right), top != bottom || left != right);
    }

    static CellArea wholeSheet(String sheet) {
        return new CellArea(sheet, Span.whole(ROWS), Span.of(0, COLUMNS - 1), true);
    }

    /** The ranges of a list such as "A1:B2 D4". */
    static List<CellArea> list(String ranges) {
        return Arrays.stream(ranges.split("\\s+", -1))
                .filter(range -> !range.isEmpty())
                .map(range -> of("", range))
                .toList();
    }

    static String text(List<CellArea> ranges) {
        return ranges.stream().map(CellArea::text).collect(Collectors.joining(" "));
    }

    /** Without the sheet. */
    String text() {
        String first = end(columns.fixedFrom(), columns.from(), rows.fixedFrom(), rows.from());
        return isRange ? first + ":" + end(columns.fixedTo(), columns.to(), rows.fixedTo(), rows.to()) : first;
    }

    /** What looks like a reference but is past the edge of a sheet, such as ZZZ1, is a name. */
    boolean fitsSheet() {
        return rows.low() >= 0 && rows.high() < ROWS && columns.high() < COLUMNS;
    }

    boolean isOneCell() {
        return rows.size() == 1 && columns.size() == 1;
    }

    boolean isOn(String wanted, String own) {
        return (sheet.isEmpty() ? own : sheet).equalsIgnoreCase(wanted);
    }

    /** With its sheet spelt out. */
    CellArea seenFrom(String own) {
        return sheet.isEmpty() ? new CellArea(own, rows, columns, isRange) : this;
    }

    CellArea with(Span newRows, Span newColumns) {
        return new CellArea(sheet, newRows, newColumns, isRange || newRows.size() > 1 || newColumns.size() > 1);
    }

    /** As it reads in a formula that is copied so many rows down and columns along. */
    CellArea copied(int down, int along) {
        return with(rows.copied(down, ROWS), columns.copied(along, COLUMNS));
    }

    private String end(boolean fixedColumn, int column, boolean fixedRow, int row) {
        return (columns.isWhole() ? "" : (fixedColumn ? "$" : "") + CellReference.convertNumToColString(column))
                + (rows.isWhole() ? "" : (fixedRow ? "$" : "") + (row + 1));
    }

    private static Span span(Matcher first, Matcher last, int dollar, int count, ToIntFunction<String> line) {
        return first.group(dollar + 1) == null || last.group(dollar + 1) == null
                ? Span.whole(count)
                : new Span(
                        line.applyAsInt(first.group(dollar + 1)),
                        line.applyAsInt(last.group(dollar + 1)),
                        !first.group(dollar).isEmpty(),
                        !last.group(dollar).isEmpty(),
                        false);
    }
}
