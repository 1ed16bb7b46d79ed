package cellplanner.ui.whatif;

import atlantafx.base.theme.Styles;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.theme.Nodes;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The What-if tab: capacity sliders, sweeps, scenarios and the list of what has changed. */
public final class WhatIfPane {
    private final BorderPane root = new BorderPane();
    private final ToggleGroup tools = new ToggleGroup();
    private final HBox switcher = Nodes.styled(new HBox(), "switcher");
    private final ScenariosView scenarios;
    private final SweepView sweep;
    private final ToggleButton scenariosButton;

    public WhatIfPane(Document document, Planner planner) {
        scenarios = new ScenariosView(document, planner);
        sweep = new SweepView(document, planner);
        tools.selectedToggleProperty().addListener((property, was, now) -> {
            if (now == null) {
                was.setSelected(true);
            } else {
                showTool();
            }
        });
        add("Capacities", new CapacitiesView(document, planner), Styles.LEFT_PILL)
                .setId("what_if");
        add("Sweep", sweep, Styles.CENTER_PILL);
        scenariosButton = add("Scenarios", scenarios, Styles.CENTER_PILL);
        add("Changes", new ChangesView(planner), Styles.RIGHT_PILL);
        tools.getToggles().get(0).setSelected(true);

        // The explanation is on the plan's own tabs, but a slider that has gone too far must say so here.
        Label noPlan = Nodes.wrapping("", "notice", "no-plan");
        noPlan.setMaxWidth(Double.MAX_VALUE);
        noPlan.textProperty()
                .bind(planner.noPlanProperty()
                        .map(none -> none.proved()
                                ? "No plan is possible with these inputs. The Cells tab says why, and offers fixes."
                                : "No plan was found for these inputs."));
        noPlan.visibleProperty().bind(planner.noPlanProperty().isNotNull());
        noPlan.managedProperty().bind(noPlan.visibleProperty());
        Nodes.onChange(this::showTool, root.visibleProperty());
        root.setTop(new VBox(noPlan, switcher));
    }

    public Node node() {
        return root;
    }

    /** What the tool on screen has to show on a slide. It may be a new node that is in no scene yet. */
    public Node picture() {
        Node tool = root.getCenter();
        return tool instanceof ScenariosView ? scenarios.picture() : tool instanceof SweepView ? sweep.picture() : tool;
    }

    public void keepScenario() {
        scenariosButton.setSelected(true);
        scenarios.keep();
    }

    public void close() {
        sweep.stop();
    }

    /** A tool keeps itself up to date only while it is in the scene. */
    private void showTool() {
        root.setCenter(root.isVisible() ? (Node) tools.getSelectedToggle().getUserData() : null);
    }

    private ToggleButton add(String name, Region tool, String shape) {
        ToggleButton button = Nodes.styled(new ToggleButton(name), shape);
        tool.setMinSize(0, 0);
        button.setUserData(tool);
        button.setToggleGroup(tools);
        switcher.getChildren().add(button);
        return button;
    }
}
