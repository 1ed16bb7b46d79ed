package cellplanner.files.pdf;

import cellplanner.diagram.Bounds;
import cellplanner.diagram.Drawing;
import cellplanner.diagram.Ink;
import cellplanner.diagram.Pen;
import cellplanner.diagram.TextStyle;
import cellplanner.files.pdf.Table.Cell;
import cellplanner.files.report.PlaceFigures;
import cellplanner.files.report.Report;
import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Violation;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first page, which is enough to decide on. Its lists are cut to their dearest lines until it all fits. */
final class DecisionPage {
    private static final int MOST_LINES = 30;
    private static final int MOST_FAULTS = 3;
    private static final int FEWEST_CELLS = 4;
    private static final double GAP = 8;
    private static final double SIGNATURE = 44;

    private final Pages pages;
    private final Report report;
    private final Judgement judgement;
    private final Units units;
    private final Pen pen;
    private double y;

    private DecisionPage(Pages pages, Report report) {
        this.pages = pages;
        this.report = report;
        judgement = report.judgement();
        units = report.plant().units();
        pen = new Pen(pages.ruler());
    }

    static void add(Pages pages, Report report, @Nullable Option baseline) {
        List<KeyFigure> figures = KeyFigure.of(report, baseline);
        Drawing page = new DecisionPage(pages, report).draw(figures, MOST_LINES, true);
        for (int lines = MOST_LINES; lines >= 0 && page.height() > Pages.HEIGHT; lines--) {
            page = new DecisionPage(pages, report).draw(figures, lines, false);
        }
        pages.singlePage("The decision", page);
    }

    /** @param explained whether each line of the bill has its next best way beneath it */
    private Drawing draw(List<KeyFigure> figures, int lines, boolean explained) {
        y = pen.add(pages.title("Cell plan: " + report.name(), Ink.ACCENT), 0, 0);
        text(report.dateInWords() + ". " + proposal(), Pages.BODY);
        tiles(figures);
        text(report.certainty(), Pages.BODY.bolder().in(judgement.valid() ? Ink.TEXT : Ink.WARNING));
        faults();
        heading("What the plan pays for");
        if (judgement.bill().lines().isEmpty()) {
            text("Nothing. There is no machine to buy, nobody to hire or teach, and no work to send away.", Pages.BODY);
        } else {
            table(bill(lines, explained));
        }
        heading("The cells");
        table(cells(FEWEST_CELLS + lines));
        text(
                "Headroom is how far a cell's demand can grow before its work no longer fits. The cost leaves out"
                        + " moving the machines, and all that the plant pays already.",
                TextStyle.NOTE);
        return pen.finish(Pages.WIDTH, signatures(Math.max(y + SIGNATURE, Pages.HEIGHT)));
    }

    private String proposal() {
        List<String> counts = new ArrayList<>();
        for (Kind kind : report.plant().kinds()) {
            counts.add(kind.count(PlaceFigures.of(judgement).stream()
                    .mapToInt(place -> place.count(kind))
                    .sum()));
        }
        int bought = report.plan().boughtIn().size();
        return "The plan puts " + Words.list(counts, counts.size()) + " into "
                + Words.count(judgement.cells().size(), "cell")
                + (judgement.shared() == null ? "" : " and a shared area")
                + (bought == 0 ? "." : ", and buys in " + Kind.PART.count(bought) + ".");
    }

    private void tiles(List<KeyFigure> figures) {
        double width = (Pages.WIDTH - GAP * (figures.size() - 1)) / figures.size();
        List<Drawing> tiles = figures.stream()
                .map(figure -> figure.draw(pages.ruler(), width - 2 * GAP))
                .toList();
        double height = tiles.stream().mapToDouble(Drawing::height).max().orElse(0) + 2 * GAP;
        y += GAP / 2;
        for (int n = 0; n < tiles.size(); n++) {
            double x = n * (width + GAP);
            pen.fill(new Bounds(x, y, width, height), Ink.ACCENT.faded(0.07));
            pen.add(tiles.get(n), x + GAP, y + GAP);
        }
        y += height + GAP;
    }

    private void faults() {
        List<String> faults = Stream.concat(
                        judgement.violations().stream().map(Violation::message), report.warnings().stream())
                .toList();
        faults.stream().limit(MOST_FAULTS).forEach(fault -> text(fault, TextStyle.LABEL.in(Ink.WARNING)));
        if (faults.size() > MOST_FAULTS) {
            text("The assumptions, at the end, list all " + faults.size() + ".", TextStyle.LABEL.in(Ink.WARNING));
        }
    }

    private Table bill(int most, boolean explained) {
        List<BillLine> dearest = judgement.bill().lines().stream()
                .sorted(Comparator.comparing(BillLine::cost).reversed())
                .limit(most)
                .toList();
        Table table = new Table().left("Kind", 2.1).left("What to do", 8.2).right(BillPages.costHeading(report), 2.2);
        for (Charge charge : Charge.values()) {
            List<BillLine> rest = new ArrayList<>(judgement.bill().lines(charge));
            Cell kind = Cell.of(charge.heading()).bolder();
            if (rest.isEmpty() && report.plant().resourceKinds().stream().anyMatch(each -> Charge.of(each) == charge)) {
                table.row(kind, Cell.of("None").in(Ink.MUTED));
            }
            for (BillLine line : dearest) {
                if (rest.remove(line)) {
                    table.row(
                            kind,
                            Cell.of(line.action()).noting(explained ? report.nextBest(line) : ""),
                            Cell.of(units.money(line.cost())));
                    kind = Cell.EMPTY;
                }
            }
            if (!rest.isEmpty()) {
                BigDecimal cost = rest.stream().map(BillLine::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
                String lines = Words.count(rest.size(), kind.equals(Cell.EMPTY) ? "more line" : "line");
                Cell what = rest.size() == 1
                        ? Cell.of(rest.get(0).action())
                        : Cell.of(lines).in(Ink.MUTED);
                table.row(kind, what, Cell.of(units.money(cost)));
            }
        }
        table.row(
                Cell.of("Total").bolder(),
                Cell.EMPTY,
                Cell.of(units.money(judgement.bill().total())).bolder());
        return table;
    }

    private Table cells(int most) {
        List<Kind> kinds = report.plant().kinds();
        Table table = new Table().left("", 0.2).left("Cell", 3);
        kinds.forEach(kind -> table.right(kind.label() + "s", 1.2));
        table.right("Highest load", 1.6).right("Headroom", 1.4).left("Bottleneck", 4.6);
        List<PlaceFigures> places = PlaceFigures.of(judgement);
        int shown = places.size() > most + 1 ? most : places.size();
        for (PlaceFigures place : places.subList(0, shown)) {
            List<Cell> row = new ArrayList<>(List.of(Cell.bar(1, Ink.of(place.place())), Cell.of(place.title())));
            kinds.forEach(kind -> row.add(count(List.of(place), kind)));
            Headroom headroom = place.headroom();
            if (headroom != null) {
                row.add(Cell.of(Words.percent(place.highestLoad())));
                row.add(
                        headroom.growth() < 0
                                ? Cell.of("none").in(Ink.WARNING)
                                : Cell.of(Words.percent(headroom.safeGrowth())));
                row.add(Cell.of(place.bottleneck()));
            }
            table.row(row);
        }
        if (shown < places.size()) {
            List<PlaceFigures> rest = places.subList(shown, places.size());
            List<Cell> row = new ArrayList<>(
                    List.of(Cell.EMPTY, Cell.of(rest.size() + " more").in(Ink.MUTED)));
            kinds.forEach(kind -> row.add(count(rest, kind)));
            row.add(Cell.of(Words.percent(
                    rest.stream().mapToDouble(PlaceFigures::highestLoad).max().orElse(0))));
            table.row(row);
        }
        return table;
    }

    private static Cell count(List<PlaceFigures> places, Kind kind) {
        return Cell.of(Words.number(BigDecimal.valueOf(
                places.stream().mapToInt(place -> place.count(kind)).sum())));
    }

    /** Returns where they end. */
    private double signatures(double bottom) {
        List<String> labels = List.of("Approved by", "Date", "Signature");
        double width = (Pages.WIDTH - 2 * GAP * (labels.size() - 1)) / labels.size();
        double top = bottom - TextStyle.NOTE.lineHeight();
        for (int n = 0; n < labels.size(); n++) {
            double x = n * (width + 2 * GAP);
            pen.rule(x, top - 1, width, Ink.MUTED);
            pen.text(labels.get(n), TextStyle.NOTE, x, top, width);
        }
        return bottom;
    }

    private void heading(String text) {
        y += GAP;
        text(text, Pages.HEADING);
    }

    private void text(String text, TextStyle style) {
        y = pen.text(text, style, 0, y, Pages.WIDTH) + 3;
    }

    private void table(Table table) {
        y = pen.add(table.draw(pages.ruler()), 0, y) + GAP / 2;
    }
}
