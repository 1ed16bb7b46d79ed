package cellplanner.files.pdf;

import cellplanner.diagram.Drawing;
import cellplanner.diagram.Ink;
import cellplanner.diagram.Pen;
import cellplanner.diagram.Ruler;
import cellplanner.diagram.TextStyle;
import cellplanner.files.report.Report;
import cellplanner.flow.Figures;
import cellplanner.flow.Flow;
import cellplanner.flow.MadeAtHome;
import cellplanner.flow.Traffic;
import cellplanner.plan.Bill;
import cellplanner.plan.Judgement;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the large numbers at the top of the first page. */
record KeyFigure(String label, String figure, String detail) {
    private static final TextStyle FIGURE = Pages.TITLE.sized(17);

    static List<KeyFigure> of(Report report, @Nullable Option baseline) {
        List<KeyFigure> figures = new ArrayList<>(List.of(cost(report)));
        Judgement before = baseline == null ? null : baseline.judgement();
        if (baseline != null && before != null && baseline.comparesWith(report.plant())) {
            figures.add(saving(report, before));
        }
        if (report.flow().known()) {
            figures.add(handOffs(report.flow()));
        }
        MadeAtHome home = report.flow().madeAtHome();
        figures.add(new KeyFigure(
                "Made at home",
                MadeAtHome.percent(home.parts()),
                "of the parts never leave their cell. " + MadeAtHome.percent(home.hours())
                        + " of the machine hours are worked at home."));
        return figures;
    }

    /** A long figure is set smaller, and never broken. */
    Drawing draw(Ruler ruler, double width) {
        Pen pen = new Pen(ruler);
        double top = pen.text(label, TextStyle.LABEL.in(Ink.MUTED), 0, 0, width);
        double scale = Math.min(1, (width - 1) / ruler.width(figure, FIGURE));
        pen.text(figure, FIGURE.sized(FIGURE.size() * scale), 0, top + FIGURE.size() * (1 - scale), width);
        return pen.finish(width, pen.text(detail, TextStyle.NOTE.in(Ink.TEXT), 0, top + FIGURE.lineHeight(), width));
    }

    private static KeyFigure cost(Report report) {
        Bill bill = report.judgement().bill();
        Units units = report.plant().units();
        BigDecimal horizon = report.plant().settings().horizon();
        BigDecimal running = bill.total().subtract(bill.paidOnce()).divide(horizon, 2, RoundingMode.HALF_UP);
        BigDecimal budget = report.plant().settings().budget();
        List<String> sentences = new ArrayList<>();
        if (bill.paidOnce().signum() > 0) {
            sentences.add(units.money(bill.paidOnce()) + " is paid once.");
        }
        if (running.signum() > 0) {
            sentences.add(units.money(running) + " is paid in each period.");
        }
        if (budget != null) {
            sentences.add("The budget is " + units.money(budget) + ".");
        }
        return new KeyFigure(BillPages.costHeading(report), units.money(bill.total()), String.join(" ", sentences));
    }

    private static KeyFigure saving(Report report, Judgement baseline) {
        Units units = report.plant().units();
        BigDecimal saving = baseline.cost().subtract(report.judgement().cost());
        return new KeyFigure(
                saving.signum() < 0 ? "Above the baseline" : "Saving",
                units.money(saving.abs()),
                "The baseline costs " + units.money(baseline.cost())
                        + (baseline.plant().equals(report.plant()) ? "." : ", for other inputs."));
    }

    private static KeyFigure handOffs(Flow flow) {
        double planned = flow.planned().handOffs();
        Traffic today = flow.today();
        String meaning = "Batches that cross a border in each period";
        if (today == null) {
            return new KeyFigure("Hand-offs", Figures.text(planned), meaning + ".");
        }
        double share = planned / today.handOffs();
        String change = today.handOffs() == 0 || share == 1
                ? "."
                : share < 1
                        ? ": " + MadeAtHome.percent(1 - share) + " fewer."
                        : ": " + Words.percent(share - 1) + " more.";
        return new KeyFigure(
                "Hand-offs, today → plan",
                Figures.text(today.handOffs()) + " → " + Figures.text(planned),
                meaning + change);
    }
}
