package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.plan.BillLine;
import cellplanner.plan.Judgement;
import cellplanner.plan.NextBest;
import cellplanner.plan.Plan;
import cellplanner.plant.Units;
import cellplanner.study.Fix;
import cellplanner.ui.solve.MissingPrices;
import cellplanner.ui.theme.Nodes;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One line of the bill: what to do, its cost and its reason, and below them the advice on it. */
final class BillCard extends VBox {
    private final Label action = Nodes.wrapping("", "strong");
    private final Label cost = Nodes.fixed(Nodes.label("", "strong"));
    private final Label reason = Nodes.wrapping("", "muted");
    private final VBox ways = Nodes.column("ways");
    private @Nullable BillLine line;
    private List<Object> adviceShown = List.of();

    BillCard() {
        HBox heading = Nodes.row(Nodes.growing(action), cost);
        getChildren().addAll(heading, reason, ways);
        Nodes.show(ways, false);
    }

    BillLine line() {
        return Objects.requireNonNull(line);
    }

    /** Equal lines, such as those of two lathes for one cell, share a card. */
    void show(Judgement judgement, BillLine now) {
        line = now;
        int times = Collections.frequency(judgement.bill().lines(), now);
        Units units = judgement.plant().units();
        getStyleClass().setAll("purchase-card", CellStyle.of(now.place()));
        action.setText(now.action());
        cost.setText(
                MissingPrices.onlyCounts(judgement)
                        ? (times > 1 ? times + " of them, no price" : "No price")
                        : (times > 1 ? times + " × " : "") + units.money(now.cost()));
        reason.setText(now.why());
    }

    void show(BillAdvice advice, Consumer<Plan> use, Consumer<Fix> apply) {
        NextBest other = advice.nextBest(line());
        List<BillSaving> fixes = advice.savings(line());
        String lack = advice.remark(line());
        // Remaking the buttons between press and release would swallow the click.
        List<Object> now = List.of(Optional.ofNullable(other), fixes, lack);
        if (adviceShown.equals(now)) {
            return;
        }
        adviceShown = now;
        ways.getChildren().clear();
        if (other != null) {
            ways.getChildren().add(row(other, use));
        }
        fixes.forEach(way ->
                ways.getChildren().add(new FixRow(way.fix(), way.outcome(), "Try it", () -> apply.accept(way.fix()))));
        if (!lack.isEmpty()) {
            ways.getChildren().add(Nodes.wrapping(lack, "note"));
        }
        Nodes.show(ways, !ways.getChildren().isEmpty());
    }

    private static Node row(NextBest other, Consumer<Plan> use) {
        HBox row = Nodes.styled(
                Nodes.row(
                        Nodes.growing(Nodes.wrapping(other.sentence(), other.plan() == null ? "muted" : "next-best"))),
                "fix");
        Plan plan = other.plan();
        if (plan != null) {
            Button button = Nodes.button("Do that", () -> use.accept(plan), Styles.SMALL);
            button.setAccessibleText("Do that: " + other.sentence());
            button.setTooltip(new Tooltip("Changes the plan, and no input. Undo changes it back."));
            row.getChildren().add(button);
        }
        return row;
    }
}
