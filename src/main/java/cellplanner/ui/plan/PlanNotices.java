package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.plan.Judgement;
import cellplanner.plan.Violation;
import cellplanner.plant.Kind;
import cellplanner.plant.Size;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Setting;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Paged;
import cellplanner.ui.whatif.HandMoves;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What must be said above any view of a plan: the rules it breaks, its warnings, and what to do next. */
final class PlanNotices extends VBox {
    private static final int LINES = 3;
    private static final double TALLEST_LIST = 120;

    private final Planner planner;
    private final HandMoves hand;
    private final Label lead = Nodes.wrapping("", "strong");
    private final VBox list = Nodes.column("lines");
    private final ScrollPane scroll = Nodes.scrolling(list);
    private final Paged<String, Label> lines = new Paged<>(list, LINES, () -> Nodes.wrapping(""), Label::setText);
    private final Button undo;
    private final Button keep;
    private final Button longer;
    private final Button limit;
    private final HBox buttons;

    PlanNotices(Planner planner, HandMoves hand) {
        this.planner = planner;
        this.hand = hand;
        getStyleClass().add("notice");
        setId("notices");
        setMinHeight(USE_PREF_SIZE);
        undo = Nodes.button("Take back", hand::takeBack, Styles.SMALL);
        keep = Nodes.button("Pin my moves and solve the rest", hand::pinMovesAndSolve, Styles.SMALL, Styles.ACCENT);
        longer = Nodes.button("Search longer", planner::solveLonger, Styles.SMALL, Styles.ACCENT);
        limit = Nodes.button("", this::limitMachines, Styles.SMALL, Styles.ACCENT);
        buttons = Nodes.row(keep, undo, longer, limit);
        scroll.setMinHeight(0);
        scroll.prefHeightProperty().bind(Bindings.min(TALLEST_LIST, list.heightProperty()));
        getChildren().addAll(lead, scroll, buttons);
        Nodes.onChange(this::refresh, planner.shownProperty(), planner.searchingProperty());
        refresh();
    }

    private void refresh() {
        ShownPlan shown = planner.shownProperty().get();
        if (shown == null) {
            Nodes.show(this, false);
            return;
        }
        Judgement judgement = shown.judgement();
        boolean byHand = hand.moved();
        boolean closest = shown.source() == ShownPlan.Source.CLOSEST;
        List<String> messages = judgement.valid()
                ? judgement.warnings()
                : judgement.violations().stream().map(Violation::message).toList();
        lead.setText(lead(shown));
        lines.show(messages, null);
        Nodes.show(lead, !lead.getText().isEmpty());
        Nodes.show(scroll, !messages.isEmpty());
        Nodes.show(undo, byHand);
        Nodes.show(keep, byHand && hand.pinnable());
        Nodes.show(longer, closest);
        boolean lopsided = judgement.valid() && !byHand && advisesMachineLimit(judgement);
        Size limits = machineLimits(judgement);
        limit.setText("Allow " + limits.min() + " to " + limits.max() + " machines per cell");
        Nodes.show(limit, lopsided);
        Nodes.show(
                buttons,
                lopsided || ((byHand || closest) && !planner.searchingProperty().get()));
        pseudoClassStateChanged(Styles.STATE_DANGER, !judgement.valid());
        pseudoClassStateChanged(Styles.STATE_SUCCESS, messages.isEmpty());
        Nodes.show(this, byHand || !messages.isEmpty());
    }

    private void limitMachines() {
        ShownPlan shown = planner.shownProperty().get();
        if (shown != null) {
            Size limits = machineLimits(shown.judgement());
            planner.whenRead(plant -> planner.changeRules(
                    "machines per cell",
                    plant,
                    plant.withSettings(plant.settings().withSize(Kind.MACHINE, limits)),
                    true));
        }
    }

    private static boolean advisesMachineLimit(Judgement judgement) {
        String setting = Setting.max(Kind.MACHINE).label();
        return judgement.warnings().stream().anyMatch(warning -> warning.contains(setting));
    }

    /** Limits near an even share of the machines that stand in cells. */
    private static Size machineLimits(Judgement judgement) {
        int machines = judgement.plan().cells().stream()
                .mapToInt(cell -> cell.machines().size())
                .sum();
        return NewPlant.balanced(machines, judgement.plant().cells());
    }

    private static String lead(ShownPlan shown) {
        boolean valid = shown.judgement().valid();
        return switch (shown.source()) {
            case HAND -> valid ? "Your arrangement works." : "Your arrangement does not work as it stands.";
            case CLOSEST -> "The search found no plan, but did not prove that there is none. This one came closest.";
            case SEARCH, SAVED, SUGGESTED ->
                valid ? "" : "This plan does not fit the inputs. Solve to get one that does.";
        };
    }
}
