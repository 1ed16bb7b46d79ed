package cellplanner.files.sheets;

import cellplanner.plan.Plan;
import cellplanner.tables.Column;
import cellplanner.tables.Origin;
import cellplanner.tables.Problem;
import cellplanner.tables.Row;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tables and plans on one sheet, one below the other, both ways. Each section begins with its label in column A. A
 * prefix before the labels lets a sheet hold several plants.
 */
final class Sections {
    static final Look LABEL = Look.PLAIN.in(Look.Face.BOLD);

    private final Grid grid;
    private final Map<String, List<Integer>> rowsByLabel = new HashMap<>();

    Sections(Grid grid) {
        this.grid = grid;
        List<Integer> rows = new ArrayList<>();
        for (int row : grid.filledRows().toArray()) {
            if (!grid.at(row, 0).isBlank()) {
                rows = rowsByLabel.computeIfAbsent(grid.shown(row, 0), label -> new ArrayList<>());
            }
            rows.add(row);
        }
    }

    static void write(SheetWriter sheet, String prefix, Tables tables) {
        for (TableId id : TableId.values()) {
            Table table = tables.stored(id);
            if (InputSheets.isWorthASheet(table)) {
                sheet.row().row().text(prefix + id.label(), LABEL);
                InputSheets.rows(sheet, table, InputSheets.headings(sheet, tables, id), 1);
            }
        }
    }

    static void write(SheetWriter sheet, String prefix, @Nullable Plan plan) {
        if (plan != null) {
            new PlanRows(plan, null).write(sheet.row().row().text(prefix + PlanSheet.NAME, LABEL), 1, headed -> {});
        }
    }

    /** The rows of a section, from the one with its label; none when there is no such section. */
    List<Integer> rows(String label) {
        return rowsByLabel.getOrDefault(label, List.of());
    }

    /** What stands in a column beside a label; empty when there is no such label. */
    String text(String label, int column) {
        return rows(label).isEmpty() ? "" : grid.shown(rows(label).get(0), column);
    }

    Tables tables(String prefix) {
        return Tables.of(
                Arrays.stream(TableId.values())
                        .filter(id -> !rows(prefix + id.label()).isEmpty())
                        .map(id -> table(id, rows(prefix + id.label())))
                        .toList(),
                List.of());
    }

    /** Rows that cannot be read are left out, and added to the problems. */
    @Nullable
    Plan plan(String prefix, Tables tables, List<Problem> problems) {
        List<Integer> rows = rows(prefix + PlanSheet.NAME);
        Grid.Builder plan = new Grid.Builder(grid.name(), Integer.MAX_VALUE);
        rows.forEach(row -> grid.filledColumns(row).forEach(column -> plan.set(row, column, grid.at(row, column))));
        return rows.isEmpty() ? null : PlanSheet.read(plan.build(), tables, problems);
    }

    private Table table(TableId id, List<Integer> lines) {
        int last = Math.max(
                1, lines.stream().flatMapToInt(grid::filledColumns).max().orElse(1));
        List<Column> columns = IntStream.rangeClosed(1, last)
                .mapToObj(column -> new Column(grid.shown(lines.get(0), column), Origin.NOWHERE))
                .toList();
        List<Row> rows = lines.stream()
                .skip(1)
                .map(line -> new Row(
                        IntStream.rangeClosed(1, last)
                                .mapToObj(column -> grid.at(line, column).asValue())
                                .toList(),
                        Origin.NOWHERE))
                .toList();
        return new Table(id, columns, rows, null);
    }
}
