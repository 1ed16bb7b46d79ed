package cellplanner.files.report;

import cellplanner.files.sheets.Look;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.SheetWriter;
import cellplanner.flow.Flow;
import cellplanner.flow.Traffic;
import cellplanner.plan.Bill;
import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Expense;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** The first page of an export: what the plan costs, how sure that is, a line for each cell and the settings used. */
final class SummarySheet {
    static final String NAME = "Summary";

    private static final Look SECTION = Look.PLAIN.in(Look.Face.BOLD);
    private static final int NAMES_SHOWN = 6;
    private static final int COLUMNS = 9;
    private static final int WIDTH = 110;
    /** Of a sentence that stands beside a label and a figure. */
    private static final int REMARK_WIDTH = 85;

    private final SheetWriter sheet;
    private final Report report;
    private final Judgement judgement;
    private final Plant plant;
    private final Look money;

    private SummarySheet(SheetWriter sheet, Report report) {
        this.sheet = sheet;
        this.report = report;
        judgement = report.judgement();
        plant = report.plant();
        money = Look.money(plant);
    }

    static SheetWriter write(NewSheets sheets, Report report) {
        SummarySheet summary = new SummarySheet(sheets.addOwn(NAME), report);
        summary.result();
        summary.bill();
        summary.flow();
        summary.cells();
        summary.sentences(
                "Broken rules",
                report.judgement().violations().stream().map(Violation::message).toList());
        summary.sentences("Warnings", report.warnings());
        summary.settings();
        summary.sheet.sheet().setDisplayGridlines(false);
        return summary.sheet;
    }

    private void result() {
        sheet.row()
                .height(26)
                .line("Cell plan: " + report.name(), Look.PLAIN.in(Look.Face.TITLE))
                .freeze(0);
        sheet.row().line(report.dateInWords(), Look.PLAIN);
        Look amount = money.aligned(HorizontalAlignment.LEFT);
        sheet.row().text("Cost", SECTION).number(judgement.cost().doubleValue(), amount.in(Look.Face.BOLD));
        BigDecimal horizon = plant.settings().horizon();
        if (horizon.compareTo(BigDecimal.ONE) != 0) {
            remark("Over " + Words.number(horizon) + " periods, of which "
                    + plant.units().money(judgement.bill().paidOnce()) + " is paid once.");
        }
        sheet.row().text("Status");
        if (judgement.valid()) {
            sheet.text((report.proved() ? Status.OPTIMAL : Status.FEASIBLE).label());
        } else {
            sheet.text("invalid", Look.PLAIN.in(Look.Face.WARNING));
        }
        remark(report.certainty());
        if (judgement.valid() && !report.proved() && report.hasUsefulBound()) {
            sheet.row().text("No plan costs less than").number(report.bound().doubleValue(), amount);
        }
    }

    private void bill() {
        Bill bill = judgement.bill();
        sheet.row();
        for (Charge charge : Charge.values()) {
            List<BillLine> lines = bill.lines(charge);
            if (lines.isEmpty() && plant.resourceKinds().stream().noneMatch(kind -> Charge.of(kind) == charge)) {
                continue;
            }
            double count =
                    lines.stream().mapToDouble(line -> count(line.expense())).sum();
            sheet.row().text(charge.heading()).number(count, Look.COUNT.aligned(HorizontalAlignment.LEFT));
            remark(lines.isEmpty() ? "" : plant.units().money(bill.total(charge)) + " for " + subject(charge, lines));
        }
    }

    /** Of the batches or operations on a line. Any other line is one thing. */
    private static double count(Expense expense) {
        if (expense instanceof Expense.Trips trips) {
            return trips.batches().doubleValue();
        }
        return expense instanceof Expense.OutsideWork work ? work.operations().size() : 1;
    }

    private static String subject(Charge charge, List<BillLine> lines) {
        return switch (charge) {
            case MACHINE, WORKER ->
                Words.list(
                        Words.tally(lines.stream()
                                .map(line ->
                                        ((Duplicate) line.expense()).resource().name())
                                .toList()),
                        NAMES_SHOWN);
            case TRAINING -> "the skills that are taught";
            case TRIP -> "the batches that travel in each period";
            case OUTSIDE -> "the operations that a supplier does";
            case BOUGHT_IN -> "the parts that are not made";
        };
    }

    private void flow() {
        Flow flow = report.flow();
        Look share = Look.SHARE.aligned(HorizontalAlignment.LEFT).formatted("0.0%");
        Look count = Look.COUNT.aligned(HorizontalAlignment.LEFT);
        if (plant.hasAlternatives() || flow.known()) {
            sheet.row();
            sheet.row().text("Parts made at home").number(flow.madeAtHome().parts(), share);
            sheet.row().text("Hours worked at home").number(flow.madeAtHome().hours(), share);
        }
        Traffic today = flow.today();
        if (today != null) {
            sheet.row().text("Hand-offs today").number(today.handOffs(), count);
            remark("Batches that go from one department to another in each period");
        }
        if (flow.known()) {
            sheet.row().text("Hand-offs in the plan").number(flow.planned().handOffs(), count);
            remark("Batches that cross a cell's border in each period");
        }
    }

    private void remark(String text) {
        sheet.paragraph(text, COLUMNS - 2, REMARK_WIDTH);
    }

    private void cells() {
        sheet.row()
                .headings(
                        "Cell",
                        ">Parts",
                        ">Machines",
                        ">Workers",
                        ">Duplicates",
                        ">Cost",
                        ">Highest load",
                        ">Headroom",
                        "^Bottleneck");
        for (PlaceFigures figures : PlaceFigures.of(judgement)) {
            counts(figures, figures.title());
            Headroom headroom = figures.headroom();
            if (headroom != null) {
                sheet.number(figures.highestLoad(), Look.SHARE)
                        .number(headroom.safeGrowth(), Look.SHARE)
                        .text(figures.bottleneck(), Look.CENTRED);
            }
        }
        if (!judgement.plan().boughtIn().isEmpty()) {
            counts(new PlaceFigures(judgement, Plan.OUTSIDE), "Bought in");
        }
    }

    private void counts(PlaceFigures figures, String title) {
        sheet.row().text(title, SECTION.ofCell(figures.place()));
        Stream.of(Kind.values()).forEach(kind -> sheet.number(figures.count(kind), Look.COUNT));
        long duplicates = figures.lines().stream()
                .filter(line -> line.expense() instanceof Duplicate)
                .count();
        sheet.number((double) duplicates, Look.COUNT).number(figures.cost().doubleValue(), money);
    }

    private void sentences(String title, List<String> sentences) {
        if (!sentences.isEmpty()) {
            sheet.row().row().text(title, Look.PLAIN.in(Look.Face.WARNING));
            sentences.forEach(sentence -> sheet.row().paragraph(sentence, COLUMNS, WIDTH));
        }
    }

    private void settings() {
        sheet.row().headings("Setting used", "Value");
        SettingsUsed.of(plant)
                .forEach((setting, value) -> sheet.row().text(setting.label()).entry(value, Look.LEFT));
        sheet.row().text("Rules").number(plant.rules().size(), Look.LEFT);
    }
}
