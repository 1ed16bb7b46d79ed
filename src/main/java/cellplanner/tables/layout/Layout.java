package cellplanner.tables.layout;

import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.tables.Limits;
import cellplanner.tables.Names;
import cellplanner.tables.Origin;
import cellplanner.tables.Problem;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the sheets of a file into tables. */
public final class Layout {
    /** Room for titles, totals and legends around a table that is at its limit. */
    private static final int SPARE_ROWS = 2_000;

    private static final int MOST_ROUTINGS = 500_000;
    private static final String SPARE = " (planner)";

    private Layout() {}

    /**
     * Finds each table.
     *
     * @param candidates the sheets that may hold one
     * @throws TooLarge when a sheet is far past its limit; one that is just past it gives a problem when it is read
     */
    public static Tables read(Sheets sheets, List<String> candidates) throws IOException {
        SheetChoice choice = new SheetChoice(sheets, candidates);
        Map<TableId, Grid> grids = new EnumMap<>(TableId.class);
        for (Map.Entry<TableId, String> chosen : choice.chosen().entrySet()) {
            grids.put(chosen.getKey(), grid(sheets, chosen.getKey(), chosen.getValue()));
        }
        Map<TableId, Set<String>> vocabularies = new EnumMap<>(TableId.class);
        grids.forEach((id, grid) -> vocabularies.put(
                id, id == TableId.RULES || id == TableId.SETTINGS ? Set.of() : Corner.vocabulary(grid)));
        List<Table> tables = new ArrayList<>();
        choice.doubts().forEach((id, doubt) -> tables.add(Table.unreadable(id, List.of(doubt))));
        grids.forEach((id, grid) -> {
            Set<String> known = new HashSet<>();
            vocabularies.forEach((other, words) -> {
                // Routings names the parts, which would make their column look like a row of REs.
                if (id.kind() != null && other != id && !(id == TableId.PARTS && other == TableId.ROUTINGS)) {
                    known.addAll(words);
                }
            });
            tables.add(table(id, grid, known));
        });
        return Tables.of(tables, choice.notices());
    }

    /** A name for a sheet of ours that no sheet has yet: the one wanted, or else that with "(planner)" after it. */
    public static String freeName(String wanted, Collection<String> taken) {
        return Names.unused(wanted, taken).equals(wanted) ? wanted : Names.unused(wanted + SPARE, taken);
    }

    /** The name that was wanted when {@link #freeName} gave this one. */
    public static String wantedName(String name) {
        int spare = name.indexOf(SPARE);
        return spare >= 0 && name.substring(spare + SPARE.length()).matches("( \\d+)?")
                ? name.substring(0, spare)
                : name;
    }

    static boolean isSpare(String name, String wanted) {
        return !name.equals(wanted) && wantedName(name).equals(wanted);
    }

    private static Grid grid(Sheets sheets, TableId id, String name) throws IOException {
        Kind kind = id.kind();
        int limit = kind != null ? Limits.of(kind) : id == TableId.RES ? Limits.RES : MOST_ROUTINGS;
        Grid grid = sheets.grid(name, limit + SPARE_ROWS);
        if (grid.isCutShort()) {
            String noun = kind != null ? kind.noun() : id == TableId.RES ? "RE" : "row";
            throw new TooLarge("The sheet " + name + " is past the limit of " + Words.count(limit, noun)
                    + ". Split the plant, or group similar rows.");
        }
        return grid;
    }

    private static Table table(TableId id, Grid grid, Set<String> known) {
        Corner corner = Corner.find(grid, id, known);
        if (corner != null) {
            return new TableFinder(id, corner).table();
        }
        if (grid.height() == 0) {
            return Table.empty(id);
        }
        int first = grid.filledRows().findFirst().orElse(0);
        String cell = grid.address(first, grid.filledColumns(first).findFirst().orElse(0));
        String headings = String.join(", ", Table.empty(id).headers());
        Problem problem = Problem.at(
                grid.name(),
                cell,
                "No table was found on this sheet. Put headings above it, such as " + headings + ".");
        boolean remarkOnly = grid.filledRows()
                .allMatch(row -> grid.filledColumns(row)
                                .mapToObj(column -> grid.at(row, column))
                                .distinct()
                                .count()
                        == 1);
        Table empty = Table.empty(id);
        return remarkOnly && grid.filledRows().count() == 1
                ? new Table(
                        id,
                        empty.columns(),
                        List.of(),
                        new Origin(grid.name(), false, Origin.NOWHERE, List.of(), List.of(problem), List.of()))
                : Table.unreadable(id, List.of(problem));
    }
}
