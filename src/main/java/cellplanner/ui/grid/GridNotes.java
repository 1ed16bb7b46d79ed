package cellplanner.ui.grid;

import cellplanner.plant.Words;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The strips over a grid that say how its rows are sorted and filtered, and what the last edit did out of sight. */
final class GridNotes extends VBox {
    private final GridModel model;
    private final Label arrangement = Nodes.wrapping("");
    private final Label report = Nodes.wrapping("");
    private final Button showAll;
    private final HBox arranged;
    private final HBox reported;

    GridNotes(GridView view, GridModel model) {
        this.model = model;
        showAll = Nodes.button("", () -> view.run(GridCommand.SHOW_ALL), "flat");
        Button close = Icons.button(Feather.X, "Hide this message");
        close.setOnAction(event -> model.report(""));
        showAll.setFocusTraversable(false);
        close.setFocusTraversable(false);
        arranged = Nodes.styled(
                new HBox(Icons.of(Feather.FILTER, "informs"), Nodes.growing(arrangement), showAll), "grid-note");
        reported = Nodes.styled(new HBox(Icons.of(Feather.INFO, "informs"), Nodes.growing(report), close), "grid-note");
        model.reportProperty().addListener((property, before, after) -> paint());
        paint();
    }

    void paint() {
        report.setText(model.reportProperty().get());

        RowOrder order = model.order();
        RowOrder.Sort sort = order.sort();
        List<String> sentences = new ArrayList<>();
        if (!order.filters().isEmpty()) {
            List<String> filters =
                    order.filters().stream().map(GridNotes::inWords).toList();
            sentences.add(order.shown().rowCount() + " of "
                    + Words.count(order.source().rowCount(), "row") + ", where " + Words.list(filters, filters.size())
                    + ".");
        }
        if (sort != null) {
            sentences.add("Sorted by " + sort.header()
                    + (order.filters().isEmpty() ? ". The sheet keeps its own order." : "."));
        }
        arrangement.setText(String.join(" ", sentences));
        showAll.setText(order.filters().isEmpty() ? "Sheet order" : "Show all");
        // A strip joins the scene only when it is needed, so that start-up does not wait for its styles.
        List<HBox> shown = Stream.of(arranged, reported)
                .filter(strip -> strip.equals(arranged)
                        ? !order.isPlain()
                        : !report.getText().isEmpty())
                .toList();
        if (!getChildren().equals(shown)) {
            getChildren().setAll(shown);
        }
    }

    private static String inWords(RowOrder.Filter filter) {
        String condition = filter.condition();
        return filter.header() + " "
                + switch (condition) {
                    case "=" -> "is blank";
                    case "<>" -> "is not blank";
                    case "= x" -> "is ticked";
                    default -> condition.matches("(?s)[<>=].*") ? condition : "contains “" + condition + "”";
                };
    }
}
