package cellplanner.ui.whatif;

import atlantafx.base.theme.Styles;
import cellplanner.plan.Judgement;
import cellplanner.plant.Plant;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.solve.NoPlan;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Rows;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Everything that differs from the baseline, in the inputs and in the plan. */
final class ChangesView extends VBox {
    private static final double ROW_HEIGHT = 28;

    private final Planner planner;
    private final Label summary = Nodes.wrapping("");
    private final ListView<String> list = new ListView<>();
    private final Button reset;
    private final Button back;
    private final Lane wording;

    ChangesView(Planner planner) {
        this.planner = planner;
        wording = planner.lane("changes");
        reset = Nodes.button("Make this plan the baseline", planner.changes()::makeBaseline, Styles.SMALL);

        back = Nodes.button("Back to the baseline", planner::backToBaseline, Styles.SMALL);
        back.setTooltip(new Tooltip("Brings back the baseline's inputs and its plan. Undo returns here."));
        back.disableProperty().bind(planner.changes().baselineProperty().isNull());
        list.setId("changes");
        list.setAccessibleText("Differences from the baseline");
        list.setPlaceholder(Nodes.label("Nothing differs from the baseline.", "muted"));
        Rows.install(list, ROW_HEIGHT, () -> Nodes.wholeOnHover(Nodes.label("", "change-line")), Label::setText);
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(Nodes.styled(Nodes.column("explanation", summary, Nodes.row(back, reset)), "view-bar"), list);
        Nodes.onChange(
                this::refresh,
                sceneProperty(),
                planner.noPlanProperty(),
                planner.changes().baselineProperty(),
                planner.shownProperty().map(ShownPlan::judgement));
    }

    private void refresh() {
        Judgement baseline = planner.changes().baselineProperty().get();
        ShownPlan shown = planner.shownProperty().get();
        NoPlan none = planner.noPlanProperty().get();
        reset.setDisable(shown == null || none != null || !shown.judgement().valid());
        if (getScene() == null || baseline == null || shown == null) {
            summary.setText("The plan before your first change becomes the baseline.");
            wording.cancel();
            list.getItems().clear();
            return;
        }
        PlanChange change = PlanChange.between(baseline, shown.judgement());
        summary.setText(
                planner.changes().againstBaselineProperty().get() == null
                        ? "The baseline lacked some of these prices, so the costs cannot be compared. Your next change starts a new baseline."
                        : "Baseline: " + baseline.plant().units().money(baseline.cost()) + ". Now: "
                                + (none != null
                                        ? "no plan"
                                        : shown.judgement().valid() ? change.summary() : "the plan breaks a rule"));
        Plant now = none != null ? none.plant() : shown.judgement().plant();
        wording.compute(
                () -> Stream.concat(
                                InputDifference.among(List.of(baseline.plant(), now)).stream()
                                        .map(input -> input.name() + ": " + String.join(" → ", input.values())),
                                none != null ? Stream.empty() : change.details().stream())
                        .toList(),
                list.getItems()::setAll);
    }
}
