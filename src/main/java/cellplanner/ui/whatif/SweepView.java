package cellplanner.ui.whatif;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.study.Sweep;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.theme.Charts;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Rows;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Cost against one input, as a chart that fills in and as a list. A click on a point adopts it. */
final class SweepView extends VBox {
    private static final double ROW_HEIGHT = 40;
    private static final PseudoClass UNPROVED = PseudoClass.getPseudoClass("unproved");
    private static final PseudoClass IMPOSSIBLE = PseudoClass.getPseudoClass("impossible");
    private static final PseudoClass UNKNOWN = PseudoClass.getPseudoClass("unknown");
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final int MOST_TICKS = 12;
    private static final double LIST_SHARE = 0.38;

    private final Planner planner;
    private final Sweeping sweeping;
    private final SweepForm form;
    private final Button run = new Button();
    private final Label message = Nodes.wrapping("", "note");
    private final Label common = Nodes.wholeOnHover(Nodes.label("", "strong"));
    private final NumberAxis across = new NumberAxis();
    private final NumberAxis money = new NumberAxis();
    private final LineChart<Number, Number> chart = Charts.line(across, money);
    private final XYChart.Series<Number, Number> costs = new XYChart.Series<>();
    private final XYChart.Series<Number, Number> failures = new XYChart.Series<>();
    private final ListView<Sweep.Point> list = new ListView<>();
    private final List<Row> rows = new ArrayList<>();
    private final VBox body = Nodes.column("sweep-body", message, chart, common);
    private List<Item> addedByAll = List.of();

    SweepView(Document document, Planner planner) {
        this.planner = planner;
        sweeping = new Sweeping(document, planner);
        form = new SweepForm(run);
        run.setId("sweep");
        run.getStyleClass().add(Styles.ACCENT);
        run.setMinWidth(70);
        run.setOnAction(event -> {
            if (sweeping.runningProperty().get()) {
                stop();
            } else {
                planner.whenRead(this::start);
            }
        });
        message.setId("sweep-message");
        chart.setLegendVisible(false);
        chart.getData().addAll(List.of(costs, failures));
        failures.getNode().setVisible(false);
        across.setAutoRanging(false);
        list.setId("sweep-points");
        list.setAccessibleText("Points of the sweep. Enter adopts the selected one.");
        list.setItems(sweeping.points());
        list.setOnKeyPressed(event -> {
            Sweep.Point point = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && list.isFocused() && point != null) {
                sweeping.adopt(point);
            }
        });
        list.prefHeightProperty().bind(heightProperty().multiply(LIST_SHARE));
        list.setMinHeight(USE_PREF_SIZE);
        Rows.install(list, ROW_HEIGHT, Row::new, Row::show);
        VBox.setVgrow(body, Priority.ALWAYS);
        body.setMinHeight(0);
        getChildren().addAll(form, body, list);
        sweeping.points().addListener((InvalidationListener) changed -> refresh());
        Nodes.onChange(
                this::refresh,
                sceneProperty(),
                planner.plantProperty(),
                planner.shownProperty(),
                sweeping.runningProperty());
    }

    Node picture() {
        return chart.isVisible() ? chart : this;
    }

    void stop() {
        sweeping.stop();
    }

    private void start(Plant plant) {
        Sweep sweep;
        try {
            sweep = form.sweep(plant);
        } catch (IllegalArgumentException e) {
            say(String.valueOf(e.getMessage()), true);
            return;
        }
        List<BigDecimal> values =
                sweep.points().stream().map(Sweep.Point::value).toList();
        double first = values.get(0).doubleValue();
        double step = values.size() > 1 ? values.get(1).doubleValue() - first : 1;
        String unit = form.axisUnit(plant.units());
        across.setLabel(sweep.title());
        across.setLowerBound(first);
        across.setUpperBound(
                Math.max(first + step, values.get(values.size() - 1).doubleValue()));
        across.setTickUnit(step * Math.ceil(values.size() / (double) MOST_TICKS));
        Charts.label(across, value -> Words.number(value) + unit);
        Charts.showMoney(money, plant.units());
        sweeping.start(plant, sweep, form.perPoint());
    }

    private void refresh() {
        Plant plant = planner.plant();
        if (getScene() == null) {
            return;
        }
        if (plant != null) {
            form.offer(plant);
        }
        boolean running = sweeping.runningProperty().get();
        boolean begun = sweeping.total() > 0;
        boolean stale = sweeping.outOfDate();
        run.setText(running ? "Stop" : "Start");
        form.setDisable(plant == null);
        chart.setVisible(begun);
        list.setVisible(!sweeping.points().isEmpty());
        chart.setDisable(stale);
        list.setDisable(stale);
        if (plant == null) {
            say("Fix the problems in the inputs first.", false);
        } else if (stale) {
            say("Out of date: the inputs have changed since this sweep. Sweep again.", true);
        } else if (running) {
            say("Solved " + sweeping.points().size() + " of " + sweeping.total() + "…", false);
        } else if (begun) {
            say("Click a point to adopt it. Filled: proven cheapest. Hollow: best found. Cross: no plan.", false);
        } else {
            say("A sweep solves the plant once for each value, and charts the cost.", false);
        }
        List<Item> added = sweeping.addedByAll();
        addedByAll = Objects.requireNonNullElse(added, List.of());
        common.setText(
                added == null || stale
                        ? ""
                        : added.isEmpty()
                                ? "No purchase or hire is in every plan."
                                : "In every plan: " + PlanWords.shopping(added));
        rows.forEach(Row::refresh);
        draw(costs, true);
        draw(failures, false);
    }

    private void say(String text, boolean warning) {
        message.setText(text);
        message.pseudoClassStateChanged(Styles.STATE_DANGER, warning);
    }

    private void draw(XYChart.Series<Number, Number> series, boolean planned) {
        List<XYChart.Data<Number, Number>> marks = sweeping.points().stream()
                .filter(point -> planned == (Sweeping.outcome(point).plan() != null))
                .map(this::mark)
                .toList();
        series.setData(FXCollections.observableArrayList(marks));
    }

    private XYChart.Data<Number, Number> mark(Sweep.Point point) {
        Outcome outcome = Sweeping.outcome(point);
        XYChart.Data<Number, Number> mark = new XYChart.Data<>(
                point.value().doubleValue(),
                Objects.requireNonNullElseGet(outcome.cost(), this::dearest).doubleValue());
        Region symbol = new Region();
        String text = point.label() + ": " + (outcome.cost() == null ? "" : cost(point) + ". ") + verdict(point);
        symbol.pseudoClassStateChanged(UNPROVED, outcome.status() == Status.FEASIBLE);
        symbol.pseudoClassStateChanged(IMPOSSIBLE, outcome.plan() == null);
        symbol.pseudoClassStateChanged(UNKNOWN, outcome.status() == Status.UNKNOWN);
        symbol.pseudoClassStateChanged(SELECTED, sweeping.onScreen(point));
        symbol.setOnMousePressed(event -> sweeping.adopt(point));
        Tooltip.install(symbol, new Tooltip(text));
        mark.setNode(symbol);
        // The chart has just bound it to the bare numbers.
        symbol.accessibleTextProperty().unbind();
        symbol.setAccessibleText(text);
        return mark;
    }

    /** What sets a point's purchases apart from those of the others. */
    private String beyondTheCommon(Sweep.Point point) {
        List<Item> own = new ArrayList<>(Sweeping.added(point));
        addedByAll.forEach(own::remove);
        return addedByAll.isEmpty()
                ? PlanWords.shopping(own)
                : own.isEmpty() ? "Nothing more" : "Also: " + PlanWords.shopping(own);
    }

    /** Where a point with no plan is drawn. At zero it would look like the cheapest. */
    private BigDecimal dearest() {
        return sweeping.points().stream()
                .flatMap(point -> Stream.ofNullable(Sweeping.outcome(point).cost()))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private static String cost(Sweep.Point point) {
        BigDecimal cost = Sweeping.outcome(point).cost();
        return cost == null ? "–" : point.plant().units().money(cost);
    }

    private static String verdict(Sweep.Point point) {
        return PlanWords.proof(Sweeping.outcome(point), point.plant().units());
    }

    private final class Row extends HBox {
        private final Label value = Nodes.label("", "value");
        private final Label cost = Nodes.label("", "strong");
        private final Label proof = Nodes.wholeOnHover(Nodes.label("", "note"));
        private final Label added = Nodes.wholeOnHover(Nodes.label(""));
        private final Button adopt = Nodes.fixed(Nodes.styled(new Button(), Styles.SMALL));

        private Sweep.@Nullable Point shown;

        Row() {
            rows.add(this);
            getStyleClass().add("sweep-line");
            getChildren().addAll(value, Nodes.fixed(cost), Nodes.growing(new VBox(added, proof)), adopt);
        }

        void refresh() {
            if (shown != null) {
                show(shown);
            }
        }

        void show(Sweep.Point point) {
            shown = point;
            value.setText(point.label());
            cost.setText(cost(point));
            boolean planned = Sweeping.outcome(point).plan() != null;
            added.setText(planned ? beyondTheCommon(point) : verdict(point));
            proof.setText(planned ? verdict(point) : String.join(" ", point.reasons()));
            boolean onScreen = sweeping.onScreen(point);
            pseudoClassStateChanged(SELECTED, onScreen);
            adopt.setText(onScreen ? "On screen" : "Adopt");
            adopt.setAccessibleText(adopt.getText() + " " + point.label());
            adopt.setOnAction(event -> sweeping.adopt(point));
            setAccessibleText(point.label() + ", " + cost.getText() + ", " + added.getText() + ". " + proof.getText());
        }
    }
}
