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
import java.util.List;

/** The bill. Each line says why it is there, and what the next best way would cost. */
final class BillPages {
    /** Of each kind. The rest are added up. */
    private static final int MOST_LINES = 40;

    private BillPages() {}

    static void add(Pages pages, Report report) {
        Bill bill = report.judgement().bill();
        if (bill.lines().isEmpty()) {
            return;
        }
        Units units = report.plant().units();
        pages.chapter("The bill: " + units.money(bill.total()), Ink.ACCENT);
        boolean unfinished = false;
        for (Charge charge : Charge.values()) {
            List<BillLine> lines = bill.lines(charge);
            List<BillLine> shown = lines.subList(0, Math.min(MOST_LINES, lines.size()));
            Table table = new Table()
                    .left(charge.paidOnce() ? "Paid once" : "Paid in each period", 9.5)
                    .right(costHeading(report), 2.2);
            for (BillLine line : shown) {
                table.row(
                        Cell.of(line.action()).noting(line.why() + " " + report.nextBest(line)),
                        Cell.of(units.money(line.cost())));
                unfinished |=
                        report.judgement().valid() && report.nextBest(line).isEmpty();
            }
            if (shown.size() < lines.size()) {
                Bill rest = new Bill(lines.subList(shown.size(), lines.size()));
                table.row(
                        Cell.of(Words.count(rest.lines().size(), "more line") + ", listed in the exported workbook"),
                        Cell.of(units.money(rest.total())));
            }
            if (!lines.isEmpty()) {
                pages.heading(charge.heading() + ": " + units.money(bill.total(charge)));
                pages.table(table);
            }
        }
        if (unfinished) {
            pages.paragraph("There was time to work out the next best way for the dearest lines only.", TextStyle.NOTE);
        }
    }

    static String costHeading(Report report) {
        BigDecimal horizon = report.plant().settings().horizon();
        return horizon.compareTo(BigDecimal.ONE) == 0 ? "Cost" : "Cost over " + Words.number(horizon) + " periods";
    }
}
