package cellplanner.tables.layout;

import cellplanner.plant.Words;
import cellplanner.tables.Column;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Names;
import cellplanner.tables.Origin;
import cellplanner.tables.Problem;
import cellplanner.tables.Role;
import cellplanner.tables.Row;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lifts one table out of its sheet, given its corner. */
final class TableFinder {
    /** Enough to make the point. */
    private static final int MOST_STRUCK = 20;

    private final TableId id;
    private final Corner corner;
    private final Grid grid;
    private final List<Problem> notices = new ArrayList<>();
    private final Set<String> surroundings = new LinkedHashSet<>();
    private final boolean twoHeaderRows;
    private final int headerLine;

    TableFinder(TableId id, Corner corner) {
        this.id = id;
        this.corner = corner;
        grid = corner.grid();
        twoHeaderRows = (id.kind() != null || id == TableId.ROUTINGS) && continuesHeadings(corner.row() + 1);
        headerLine = corner.row() + (twoHeaderRows ? 1 : 0);
    }

    Table table() {
        List<Column> columns = columns();
        RowSorter sorter = new RowSorter(id, grid, columns, headerLine);
        Table bare = new Table(id, columns, List.of(), null);
        Tables headings = Tables.of(List.of(bare), List.of());
        boolean[] names = new boolean[columns.size()];
        IntStream.range(0, names.length).forEach(column -> names[column] = headings.role(id, column) == Role.NAME);
        List<Row> rows =
                sorter.data().stream().map(line -> row(line, columns, names)).toList();
        sorter.skipped().forEach((line, what) -> skip(line, grid.filledColumns(line), what));
        grid.filledRows()
                .filter(line -> line < corner.row())
                .forEach(line -> skip(line, grid.filledColumns(line), "stands before the table"));
        noticeBeside(columns);
        noticeAssumptions(columns, sorter);
        return new Table(
                id,
                columns,
                rows,
                new Origin(grid.name(), grid.isFlipped(), headerLine, List.copyOf(surroundings), notices, List.of()));
    }

    private Row row(int line, List<Column> columns, boolean[] names) {
        List<Entry> entries = new ArrayList<>(columns.size());
        for (int column = 0; column < columns.size(); column++) {
            Entry entry = grid.at(line, columns.get(column).line());
            entries.add(names[column] ? entry.asName() : entry.asValue());
        }
        return new Row(entries, line);
    }

    /** A second row of headings holds the REs under a banner, or the units under the headings. */
    private boolean continuesHeadings(int line) {
        String name = grid.shown(line, corner.column());
        int[] others = grid.filledColumns(line)
                .filter(column -> column != corner.column())
                .toArray();
        boolean units = Arrays.stream(others).allMatch(column -> isUnit(grid.shown(line, column)));
        boolean underBanner = Arrays.stream(others)
                .anyMatch(column -> grid.at(line - 1, column).isBlank()
                        || grid.at(line - 1, column).equals(grid.at(line - 1, column - 1)));
        return (units || (underBanner && id != TableId.ROUTINGS))
                && (Names.words(name).isEmpty() || name.equals(corner.heading()) || Vocabulary.has("unit|uom", name))
                && Arrays.stream(others)
                        .anyMatch(column -> grid.at(line, column).isWord()
                                && (others.length > 1 || isUnit(grid.shown(line, column))))
                && Arrays.stream(others)
                        .allMatch(column -> grid.at(line, column).isWord()
                                || grid.shown(line, column).equals("-"));
    }

    private static boolean isUnit(String text) {
        return Heading.of(text.replaceAll("[()\\[\\]]", " ")).subject().isEmpty()
                && (text.length() > 1 || !Character.isUpperCase(text.charAt(0)));
    }

    private String header(int column) {
        String upper = grid.shown(corner.row(), column).replaceAll("\\s*\\R\\s*", " ");
        String lower = twoHeaderRows && column != corner.column()
                ? grid.shown(headerLine, column).replaceAll("\\s*\\R\\s*", " ")
                : "";
        if (lower.isEmpty() || lower.equals(upper) || lower.equals("-")) {
            return upper;
        }
        if (upper.isEmpty()) {
            return lower;
        }
        if (isUnit(lower)) {
            return upper + " (" + lower.replaceAll("[()\\[\\]]", "") + ")";
        }
        surroundings.add(upper);
        return lower;
    }

    /** The names come first. A column without a heading belongs to the table only if it is within it or next to it. */
    private List<Column> columns() {
        BitSet filled = new BitSet();
        grid.filledRows()
                .filter(line -> line > headerLine)
                .forEach(line -> grid.filledColumns(line).forEach(filled::set));
        TreeMap<Integer, String> headers = new TreeMap<>();
        IntStream.concat(grid.filledColumns(corner.row()), grid.filledColumns(headerLine))
                .forEach(column -> headers.put(column, header(column)));
        boolean own = corner.isNamed() || !(corner.heading().isEmpty() || id == TableId.SETTINGS);
        headers.put(
                corner.column(),
                own ? header(corner.column()) : id.fields().get(0).label());
        if (id == TableId.SETTINGS && corner.fields() == 0 && filled.nextSetBit(corner.column() + 1) >= 0) {
            headers.put(filled.nextSetBit(corner.column() + 1), Field.VALUE.label());
        }
        int last = headers.lastKey();
        for (int column = corner.column() + 1; column <= last || filled.get(column); column++) {
            if (filled.get(column)) {
                headers.putIfAbsent(column, "");
            }
        }
        List<Column> columns = new ArrayList<>();
        headers.forEach(
                (line, header) -> columns.add(line == corner.column() ? 0 : columns.size(), new Column(header, line)));
        return columns;
    }

    private void noticeBeside(List<Column> columns) {
        Set<Integer> inside = columns.stream().map(Column::line).collect(Collectors.toSet());
        Set<Integer> told = new HashSet<>();
        grid.filledRows()
                .filter(line -> line > headerLine)
                .forEach(line -> grid.filledColumns(line)
                        .filter(column -> !inside.contains(column) && told.add(column))
                        .forEach(column ->
                                skip(line, IntStream.of(column), "stands beside the table under no heading")));
    }

    private void noticeAssumptions(List<Column> columns, RowSorter sorter) {
        String line = grid.isFlipped() ? "column" : "row";
        if (grid.isFlipped()) {
            notice(
                    Math.max(0, corner.row()),
                    corner.column(),
                    "The table is read across the top, with a column for each entry.");
        }
        if (!corner.isNamed() && id != TableId.SETTINGS) {
            notice(
                    Math.max(0, corner.row()),
                    corner.column(),
                    "The names are taken from here, as no heading says "
                            + id.fields().get(0).label() + ".");
        }
        List<Integer> hidden = sorter.data().stream().filter(grid::isRowHidden).toList();
        if (!hidden.isEmpty()) {
            notice(
                    hidden.get(0),
                    corner.column(),
                    "Hidden " + line + "s are read like any other: " + Words.count(hidden.size(), line)
                            + " from here on.");
        }
        sorter.data().stream()
                .filter(grid::isStruck)
                .limit(MOST_STRUCK)
                .forEach(
                        struck -> notice(
                                struck,
                                corner.column(),
                                Names.quoted(grid.shown(struck, corner.column()))
                                        + " has text that is struck through, and is read like any other. Remove what no longer applies."));
        columns.stream()
                .filter(column -> grid.isColumnHidden(column.line()))
                .forEach(column -> notice(
                        Math.max(0, headerLine),
                        column.line(),
                        Names.quoted(column.header()) + " is hidden, and is read like any other."));
        Set<Integer> data = Set.copyOf(sorter.data());
        grid.merges().stream()
                .filter(merge -> data.contains(merge.top())
                        && !grid.at(merge.top(), merge.left()).isBlank())
                .findFirst()
                .ifPresent(merge ->
                        notice(merge.top(), merge.left(), "A merged cell counts for each cell that it covers."));
        if (sorter.endsInSums()) {
            notice(
                    sorter.data().get(sorter.data().size() - 1),
                    corner.column(),
                    "This " + line
                            + " holds the sums of the others, but is read like them. Name it Total if that is what it is.");
        }
    }

    private void skip(int line, IntStream columns, String why) {
        int[] filled = columns.toArray();
        String text = Arrays.stream(filled)
                .mapToObj(column -> grid.shown(line, column))
                .distinct()
                .collect(Collectors.joining(" "));
        if (!why.equals(RowSorter.TOTALS) && !why.equals(RowSorter.HEADINGS)) {
            surroundings.add(text);
        }
        notice(line, filled[0], Names.quoted(text) + " " + why + ", so it is skipped.");
    }

    private void notice(int line, int column, String message) {
        notices.add(new Problem(id, Problem.NONE, Problem.NONE, grid.name(), grid.address(line, column), message));
    }
}
