package cellplanner.ui.whatif;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.study.Sweep;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Cost against one input, as a chart that fills in and as a list. A click on a point adopts it. */
final class SweepView extends VBox {
    private static final double ROW_HEIGHT = 40;

    private static final double DETAILED_ROW_HEIGHT = 56;
    private static final PseudoClass MONEY = PseudoClass.getPseudoClass("money");
    private static final double LIST_SHARE = 0.38;

    private final Planner planner;
    private final Sweeping sweeping;
    private final SweepForm form;
    private final Button run = new Button();
    private final Label message = Nodes.wrapping("", "note");
    private final Label common = Nodes.wholeOnHover(Nodes.label("", "strong"));
    private final ComboBox<SweepChart.Measure> measure = Nodes.fixed(
            Nodes.choice("sweep-measure", List.of(SweepChart.Measure.values()), each -> "Chart: " + each.label()));
    private final SweepChart chart;
    private final ListView<SweepResult> list = new ListView<>();
    private final List<Row> rows = new ArrayList<>();
    private List<Item> addedByAll = List.of();

    SweepView(Document document, Planner planner) {
        this.planner = planner;
        sweeping = new Sweeping(document, planner);
        chart = new SweepChart(sweeping);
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
        measure.setValue(SweepChart.Measure.COST);
        measure.getStyleClass().add(Styles.SMALL);
        measure.setAccessibleText("What the chart shows");
        measure.setTooltip(
                new Tooltip(
                        "“Made at home” charts the money spent on machines, hires and training\nagainst the share of the work that never leaves its cell"));

        list.setId("sweep-points");
        list.setAccessibleText("Points of the sweep. Enter adopts the selected one.");
        list.setItems(sweeping.results());
        list.setOnKeyPressed(event -> {
            SweepResult point = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && list.isFocused() && point != null) {
                sweeping.adopt(point);
            }
        });
        list.prefHeightProperty().bind(heightProperty().multiply(LIST_SHARE));
        list.setMinHeight(USE_PREF_SIZE);
        Rows.install(list, ROW_HEIGHT, Row::new, Row::show);
        VBox body = Nodes.column("sweep-body", message, chart.node(), Nodes.row(Nodes.growing(common), measure));
        VBox.setVgrow(body, Priority.ALWAYS);
        body.setMinHeight(0);
        getChildren().addAll(form, body, list);
        sweeping.results().addListener((InvalidationListener) changed -> refresh());
        sweeping.runProperty().addListener((property, was, now) -> {
            if (now != null) {
                form.choose(now.subject());
                measure.setValue(
                        now.subject().input() == SweepSubject.Input.TRIP_COST
                                ? SweepChart.Measure.HOURS
                                : SweepChart.Measure.COST);
                list.setFixedCellSize(
                        now.subject().isCells() || now.subject().isMoney() ? DETAILED_ROW_HEIGHT : ROW_HEIGHT);
            }
        });
        Nodes.onChange(
                this::refresh,
                sceneProperty(),
                planner.plantProperty(),
                planner.shownProperty(),
                measure.valueProperty(),
                sweeping.runProperty(),
                sweeping.runningProperty());
    }

    Node picture() {
        return chart.node().isVisible() ? chart.node() : this;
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
        sweep.points().stream()
                .flatMap(point -> planner.settings().objection(point.plant()).stream())
                .findFirst()
                .ifPresentOrElse(
                        why -> say(why, true), () -> sweeping.start(plant, form.subject(), sweep, form.perPoint()));
    }

    private void refresh() {
        Plant plant = planner.plant();
        if (getScene() == null) {
            return;
        }
        if (plant != null) {
            form.offer(plant, planner.plan());
            sweeping.reopen();
        }
        boolean running = sweeping.runningProperty().get();
        Sweeping.Run last = sweeping.runProperty().get();
        boolean stale = sweeping.outOfDate();
        run.setText(running ? "Stop" : "Start");
        form.setDisable(plant == null);
        chart.node().setVisible(last != null);
        list.setVisible(!sweeping.results().isEmpty());
        chart.node().setDisable(stale);
        list.setDisable(stale);
        if (plant == null) {
            say("Fix the problems in the inputs first.", false);
        } else if (stale) {
            say("Out of date: the inputs have changed since this sweep. Sweep again.", true);
        } else if (running && last != null) {
            say(
                    "Solved " + sweeping.results().size() + " of "
                            + last.sweep().points().size() + "…",
                    false);
        } else if (last != null) {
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
        Nodes.show(measure, last != null && last.subject().isMoney());
        if (last != null) {
            chart.show(last, measure.getValue());
        }
    }

    private void say(String text, boolean warning) {
        message.setText(text);
        message.pseudoClassStateChanged(Styles.STATE_DANGER, warning);
    }

    /** What sets a point's purchases apart from those of the others. */
    private String beyondTheCommon(SweepResult result) {
        List<Item> own = new ArrayList<>(result.added());
        addedByAll.forEach(own::remove);
        return addedByAll.isEmpty()
                ? PlanWords.shopping(own)
                : own.isEmpty() ? "Nothing more" : "Also: " + PlanWords.shopping(own);
    }

    private String detail(SweepResult result) {
        Sweeping.Run last = sweeping.runProperty().get();
        if (last != null && last.subject().isCells()) {
            return result.point().limits();
        }
        return last != null && last.subject().isMoney() && result.planned() ? result.atHome() : "";
    }

    private final class Row extends HBox {
        private final Label value = Nodes.label("", "value");
        private final Label cost = Nodes.label("", "strong");
        private final Label proof = Nodes.wholeOnHover(Nodes.label("", "note"));
        private final Label added = Nodes.wholeOnHover(Nodes.label(""));
        private final Label detail = Nodes.wholeOnHover(Nodes.label("", "note"));
        private final Button adopt = Nodes.fixed(Nodes.styled(new Button(), Styles.SMALL));

        private @Nullable SweepResult shown;

        Row() {
            rows.add(this);
            getStyleClass().add("sweep-line");
            getChildren().addAll(value, Nodes.fixed(cost), Nodes.growing(new VBox(added, detail, proof)), adopt);
        }

        void refresh() {
            if (shown != null) {
                show(shown);
            }
        }

        void show(SweepResult result) {
            Sweep.Point point = result.point();
            shown = result;
            Sweeping.Run last = sweeping.runProperty().get();
            value.setText(last == null ? point.label() : last.subject().label(point));
            value.pseudoClassStateChanged(MONEY, last != null && last.subject().isMoney());
            cost.setText(result.cost());
            added.setText(result.planned() ? beyondTheCommon(result) : result.verdict());
            proof.setText(result.planned() ? result.verdict() : String.join(" ", point.reasons()));
            detail.setText(detail(result));
            Nodes.show(detail, !detail.getText().isEmpty());
            boolean onScreen = sweeping.onScreen(result);
            pseudoClassStateChanged(SweepChart.SELECTED, onScreen);
            adopt.setText(onScreen ? "On screen" : "Adopt");
            adopt.setAccessibleText(adopt.getText() + " " + point.label());
            adopt.setOnAction(event -> sweeping.adopt(result));
            setAccessibleText(point.label() + ", " + cost.getText() + ", " + added.getText() + ". " + detail.getText()
                    + " " + proof.getText());
        }
    }
}
