package cellplanner.files.patch;

import cellplanner.tables.Column;
import cellplanner.tables.Entry;
import cellplanner.tables.Origin;
import cellplanner.tables.Problem;
import cellplanner.tables.Row;
import cellplanner.tables.Spot;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.layout.TooLarge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.jspecify.annotations.Nullable;

/** The difference between one table as it was opened and as it is now, in terms of its sheet. */
final class TablePatch {
    private final Table before;
    private final Table after;
    private final Origin origin;
    private final List<Integer> filledRows;
    private final LineMatching rows;
    private final LineMatching columns;

    private final List<String> uprootedFormulas = new ArrayList<>();

    /**
     * An entry of the table, and its cell in the sheet. A heading has no row, and a cell that is emptied has no column.
     *
     * @param was its place in the table as it was opened
     * @param opened what it held then
     */
    record Placed(TableId table, int row, int column, Cell cell, Entry entry, Spot was, Entry opened) {
        boolean isHeading() {
            return row == Problem.NONE;
        }

        boolean isEdited() {
            return !entry.equals(opened);
        }

        FormulaResult giving(Entry result) {
            return new FormulaResult(table, was.row(), was.column(), result);
        }
    }

    /** The last argument says whether a row or column that has changed places can be moved as it is. */
    TablePatch(Table before, Table after, Sheet sheet, boolean moves) {
        this.before = before;
        this.after = after;
        origin = Objects.requireNonNull(before.origin());
        filledRows = IntStream.range(0, after.rowCount())
                .filter(row -> !after.rows().get(row).isBlank())
                .boxed()
                .toList();
        List<Row> now = filledRows.stream().map(after.rows()::get).toList();
        List<Integer> rowLines = before.rows().stream().map(Row::line).toList();
        List<Integer> columnLines = before.columns().stream().map(Column::line).toList();
        SharedLines shared = SharedLines.of(before, sheet);
        List<Integer> rowMatches = descends()
                ? LineMatching.match(rowLines, now.stream().map(Row::line).toList())
                : LineMatching.match(
                        before.names(),
                        now.stream().map(row -> row.entry(0).text()).toList());
        List<Integer> columnMatches = new ArrayList<>(
                descends()
                        ? LineMatching.match(
                                columnLines,
                                after.columns().stream().map(Column::line).toList())
                        : LineMatching.match(before.headers(), after.headers()));
        columnMatches.set(0, 0);
        rows = LineMatching.of(
                rowLines,
                rowMatches,
                rowLines.isEmpty() ? origin.headerLine() : rowLines.get(0) - 1,
                line -> !shared.rows().get(line),
                moves);
        columns = LineMatching.of(
                columnLines,
                columnMatches,
                columnLines.get(0),
                line -> !shared.columns().get(line),
                moves);
        rows.uprooted().forEach(down -> columnLines.forEach(along -> noteFormula(find(sheet, down, along))));
        columns.uprooted().forEach(along -> rowLines.forEach(down -> noteFormula(find(sheet, down, along))));
    }

    /** Whether a table has a place in the workbook, rather than only a sheet on which none was found. */
    static boolean isPlaced(Table table) {
        return table.origin() != null && table.columns().get(0).line() != Origin.NOWHERE;
    }

    static String sheetOf(Table table) {
        return Objects.requireNonNull(table.origin()).sheet();
    }

    static String nameOf(Cell cell) {
        return cell.getSheet().getSheetName() + " " + cell.getAddress();
    }

    /** The cells whose formulas are lost, because they are written anew in another place. */
    List<String> uprootedFormulas() {
        return uprootedFormulas;
    }

    String sheet() {
        return origin.sheet();
    }

    SheetShift shift() {
        int lastRow = before.rowCount() == 0
                ? origin.headerLine()
                : before.rows().get(before.rowCount() - 1).line();
        int firstRow = before.rowCount() == 0 ? lastRow : before.rows().get(0).line();
        SheetShift.Axis items = new SheetShift.Axis(rows.shift(), firstRow, lastRow);
        SheetShift.Axis headings = new SheetShift.Axis(
                columns.shift(),
                before.columns().get(0).line(),
                before.columns().stream().mapToInt(Column::line).max().orElse(0));
        return origin.across() ? new SheetShift(sheet(), headings, items) : new SheetShift(sheet(), items, headings);
    }

    /** Once the shift is made: every cell that has to change, and every formula in the table, with what it should hold. */
    List<Placed> place(Sheet sheet, CellChanges changes) {
        List<Placed> placed = new ArrayList<>();
        int header = origin.headerLine() == Origin.NOWHERE
                ? Origin.NOWHERE
                : rows.shift().start(origin.headerLine());
        List<Integer> keptRows = Stream.concat(Stream.of(header).filter(line -> line >= 0), rows.lines().stream())
                .toList();
        rows.cleared()
                .forEach(line -> columns.lines()
                        .forEach(along -> clear(placed, sheet, rows.shift().start(line), along)));
        columns.cleared()
                .forEach(line -> Stream.concat(
                                keptRows.stream(), rows.cleared().stream().map(rows.shift()::start))
                        .forEach(down ->
                                clear(placed, sheet, down, columns.shift().start(line))));
        Set<CellAddress> unmerged = unmergeEdited(sheet, changes);
        for (int column = 0; column < after.columnCount(); column++) {
            if (header >= 0) {
                placeHeading(placed, sheet, header, column, changes);
            }
            int was = columns.was().get(column);
            int along = columns.lines().get(column);
            for (int index = 0; index < filledRows.size(); index++) {
                int down = rows.lines().get(index);
                Spot old = new Spot(rows.was().get(index), was);
                Entry entry = after.entry(filledRows.get(index), column);
                Cell cell = find(sheet, down, along);
                boolean edited = isEdited(index, column) || unmerged.contains(address(down, along));
                if (edited || old.row() < 0 || was < 0) {
                    Cell model = model(sheet, index, column);
                    cell = cell == null && model == null && entry.isBlank() ? null : cell(sheet, down, along, model);
                    edited |= model != null;
                }
                if (cell != null && (edited || cell.getCellType() == CellType.FORMULA)) {
                    placed.add(new Placed(
                            after.id(), filledRows.get(index), column, cell, entry, old, before.entry(old.row(), was)));
                }
            }
        }
        return placed;
    }

    private void placeHeading(List<Placed> placed, Sheet sheet, int header, int column, CellChanges changes) {
        int was = columns.was().get(column);
        int along = columns.lines().get(column);
        String heading = after.header(column);
        boolean edited = was < 0 || !before.header(was).equals(heading);
        Cell cell = edited
                ? cell(sheet, header, along, was < 0 ? find(sheet, header, along - 1) : null)
                : find(sheet, header, along);
        if (cell != null && (edited || cell.getCellType() == CellType.FORMULA)) {
            Entry opened = was < 0 ? Entry.BLANK : Entry.text(before.header(was));
            placed.add(new Placed(
                    after.id(), Problem.NONE, column, cell, Entry.text(heading), new Spot(Problem.NONE, was), opened));
        }
        if (was < 0 && !origin.across()) {
            int width = Math.min(255, Math.max(10, heading.length() + 3));
            sheet.setColumnWidth(along, width * 256);
            changes.widths.add(new CellChanges.Width(sheet(), along, width));
        }
    }

    /** A new row is styled like the row of data before it, or else after it, and a new column like the one to its left. */
    private @Nullable Cell model(Sheet sheet, int index, int column) {
        int along = columns.lines().get(column);
        Cell model = null;
        if (rows.was().get(index) < 0) {
            int like = index > 0
                    ? index - 1
                    : IntStream.range(0, filledRows.size())
                            .filter(other -> rows.was().get(other) >= 0)
                            .findFirst()
                            .orElse(0);
            model = find(sheet, rows.lines().get(like), along);
        }
        if (model == null && columns.was().get(column) < 0) {
            model = find(sheet, rows.lines().get(index), along - 1);
        }
        // What is struck through is read as crossed out.
        return model == null
                        || sheet.getWorkbook()
                                .getFontAt(model.getCellStyle().getFontIndex())
                                .getStrikeout()
                ? null
                : model;
    }

    private void noteFormula(@Nullable Cell cell) {
        if (cell != null && cell.getCellType() == CellType.FORMULA && !uprootedFormulas.contains(nameOf(cell))) {
            uprootedFormulas.add(nameOf(cell));
        }
    }

    /** Lines mean the same only in tables that were edited from the ones read; a scenario's are matched by name. */
    @SuppressWarnings("ReferenceEquality")
    private boolean descends() {
        return after.origin() == before.origin();
    }

    private boolean isEdited(int index, int column) {
        return !after.entry(filledRows.get(index), column)
                .equals(before.entry(rows.was().get(index), columns.was().get(column)));
    }

    /** A merged cell stands for all that it covers, so it is split when one of them is to differ. */
    private Set<CellAddress> unmergeEdited(Sheet sheet, CellChanges changes) {
        Set<CellAddress> freed = new HashSet<>();
        for (int region = sheet.getNumMergedRegions() - 1; region >= 0; region--) {
            CellRangeAddress range = sheet.getMergedRegion(region);
            int[] indices = within(rows, origin.across() ? range::containsColumn : range::containsRow);
            int[] covered = within(columns, origin.across() ? range::containsRow : range::containsColumn);
            boolean cornerGone = indices.length > 0
                    && covered.length > 0
                    && (rows.shift().removesAny() || columns.shift().removesAny());
            boolean splits = cornerGone
                    || Arrays.stream(indices)
                            .anyMatch(index -> Arrays.stream(covered).anyMatch(column -> isEdited(index, column)));
            if (splits) {
                range.forEach(freed::add);
            }
            if (splits || (covered.length > 0 && range.getNumberOfCells() > 1 && hidesRenamed(range, covered))) {
                sheet.removeMergedRegion(region);
                changes.unmerged.add(new CellChanges.Unmerged(sheet(), range));
            }
        }
        return freed;
    }

    private boolean hidesRenamed(CellRangeAddress range, int[] covered) {
        int header = rows.shift().start(origin.headerLine());
        return (origin.across() ? range.containsColumn(header) : range.containsRow(header))
                && Arrays.stream(covered)
                        .anyMatch(column -> columns.was().get(column) < 0
                                || !before.header(columns.was().get(column)).equals(after.header(column)));
    }

    private static int[] within(LineMatching matching, IntPredicate covers) {
        return IntStream.range(0, matching.lines().size())
                .filter(index -> covers.test(matching.lines().get(index)))
                .toArray();
    }

    private void clear(List<Placed> placed, Sheet sheet, int down, int along) {
        Cell cell = find(sheet, down, along);
        if (cell != null) {
            placed.add(new Placed(
                    after.id(),
                    Problem.NONE,
                    Problem.NONE,
                    cell,
                    Entry.BLANK,
                    new Spot(Problem.NONE, Problem.NONE),
                    Entry.BLANK));
        }
    }

    private CellAddress address(int down, int along) {
        return origin.across() ? new CellAddress(along, down) : new CellAddress(down, along);
    }

    private @Nullable Cell find(Sheet sheet, int down, int along) {
        CellAddress address = address(down, along);
        var row = sheet.getRow(address.getRow());
        return row == null || address.getColumn() < 0 ? null : row.getCell(address.getColumn());
    }

    private Cell cell(Sheet sheet, int down, int along, @Nullable Cell model) {
        CellAddress address = address(down, along);
        var version = sheet.getWorkbook().getSpreadsheetVersion();
        if (address.getRow() > version.getLastRowIndex() || address.getColumn() > version.getLastColumnIndex()) {
            throw new TooLarge(
                    "The sheet " + sheet() + " would be larger than the file's format allows. Save it as an .xlsx.");
        }
        Cell cell = CellUtil.getCell(CellUtil.getRow(address.getRow(), sheet), address.getColumn());
        if (model != null) {
            cell.setCellStyle(model.getCellStyle());
        }
        return cell;
    }
}
