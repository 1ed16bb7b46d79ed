package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.study.Fix;
import cellplanner.ui.theme.Nodes;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** A change to the inputs that has been tried, and the button that makes it. */
final class FixRow extends HBox {
    /** @param outcome ends the sentence that the fix begins */
    FixRow(Fix fix, String outcome, String action, Runnable apply) {
        getStyleClass().addAll("row", "fix");
        Button button = Nodes.button(action, apply, Styles.SMALL, Styles.ACCENT, Styles.BUTTON_OUTLINED);
        button.setAccessibleText(action + ": " + fix.description());
        button.setTooltip(new Tooltip("Changes the inputs. Undo changes them back."));
        getChildren().addAll(Nodes.growing(Nodes.wrapping(fix.description() + outcome)), button);
    }
}
