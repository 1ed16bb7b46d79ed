package cellplanner.files.sheets;

import cellplanner.files.Scenario;
import cellplanner.files.read.SourceFile;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import cellplanner.tables.layout.Grid;
import cellplanner.tables.layout.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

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
        sheet.row().text(SCENARIO, Sections.LABEL).line(scenario.name(), Sections.LABEL);
        sheet.row().text(NOTE, Sections.LABEL).line(scenario.note(), Look.PLAIN).freeze(2);
        Sections.write(sheet, "", scenario.tables());
        Sections.write(sheet, "", scenario.plan());
    }

    private static Scenario read(Grid grid) {
        Sections sections = new Sections(grid);
        Tables tables = sections.tables("");
        List<Problem> problems = new ArrayList<>();
        Plan plan = sections.plan("", tables, problems);
        String name = sections.text(SCENARIO, 1);
        return new Scenario(
                name.isEmpty() ? grid.name() : name, sections.text(NOTE, 1), tables.withNotices(problems), plan);
    }
}
