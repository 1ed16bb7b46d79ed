package cellplanner.ui.whatif;

import cellplanner.plant.Words;
import cellplanner.solver.Status;
import cellplanner.study.Sweep;
import cellplanner.ui.theme.Charts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;

/** The points of a sweep as a chart. A click on a point adopts it. */
final class SweepChart {
    static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private static final PseudoClass UNPROVED = PseudoClass.getPseudoClass("unproved");
    private static final PseudoClass IMPOSSIBLE = PseudoClass.getPseudoClass("impossible");
    private static final PseudoClass UNKNOWN = PseudoClass.getPseudoClass("unknown");
    private static final int MOST_TICKS = 9;

    /** What the chart shows. Where only short operations travel, the hours hardly differ but the parts do. */
    enum Measure {
        COST("Cost"),
        HOURS("Hours made at home"),
        PARTS("Parts made at home");

        private final String label;

        Measure(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    private final Sweeping sweeping;
    private final NumberAxis across = new NumberAxis();
    private final NumberAxis money = new NumberAxis();
    private final LineChart<Number, Number> chart = Charts.line(across, money);
    private final XYChart.Series<Number, Number> joined = new XYChart.Series<>();
    private final XYChart.Series<Number, Number> apart = new XYChart.Series<>();

    SweepChart(Sweeping sweeping) {
        this.sweeping = sweeping;
        chart.setLegendVisible(false);
        chart.getData().addAll(List.of(joined, apart));
        apart.getNode().setVisible(false);
        across.setAutoRanging(false);
    }

    Node node() {
        return chart;
    }

    void show(Sweeping.Run run, Measure measure) {
        if (measure == Measure.COST) {
            showCosts(run);
        } else {
            showIndependence(
                    run,
                    measure.label(),
                    measure == Measure.HOURS ? SweepResult::hoursAtHome : SweepResult::partsAtHome);
        }
    }

    /**
     * Money spent against the share of the work that is made at home, from buying nothing to independent cells. The line
     * passes by a point if another keeps as much at home for less money, so that it never falls.
     */
    private void showIndependence(Sweeping.Run run, String title, ToDoubleFunction<SweepResult> share) {
        List<SweepResult> planned =
                sweeping.results().stream().filter(SweepResult::planned).toList();
        double least = 100 * planned.stream().mapToDouble(share).min().orElse(0);
        int step = IntStream.of(1, 2, 5)
                .filter(each -> 100 - least <= each * 10)
                .findFirst()
                .orElse(10);
        scale(title, Math.min(100 - step, step * Math.floor(least / step)), 100, step);
        Charts.label(across, percent -> Words.number(percent) + "%");
        money.setLabel("Money spent");
        Charts.showMoney(money, run.base().units());
        draw(
                planned,
                result -> planned.stream()
                        .noneMatch(other -> share.applyAsDouble(other) >= share.applyAsDouble(result)
                                && other.spent().compareTo(result.spent()) < 0),
                result -> mark(
                        result,
                        100 * share.applyAsDouble(result),
                        result.spent(),
                        run.base().units().money(result.spent()) + " spent. " + result.atHome() + ". "));
    }

    /** Cost against the value that was varied. The points stand at even steps, whatever their values. */
    private void showCosts(Sweeping.Run run) {
        List<Sweep.Point> points = run.sweep().points();
        List<BigDecimal> values = points.stream().map(Sweep.Point::value).toList();
        scale(run.sweep().title(), 0, Math.max(1, points.size() - 1), Math.ceil(points.size() / (double) MOST_TICKS));
        Charts.label(
                across,
                index -> index.intValue() < points.size()
                        ? points.get(index.intValue()).label()
                        : "");
        money.setLabel("Cost");
        Charts.showMoney(money, run.base().units());
        // A point with no plan stands as high as the dearest. At zero it would look like the cheapest.
        BigDecimal dearest = sweeping.results().stream()
                .flatMap(result -> Stream.ofNullable(result.outcome().cost()))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        draw(
                sweeping.results(),
                SweepResult::planned,
                result -> mark(
                        result,
                        values.indexOf(result.point().value()),
                        Objects.requireNonNullElse(result.outcome().cost(), dearest),
                        result.planned() ? result.cost() + ". " : ""));
    }

    private void scale(String title, double from, double to, double step) {
        across.setLabel(title);
        across.setLowerBound(from);
        across.setUpperBound(to);
        across.setTickUnit(step);
    }

    private void draw(
            List<SweepResult> results,
            Predicate<SweepResult> onLine,
            Function<SweepResult, XYChart.Data<Number, Number>> mark) {
        joined.setData(FXCollections.observableArrayList(
                results.stream().filter(onLine).map(mark).toList()));
        apart.setData(FXCollections.observableArrayList(
                results.stream().filter(onLine.negate()).map(mark).toList()));
    }

    private XYChart.Data<Number, Number> mark(SweepResult result, double x, BigDecimal y, String figures) {
        Status status = result.outcome().status();
        XYChart.Data<Number, Number> mark = new XYChart.Data<>(x, y.doubleValue());
        Region symbol = new Region();
        String text = result.point().label() + ": " + figures + result.verdict();
        symbol.pseudoClassStateChanged(UNPROVED, status == Status.FEASIBLE);
        symbol.pseudoClassStateChanged(IMPOSSIBLE, !result.planned());
        symbol.pseudoClassStateChanged(UNKNOWN, status == Status.UNKNOWN);
        symbol.pseudoClassStateChanged(SELECTED, sweeping.onScreen(result));
        symbol.setOnMousePressed(event -> sweeping.adopt(result));
        Tooltip.install(symbol, new Tooltip(text));
        mark.setNode(symbol);
        // The chart has just bound it to the bare numbers.
        symbol.accessibleTextProperty().unbind();
        symbol.setAccessibleText(text);
        return mark;
    }
}
