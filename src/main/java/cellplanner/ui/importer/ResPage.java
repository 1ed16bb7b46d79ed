package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Words;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.Merge;
import cellplanner.tables.importing.Use;
import cellplanner.ui.theme.Nodes;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The second step: which operations make one RE. */
final class ResPage {

    private static final int MOST_SUGGESTIONS = 200;

    private final ImportModel model;
    private final Extract extract;
    private final Runnable changed;
    private final TableView<String> operations = ListTables.of("operations", "Operations and their resource elements");
    private final Map<Merge, CheckBox> suggestions = new LinkedHashMap<>();
    private final ComboBox<String> name = new ComboBox<>();

    private final VBox root;

    /** @param changed is run whenever the summary may have changed */
    ResPage(ImportModel model, Extract extract, List<Merge> merges, Runnable changed) {
        this.model = model;
        this.extract = extract;
        this.changed = changed;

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
                middle);
        refresh();
    }

    Node node() {
        return root;
    }

    private boolean skills() {
        return !model.mapping().shape().holdsWork();
    }

    private Node table() {
        operations.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        operations
                .getItems()
                .setAll(extract.operations().stream().sorted(ListTables.BY_NAME).toList());
        Map<String, BigDecimal> work = new HashMap<>();
        extract.parts()
                .forEach(part -> part.times()
                        .keySet()
                        .forEach(operation -> work.merge(operation, part.work(operation), BigDecimal::add)));
        ListTables.text(operations, skills() ? "Skill" : "Operation", 230, operation -> operation);
        ListTables.text(
                operations,
                "Resource element",
                200,
                operation -> model.re(operation) + (model.addsRe(operation) ? " (new)" : ""));
        if (Use.anyTime(extract.given())) {
            ListTables.hours(operations, "Work", operation -> work.getOrDefault(operation, BigDecimal.ZERO));
        }
        if (!extract.machines().isEmpty()) {
            ListTables.text(operations, "Done by", 230, operation -> Words.list(extract.machinesOf(operation), 4));
        }
        VBox.setVgrow(operations, Priority.ALWAYS);
        return operations;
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
        pane.getStyleClass().add("import-side");
        return pane;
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
        changed.run();
    }
}
