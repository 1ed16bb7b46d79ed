package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Unit;
import cellplanner.tables.Limits;
import cellplanner.tables.Notation;
import cellplanner.tables.Origin;
import cellplanner.tables.importing.Assumptions;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Shape;
import cellplanner.tables.importing.Use;
import cellplanner.tables.layout.Grid;
import cellplanner.ui.theme.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The first step: the sheet as it will be read, with a choice above each column. */
final class ColumnsPage {
    private static final int PREVIEW_ROWS = 100;
    private static final int HEADING_ROWS = 30;
    private static final int MOST_MARKS = 16;

    private final ImportModel model;
    private final Runnable changed;
    private final FlowPane layout = new FlowPane(18, 8);
    private final FlowPane assumptions = new FlowPane(18, 8);
    private final TableView<Integer> preview = new TableView<>();
    private final Map<Integer, ComboBox<Use>> useBoxes = new HashMap<>();
    private final VBox root = new VBox(10, layout, preview, assumptions);

    /** @param changed is run whenever the sheet has to be read again */
    ColumnsPage(ImportModel model, Runnable changed) {
        this.model = model;
        this.changed = changed;
        preview.setAccessibleText("Preview of the sheet");
        preview.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "import-preview");
        VBox.setVgrow(preview, Priority.ALWAYS);
        show();
    }

    Node node() {
        return root;
    }

    private void show() {
        showLayout();
        showPreview();
        showAssumptions();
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
        if (model.isTurned()) {
            controls.add(Nodes.label("Below, the file's rows are shown as columns.", Styles.TEXT_MUTED));
        }
        layout.getChildren().setAll(controls);
    }

    private void showPreview() {
        Mapping mapping = model.mapping();
        preview.getItems().setAll(mapping.rows().limit(PREVIEW_ROWS).boxed().toList());
        useBoxes.clear();
        preview.getColumns()
                .setAll(IntStream.range(0, Math.min(mapping.uses().size(), Limits.RES + 20))
                        .mapToObj(index -> column(mapping, index))
                        .toList());
        dimUnused();
    }

    private TableColumn<Integer, String> column(Mapping mapping, int index) {
        String header = mapping.header(index).isEmpty() ? "(no heading)" : mapping.header(index);
        ComboBox<Use> use = Choices.box(
                "use-" + index,
                "Use of " + header,
                mapping.shape().uses(),
                mapping.uses().get(index),
                Use::label,
                picked -> setUse(index, picked));
        use.setMaxWidth(Double.MAX_VALUE);
        useBoxes.put(index, use);
        Label name = new Label(header);
        name.setTooltip(new Tooltip(header));
        TableColumn<Integer, String> column = new TableColumn<>();
        column.setGraphic(new VBox(4, name, use));
        column.setSortable(false);
        column.setReorderable(false);
        int longest = preview.getItems().stream()
                .limit(20)
                .mapToInt(row -> mapping.grid().shown(row, index).length())
                .max()
                .orElse(0);
        column.setPrefWidth(Math.min(230, Math.max(132, 24 + 7.5 * Math.max(longest, header.length()))));
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(mapping.grid().shown(cell.getValue(), index)));
        return column;
    }

    private void setUse(int column, Use use) {
        if (model.mapping().uses().get(column) != use) {
            model.setUse(column, use);
            useBoxes.forEach((index, box) -> box.setValue(model.mapping().uses().get(index)));
            dimUnused();
            showAssumptions();
            changed.run();
        }
    }

    private void dimUnused() {
        for (int index = 0; index < preview.getColumns().size(); index++) {
            List<String> styles = preview.getColumns().get(index).getStyleClass();
            styles.remove("unused");
            if (model.mapping().uses().get(index) == Use.NONE) {
                styles.add("unused");
            }
        }
    }

    private void showAssumptions() {
        Mapping mapping = model.mapping();
        Assumptions now = model.assumptions();
        List<Node> controls = new ArrayList<>();
        if (Stream.of(Use.TIME, Use.STEP_TIME, Use.VISIT, Use.CAPACITY).anyMatch(mapping.uses()::contains)) {
            controls.add(Choices.labelled(
                    mapping.shape() == Shape.SKILLS ? "Capacities are in" : "Times are in",
                    Choices.box(
                            "unit",
                            "Unit of time",
                            List.of(Unit.values()),
                            now.unit(),
                            unit -> unit.label()
                                    + (unit == Unit.HOURS ? " (or h:mm)" : unit == Unit.MINUTES ? " (or m:ss)" : ""),
                            unit -> assume(
                                    old -> new Assumptions(unit, old.wholeRow(), old.notation(), old.marks())))));
        }
        if (Use.anyTime(mapping.uses())) {
            controls.add(Choices.labelled(
                    "Each time is for",
                    Choices.box(
                            "whole-row",
                            "What each time is for",
                            List.of(false, true),
                            now.wholeRow(),
                            whole -> whole ? "the whole row" : "one unit",
                            whole -> assume(old -> new Assumptions(old.unit(), whole, old.notation(), old.marks())))));
        }
        if (!controls.isEmpty()
                || mapping.uses().contains(Use.DEMAND)
                || mapping.uses().contains(Use.COST)) {
            controls.add(Choices.labelled(
                    "Decimal mark",
                    Choices.box(
                            "notation",
                            "Decimal mark",
                            List.of(Notation.UNKNOWN, Notation.POINT, Notation.COMMA),
                            now.notation() == Notation.MIXED ? Notation.UNKNOWN : now.notation(),
                            notation -> notation == Notation.POINT
                                    ? "point"
                                    : notation == Notation.COMMA ? "comma" : "not known",
                            notation -> assume(
                                    old -> new Assumptions(old.unit(), old.wholeRow(), notation, old.marks())))));
        }
        if (mapping.shape() == Shape.SKILLS) {
            controls.add(new Label("Marks that count as able:"));
            mapping.marks().stream()
                    .limit(MOST_MARKS)
                    .forEach(mark -> controls.add(Choices.check(
                            "mark-" + mark, mark, now.marks().contains(mark), counts -> count(mark, counts))));
        }
        assumptions.getChildren().setAll(controls);
    }

    private void count(String mark, boolean counts) {
        assume(old -> new Assumptions(
                old.unit(),
                old.wholeRow(),
                old.notation(),
                Stream.concat(old.marks().stream(), Stream.of(mark))
                        .filter(each -> counts || !each.equals(mark))
                        .collect(Collectors.toSet())));
    }

    private void assume(UnaryOperator<Assumptions> change) {
        model.setAssumptions(change.apply(model.assumptions()));
        changed.run();
    }
}
