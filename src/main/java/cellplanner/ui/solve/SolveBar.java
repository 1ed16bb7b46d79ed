package cellplanner.ui.solve;

import atlantafx.base.theme.Styles;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.time.Duration;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The toolbar's controls for solving. */
public final class SolveBar extends HBox {
    public SolveBar(Planner planner) {
        setSpacing(8);
        setAlignment(Pos.CENTER_LEFT);
        SearchSettings settings = planner.settings();
        Button solve = Nodes.button("Solve", planner::solve, Styles.ACCENT);
        solve.setId("solve");
        solve.setGraphic(Icons.of(Feather.PLAY));
        solve.setTooltip(new Tooltip("Search for the cheapest plan, going on from the one shown (F5)"));
        Button stop = Nodes.button("Stop", planner::stop);
        stop.setId("stop");
        stop.setGraphic(Icons.of(Feather.SQUARE));
        stop.setTooltip(new Tooltip("Stop searching and keep the best plan so far (Shift+F5)"));
        stop.disableProperty().bind(planner.searchingProperty().not());
        // A focused button that is disabled when the search ends would throw the focus somewhere else.
        stop.setFocusTraversable(false);

        CheckBox resolve = Nodes.fixed(new CheckBox("Re-solve on edit"));
        resolve.setId("resolve-on-edit");
        resolve.setTooltip(new Tooltip("Once there is a plan, update it after each change to the inputs"));
        resolve.selectedProperty().bindBidirectional(settings.resolveOnEditProperty());
        getChildren().addAll(solve, stop, timeLimit(settings), resolve);
    }

    private static Node timeLimit(SearchSettings settings) {
        MenuButton button = Nodes.fixed(new MenuButton("", Icons.of(Feather.CLOCK)));
        button.setId("time-limit");
        button.setTooltip(new Tooltip("Time limit. The search ends sooner if it proves its plan the cheapest."));
        button.setAccessibleHelp("Time limit");
        button.textProperty()
                .bind(settings.optionsProperty().map(options -> SearchSettings.words(options.timeLimit())));
        for (Duration limit : SearchSettings.TIME_LIMITS) {
            button.getItems().add(Nodes.item(SearchSettings.words(limit), () -> settings.setTimeLimit(limit)));
        }
        return button;
    }
}
