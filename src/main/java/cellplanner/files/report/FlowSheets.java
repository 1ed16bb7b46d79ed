package cellplanner.files.report;

import cellplanner.files.sheets.Look;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.SheetWriter;
import cellplanner.flow.Figures;
import cellplanner.flow.Flow;
import cellplanner.flow.FromToChart;
import cellplanner.flow.Line;
import cellplanner.flow.Traffic;
import cellplanner.flow.Transfer;
import cellplanner.plan.Plan;
import java.util.Comparator;
import java.util.List;
import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** The Flow sheet, with lines and hand-offs, and the from-to chart. A plant with no steps has neither. */
final class FlowSheets {
    static final String FLOW = "Flow";
    static final String FROM_TO = "From-to";

    private static final Look SECTION = Look.PLAIN.in(Look.Face.BOLD);
    private static final int LINE_WIDTH = 50;
    /** From light to dark. Each is a style of the workbook, so they are few. */
    private static final List<Integer> SHADES = List.of(0xEEF4FB, 0xD5E5F5, 0xB4D1EC, 0x8DB9E2, 0x66A1D8);

    private FlowSheets() {}

    static void write(NewSheets sheets, Flow flow) {
        if (flow.known()) {
            flow(sheets.addOwn(FLOW), flow);
            fromTo(sheets.addOwn(FROM_TO), flow);
        }
    }

    private static void flow(SheetWriter sheet, Flow flow) {
        String unit = " (" + flow.distanceUnit() + ")";
        sheet.headings("Cell", "Line", ">Travel" + unit, ">Backtracking" + unit, "Order");
        for (int place : flow.judgement().places()) {
            Line line = flow.line(place);
            sheet.row()
                    .text(flow.planned().title(place), SECTION.ofCell(place))
                    .paragraph(line.describe(), 1, LINE_WIDTH)
                    .number(line.travel(), Look.WORK)
                    .number(line.backtracking(), Look.WORK)
                    .text(line.proved() ? "least travel" : "best found");
        }
        handOffs(sheet, "Hand-offs in the plan", flow.planned());
        Traffic today = flow.today();
        if (today == null) {
            sheet.row().row().line(Flow.NO_DEPARTMENTS, Look.PLAIN);
        } else {
            handOffs(sheet, "Hand-offs today", today);
        }
        sheet.row();
        flow.notes().forEach(note -> sheet.row().paragraph(note, 4, 2 * LINE_WIDTH));
    }

    private static void handOffs(SheetWriter sheet, String title, Traffic traffic) {
        sheet.row().row().text(title, SECTION).skip(1).number(traffic.handOffs(), Look.WORK.in(Look.Face.BOLD));
        List<Transfer> heaviestFirst = traffic.betweenAreas().stream()
                .sorted(Comparator.comparingDouble(Transfer::batches).reversed())
                .toList();
        if (!heaviestFirst.isEmpty()) {
            sheet.headings("From", "To", ">Batches");
        }
        heaviestFirst.forEach(each -> sheet.row()
                .text(traffic.title(each.from().area()))
                .text(traffic.title(each.to().area()))
                .number(Figures.exact(each.batches()).doubleValue(), Look.WORK));
    }

    private static void fromTo(SheetWriter sheet, Flow flow) {
        FromToChart chart = FromToChart.ofMachines(flow);
        Plan plan = flow.judgement().plan();
        List<FromToChart.Heading> headings = chart.headings();
        sheet.headings("^Cell", "From (down) and to (across)");
        headings.forEach(to -> sheet.upright(to.name(), Look.CENTRED.ofCell(to.area())));
        sheet.freeze(2);
        for (int from = 0; from < headings.size(); from++) {
            ResultSheets.place(sheet.row(), plan, headings.get(from).area())
                    .text(headings.get(from).name());
            for (int to = 0; to < headings.size(); to++) {
                double batches = Figures.exact(chart.batches(from, to)).doubleValue();
                if (from == to) {
                    sheet.text("", Look.CENTRED.ofCell(headings.get(to).area()));
                } else if (batches == 0) {
                    sheet.skip(1);
                } else {
                    boolean whole = batches >= 10 || batches == Math.rint(batches);
                    int shade = SHADES.get((int) Math.round(chart.shade(batches) * (SHADES.size() - 1)));
                    sheet.number(
                            batches,
                            (whole ? Look.COUNT : Look.WORK)
                                    .aligned(HorizontalAlignment.CENTER)
                                    .filled(shade));
                }
            }
        }
        sheet.row().row().line(FromToChart.LEGEND, Look.PLAIN);
    }
}
