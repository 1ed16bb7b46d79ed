package cellplanner.files.report;

import cellplanner.files.sheets.Look;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.SheetWriter;
import cellplanner.plan.CellReport;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Violation;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.tables.Entry;
import cellplanner.tables.Setting;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.jspecify.annotations.Nullable;

/** The first page of an export: what the plan costs, how sure that is, a line for each cell and the settings used. */
final class SummarySheet {
    static final String NAME = "Summary";

    private static final Look SECTION = Look.PLAIN.in(Look.Face.BOLD);
    private static final int NAMES_SHOWN = 6;
    private static final int COLUMNS = 9;
    private static final int WIDTH = 110;

    private final SheetWriter sheet;
    private final Judgement judgement;
    private final Plant plant;
    private final Look money;

    private SummarySheet(SheetWriter sheet, Judgement judgement) {
        this.sheet = sheet;
        this.judgement = judgement;
        plant = judgement.plant();
        money = Look.money(plant);
    }

    static SheetWriter write(NewSheets sheets, Report report) {
        SummarySheet summary = new SummarySheet(sheets.addOwn(NAME), report.judgement());
        summary.result(report.outcome());
        summary.cells();
        summary.sentences(
                "Broken rules",
                report.judgement().violations().stream().map(Violation::message).toList());
        summary.sentences("Warnings", report.judgement().warnings());
        summary.settings();
        summary.sheet.sheet().setDisplayGridlines(false);
        return summary.sheet;
    }

    private void result(@Nullable Outcome outcome) {
        sheet.row()
                .height(26)
                .line("Cell plan", Look.PLAIN.in(Look.Face.TITLE))
                .freeze(0)
                .row();
        Look amount = money.aligned(HorizontalAlignment.LEFT);
        sheet.row().text("Cost", SECTION).number(judgement.cost().doubleValue(), amount.in(Look.Face.BOLD));
        sheet.row().text("Status");
        Double gap = outcome == null ? null : outcome.gap();
        if (!judgement.valid()) {
            sheet.text("invalid", Look.PLAIN.in(Look.Face.WARNING))
                    .line("The plan breaks the rules that are listed below.", Look.PLAIN);
        } else if (outcome == null) {
            sheet.text(Status.FEASIBLE.label())
                    .line("The plan keeps every rule. There may be a cheaper one.", Look.PLAIN);
        } else if (outcome.status() == Status.OPTIMAL) {
            sheet.text(Status.OPTIMAL.label()).line("It is proved that no plan is cheaper.", Look.PLAIN);
        } else {
            String above = gap == null
                    ? "There may be a cheaper one."
                    : "It is at most " + Words.percentRoundedUp(gap) + " above the cheapest possible.";
            sheet.text(Status.FEASIBLE.label()).line("This is the best plan found. " + above, Look.PLAIN);
        }
        if (outcome != null && gap != null && gap > 0) {
            sheet.row().text("No plan costs less than").number(outcome.bound().doubleValue(), amount);
        }
        for (Kind kind : plant.resourceKinds()) {
            List<String> names = judgement.duplicates().stream()
                    .map(Duplicate::resource)
                    .filter(item -> item.kind() == kind)
                    .map(Item::name)
                    .toList();
            sheet.row()
                    .text(kind == Kind.MACHINE ? "Machines to buy" : "Workers to hire")
                    .number(names.size(), Look.LEFT)
                    .line(Words.list(Words.tally(names), NAMES_SHOWN), Look.PLAIN);
        }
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
                        ">Headroom");
        sheet.text("Bottleneck", Look.HEADING.aligned(HorizontalAlignment.CENTER));
        for (int index = 0; index < judgement.cells().size(); index++) {
            int cell = index;
            CellReport report = judgement.cells().get(cell);
            List<Duplicate> added = judgement.duplicates().stream()
                    .filter(duplicate -> duplicate.cell() == cell)
                    .toList();
            sheet.row().text("Cell " + (cell + 1), SECTION.ofCell(cell));
            Arrays.stream(Kind.values())
                    .forEach(kind -> sheet.number(
                            judgement.plan().cells().get(cell).names(kind).size(), Look.COUNT));
            sheet.number(added.size(), Look.COUNT)
                    .number(
                            added.stream()
                                    .map(Duplicate::cost)
                                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                                    .doubleValue(),
                            money);
            Headroom headroom = report.headroom();
            if (headroom != null) {
                sheet.number(
                                report.loads().stream()
                                        .mapToDouble(Load::utilisation)
                                        .max()
                                        .orElse(0),
                                Look.SHARE)
                        .number(headroom.safeGrowth(), Look.SHARE)
                        .text(
                                Words.list(headroom.res(), 3) + " ("
                                        + headroom.kind().noun() + "s)",
                                Look.CENTRED);
            }
        }
    }

    private void sentences(String title, List<String> sentences) {
        if (!sentences.isEmpty()) {
            sheet.row().row().text(title, Look.PLAIN.in(Look.Face.WARNING));
            sentences.forEach(sentence -> sheet.row().paragraph(sentence, COLUMNS, WIDTH));
        }
    }

    private void settings() {
        Settings settings = plant.settings();
        sheet.row().headings("Setting used", "Value");
        label(Setting.CELLS).number(settings.cells(), Look.LEFT);
        for (Kind kind : Kind.values()) {
            Size size = settings.size(kind);
            if (kind != Kind.WORKER || !plant.workers().isEmpty()) {
                label(Setting.min(kind)).number(size.min(), Look.LEFT);
                label(Setting.max(kind))
                        .entry(
                                size.max() == Size.NO_LIMIT
                                        ? Entry.text("no limit")
                                        : Entry.number(BigDecimal.valueOf(size.max())),
                                Look.LEFT);
            }
        }
        label(Setting.MAX_UTILISATION)
                .entry(Entry.number(settings.maxUtilisation().movePointRight(2), "%"), Look.LEFT);
        label(Setting.CAPACITY_RULE).text(settings.capacityRule().label());
        label(Setting.TIME_UNIT).text(settings.units().time().label());
        label(Setting.CAPACITY_UNIT).text(settings.units().capacity().label());
        sheet.row().text("Rules").number(plant.rules().size(), Look.LEFT);
    }

    private SheetWriter label(Setting setting) {
        return sheet.row().text(setting.label());
    }
}
