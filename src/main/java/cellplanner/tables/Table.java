package cellplanner.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of entries under headings. Column 0 names the row. Two tables are equal when they read the same, wherever they
 * came from.
 *
 * @param origin null for a table that is in no workbook yet
 */
public record Table(
        TableId id,
        List<Column> columns,
        List<Row> rows,
        @Nullable Origin origin) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** No rows, under the usual headings. */
    public static Table empty(TableId id) {
        int usual =
                id.kind() == null && id != TableId.ROUTINGS ? id.basicFields().size() : 3;
        List<Column> columns = id.basicFields().stream()
                .limit(usual)
                .map(field -> new Column(field.label(), Origin.NOWHERE))
                .toList();
        return new Table(id, columns, List.of(), null);
    }

    /** An empty table that stands in for one that could not be read. */
    public static Table unreadable(TableId id, List<Problem> problems) {
        String sheet = problems.get(0).sheet();
        return new Table(
                id,
                empty(id).columns(),
                List.of(),
                new Origin(sheet, false, Origin.NOWHERE, List.of(), List.of(), problems));
    }

    /** Whether it is empty for a reason that is among the problems. */
    boolean isUnreadable() {
        return origin != null && !origin.problems().isEmpty() && isEmpty();
    }

    public int rowCount() {
        return rows.size();
    }

    public int columnCount() {
        return columns.size();
    }

    public String header(int column) {
        return columns.get(column).header();
    }

    public List<String> headers() {
        return columns.stream().map(Column::header).toList();
    }

    /** Blank outside the table. */
    public Entry entry(int row, int column) {
        return row >= 0 && row < rows.size() ? rows.get(row).entry(column) : Entry.BLANK;
    }

    public String text(int row, int column) {
        return entry(row, column).text();
    }

    /** The first entry of each row. */
    public List<String> names() {
        return rows.stream().map(row -> row.entry(0).text()).toList();
    }

    /** The names by their {@link Names#key}. */
    public Map<String, String> namesByKey() {
        return filled(0)
                .map(Entry::text)
                .collect(Collectors.toMap(Names::key, name -> name, (first, second) -> first, LinkedHashMap::new));
    }

    /** Whether no row holds anything. */
    public boolean isEmpty() {
        return rows.stream().allMatch(Row::isBlank);
    }

    /** The entries of a column that are not blank. */
    public Stream<Entry> filled(int column) {
        return rows.stream().map(row -> row.entry(column)).filter(entry -> !entry.isBlank());
    }

    String sheet() {
        return origin == null ? id.label() : origin.sheet();
    }

    /** The cell in the workbook as it was opened; empty for one added since. Row -1 is the headings. */
    String address(int row, int column) {
        if (origin == null) {
            return Origin.address(row + 1, column);
        }
        int down = row < 0 ? origin.headerLine() : rows.get(row).line();
        int along = columns.get(column).line();
        if (down == Origin.NOWHERE || along == Origin.NOWHERE) {
            return "";
        }
        return origin.across() ? Origin.address(along, down) : Origin.address(down, along);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table
                && id == table.id
                && rowCount() == table.rowCount()
                && headers().equals(table.headers())
                && IntStream.range(0, rowCount())
                        .allMatch(r ->
                                rows.get(r).entries().equals(table.rows.get(r).entries()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, headers(), names());
    }
}
