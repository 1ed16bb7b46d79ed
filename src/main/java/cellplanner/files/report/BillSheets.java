package cellplanner.files.report;

import cellplanner.files.sheets.Look;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.SheetWriter;
import cellplanner.plan.Bill;
import cellplanner.plan.BillLine;
import cellplanner.plan.Duplicate;
import java.util.Comparator;
import java.util.List;

/** The Duplicates sheet, and the Bill sheet of a plan that pays for more than duplicates. */
final class BillSheets {
    static final String BILL = "Bill";
    static final String DUPLICATES = "Duplicates";

    private static final int ACTION_WIDTH = 30;
    private static final int REASON_WIDTH = 34;

    private BillSheets() {}

    static void write(NewSheets sheets, Report report) {
        Bill bill = report.judgement().bill();
        List<BillLine> duplicates = bill.lines().stream()
                .filter(line -> line.expense() instanceof Duplicate)
                .sorted(Comparator.comparing(BillLine::cost).reversed())
                .toList();
        if (report.plant().hasAlternatives() || duplicates.size() < bill.lines().size()) {
            bill(sheets.addOwn(BILL), report);
        }
        duplicates(sheets.addOwn(DUPLICATES), report, duplicates);
    }

    private static void bill(SheetWriter sheet, Report report) {
        Bill bill = report.judgement().bill();
        Look money = Look.money(report.plant());
        sheet.headings("Kind", "What to do", "Paid", ">Cost", "Reason", "Next best way")
                .freeze(0);
        for (BillLine line : bill.lines()) {
            sheet.row()
                    .text(line.charge().heading())
                    .paragraph(line.action(), 1, ACTION_WIDTH)
                    .text(line.charge().paidOnce() ? "once" : "each period")
                    .number(line.cost().doubleValue(), money)
                    .paragraph(line.why(), 1, REASON_WIDTH)
                    .paragraph(report.nextBest(line), 1, ACTION_WIDTH);
        }
        sheet.row()
                .row()
                .text("Total", Look.PLAIN.in(Look.Face.BOLD))
                .skip(2)
                .number(bill.total().doubleValue(), money.in(Look.Face.BOLD))
                .line("Each cost is for the whole horizon.", Look.PLAIN);
    }

    private static void duplicates(SheetWriter sheet, Report report, List<BillLine> lines) {
        Look money = Look.money(report.plant());
        sheet.headings("Kind", "Name", "^Cell", ">Cost", "Reason", "Next best way")
                .freeze(0);
        for (BillLine line : lines) {
            Duplicate duplicate = (Duplicate) line.expense();
            sheet.row()
                    .text(duplicate.resource().kind().label())
                    .text(duplicate.resource().name());
            ResultSheets.place(sheet, report.plan(), duplicate.cell())
                    .number(line.cost().doubleValue(), money)
                    .paragraph(line.why(), 1, REASON_WIDTH)
                    .paragraph(report.nextBest(line), 1, ACTION_WIDTH);
        }
    }
}
