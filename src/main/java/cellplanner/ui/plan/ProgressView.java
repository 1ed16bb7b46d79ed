package cellplanner.ui.plan;

import cellplanner.plant.Units;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Progress;
import cellplanner.ui.theme.Charts;
import cellplanner.ui.theme.Nodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** How the cost fell and the proved floor rose during the latest search. */
final class ProgressView {
    private static final int MOST_STEPS = 80;

    private final NumberAxis time = new NumberAxis();
    private final NumberAxis money = new NumberAxis();
    private final XYChart.Series<Number, Number> costs = new XYChart.Series<>();
    private final XYChart.Series<Number, Number> bounds = new XYChart.Series<>();
    private final Label best = Nodes.label("", "stat-value");
    private final Label floorName = Nodes.label("", "note");
    private final Label floor = Nodes.label("", "stat-value");
    private final Label found = Nodes.label("", "stat-value");
    private final Label elapsed = Nodes.label("", "stat-value");
    private final Label advice = Nodes.wrapping("", "note");
    private final LineChart<Number, Number> chart = Charts.line(time, money);
    private final VBox root;

    ProgressView() {
        time.setLabel("Seconds");
        costs.setName("Best plan so far");
        bounds.setName("Proven minimum: no plan costs less");
        chart.setId("progress");
        chart.setCreateSymbols(false);
        chart.setAxisSortingPolicy(LineChart.SortingPolicy.NONE);
        chart.getData().addAll(List.of(costs, bounds));
        HBox stats = Nodes.row(
                stat("Best plan", best),
                Nodes.growing(Nodes.column("stat", floorName, floor)),
                stat("Plans found", found),
                stat("Time", elapsed));
        root = Nodes.column("page", stats, chart, advice);
    }

    Node node() {
        return root;
    }

    void show(Progress progress) {
        Outcome outcome = progress.outcome();
        Units units = progress.plant().units();
        BigDecimal cost = outcome.cost();
        best.setText(cost == null ? "None" : units.money(cost));
        boolean bounded = PlanWords.boundHelps(outcome);
        floorName.setText(bounded ? "Proven minimum" : "Nothing cheaper for");
        floor.setText(
                bounded
                        ? units.money(outcome.bound())
                        : cost == null ? "–" : PlanWords.seconds(PlanWords.unbeaten(outcome, progress.seconds())));
        chart.setLegendVisible(bounded);
        found.setText(String.valueOf(outcome.improvements().size()));
        elapsed.setText(PlanWords.seconds(progress.seconds()));
        advice.setText(advice(progress));
        Charts.showMoney(money, units);
        List<Outcome.Improvement> rises = new ArrayList<>(progress.bounds());
        rises.add(0, new Outcome.Improvement(0, BigDecimal.ZERO));
        draw(costs, outcome.improvements(), progress.seconds());
        draw(bounds, bounded ? rises : List.of(), progress.seconds());
        chart.setAccessibleText("Cost over time. " + PlanWords.proof(outcome, units));
    }

    static String advice(Progress progress) {
        List<Outcome.Improvement> plans = progress.outcome().improvements();
        if (progress.outcome().status() == Status.OPTIMAL) {
            return "The two lines have met, which proves that no cheaper plan exists.";
        }
        if (plans.isEmpty()) {
            return progress.running() ? "Looking for a first plan." : "The search ended without a plan.";
        }
        return (PlanWords.boundHelps(progress.outcome())
                        ? "The cheapest possible plan lies between the two lines."
                        : "A cheaper plan may exist.")
                + " The last saving came after "
                + PlanWords.seconds(plans.get(plans.size() - 1).seconds())
                + ". When the cost has been flat for a long time, waiting seldom pays.";
    }

    /** A staircase that ends at the present, thinned to what a chart can show. */
    private static void draw(XYChart.Series<Number, Number> series, List<Outcome.Improvement> steps, double now) {
        List<XYChart.Data<Number, Number>> corners = new ArrayList<>();
        int stride = 1 + steps.size() / MOST_STEPS;
        for (int i = (steps.size() - 1) % stride; i >= 0 && i < steps.size(); i += stride) {
            Outcome.Improvement step = steps.get(i);
            double until = i + stride < steps.size() ? steps.get(i + stride).seconds() : Math.max(now, step.seconds());
            corners.add(new XYChart.Data<>(step.seconds(), step.cost().doubleValue()));
            corners.add(new XYChart.Data<>(until, step.cost().doubleValue()));
        }
        series.setData(FXCollections.observableArrayList(corners));
    }

    private static Node stat(String name, Label value) {
        value.setAccessibleHelp(name);
        return Nodes.growing(Nodes.column("stat", Nodes.label(name, "note"), value));
    }
}
