package cellplanner.ui.whatif;

import atlantafx.base.theme.Styles;
import cellplanner.files.Scenario;
import cellplanner.solver.Outcome;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The list of scenarios, and the ticked ones side by side. */
final class ScenariosView extends VBox {
    private static final double NAME_WIDTH = 170;
    private static final double NARROWEST_COLUMN = 130;
    private static final double PICTURE_COLUMN = 300;

    private final Scenarios scenarios;
    private final Lane comparing;
    private final VBox list = Nodes.column("scenario-list");
    private final StackPane table = new StackPane();
    private List<Object> listed = List.of();
    private List<Object> compared = List.of();
    private @Nullable Comparison comparison;

    ScenariosView(Document document, Planner planner) {
        scenarios = new Scenarios(document, planner);
        comparing = planner.lane("comparison");
        Button keep = Nodes.button("Keep as a scenario…", this::keep, Styles.SMALL, Styles.ACCENT);
        Label hint = Nodes.wrapping("A scenario keeps the inputs and their plan in the workbook.", "note");
        table.setId("comparison");
        ScrollPane scroll = Nodes.scrolling(Nodes.column("page", list, table));
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(Nodes.styled(Nodes.row(Nodes.growing(hint), keep), "view-bar"), scroll);
        InvalidationListener changed = observable -> refresh();
        scenarios.all().addListener(changed);
        scenarios.leftOut().addListener(changed);
        Nodes.onChange(
                this::refresh,
                sceneProperty(),
                document.readingProperty(),
                document.planProperty(),
                planner.searchingProperty(),
                planner.outOfDateProperty());
    }

    void keep() {
        ask("Keep as a scenario", "Keep", null, scenarios::keep);
    }

    Node picture() {
        if (comparison == null) {
            return this;
        }
        GridPane grid = grid(comparison);
        grid.setPrefWidth(NAME_WIDTH + PICTURE_COLUMN * comparison.names().size());
        return Nodes.column("page", grid);
    }

    private void refresh() {
        if (getScene() == null) {
            return;
        }
        List<Scenario> all = List.copyOf(scenarios.all());
        List<Boolean> onScreen = all.stream().map(scenarios::onScreen).toList();
        if (!listed.equals(List.of(all, onScreen))) {
            listed = List.of(all, onScreen);
            list.getChildren().setAll(all.stream().map(this::row).toList());
            if (all.isEmpty()) {
                list.getChildren()
                        .add(Nodes.wrapping(
                                "No scenarios yet. Keep this one, change something, and compare the two here.",
                                "muted"));
            }
        }
        List<Scenario> columns = scenarios.compared();
        List<Optional<Outcome>> outcomes = columns.stream()
                .map(scenarios::outcome)
                .map(Optional::ofNullable)
                .toList();
        if (!compared.equals(List.of(columns, outcomes))) {
            compared = List.of(columns, outcomes);
            comparing.compute(() -> Comparison.of(columns, outcomes), result -> {
                comparison = result;
                table.getChildren().setAll(grid(result));
            });
        }
    }

    private Node row(Scenario scenario) {
        String name = scenario.name();
        CheckBox compare = new CheckBox(name);
        compare.setMnemonicParsing(false);
        compare.setTooltip(new Tooltip("Tick to compare"));
        compare.setSelected(!scenarios.leftOut().contains(name));
        compare.setOnAction(event -> {
            if (!scenarios.leftOut().remove(name)) {
                scenarios.leftOut().add(name);
            }
        });
        Node use = scenarios.onScreen(scenario)
                ? Nodes.fixed(Nodes.label("On screen", "badge"))
                : Nodes.button("Switch to it", () -> switchTo(scenario), Styles.SMALL);
        use.setAccessibleHelp(name);
        MenuButton more = Nodes.fixed(Nodes.styled(new MenuButton("Edit"), Styles.SMALL, Styles.FLAT));
        more.setAccessibleText("Edit " + name);
        more.getItems()
                .addAll(
                        Nodes.item(
                                "Name and note…",
                                () -> ask(
                                        "Name and note",
                                        "OK",
                                        scenario,
                                        (newName, note) -> scenarios.rename(scenario, newName, note))),
                        confirmed("Replace with what is on screen…", "Replace", scenario, scenarios::update),
                        confirmed("Delete…", "Delete", scenario, scenarios::delete));
        return Nodes.row(compare, Nodes.gap(), use, more);
    }

    private void switchTo(Scenario scenario) {
        ButtonType keep = Dialogs.main("Keep, then switch…");
        ButtonType discard = Dialogs.other("Switch without keeping");
        ButtonType answer = !scenarios.unkept()
                ? discard
                : Dialogs.ask(
                        getScene().getWindow(),
                        "Keep what is on screen first?",
                        "No scenario holds these inputs and this plan. Switching to " + scenario.name()
                                + " replaces them.",
                        keep,
                        discard,
                        Dialogs.CANCEL);
        if (answer.equals(keep)) {
            ask("Keep as a scenario", "Keep", null, (name, note) -> scenarios.keepAndSwitch(name, note, scenario));
        } else if (answer.equals(discard)) {
            scenarios.switchTo(scenario);
        }
    }

    private MenuItem confirmed(String label, String action, Scenario scenario, Consumer<Scenario> then) {
        return Nodes.item(label, () -> {
            String heading = action + " " + scenario.name() + "?";
            if (Dialogs.confirm(getScene().getWindow(), heading, "Its inputs and plan will be gone.", action)) {
                then.accept(scenario);
            }
        });
    }

    private void ask(String heading, String action, @Nullable Scenario edited, BiConsumer<String, String> then) {
        TextField name = new TextField(edited == null ? scenarios.freeName() : edited.name());
        TextField note = new TextField(edited == null ? "" : edited.note());
        name.setId("scenario-name");
        name.setAccessibleText("Name");
        note.setId("scenario-note");
        note.setAccessibleText("Note");
        note.setPromptText("What is different, and why (optional)");
        Label objection = Nodes.label("", Styles.DANGER);
        objection.textProperty().bind(name.textProperty().map(text -> scenarios.objection(text, edited)));
        ButtonType ok = Dialogs.main(action);
        Dialog<ButtonType> dialog = Dialogs.create(
                getScene().getWindow(),
                heading,
                new VBox(6, Nodes.label("Name"), name, objection, Nodes.label("Note"), note),
                ok,
                Dialogs.CANCEL);
        dialog.getDialogPane()
                .lookupButton(ok)
                .disableProperty()
                .bind(name.textProperty()
                        .map(text -> text.isBlank()
                                || !scenarios.objection(text, edited).isEmpty()));
        name.requestFocus();
        Platform.runLater(name::requestFocus);
        dialog.showAndWait().filter(ok::equals).ifPresent(pressed -> then.accept(name.getText(), note.getText()));
    }

    private static GridPane grid(Comparison comparison) {
        GridPane grid = Nodes.styled(new GridPane(), "comparison");
        ColumnConstraints column = new ColumnConstraints(NARROWEST_COLUMN, NARROWEST_COLUMN, Double.MAX_VALUE);
        column.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().add(new ColumnConstraints(NAME_WIDTH));
        grid.getColumnConstraints()
                .addAll(Collections.nCopies(comparison.names().size(), column));
        add(grid, new Comparison.Line("", comparison.names()), "heading");
        comparison.results().forEach(line -> add(grid, line, "result"));
        if (!comparison.inputs().isEmpty()) {
            add(
                    grid,
                    new Comparison.Line(
                            "Inputs that differ",
                            Collections.nCopies(comparison.names().size(), "")),
                    "heading");
            comparison.inputs().forEach(line -> add(grid, line, "input"));
        }
        return grid;
    }

    private static void add(GridPane grid, Comparison.Line line, String style) {
        int row = grid.getRowCount();
        grid.add(square(line.name(), style, "line-name"), 0, row);
        for (int i = 0; i < line.values().size(); i++) {
            boolean best = line.best().contains(i);
            Label value = square(line.values().get(i) + (best ? " · lowest" : ""), style, best ? "best" : "value");
            value.setAccessibleHelp(line.name());
            grid.add(value, i + 1, row);
        }
    }

    private static Label square(String text, String... styleClasses) {
        Label label = Nodes.wrapping(text, styleClasses);
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return label;
    }
}
