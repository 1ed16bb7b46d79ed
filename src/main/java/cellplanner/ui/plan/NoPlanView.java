package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.plan.Judge;
import cellplanner.plant.Plant;
import cellplanner.plant.Units;
import cellplanner.study.Diagnosis;
import cellplanner.study.Fix;
import cellplanner.ui.solve.NoPlan;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Paged;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Why there is no plan, and the changes that give one. */
final class NoPlanView {
    /** Few enough to leave the fixes in view. */
    private static final int REASONS = 2;

    private final Planner planner;
    private final VBox page = Nodes.column("page");
    private final ScrollPane root = Nodes.scrolling(page);

    NoPlanView(Planner planner) {
        this.planner = planner;
        root.setId("no-plan");
        Nodes.onChange(
                this::refresh, planner.noPlanProperty(), planner.outOfDateProperty(), planner.searchingProperty());
    }

    Node node() {
        return root;
    }

    private void refresh() {
        NoPlan none = planner.noPlanProperty().get();
        page.getChildren().clear();
        if (none == null) {
            return;
        }
        boolean stale = planner.outOfDateProperty().get();
        Label title = Nodes.label(none.proved() ? "No plan is possible" : "No plan found", "cost");
        HBox heading = Nodes.row(Icons.of(Feather.ALERT_TRIANGLE, "trouble-icon"), title);
        if (stale) {
            heading.getChildren().add(Nodes.label("Out of date", "badge", "attention"));
        }
        VBox body = Nodes.column("explanation");
        body.setDisable(stale);
        page.getChildren().addAll(heading, body);
        Diagnosis diagnosis = none.diagnosis();
        if (!none.proved() && diagnosis != null) {
            body.getChildren()
                    .addAll(
                            Nodes.wrapping(String.join(" ", diagnosis.reasons())),
                            Nodes.button(
                                    "Solve with the standard method",
                                    () -> {
                                        planner.settings().useStandardMethod();
                                        planner.solve();
                                    },
                                    Styles.ACCENT));
        } else if (!none.proved()) {
            body.getChildren()
                    .addAll(
                            Nodes.wrapping("The search ended before it found a plan, and it has not proved that there"
                                    + " is none. Search longer, or loosen the size limits, rules or capacities."),
                            Nodes.button("Search longer", planner::solveLonger, Styles.ACCENT));
        } else if (diagnosis == null) {
            body.getChildren().add(Nodes.wrapping("Working out why…", "muted"));
        } else {
            explain(body.getChildren(), none.plant(), diagnosis);
        }
    }

    private void explain(List<Node> body, Plant plant, Diagnosis diagnosis) {
        body.add(Nodes.label("Why", "section"));
        VBox reasons = Nodes.column("explanation");
        new Paged<String, Label>(reasons, REASONS, () -> Nodes.wrapping("", "reason"), Label::setText)
                .show(diagnosis.reasons(), null);
        body.add(reasons);
        if (diagnosis.fixes().isEmpty()) {
            body.add(Nodes.wrapping(
                    planner.searchingProperty().get()
                            ? "Trying changes that would help…"
                            : "No change that was tried gave a plan. Correct the inputs named above, then solve again.",
                    "muted"));
            return;
        }
        body.add(Nodes.label(
                diagnosis.fixes().size() == 1
                        ? "This change has been tried and gives a plan"
                        : "Each of these changes has been tried and gives a plan",
                "section"));
        for (Fix fix : diagnosis.fixes()) {
            Units units = fix.plant().units();
            String result = "Gives a plan for " + units.money(Judge.cost(fix.plant(), fix.plan())) + " or less.";
            body.add(Nodes.column(
                    "fix-card",
                    new FixRow(fix, ".", "Apply", () -> planner.apply(plant, fix)),
                    Nodes.label(result, "note")));
        }
    }
}
