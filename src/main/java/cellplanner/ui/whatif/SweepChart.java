package cellplanner.ui.whatif;

import cellplanner.plant.Units;
import cellplanner.solver.Status;
import cellplanner.ui.theme.Charts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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
    private static final int MOST_TICKS = 12;

    private final Sweeping sweeping;
    private final NumberAxis across = new NumberAxis();
    private final NumberAxis money = new NumberAxis();
    private final LineChart<Number, Number> chart = Charts.line(across, money);
    private final XYChart.Series<Number, Number> costs = new XYChart.Series<>();
    private final XYChart.Series<Number, Number> failures = new XYChart.Series<>();

    SweepChart(Sweeping sweeping) {
        this.sweeping = sweeping;
        chart.setLegendVisible(false);
        chart.getData().addAll(List.of(costs, failures));
        failures.getNode().setVisible(false);
        across.setAutoRanging(false);
    }

    Node node() {
        return chart;
    }

    /** Cost against the value that was varied. */
    void showCosts(Sweeping.Run run) {
        List<Double> values = run.sweep().points().stream()
                .map(point -> point.value().doubleValue())
                .toList();
        double first = values.get(0);
        double step = values.size() > 1 ? values.get(1) - first : 1;
        Units units = run.base().units();
        across.setLabel(run.sweep().title());
        across.setLowerBound(first);
        across.setUpperBound(Math.max(first + step, values.get(values.size() - 1)));
        across.setTickUnit(step * Math.ceil(values.size() / (double) MOST_TICKS));
        Charts.label(across, value -> run.subject().tick(value, units));
        Charts.showMoney(money, units);
        // A point with no plan stands as high as the dearest. At zero it would look like the cheapest.
        BigDecimal dearest = sweeping.results().stream()
                .flatMap(result -> Stream.ofNullable(result.outcome().cost()))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        draw(
                sweeping.results(),
                result -> mark(
                        result,
                        result.point().value().doubleValue(),
                        Objects.requireNonNullElse(result.outcome().cost(), dearest),
                        result.planned() ? result.cost() + ". " : ""));
    }

    private void draw(List<SweepResult> results, Function<SweepResult, XYChart.Data<Number, Number>> mark) {
        costs.setData(FXCollections.observableArrayList(
                results.stream().filter(SweepResult::planned).map(mark).toList()));
        failures.setData(FXCollections.observableArrayList(
                results.stream().filter(result -> !result.planned()).map(mark).toList()));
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
