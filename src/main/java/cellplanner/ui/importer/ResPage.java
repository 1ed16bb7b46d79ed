package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Kind;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import cellplanner.tables.Limits;
import cellplanner.tables.NewPlant;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.Merge;
import cellplanner.tables.importing.Shape;
import cellplanner.ui.theme.Nodes;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The second step: which operations make one RE, and which plant they go into. */
final class ResPage {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private static final int MOST_SUGGESTIONS = 200;

    private final ImportModel model;
    private final Extract extract;
    private final Runnable changed;
    private final TableView<String> operations = new TableView<>();
    private final Map<Merge, CheckBox> suggestions = new LinkedHashMap<>();
    private final ComboBox<String> name = new ComboBox<>();
    private final FlowPane newPlant = new FlowPane(18, 8);
    private final CheckBox balanced;
    private final VBox root;

    /** @param changed is run whenever the summary may have changed */
    ResPage(ImportModel model, Extract extract, List<Merge> merges, Runnable changed) {
        this.model = model;
        this.extract = extract;
        this.changed = changed;
        balanced = Choices.check("balanced", "", model.balanced(), model::setBalanced);
        VBox left = new VBox(8, table(), mergeBar());
        HBox.setHgrow(left, Priority.ALWAYS);
        HBox middle = new HBox(14, left, suggestions(merges));
        VBox.setVgrow(middle, Priority.ALWAYS);
        root = new VBox(
                10,
                Nodes.wrapping(
                        skills()
                                ? "Each skill becomes a resource element (RE). Where the plant calls it something else, select it and merge it into that RE."
                                : "Each operation becomes a resource element (RE). Merge those that the same kind of machine can do: their times add up, and whoever does one of them offers the whole RE."),
                middle,
                target(),
                newPlant);
        refresh();
    }

    Node node() {
        return root;
    }

    private boolean skills() {
        return model.mapping().shape() == Shape.SKILLS;
    }

    private Node table() {
        operations.setId("operations");
        operations.setAccessibleText("Operations and their resource elements");
        operations.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED);
        operations.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        operations.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        operations
                .getItems()
                .setAll(extract.operations().stream()
                        .sorted(Comparator.comparing(ResPage::sortKey, String.CASE_INSENSITIVE_ORDER))
                        .toList());
        column(skills() ? "Skill" : "Operation", 1, operation -> operation);
        column("Resource element", 1, operation -> model.re(operation) + (model.addsRe(operation) ? " (new)" : ""));
        if (!extract.machines().isEmpty()) {
            column("Done by", 2, operation -> Words.list(extract.machinesOf(operation), 3));
        }
        VBox.setVgrow(operations, Priority.ALWAYS);
        return operations;
    }

    private void column(String title, int share, Function<String, String> value) {
        TableColumn<String, String> column = new TableColumn<>(title);
        column.setPrefWidth(share * 160);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(value.apply(cell.getValue())));
        operations.getColumns().add(column);
    }

    private Node mergeBar() {
        List<String> selected = operations.getSelectionModel().getSelectedItems();
        name.setId("re-name");
        name.setEditable(true);
        name.setAccessibleText("Name of the resource element");
        name.setPromptText("Name of the RE");
        name.setMaxWidth(Double.MAX_VALUE);
        name.setPrefWidth(160);
        HBox.setHgrow(name, Priority.ALWAYS);
        Button merge = button("Merge selected into", () -> {
            String typed = name.getEditor().getText();
            model.merge(selected, typed.isBlank() ? model.re(selected.get(0)) : typed);
        });
        Button separate = button("Separate", () -> model.merge(selected, ""));
        merge.disableProperty()
                .bind(operations.getSelectionModel().selectedItemProperty().isNull());
        separate.disableProperty().bind(merge.disableProperty());
        return new HBox(8, merge, name, separate);
    }

    private Node suggestions(List<Merge> merges) {
        VBox list = new VBox(10);
        for (Merge merge : merges.subList(0, Math.min(merges.size(), MOST_SUGGESTIONS))) {
            CheckBox box = Choices.check("merge-" + suggestions.size(), merge.re(), false, accepted -> {
                model.merge(merge.operations(), accepted ? merge.re() : "");
                refresh();
            });
            box.setWrapText(true);
            suggestions.put(merge, box);
            list.getChildren()
                    .add(new VBox(
                            2,
                            box,
                            Nodes.wrapping(
                                    Words.list(merge.operations(), 4) + ": " + merge.reason() + ".",
                                    Styles.TEXT_MUTED,
                                    Styles.TEXT_SMALL)));
        }
        if (merges.isEmpty()) {
            list.getChildren()
                    .add(Nodes.wrapping("No operations have similar names or the same machines.", Styles.TEXT_MUTED));
        }
        Button all = button("Accept all", () -> merges.forEach(merge -> model.merge(merge.operations(), merge.re())));
        all.setDisable(merges.isEmpty());
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        HBox title = new HBox(Nodes.label("Suggested merges", Styles.TEXT_BOLD), Nodes.gap(), all);
        title.setAlignment(Pos.CENTER_LEFT);
        VBox pane = new VBox(8, title, scroll);
        pane.getStyleClass().add("import-suggestions");
        return pane;
    }

    private Node target() {
        FlowPane row = new FlowPane(18, 8);
        if (model.canAddToOpen()) {
            row.getChildren()
                    .add(Choices.labelled(
                            "Import into",
                            Choices.box(
                                    "target",
                                    "Where to import",
                                    List.of(false, true),
                                    model.addsToOpen(),
                                    adds -> adds ? "the open plant" : "a new plant",
                                    adds -> {
                                        model.setAddsToOpen(adds);
                                        refresh();
                                    })));
        }
        if (model.lacksMachines()) {
            row.getChildren()
                    .add(Choices.check("own-machines", "Add a machine for each operation", model.ownMachines(), own -> {
                        model.setOwnMachines(own);
                        refresh();
                    }));
        }
        newPlant.getChildren()
                .add(Choices.labelled(
                        "Cells",
                        Choices.box(
                                "cells",
                                "Number of cells",
                                IntStream.rangeClosed(1, Limits.CELLS).boxed().toList(),
                                model.cells(),
                                String::valueOf,
                                cells -> {
                                    model.setCells(cells);
                                    refresh();
                                })));
        if (!extract.parts().isEmpty()) {
            newPlant.getChildren().add(balanced);
        }
        row.setManaged(!row.getChildren().isEmpty());
        return row;
    }

    private Button button(String text, Runnable action) {
        return Nodes.button(text, () -> {
            action.run();
            refresh();
        });
    }

    private void refresh() {
        operations.refresh();
        suggestions.forEach((merge, box) -> box.setSelected(model.isMerged(merge)));
        name.getItems()
                .setAll(Stream.concat(
                                model.openRes().stream(),
                                extract.operations().stream().map(model::re))
                        .distinct()
                        .toList());
        Size size = NewPlant.balanced(extract.parts().size(), model.cells());
        balanced.setText("Keep cells of similar size: " + size.min() + " to " + Kind.PART.count(size.max())
                + " each. Without limits, one cell takes nearly all.");
        Nodes.show(newPlant, !model.addsToOpen());
        changed.run();
    }

    /** Pads numbers, so that "Op 2" comes before "Op 10". */
    private static String sortKey(String name) {
        return DIGITS.matcher(name).replaceAll(number -> "%12s".formatted(number.group()));
    }
}
