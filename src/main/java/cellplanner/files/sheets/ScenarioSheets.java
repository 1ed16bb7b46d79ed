package cellplanner.files.sheets;

import cellplanner.files.Scenario;
import cellplanner.files.read.SourceFile;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.tables.Column;
import cellplanner.tables.Origin;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Row;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.layout.Grid;
import cellplanner.tables.layout.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Scenarios, both ways. Each has a sheet with all its tables and its plan, one below the other and labelled in column A,
 * so that it does not change when the main sheets do. The Scenarios sheet lists them, and is never read.
 */
public final class ScenarioSheets {
    private static final String LIST = "Scenarios";
    private static final String SCENARIO = "Scenario";
    private static final String NOTE = "Note";
    private static final Pattern NUMBERED = Pattern.compile(SCENARIO + " \\d+");

    private ScenarioSheets() {}

    public static boolean isName(String name) {
        return name.equals(LIST) || NUMBERED.matcher(name).matches();
    }

    public static void write(NewSheets sheets, List<Scenario> scenarios) {
        if (scenarios.isEmpty()) {
            return;
        }
        SheetWriter list = sheets.addOwn(LIST);
        list.headings(SCENARIO, "Plan", ">Cost", ">Cells", ">Machines to buy", ">Workers to hire", "Sheet", NOTE)
                .freeze(1);
        for (int index = 0; index < scenarios.size(); index++) {
            Scenario scenario = scenarios.get(index);
            SheetWriter sheet = sheets.addOwn(SCENARIO + " " + (index + 1));
            write(sheet, scenario);
            summarise(list.row().text(scenario.name()), scenario)
                    .text(sheet.name())
                    .paragraph(scenario.note(), 1, 50);
        }
    }

    public static List<Scenario> read(SourceFile.Book book) throws IOException {
        List<Scenario> scenarios = new ArrayList<>();
        for (String name : book.names()) {
            if (NUMBERED.matcher(Layout.wantedName(name)).matches() && book.isMarked(name)) {
                scenarios.add(read(book.grid(name, Integer.MAX_VALUE)));
            }
        }
        return scenarios;
    }

    private static SheetWriter summarise(SheetWriter list, Scenario scenario) {
        Plant plant = Reading.of(scenario.tables()).plant();
        Plan plan = scenario.plan();
        if (plant == null || plan == null) {
            return list.text(plant == null ? "inputs have problems" : "none").skip(4);
        }
        list.text(Judge.violations(plant, plan).isEmpty() ? "valid" : "breaks a rule")
                .number(Judge.cost(plant, plan).doubleValue(), Look.money(plant))
                .number(plant.cells(), Look.COUNT);
        List<Item> added = Judge.added(plant, plan);
        for (Kind kind : Kind.resources()) {
            list.number(
                    (double) added.stream().filter(item -> item.kind() == kind).count(), Look.COUNT);
        }
        return list;
    }

    private static void write(SheetWriter sheet, Scenario scenario) {
        Look label = Look.PLAIN.in(Look.Face.BOLD);
        sheet.row().text(SCENARIO, label).line(scenario.name(), label);
        sheet.row().text(NOTE, label).line(scenario.note(), Look.PLAIN).freeze(2);
        for (TableId id : TableId.values()) {
            Table table = scenario.tables().stored(id);
            if (InputSheets.isWorthASheet(table)) {
                InputSheets.rows(
                        sheet,
                        table,
                        InputSheets.headings(sheet.row().row().text(id.label(), label), scenario.tables(), id),
                        1);
            }
        }
        if (scenario.plan() != null) {
            PlanSheet.rows(PlanSheet.headings(sheet.row().row().text(PlanSheet.NAME, label)), scenario.plan(), 1);
        }
    }

    private static Scenario read(Grid grid) {
        Map<String, List<Integer>> sections = new HashMap<>();
        List<Integer> rows = new ArrayList<>();
        for (int row : grid.filledRows().toArray()) {
            if (!grid.at(row, 0).isBlank()) {
                rows = sections.computeIfAbsent(grid.shown(row, 0), label -> new ArrayList<>());
            }
            rows.add(row);
        }
        Tables tables = Tables.of(
                Arrays.stream(TableId.values())
                        .filter(id -> sections.containsKey(id.label()))
                        .map(id -> table(id, grid, Objects.requireNonNull(sections.get(id.label()))))
                        .toList(),
                List.of());
        Grid.Builder plan = new Grid.Builder(grid.name(), Integer.MAX_VALUE);
        sections.getOrDefault(PlanSheet.NAME, List.of())
                .forEach(row -> grid.filledColumns(row).forEach(column -> plan.set(row, column, grid.at(row, column))));
        List<Problem> problems = new ArrayList<>();
        Plan read = sections.containsKey(PlanSheet.NAME) ? PlanSheet.read(plan.build(), tables, problems) : null;
        String name = grid.shown(sections.getOrDefault(SCENARIO, List.of(-1)).get(0), 1);
        return new Scenario(
                name.isEmpty() ? grid.name() : name,
                grid.shown(sections.getOrDefault(NOTE, List.of(-1)).get(0), 1),
                tables.withNotices(problems),
                read);
    }

    private static Table table(TableId id, Grid grid, List<Integer> lines) {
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
