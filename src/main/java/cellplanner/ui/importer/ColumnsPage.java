package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.tables.Limits;
import cellplanner.tables.Origin;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Shape;
import cellplanner.tables.importing.Use;
import cellplanner.tables.layout.Grid;
import cellplanner.ui.theme.Nodes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The first step: a line for each column of the sheet, with what it is taken for, and the questions beside them. */
final class ColumnsPage {
    private static final int EXAMPLES = 4;
    private static final int SEARCHED_ROWS = 200;
    private static final int HEADING_ROWS = 30;

    private final ImportModel model;
    private final Runnable changed;
    private final FlowPane layout = new FlowPane(18, 8);
    private final GridPane columns = new GridPane();
    private final Map<Integer, ComboBox<Use>> useBoxes = new HashMap<>();
    private final QuestionsPane questions;
    private final VBox root;

    /** @param changed is run whenever the sheet has to be read again */
    ColumnsPage(ImportModel model, Runnable changed) {
        this.model = model;
        this.changed = changed;
        questions = new QuestionsPane(model, changed);
        columns.getStyleClass().add("import-columns");
        ColumnConstraints examples = new ColumnConstraints(0, 100, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        columns.getColumnConstraints().setAll(new ColumnConstraints(190), new ColumnConstraints(160), examples);
        ScrollPane list = Nodes.styled(Nodes.scrolling(columns), "import-box");
        HBox.setHgrow(list, Priority.ALWAYS);
        HBox middle = new HBox(14, list, questions.node());
        VBox.setVgrow(middle, Priority.ALWAYS);
        root = new VBox(10, layout, middle);
        show();
    }

    void show(ImportModel.Read read) {
        questions.show(read);
    }

    Node node() {
        return root;
    }

    private void show() {
        showLayout();
        showColumns();
    }

    /** The controls are made anew, so the keyboard's focus is handed to the successor of the one that had it. */
    private <T> Consumer<T> remapping(String id, Consumer<T> change) {
        return value -> Platform.runLater(() -> {
            change.accept(value);
            show();
            Optional.ofNullable(root.lookup("#" + id)).ifPresent(Node::requestFocus);
            changed.run();
        });
    }

    private void showLayout() {
        Mapping mapping = model.mapping();
        List<Node> controls = new ArrayList<>();
        if (model.sheets().size() > 1) {
            controls.add(Choices.labelled(
                    "Sheet",
                    Choices.box(
                            "sheet",
                            "Sheet",
                            model.sheets(),
                            model.sheet(),
                            Grid::name,
                            remapping("sheet", model::setSheet))));
        }
        controls.add(Choices.labelled(
                "Layout",
                Choices.box(
                        "shape",
                        "Layout",
                        List.of(Shape.values()),
                        mapping.shape(),
                        Shape::label,
                        remapping("shape", model::setShape))));
        if (mapping.shape() == Shape.MATRIX || mapping.shape() == Shape.SKILLS) {
            List<String> words = mapping.shape() == Shape.MATRIX
                    ? List.of("parts", "machines")
                    : List.of("people or machines", "skills");
            controls.add(Choices.labelled(
                    "The file's rows are",
                    Choices.box(
                            "turned",
                            "What the file's rows are",
                            List.of(false, true),
                            model.isTurned(),
                            turned -> words.get(turned ? 1 : 0),
                            remapping("turned", model::setTurned))));
        }
        List<Integer> rows = IntStream.concat(
                        IntStream.of(Origin.NOWHERE),
                        mapping.grid().filledRows().limit(HEADING_ROWS))
                .boxed()
                .toList();
        controls.add(Choices.labelled(
                "Headings",
                Choices.box(
                        "headings",
                        "Where the headings are",
                        rows,
                        mapping.headerRow(),
                        row -> row < 0 ? "none" : (model.isTurned() ? "column " : "row ") + (row + 1),
                        remapping("headings", model::setHeaderRow))));
        if (model.canAddToOpen()) {
            controls.add(Choices.labelled(
                    "Import into",
                    Choices.box(
                            "target",
                            "Where to import",
                            List.of(false, true),
                            model.addsToOpen(),
                            adds -> adds ? "the open plant" : "a new plant",
                            model::setAddsToOpen)));
        }
        layout.getChildren().setAll(controls);
    }

    /** The columns that are used come first, so that none of them is out of sight below the others. */
    private void showColumns() {
        Mapping mapping = model.mapping();
        useBoxes.clear();
        columns.getChildren().clear();
        columns.addRow(
                0,
                Nodes.label(model.isTurned() ? "Row" : "Column", Styles.TEXT_BOLD),
                Nodes.label("Taken for", Styles.TEXT_BOLD),
                Nodes.label("First entries", Styles.TEXT_BOLD));
        IntStream.range(0, Math.min(mapping.uses().size(), Limits.MACHINES + 20))
                .filter(column -> mapping.uses().get(column) != Use.NONE || holdsAnything(mapping.grid(), column))
                .boxed()
                .sorted(Comparator.comparing(column -> mapping.uses().get(column) == Use.NONE))
                .forEach(column -> addLine(mapping, column));
        dimUnused();
    }

    private static boolean holdsAnything(Grid grid, int column) {
        return grid.filledRows().anyMatch(row -> !grid.at(row, column).isBlank());
    }

    private void addLine(Mapping mapping, int column) {
        String header = mapping.header(column).isEmpty() ? "(no heading)" : mapping.header(column);
        ComboBox<Use> use = Choices.box(
                "use-" + column,
                "Use of " + header,
                mapping.shape().uses(),
                mapping.uses().get(column),
                Use::label,
                picked -> setUse(column, picked));
        use.setMaxWidth(Double.MAX_VALUE);
        use.setVisibleRowCount(14);
        useBoxes.put(column, use);
        String examples = mapping.rows()
                .limit(SEARCHED_ROWS)
                .mapToObj(row -> mapping.grid().shown(row, column).replaceAll("\\s+", " "))
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(EXAMPLES)
                .collect(Collectors.joining("  ·  "));
        columns.addRow(
                useBoxes.size(),
                Nodes.wrapping(header),
                use,
                Nodes.wholeOnHover(Nodes.label(examples, Styles.TEXT_MUTED)));
    }

    private void setUse(int column, Use use) {
        if (model.mapping().uses().get(column) != use) {
            model.setUse(column, use);
            useBoxes.forEach((index, box) -> box.setValue(model.mapping().uses().get(index)));
            dimUnused();
            changed.run();
        }
    }

    private void dimUnused() {
        useBoxes.values()
                .forEach(box ->
                        box.pseudoClassStateChanged(PseudoClass.getPseudoClass("unused"), box.getValue() == Use.NONE));
    }
}
