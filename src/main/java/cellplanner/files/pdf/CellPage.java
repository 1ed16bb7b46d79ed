package cellplanner.files.pdf;

import cellplanner.diagram.Ink;
import cellplanner.diagram.LineDiagram;
import cellplanner.diagram.TextStyle;
import cellplanner.files.pdf.Table.Cell;
import cellplanner.files.report.AwayWork;
import cellplanner.files.report.PlaceFigures;
import cellplanner.files.report.Report;
import cellplanner.plan.Headroom;
import cellplanner.plan.Load;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The page to hang in a cell, or in the shared area: its line, people, loads, bottleneck, visitors and parts. */
final class CellPage {
    private static final int NAMES_SHOWN = 4;
    private static final int MANY_PARTS = 50;
    /** With more places than this to exchange work with, their parts are counted and not named. */
    private static final int MOST_PLACES_LISTED = 5;

    private static final Comparator<Integer> CELLS_FIRST =
            Comparator.<Integer, Boolean>comparing(place -> place < 0).thenComparing(Math::abs);

    private final Pages pages;
    private final Report report;
    private final PlaceFigures figures;
    private final int place;

    private CellPage(Pages pages, Report report, PlaceFigures figures) {
        this.pages = pages;
        this.report = report;
        this.figures = figures;
        place = figures.place();
    }

    static void add(Pages pages, Report report, PlaceFigures figures, List<AwayWork> away) {
        CellPage page = new CellPage(pages, report, figures);
        pages.chapter(figures.title(), Ink.of(page.place));
        page.summary();
        page.line();
        page.loads();
        page.exchange(
                "Visitors",
                "From",
                away.stream().filter(each -> each.place() == page.place).toList(),
                AwayWork::home);
        page.exchange(
                "Work sent away",
                "To",
                away.stream().filter(each -> each.home() == page.place).toList(),
                AwayWork::place);
        page.parts();
    }

    private void summary() {
        List<String> counts = report.plant().kinds().stream()
                .filter(kind -> kind != Kind.PART || place != Plan.SHARED)
                .map(kind -> kind.count(figures.count(kind)))
                .toList();
        Headroom headroom = figures.headroom();
        String room = headroom == null
                ? "No capacity limits its work."
                : (headroom.growth() < 0
                                ? "It is overloaded."
                                : headroom.safeGrowth() == 0
                                        ? "It is full, with under 1% to spare."
                                        : "Its work can grow " + Words.percent(headroom.safeGrowth()) + ".")
                        + " The bottleneck is " + figures.bottleneck()
                        + (headroom.resources().isEmpty() ? "" : ": " + Words.list(headroom.resources(), NAMES_SHOWN))
                        + ".";
        pages.paragraph(Words.list(counts, counts.size()) + ". " + room, Pages.BODY);
    }

    private void line() {
        if (report.flow().known() && report.flow().line(place).stops().size() > 1) {
            pages.heading("The line");
            pages.add(LineDiagram.of(pages.ruler(), report.flow(), place, null, Pages.WIDTH));
        }
    }

    /** Machines on the left, in the order of the line, and workers on the right. */
    private void loads() {
        List<String> order = report.flow().line(place).machines();
        List<Load> machines = report.judgement().report(place).loads(Kind.MACHINE).stream()
                .sorted(Comparator.comparingInt(
                        load -> order.indexOf(load.resource().name())))
                .toList();
        List<Load> workers = report.judgement().report(place).loads(Kind.WORKER);
        if (machines.isEmpty() && workers.isEmpty()) {
            return;
        }
        Table table = new Table().left("Machine", 5.4).left("", 1.8).right("Load", 1.3);
        if (!workers.isEmpty()) {
            table.left("", 0.1).left("Worker", 4.6).left("", 1.8).right("Load", 1.3);
        }
        for (int n = 0; n < Math.max(machines.size(), workers.size()); n++) {
            List<Cell> row = new ArrayList<>(
                    n < machines.size() ? load(machines.get(n)) : List.of(Cell.EMPTY, Cell.EMPTY, Cell.EMPTY));
            if (n < workers.size()) {
                row.add(Cell.EMPTY);
                row.addAll(load(workers.get(n)));
            }
            table.row(row);
        }
        pages.heading(workers.isEmpty() ? "Machines" : "Machines and people");
        pages.table(table);
    }

    private List<Cell> load(Load load) {
        String name = load.resource().name();
        List<String> lessons = report.plan().training().stream()
                .filter(each -> load.resource().kind() == Kind.WORKER
                        && each.place() == place
                        && each.worker().equals(name))
                .map(Training::re)
                .distinct()
                .toList();
        Cell label = Cell.of(report.flow().label(place, load.resource())
                + (lessons.isEmpty() ? "" : ", learns " + Words.list(lessons, lessons.size())));
        if (load.capacity() == null) {
            return List.of(label, Cell.of("no limit").in(Ink.MUTED), Cell.EMPTY);
        }
        double share = load.utilisation();
        Cell figure = Cell.of(share > 0 && share < 0.005 ? "<1%" : Words.percent(share));
        return load.overloaded()
                ? List.of(label, Cell.bar(share, Ink.WARNING), figure.bolder().in(Ink.WARNING))
                : List.of(label, Cell.bar(share, Ink.of(place)), figure);
    }

    private void exchange(String title, String direction, List<AwayWork> work, ToIntFunction<AwayWork> other) {
        if (work.isEmpty()) {
            return;
        }
        Map<Integer, List<AwayWork>> byPlace = work.stream()
                .sorted(Comparator.comparing(other::applyAsInt, CELLS_FIRST))
                .collect(Collectors.groupingBy(other::applyAsInt, LinkedHashMap::new, Collectors.toList()));
        pages.heading(title);
        if (byPlace.size() > MOST_PLACES_LISTED) {
            List<String> counts = new ArrayList<>();
            byPlace.forEach((where, some) -> counts.add(report.plan().title(where) + ": "
                    + Kind.PART.count(names(some).size())));
            pages.paragraph(String.join(" · ", counts), TextStyle.LABEL);
            return;
        }
        Table table = new Table()
                .left(direction, 2.6)
                .left("Parts", 4.6)
                .left("For", 3.2)
                .right("Machine work", 1.7);
        byPlace.forEach((where, some) -> table.row(
                Cell.of(report.plan().title(where)),
                Cell.of(Words.list(names(some), 2 * NAMES_SHOWN)),
                Cell.of(Words.list(some.stream().map(AwayWork::re).distinct().toList(), NAMES_SHOWN)),
                Cell.of(report.plant()
                        .units()
                        .work(some.stream().map(AwayWork::seconds).reduce(BigDecimal.ZERO, BigDecimal::add)))));
        pages.table(table);
    }

    private static List<String> names(List<AwayWork> work) {
        return work.stream().map(each -> each.part().name()).distinct().toList();
    }

    private void parts() {
        List<String> parts = report.plan().cell(place).parts();
        if (!parts.isEmpty()) {
            // With spaces that do not break, a line ends only between two names.
            String names =
                    parts.stream().map(name -> name.replace(' ', '\u00A0')).collect(Collectors.joining("\u00A0· "));
            pages.heading("Parts");
            pages.paragraph(names, parts.size() > MANY_PARTS ? TextStyle.LABEL.sized(8) : Pages.BODY);
        }
    }
}
