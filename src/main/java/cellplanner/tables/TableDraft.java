package cellplanner.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A table while one edit changes it. Rows that the edit leaves alone stay shared with the table it began from. */
public final class TableDraft {
    private final Table base;
    private final List<Column> columns;
    private final List<Row> rows;

    public TableDraft(Table base) {
        this.base = base;
        columns = new ArrayList<>(base.columns());
        rows = new ArrayList<>(base.rows());
    }

    public int rowCount() {
        return rows.size();
    }

    /** Adds rows as far as needed. */
    public TableDraft set(int row, int column, Entry entry) {
        if (row >= rows.size()) {
            insertRows(rows.size(), Collections.nCopies(row + 1 - rows.size(), Row.BLANK));
        }
        if (!rows.get(row).entry(column).equals(entry)) {
            rows.set(row, rows.get(row).changed(column + 1, entries -> entries.set(column, entry)));
        }
        return this;
    }

    TableDraft insertRows(int at, List<Row> added) {
        rows.addAll(at, added);
        return this;
    }

    TableDraft removeRows(IntPredicate unwanted) {
        List<Row> kept = IntStream.range(0, rows.size())
                .filter(unwanted.negate())
                .mapToObj(rows::get)
                .toList();
        rows.clear();
        rows.addAll(kept);
        return this;
    }

    TableDraft insertColumn(int at, String header, Function<Row, Entry> fill) {
        columns.add(at, new Column(header, Origin.NOWHERE));
        rows.replaceAll(row -> row.isBlank() ? row : row.changed(at, entries -> entries.add(at, fill.apply(row))));
        return this;
    }

    TableDraft removeColumn(int at) {
        columns.remove(at);
        rows.replaceAll(row -> row.changed(at + 1, entries -> entries.remove(at)));
        return this;
    }

    public TableDraft setHeader(int column, String header) {
        columns.set(column, new Column(header, columns.get(column).line()));
        return this;
    }

    public Table build() {
        return new Table(base.id(), columns, rows, base.origin());
    }
}
