package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.plan.Judgement;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import cellplanner.ui.theme.Nodes;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The answer in three lines: the cost, how sure it is, and what the last change did. */
final class Headline extends VBox {
    private final Planner planner;
    private final Label cost = Nodes.fixed(Nodes.label("", "cost"));
    private final Label difference = Nodes.label("", "badge");
    private final Label outOfDate = Nodes.fixed(Nodes.label("Out of date", "badge", "attention"));
    private final Label verdict = Nodes.wrapping("", "verdict");
    private final Label change = Nodes.label("", "note");

    Headline(Planner planner) {
        this.planner = planner;
        getStyleClass().add("headline");
        cost.setId("cost");
        cost.setTooltip(new Tooltip("What the machines to buy and the workers to hire cost in all"));
        difference.setId("against-baseline");
        difference.setTooltip(
                new Tooltip("The baseline is the plan before your first change. Reset it under What-if."));
        outOfDate.setId("out-of-date");
        verdict.setId("verdict");
        change.setId("last-change");
        change.setTooltip(new Tooltip());
        getChildren()
                .addAll(
                        Nodes.row(cost, Nodes.fixed(Nodes.label("to spend", "cost-caption")), difference, outOfDate),
                        verdict,
                        change);
        Nodes.onChange(
                this::refresh,
                planner.shownProperty(),
                planner.outOfDateProperty(),
                planner.changes().lastProperty(),
                planner.changes().againstBaselineProperty());
    }

    /** Takes a picture without the line about the last change, which means nothing to an audience. */
    <T> T forSlide(Supplier<T> picture) {
        change.setVisible(false);
        try {
            return picture.get();
        } finally {
            change.setVisible(true);
        }
    }

    private void refresh() {
        ShownPlan shown = planner.shownProperty().get();
        if (shown == null) {
            return;
        }
        Judgement judgement = shown.judgement();
        boolean stale = planner.outOfDateProperty().get();
        cost.setText(judgement.plant().units().money(judgement.cost()));
        cost.pseudoClassStateChanged(Styles.STATE_WARNING, stale || !judgement.valid());
        Nodes.show(outOfDate, stale);
        verdict.setText((stale ? "Made before your last edit" : PlanWords.verdict(shown)) + " · "
                + PlanWords.purchases(judgement));

        PlanChange overall = planner.changes().againstBaselineProperty().get();
        Nodes.show(difference, overall != null && !stale && judgement.valid());
        if (overall != null) {
            int sign = overall.cost().signum();
            difference.setText(
                    sign == 0
                            ? "Same cost as the baseline"
                            : (sign < 0 ? "▼ " : "▲ ") + overall.costText() + " than the baseline");
            difference.pseudoClassStateChanged(Styles.STATE_SUCCESS, sign < 0);
            difference.pseudoClassStateChanged(Styles.STATE_DANGER, sign > 0);
        }
        PlanChange last = planner.changes().lastProperty().get();
        // The line is never taken away, or the views below would jump under the mouse.
        change.setText(
                stale
                        ? ""
                        : !judgement.valid()
                                ? "The cost counts only once the plan breaks no rule."
                                : last == null
                                        ? "Change any input to see what it does to the plan."
                                        : "Last change: " + last.brief());
        change.getTooltip().setText(last == null ? change.getText() : last.summary());
    }
}
