package cellplanner.files.pdf;

import cellplanner.diagram.FromToDiagram;
import cellplanner.diagram.Ink;
import cellplanner.diagram.PlantDiagram;
import cellplanner.diagram.TextStyle;
import cellplanner.files.Contents;
import cellplanner.files.SavedSweep;
import cellplanner.files.pdf.Table.Cell;
import cellplanner.files.report.Report;
import cellplanner.flow.Figures;
import cellplanner.flow.FromToChart;
import cellplanner.flow.MadeAtHome;
import cellplanner.flow.Traffic;
import cellplanner.plan.Charge;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Status;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plant's flow, and the scenarios and the last sweep as bar charts. A plant with none of these has no such page. */
final class OptionsPages {
    private OptionsPages() {}

    static void add(Pages pages, Report report, Contents contents, @Nullable Option baseline) {
        List<Option> options = new ArrayList<>();
        if (baseline != null) {
            options.add(new Option("Baseline", "", baseline.judgement()));
        }
        contents.scenarios().forEach(scenario -> options.add(Option.of(scenario)));
        SavedSweep sweep = contents.studies().sweep();
        boolean swept = sweep != null && !sweep.points().isEmpty();
        boolean flows = report.flow().known();
        if (!flows && options.isEmpty() && !swept) {
            return;
        }
        pages.chapter(options.isEmpty() && !swept ? "The flow" : "The options", Ink.ACCENT);
        if (flows) {
            pages.heading("Flow through the plant");
            pages.add(PlantDiagram.of(pages.ruler(), report.flow(), null, Pages.WIDTH));
        }
        if (flows && report.flow().planned().handOffs() > 0) {
            pages.heading("Hand-offs in the plan, from place to place");
            pages.add(FromToDiagram.of(pages.ruler(), FromToChart.ofPlaces(report.flow()), null, Pages.WIDTH));
        }
        if (!options.isEmpty()) {
            options.add(0, new Option("This plan", "", report.judgement()));
            scenarios(pages, report, options);
        }
        if (sweep != null && swept) {
            sweep(pages, report, sweep);
        }
    }

    private static void scenarios(Pages pages, Report report, List<Option> options) {
        boolean flows = report.flow().known();
        Table table =
                new Table().left("Scenario", 4).left("", 3.5).right("Cost", 1.8).right("Paid once", 1.8);
        table.right("Hours at home", 1.7);
        if (flows) {
            table.right("Hand-offs", 1.3);
        }
        double most = most(options.stream()
                .filter(option -> option.comparesWith(report.plant()))
                .map(option -> Objects.requireNonNull(option.judgement()).cost()));
        for (Option option : options) {
            Judgement judgement = option.judgement();
            boolean own = option.equals(options.get(0));
            Cell name = Cell.of(option.name()).noting(option.note());
            List<Cell> row = new ArrayList<>(List.of(own ? name.bolder() : name));
            if (judgement == null) {
                row.add(Cell.of("No plan").in(Ink.MUTED));
            } else {
                Plant plant = judgement.plant();
                row.add(
                        option.comparesWith(report.plant())
                                ? Cell.bar(judgement.cost().doubleValue() / most, own ? Ink.ACCENT : Ink.MUTED)
                                : Cell.of(whyNoBar(judgement)).in(Ink.WARNING));
                row.add(Cell.of(plant.units().money(judgement.cost())));
                row.add(Cell.of(plant.units().money(judgement.bill().paidOnce())));
                row.add(Cell.of(MadeAtHome.percent(
                        MadeAtHome.of(plant, judgement.plan()).hours())));
                if (flows && Traffic.isKnown(plant)) {
                    row.add(Cell.of(Figures.text(Traffic.planned(judgement).handOffs())));
                }
            }
            table.row(row);
        }
        pages.heading("Scenarios");
        pages.table(table);
        pages.paragraph("Each is costed for its own inputs.", TextStyle.NOTE);
    }

    private static String whyNoBar(Judgement judgement) {
        return judgement.valid()
                ? "Another horizon or currency"
                : "Breaks " + Words.count(judgement.violations().size(), "rule");
    }

    private static void sweep(Pages pages, Report report, SavedSweep sweep) {
        Plant plant = Reading.of(sweep.tables()).draft();
        // These two change neither the work nor the price of what is bought, so the swept plant serves for each point.
        boolean independence = Stream.of(Setting.TRIP_COST, Setting.BUDGET)
                .anyMatch(each -> each.label().equals(sweep.title()));
        Table table = new Table()
                .left(sweep.title(), 2)
                .left("", independence ? 2.5 : 7)
                .right("Cost", 1.9);
        if (independence) {
            table.right("Bought, hired and taught", 1.8).left("", 2.5).right("Hours at home", 1.7);
        }
        double most = most(sweep.points().stream().map(SavedSweep.Point::cost).filter(Objects::nonNull));
        for (SavedSweep.Point point : sweep.points()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(point.label())));
            BigDecimal cost = point.cost();
            Plan plan = point.plan();
            if (cost == null) {
                row.add(Cell.of(point.status() == Status.INFEASIBLE ? "No plan is possible" : "No plan was found")
                        .in(Ink.MUTED));
            } else {
                row.add(Cell.bar(cost.doubleValue() / most, Ink.ACCENT));
                row.add(Cell.of((point.status() == Status.OPTIMAL ? "" : "* ")
                        + plant.units().money(cost)));
            }
            if (independence && cost != null && plan != null) {
                double home = MadeAtHome.of(plant, plan).hours();
                BigDecimal spent = Judge.cost(plant, plan, Charge::equips);
                row.add(Cell.of(plant.units().money(spent)));
                row.add(Cell.bar(home, Ink.MUTED));
                row.add(Cell.of(MadeAtHome.percent(home)));
            }
            table.row(row);
        }
        pages.heading("What if it changes: " + sweep.title());
        pages.table(table);
        if (sweep.points().stream().anyMatch(point -> point.status() == Status.FEASIBLE)) {
            pages.paragraph("* The best plan found. There may be a cheaper one.", TextStyle.NOTE);
        }
        if (!plant.equals(report.plant())) {
            pages.paragraph("The inputs have changed since this sweep was run.", TextStyle.NOTE.in(Ink.WARNING));
        }
    }

    /** What a full bar stands for. */
    private static double most(Stream<BigDecimal> costs) {
        return costs.mapToDouble(BigDecimal::doubleValue).reduce(Double.MIN_NORMAL, Math::max);
    }
}
