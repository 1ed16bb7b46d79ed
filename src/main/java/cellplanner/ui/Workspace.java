package cellplanner.ui;

import cellplanner.ui.document.Document;
import cellplanner.ui.plan.PlanSide;
import cellplanner.ui.problems.ProblemsPane;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;

/** The open workbook: its inputs and their problems on the left, and the plan on the right. */
final class Workspace extends SplitPane {
    private static final String DIVIDER = "divider";

    private final InputPane inputs;
    private final ProblemsPane problems;
    private final PlanSide plan;
    private final Preferences preferences;

    Workspace(Document document, Preferences preferences, StatusBar status) {
        this.preferences = preferences;
        inputs = new InputPane(document);
        problems = new ProblemsPane(document);
        plan = new PlanSide(document, status::report);
        BorderPane left = new BorderPane(inputs);
        left.setBottom(problems);
        left.setMinWidth(320);
        getStyleClass().add("main-split");
        getItems().addAll(left, plan.pane());
        setDividerPositions(Math.max(0.2, Math.min(0.8, preferences.number(DIVIDER, 0.48))));
    }

    InputPane inputs() {
        return inputs;
    }

    PlanSide plan() {
        return plan;
    }

    /** The panes join the scene only when their skins are made, and a request for focus before that would be lost. */
    void focusInputs() {
        applyCss();
        inputs.focus();
    }

    /** Moves the focus on to the next pane, because Tab never leaves a grid. */
    void focusNextPane(Node bar) {
        if (inputs.isFocusWithin()) {
            problems.focus();
        } else if (problems.isFocusWithin()) {
            focusFirst(plan.pane());
        } else if (plan.pane().isFocusWithin()) {
            focusFirst(bar);
        } else {
            inputs.focus();
        }
    }

    void close() {
        preferences.setNumber(DIVIDER, getDividerPositions()[0]);
        plan.close();
    }

    private static boolean focusFirst(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return false;
        }
        if (node.isFocusTraversable()) {
            node.requestFocus();
            return true;
        }
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return children.stream().anyMatch(Workspace::focusFirst);
    }
}
