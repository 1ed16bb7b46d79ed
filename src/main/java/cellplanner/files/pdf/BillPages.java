package cellplanner.files.pdf;

import cellplanner.diagram.Ink;
import cellplanner.diagram.TextStyle;
import cellplanner.files.pdf.Table.Cell;
import cellplanner.files.report.Report;
import cellplanner.plan.Bill;
import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** Every line of the bill. The dearest ones say why they are there, and what the next best way would cost. */
final class BillPages {
    private static final int MOST_EXPLAINED = 40;

    private BillPages() {}

    static void add(Pages pages, Report report) {
        Bill bill = report.judgement().bill();
        if (bill.lines().isEmpty()) {
            return;
        }
        Units units = report.plant().units();
        List<BillLine> explained = bill.lines().stream()
                .sorted(Comparator.comparing(BillLine::cost).reversed())
                .limit(MOST_EXPLAINED)
                .toList();
        pages.chapter("The bill: " + units.money(bill.total()), Ink.ACCENT);
        if (explained.size() < bill.lines().size()) {
            pages.paragraph(
                    "The " + explained.size() + " dearest of its "
                            + Words.count(bill.lines().size(), "line")
                            + " have their reasons here. The exported workbook gives a reason for every line.",
                    Pages.BODY);
        }
        for (Charge charge : Charge.values()) {
            List<BillLine> lines = bill.lines(charge);
            if (!lines.isEmpty()) {
                Table table = new Table()
                        .left(charge.paidOnce() ? "Paid once" : "Paid in each period", 9.5)
                        .right(costHeading(report), 2.2);
                for (BillLine line : lines) {
                    String why = explained.contains(line) ? line.why() + " " + report.nextBest(line) : "";
                    table.row(Cell.of(line.action()).noting(why), Cell.of(units.money(line.cost())));
                }
                pages.heading(charge.heading() + ": " + units.money(bill.total(charge)));
                pages.table(table);
            }
        }
        if (report.judgement().valid() && !report.nextBest().keySet().containsAll(explained)) {
            pages.paragraph("There was time to work out the next best way for the dearest lines only.", TextStyle.NOTE);
        }
    }

    static String costHeading(Report report) {
        BigDecimal horizon = report.plant().settings().horizon();
        return horizon.compareTo(BigDecimal.ONE) == 0 ? "Cost" : "Cost over " + Words.number(horizon) + " periods";
    }
}
