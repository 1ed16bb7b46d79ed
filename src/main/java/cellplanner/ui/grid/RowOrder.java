package cellplanner.ui.grid;

import cellplanner.tables.Row;
import cellplanner.tables.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of a table a grid shows, and in what order. The table itself is never reordered. As in Excel, a sort or a
 * filter is applied once, so a row does not move or vanish while it is being edited.
 *
 * <p>A <em>line</em> is a place in the grid, and a <em>row</em> a place in the table.
 */
final class RowOrder {
    record Sort(String header, boolean descending) {}

    record Filter(String header, String condition) {}

    private static final int NONE = -1;

    private final Table source;
    private final List<Integer> rows;
    private final @Nullable Sort sort;
    private final List<Filter> filters;
    private final Table shown;

    private RowOrder(Table source, List<Integer> rows, @Nullable Sort sort, List<Filter> filters) {
        this.source = source;
        this.rows = rows;
        this.sort = sort;
        this.filters = filters;
        shown = isPlain()
                ? source
                : new Table(
                        source.id(),
                        source.columns(),
                        rows.stream().map(source.rows()::get).toList(),
                        null);
    }

    /** Every row, as in the sheet. */
    static RowOrder of(Table table) {
        return new RowOrder(table, List.of(), null, List.of());
    }

    boolean isPlain() {
        return sort == null && filters.isEmpty();
    }

    @Nullable
    Sort sort() {
        return sort;
    }

    List<Filter> filters() {
        return filters;
    }

    Table source() {
        return source;
    }

    /** The table as the grid shows it, with a row for each line. */
    Table shown() {
        return shown;
    }

    /** A line past the last stands for a row that typing there would add. A negative one is a heading. */
    int row(int line) {
        if (isPlain() || line < 0) {
            return line;
        }
        return line < rows.size() ? rows.get(line) : source.rowCount() + line - rows.size();
    }

    /** Negative for a row that is hidden. */
    int line(int row) {
        if (isPlain() || row < 0) {
            return row;
        }
        return row < source.rowCount() ? rows.indexOf(row) : rows.size() + row - source.rowCount();
    }

    /** Rows that tie keep the order that they had, so two sorts in turn sort by two columns. */
    RowOrder sorted(Sort by, Comparator<Integer> order) {
        return new RowOrder(source, shownRows().sorted(order).toList(), by, filters);
    }

    /** Narrows what is shown already. */
    RowOrder filtered(Filter by, IntPredicate kept) {
        return new RowOrder(
                source,
                shownRows().filter(kept::test).toList(),
                sort,
                Stream.concat(filters.stream(), Stream.of(by)).toList());
    }

    /** The same order for the table after an edit. New rows are always shown, and go last in a sorted grid. */
    @SuppressWarnings("ReferenceEquality") // It is asked for every cell that is painted.
    RowOrder following(Table table) {
        if (table == source) {
            return this;
        }
        if (isPlain() || table.rowCount() == source.rowCount()) {
            return new RowOrder(table, rows, sort, filters);
        }
        int[] now = new int[source.rowCount()];
        Arrays.fill(now, NONE);
        boolean[] known = new boolean[table.rowCount()];
        // An edit shares the rows that it leaves alone. Those that it changed are known by name, or else by place.
        match(table, now, known, row -> row, new IdentityHashMap<>());
        match(table, now, known, row -> row.entry(0), new HashMap<>());
        for (int row = 0; row < Math.min(now.length, known.length); row++) {
            if (now[row] == NONE && !known[row]) {
                now[row] = row;
                known[row] = true;
            }
        }
        List<Integer> followed = new ArrayList<>();
        rows.stream().map(row -> now[row]).filter(row -> row != NONE).forEach(followed::add);
        IntStream.range(0, known.length).filter(row -> !known[row]).forEach(followed::add);
        if (sort == null) {
            followed.sort(null);
        }
        return new RowOrder(table, followed, sort, filters);
    }

    private void match(
            Table table, int[] now, boolean[] known, Function<Row, Object> key, Map<Object, Deque<Integer>> free) {
        for (int row = 0; row < known.length; row++) {
            if (!known[row]) {
                free.computeIfAbsent(key.apply(table.rows().get(row)), unused -> new ArrayDeque<>())
                        .add(row);
            }
        }
        for (int row = 0; row < now.length; row++) {
            Deque<Integer> same =
                    now[row] == NONE ? free.get(key.apply(source.rows().get(row))) : null;
            if (same != null && !same.isEmpty()) {
                now[row] = same.remove();
                known[now[row]] = true;
            }
        }
    }

    private Stream<Integer> shownRows() {
        return IntStream.range(0, shown.rowCount()).mapToObj(this::row);
    }
}
