package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.plan.Judgement;
import cellplanner.ui.solve.MissingPrices;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.Progress;
import cellplanner.ui.solve.ShownPlan;
import cellplanner.ui.theme.Nodes;
import java.util.function.Supplier;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The answer in three lines: the cost, how sure it is, and what the last change did. */
final class Headline extends VBox {
    private final Planner planner;
    private final Label cost = Nodes.fixed(Nodes.label("", "cost"));
    private final Label caption = Nodes.fixed(Nodes.label("", "cost-caption"));
    private final Hyperlink back = Nodes.fixed(Nodes.styled(new Hyperlink("Back to the baseline"), "more"));
    private final Label difference = Nodes.label("", "badge");
    private final Label outOfDate = Nodes.fixed(Nodes.label("Out of date", "badge", "attention"));
    private final Label verdict = Nodes.wrapping("", "verdict");
    private final Label change = Nodes.label("", "note");

    Headline(Planner planner) {
        this.planner = planner;
        getStyleClass().add("headline");
        cost.setId("cost");
        cost.setTooltip(new Tooltip("The total of the bill"));
        difference.setId("against-baseline");
        difference.setTooltip(new Tooltip(
                "The baseline is the plan before your first change. What-if, Changes lists all that differs."));
        back.setTooltip(new Tooltip("Brings back the baseline's inputs and its plan. Undo returns here."));
        back.setOnAction(event -> planner.backToBaseline());
        outOfDate.setId("out-of-date");
        verdict.setId("verdict");
        change.setId("last-change");
        change.setTooltip(new Tooltip());
        getChildren().addAll(Nodes.row(cost, caption, difference, outOfDate), verdict, Nodes.row(change, back));
        Nodes.onChange(
                this::refresh,
                planner.shownProperty(),
                planner.outOfDateProperty(),
                planner.progressProperty(),
                planner.changes().baselineProperty(),
                planner.changes().lastProperty(),
                planner.changes().againstBaselineProperty());
    }

    /** Takes a picture without the line about the last change, which means nothing to an audience. */
    <T> T forSlide(Supplier<T> picture) {
        change.getParent().setVisible(false);
        try {
            return picture.get();
        } finally {
            change.getParent().setVisible(true);
        }
    }

    private void refresh() {
        ShownPlan shown = planner.shownProperty().get();
        if (shown == null) {
            return;
        }
        Judgement judgement = shown.judgement();
        boolean stale = planner.outOfDateProperty().get();
        cost.setText(BillSummary.total(judgement));
        caption.setText(BillSummary.caption(judgement));
        cost.pseudoClassStateChanged(Styles.STATE_WARNING, stale || !judgement.valid());
        Nodes.show(outOfDate, stale);
        Progress search = planner.progressProperty().get();
        verdict.setText(
                (stale ? "Made before your last edit" : PlanWords.verdict(shown, search == null ? 0 : search.seconds()))
                        + (judgement.plant().hasAlternatives() ? "\n" : " · ")
                        + PlanWords.purchases(judgement));

        PlanChange overall = planner.changes().againstBaselineProperty().get();
        Nodes.show(difference, overall != null && !stale && judgement.valid());
        Judgement baseline = planner.changes().baselineProperty().get();
        boolean there = overall != null
                && baseline != null
                && overall.isNone()
                && baseline.plant().equals(judgement.plant());
        back.setVisible(overall != null && !there);
        back.setManaged(back.isVisible());
        if (overall != null) {
            int sign = overall.cost().signum();
            difference.setText(there ? "This is the baseline" : BillSummary.against(overall, judgement));
            difference.pseudoClassStateChanged(Styles.STATE_SUCCESS, sign < 0);
            difference.pseudoClassStateChanged(Styles.STATE_DANGER, sign > 0);
        }
        PlanChange last = planner.changes().lastProperty().get();
        // The line is never taken away, or the views below would jump under the mouse.
        change.setText(stale ? "" : remark(judgement, last));
        change.getTooltip().setText(last == null ? change.getText() : last.summary());
    }

    private static String remark(Judgement judgement, @Nullable PlanChange last) {
        if (!judgement.valid()) {
            return "The cost counts only once the plan breaks no rule.";
        }
        if (last != null) {
            return "Last change: " + last.brief();
        }
        return MissingPrices.onBill(judgement)
                ? "A duplicate with no price counts as 1. Enter each Duplicate cost before you decide."
                : "Change any input to see what it does to the plan.";
    }
}
