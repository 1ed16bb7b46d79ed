package cellplanner.ui.grid;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.tables.Edits;
import cellplanner.tables.Field;
import cellplanner.tables.Limits;
import cellplanner.tables.PastedText;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Role;
import cellplanner.tables.Setting;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import cellplanner.ui.document.Place;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One table of the document with a selection in it, and the gestures that edit it. Each is one undo step. */
final class GridModel {
    /** Room for every RE and field, and for notes besides. */
    private static final int MOST_COLUMNS = Limits.RES + 100;

    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private final Document document;
    private final TableId id;
    private final Cursor cursor = new Cursor(this::table);

    GridModel(Document document, TableId id) {
        this.document = document;
        this.id = id;
        document.tablesProperty().addListener((property, before, after) -> cursor.stayInside());
        document.selectedProperty().addListener((property, before, item) -> followItem());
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

    Tables tables() {
        return document.tables();
    }

    Table table() {
        return tables().table(id);
    }

    Role role(int column) {
        return tables().role(id, column);
    }

    String activeText() {
        return table().text(cursor.row(), cursor.column());
    }

    List<String> choices() {
        return tables().choices(id, cursor.row(), cursor.column());
    }

    /** Makes the item of the active row the one that every view highlights. */
    void shareItem() {
        Kind kind = id.kind();
        if (kind != null) {
            String name = table().text(cursor.row(), 0);
            document.selectedProperty().set(name.isEmpty() ? null : new Item(kind, name));
        }
    }

    void type(String text) {
        edit("typing", tables -> Edits.setCell(tables, id, cursor.row(), cursor.column(), asMeant(text)));
    }

    void typeInAll(String text) {
        fill("typing", selection(), List.of(List.of(asMeant(text))));
    }

    void clear() {
        edit("clear", tables -> Edits.clear(tables, id, selection().spots()));
    }

    void toggle() {
        edit("capability", tables -> Edits.toggle(tables, id, selection().spots()));
    }

    /** Copies the top row of the selection down it, or the row above into a single row. */
    void fillDown() {
        CellRange range = selection();
        int from = range.height() == 1 ? range.top() - 1 : range.top();
        if (from >= 0) {
            fill("fill down", range, texts(CellRange.of(from, range.left()).extendedTo(from, range.right())));
        }
    }

    void fillRight() {
        CellRange range = selection();
        int from = range.width() == 1 ? range.left() - 1 : range.left();
        if (from >= 0) {
            fill("fill right", range, texts(CellRange.of(range.top(), from).extendedTo(range.bottom(), from)));
        }
    }

    /** Returns whether the selection held anything that could be scaled. */
    boolean scale(BigDecimal percent) {
        Tables before = tables();
        edit("scaling", tables -> Edits.scale(tables, id, selection().spots(), percent));
        return percent.signum() == 0 || !before.equals(tables());
    }

    String copy(boolean withHeadings) {
        List<List<String>> block = new ArrayList<>(texts(selection()));
        if (withHeadings) {
            block.add(
                    0, table().headers().subList(selection().left(), selection().right() + 1));
        }
        return PastedText.write(block);
    }

    /**
     * Pastes at the selection, and selects what was pasted. A block that fits the selection several times is repeated.
     * One that starts with headings goes into the columns that they name.
     */
    void paste(String text) throws PasteRefused {
        List<List<String>> block = PastedText.parse(text);
        if (block.isEmpty()) {
            return;
        }
        CellRange range = selection();
        int width = block.get(0).size();
        if (width > MOST_COLUMNS) {
            throw new PasteRefused("It has " + width + " columns, and a plant can have at most " + Limits.RES
                    + " REs. Copy only the columns that hold your data.");
        }
        HeadedBlock headed = new HeadedBlock(id, block, range.left() == 0);
        if (headed.hasHeadings(tables())) {
            Tables pasted = headed.pasteInto(tables(), range.top());
            edit("paste", tables -> pasted);
            cursor.selectRows(range.top(), Math.max(range.top(), range.top() + block.size() - 2));
            return;
        }
        boolean repeats = range.height() % block.size() == 0 && range.width() % width == 0;
        CellRange target = repeats
                ? range
                : CellRange.of(range.top(), range.left())
                        .extendedTo(range.top() + block.size() - 1, range.left() + width - 1);
        fill("paste", target, block);
        if (!target.isSingle()) {
            cursor.select(target);
        }
    }

    void insertRows() {
        int top = selection().top();
        if (top < table().rowCount()) {
            edit(
                    "insert rows",
                    tables -> Edits.insertRows(tables, id, top, selection().height()));
        }
        cursor.goTo(top, 0, false);
    }

    void duplicateRows() {
        int rows = table().rowCount();
        int below = id == TableId.RES ? rows : Math.min(rows, selection().bottom() + 1);
        edit(
                "duplicate rows",
                tables -> Edits.duplicateRows(tables, id, selection().rows()));
        if (table().rowCount() > rows) {
            cursor.selectRows(below, below + table().rowCount() - rows - 1);
        }
    }

    void removeRows() {
        int top = selection().top();
        edit("remove rows", tables -> Edits.removeRows(tables, id, selection().rows()));
        cursor.goTo(top, cursor.column(), false);
    }

    void addRe(String name) {
        edit("add RE", tables -> ReEdits.add(tables, name));
        IntStream.range(0, table().columnCount())
                .filter(column -> name.strip().equals(tables().re(id, column)))
                .forEach(column -> cursor.goTo(cursor.row(), column, false));
    }

    void addColumn(Field field) {
        edit("add column", tables -> Edits.addColumn(tables, id, field));
        cursor.goTo(cursor.row(), tables().column(id, field), false);
    }

    void renameColumn(String header) {
        String re = tables().re(id, cursor.column());
        edit(
                "rename",
                tables -> re == null
                        ? Edits.renameColumn(tables, id, cursor.column(), header)
                        : ReEdits.rename(tables, re, header));
    }

    void duplicateRe() {
        String re = tables().re(id, cursor.column());
        if (re != null) {
            edit("duplicate RE", tables -> ReEdits.duplicate(tables, re));
        }
    }

    /** An RE goes from every table, and any other column from this one. */
    void removeColumns() {
        CellRange range = selection();
        edit("remove columns", tables -> {
            Tables changed = tables;
            for (int column = range.right(); column >= range.left(); column--) {
                String re = tables.re(id, column);
                changed = re == null ? Edits.removeColumn(changed, id, column) : ReEdits.remove(changed, re);
            }
            return changed;
        });
        cursor.goTo(cursor.row(), range.left(), false);
    }

    private CellRange selection() {
        return cursor.selection();
    }

    /** As in Excel, someone whose computer writes decimal points means ninety thousand by typing 90,000. */
    private String asMeant(String typed) {
        Role role = role(cursor.column());
        boolean grouped = (role == Role.NUMBER || role == Role.TIME)
                && GROUPED.matcher(typed).matches()
                && DecimalFormatSymbols.getInstance().getDecimalSeparator() == '.'
                && tables().setting(Setting.DECIMAL_MARK).isEmpty();
        return grouped ? typed.replace(",", "") : typed;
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

    private List<List<String>> texts(CellRange range) {
        Table table = table();
        return range.rows().stream()
                .map(row -> IntStream.rangeClosed(range.left(), range.right())
                        .mapToObj(column -> table.text(row, column))
                        .toList())
                .toList();
    }

    private void fill(String name, CellRange range, List<List<String>> pattern) {
        List<List<String>> block = IntStream.range(0, range.height())
                .mapToObj(row -> pattern.get(row % pattern.size()))
                .map(line -> IntStream.range(0, range.width())
                        .mapToObj(column -> line.get(column % line.size()))
                        .toList())
                .toList();
        edit(name, tables -> Edits.setCells(tables, id, range.top(), range.left(), block));
    }

    private void edit(String name, UnaryOperator<Tables> edit) {
        document.edit(name, new Place(id, cursor.row(), cursor.column()), edit);
    }
}
