package cellplanner.files.pdf;

import cellplanner.diagram.Ink;
import cellplanner.files.pdf.Table.Cell;
import cellplanner.files.report.Report;
import cellplanner.files.report.SettingsUsed;
import cellplanner.flow.Flow;
import cellplanner.plan.Violation;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.plant.Words;
import cellplanner.tables.Entry;
import cellplanner.tables.Problem;
import cellplanner.tables.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the result rests on: how it is counted, the settings and rules, and all that was skipped or assumed. */
final class AssumptionsPage {
    private AssumptionsPage() {}

    static void add(Pages pages, Report report, List<Problem> notices, ReportFont font) {
        Plant plant = report.plant();
        pages.chapter("The assumptions", Ink.ACCENT);
        list(
                pages,
                "Rules that the plan breaks",
                report.judgement().violations().stream().map(Violation::message).toList());
        list(pages, "Warnings", report.warnings());
        list(pages, "How the figures are counted", counting(report));
        pages.heading("Settings");
        pages.table(settings(plant));
        list(
                pages,
                "Rules that were given",
                plant.rules().stream()
                        .map(Rule::describe)
                        .map(rule -> rule + ".")
                        .toList());
        list(
                pages,
                "What was skipped or assumed in the data",
                notices.stream().map(Problem::describe).toList());
        if (font.hasMetUnknown()) {
            list(
                    pages,
                    "Names",
                    List.of(Character.toString(ReportFont.UNKNOWN) + " stands for a character that this report cannot"
                            + " print. The exported workbook has the names in full."));
        }
    }

    private static List<String> counting(Report report) {
        Plant plant = report.plant();
        Flow flow = report.flow();
        BigDecimal horizon = plant.settings().horizon();
        List<String> sentences = new ArrayList<>();
        sentences.add("A period is the time that the demands and capacities were given for, such as a year.");
        sentences.add("The cost is what is paid once, plus what is paid in "
                + (horizon.compareTo(BigDecimal.ONE) == 0 ? "one period" : Words.number(horizon) + " periods")
                + ". Later payments are not discounted. Moving the machines is not counted.");
        sentences.add("A load is work as a share of capacity. It assumes that a cell shares its work as evenly as it"
                + " can. Queues and the order of jobs are not modelled.");
        if (plant.workers().isEmpty()) {
            sentences.add("No workers were given, so the plan does not check that there are people to do the work.");
        }
        if (!flow.known()) {
            sentences.add(Flow.NO_STEPS);
            return sentences;
        }
        sentences.add("Machines that can do the same step share its batches in proportion to their loads. So a flow"
                + " can hold a fraction of a batch.");
        sentences.add("Travel is batches times the distance between the centres of two machines in a straight line."
                + (flow.inMetres() ? "" : " No lengths were given, so each machine takes one place."));
        sentences.add(
                flow.today() == null
                        ? Flow.NO_DEPARTMENTS
                        : "Today's hand-offs are worked out, and not measured. They assume that the machines owned"
                                + " share all the work as one pool, whatever their department.");
        sentences.addAll(flow.notes());
        return sentences;
    }

    private static Table settings(Plant plant) {
        Table table = new Table()
                .left("Setting", 3)
                .left("Value", 2)
                .left("Setting", 3)
                .left("Value", 2);
        List<Map.Entry<Setting, Entry>> used =
                List.copyOf(SettingsUsed.of(plant).entrySet());
        int half = (used.size() + 1) / 2;
        for (int n = 0; n < half; n++) {
            List<Cell> row = new ArrayList<>();
            for (int at = n; at < used.size(); at += half) {
                Setting setting = used.get(at).getKey();
                String value = used.get(at).getValue().text();
                boolean money = setting == Setting.TRIP_COST || setting == Setting.BUDGET;
                row.add(Cell.of(setting.label()));
                row.add(Cell.of(money ? plant.units().money(new BigDecimal(value)) : value));
            }
            table.row(row);
        }
        return table;
    }

    private static void list(Pages pages, String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            pages.heading(heading);
            pages.bullets(sentences);
        }
    }
}
