package cellplanner.ui.grid;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.tables.Edits;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Numbers;
import cellplanner.tables.Role;
import cellplanner.tables.Spot;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import cellplanner.ui.document.Place;
import cellplanner.ui.document.TypedNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/**
 * One table of the document with a selection in it, and the gestures that edit its cells. Each is one undo step. Rows
 * are counted as the grid shows them, and {@link RowOrder} turns them into those of the sheet.
 */
final class GridModel {
    private final Document document;
    private final TableId id;
    private final Questions questions;
    private final Cursor cursor = new Cursor(this::table);
    private final StringProperty report = new SimpleStringProperty("");
    private final List<Runnable> arranged = new ArrayList<>();
    private RowOrder order;

    GridModel(Document document, TableId id, Questions questions) {
        this.document = document;
        this.id = id;
        this.questions = questions;
        order = RowOrder.of(document.tables().table(id));
        document.tablesProperty().addListener((property, before, after) -> {
            report.set("");
            cursor.stayInside();
        });
        document.selectedProperty().addListener((property, before, item) -> followItem());
        document.onReplaced(this::showAll);
        followItem();
    }

    Document document() {
        return document;
    }

    TableId id() {
        return id;
    }

    Cursor cursor() {
        return cursor;
    }

    Questions questions() {
        return questions;
    }

    Tables tables() {
        return document.tables();
    }

    RowOrder order() {
        order = order.following(tables().table(id));
        return order;
    }

    /** The rows that are shown, in their order. */
    Table table() {
        return order().shown();
    }

    Role role(int column) {
        return tables().role(id, column);
    }

    boolean isNumeric(int column) {
        return role(column) == Role.NUMBER || role(column) == Role.TIME;
    }

    boolean marked(int row, int column) {
        return tables().marked(id, order().row(row), column);
    }

    String activeText() {
        return table().text(cursor.row(), cursor.column());
    }

    List<String> choices() {
        if (id == TableId.ROUTINGS && cursor.column() == tables().column(id, Field.RE)) {
            return tables().res();
        }
        if (id == TableId.ROUTINGS && cursor.column() == 0) {
            return tables().stored(TableId.PARTS).filled(0).map(Entry::text).toList();
        }
        return tables().choices(id, order().row(cursor.row()), cursor.column());
    }

    /** What the last edit did that the grid does not show; empty for nothing. The next edit clears it. */
    StringProperty reportProperty() {
        return report;
    }

    void report(String text) {
        report.set(text);
    }

    /** Makes the item of the active row the one that every view highlights. */
    void shareItem() {
        Kind kind = id.kind();
        if (kind != null) {
            String name = table().text(cursor.row(), 0);
            document.selectedProperty().set(name.isEmpty() ? null : new Item(kind, name));
        }
    }

    /** Heard when the rows are sorted or filtered anew. */
    void onArranged(Runnable listener) {
        arranged.add(listener);
    }

    void sort(boolean descending) {
        RowOrder.Sort sort = new RowOrder.Sort(table().header(cursor.column()), descending);
        arrange(order().sorted(sort, activeColumn().order(descending)), 0);
    }

    /** The condition is one that {@link ColumnValues#meeting} knows. */
    void filter(String condition) {
        RowOrder.Filter filter = new RowOrder.Filter(table().header(cursor.column()), condition.strip());
        arrange(order().filtered(filter, activeColumn().meeting(condition)), 0);
    }

    void filterByActiveCell() {
        filter(activeColumn().conditionLike(order().row(cursor.row())));
    }

    void showAll() {
        if (!order().isPlain()) {
            arrange(RowOrder.of(order().source()), order().row(cursor.row()));
        }
    }

    /** Selects a cell by its row in the sheet, and drops a filter that hides it. */
    void goToRow(int row, int column) {
        if (row >= 0 && order().line(row) < 0) {
            showAll();
        }
        cursor.goTo(order().line(row), column, false);
    }

    void type(String text) {
        String re = id == TableId.RES && cursor.column() == 0 ? activeText() : "";
        ReQuestions res = new ReQuestions(this);
        String other = tables().res().contains(re) ? res.other(re, text) : null;
        if (other == null) {
            enter(
                    "typing",
                    CellRange.of(cursor.row(), cursor.column()),
                    List.of(List.of(asMeant(text))),
                    id != TableId.RES);
            if (isNumeric(cursor.column()) && activeText().startsWith("=")) {
                report("That formula cannot be worked out here. Use only numbers, + - * / % and brackets.");
            }
        } else {
            res.offerMerge(re, other);
        }
    }

    void typeInAll(String text) {
        enter("typing", selection(), List.of(List.of(asMeant(text))), id != TableId.RES);
    }

    void clear() {
        edit("clear", tables -> Edits.clear(tables, id, spots()));
    }

    void toggle() {
        edit("tick", tables -> Edits.toggle(tables, id, spots()));
    }

    /** Copies the top row of the selection down it, or the row above into a single row. */
    void fillDown() {
        CellRange range = selection();
        int from = range.height() == 1 ? range.top() - 1 : range.top();
        if (from >= 0) {
            enter(
                    "fill down",
                    range,
                    texts(CellRange.of(from, range.left()).extendedTo(from, range.right()), '.'),
                    false);
        }
    }

    void fillRight() {
        CellRange range = selection();
        int from = range.width() == 1 ? range.left() - 1 : range.left();
        if (from >= 0) {
            enter(
                    "fill right",
                    range,
                    texts(CellRange.of(range.top(), from).extendedTo(range.bottom(), from), '.'),
                    false);
        }
    }

    /** Returns whether the selection held anything that could be scaled. */
    boolean scale(BigDecimal percent) {
        Tables before = tables();
        edit("scaling", tables -> Edits.scale(tables, id, spots(), percent));
        return percent.signum() == 0 || !before.equals(tables());
    }

    CellRange selection() {
        return cursor.selection();
    }

    /** The rows of the sheet that a range covers. */
    List<Integer> rows(CellRange range) {
        return range.rows().stream().map(order()::row).toList();
    }

    /** The entries of a range, with numbers in a given decimal mark. */
    List<List<String>> texts(CellRange range, char decimalMark) {
        Table table = table();
        return range.rows().stream()
                .map(row -> IntStream.rangeClosed(range.left(), range.right())
                        .mapToObj(column -> text(table.entry(row, column), column, decimalMark))
                        .toList())
                .toList();
    }

    /**
     * Repeats a pattern over a range.
     *
     * @param checked whether to ask about a new RE that looks misspelt, where a column holds the names of REs
     */
    void enter(String name, CellRange range, List<List<String>> pattern, boolean checked) {
        List<Integer> rows = rows(range);
        List<Integer> columns =
                IntStream.rangeClosed(range.left(), range.right()).boxed().toList();
        List<List<String>> block = IntStream.range(0, range.height())
                .mapToObj(row -> pattern.get(row % pattern.size()))
                .map(line -> IntStream.range(0, range.width())
                        .mapToObj(column -> line.get(column % line.size()))
                        .toList())
                .toList();
        if (checked && columns.contains(tables().column(id, Field.RE))) {
            new ReQuestions(this)
                    .checkSpelling(
                            block,
                            tried -> Edits.setCells(tables(), id, rows, columns, tried),
                            meant -> edit(name, tables -> Edits.setCells(tables, id, rows, columns, meant)));
        } else {
            edit(name, tables -> Edits.setCells(tables, id, rows, columns, block));
        }
    }

    void edit(String name, UnaryOperator<Tables> edit) {
        document.edit(name, new Place(id, order().row(cursor.row()), cursor.column()), edit);
    }

    private List<Spot> spots() {
        return selection().spots().stream()
                .map(spot -> new Spot(order().row(spot.row()), spot.column()))
                .toList();
    }

    private String text(Entry entry, int column, char decimalMark) {
        if (entry.type() != Entry.Type.NUMBER || role(column) == Role.NAME) {
            return entry.text();
        }
        // 1.125 could come back as 1,125 where it is pasted, but 1.1250 is the same number in every notation.
        String clear = isNumeric(column) && Numbers.isAmbiguous(Entry.text(entry.text()))
                ? entry.text().replaceFirst("(?<=\\.\\d{3})", "0")
                : entry.text();
        return clear.replace('.', decimalMark);
    }

    private String asMeant(String typed) {
        return isNumeric(cursor.column()) ? TypedNumber.asMeant(typed, tables()) : typed;
    }

    private ColumnValues activeColumn() {
        return new ColumnValues(tables(), id, cursor.column());
    }

    private void arrange(RowOrder wanted, int line) {
        order = wanted;
        cursor.goTo(line, cursor.column(), false);
        arranged.forEach(Runnable::run);
    }

    private void followItem() {
        Item item = document.selectedProperty().get();
        if (item != null
                && item.kind() == id.kind()
                && !table().text(cursor.row(), 0).equals(item.name())) {
            int row = table().names().indexOf(item.name());
            if (row >= 0) {
                document.commitEditor();
                cursor.goTo(row, cursor.column(), false);
            }
        }
    }
}
