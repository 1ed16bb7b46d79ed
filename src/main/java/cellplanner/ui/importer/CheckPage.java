package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import cellplanner.tables.Limits;
import cellplanner.tables.Names;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Reading;
import cellplanner.tables.importing.Details;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.ImportChoices;
import cellplanner.tables.importing.Use;
import cellplanner.tables.importing.WorkedLines;
import cellplanner.ui.theme.Nodes;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The last step: sums to check by hand, everything that was assumed, and the cells of a new plant. */
final class CheckPage {
    private static final int WORKED_LINES = 3;

    private final ImportModel model;
    private final CheckBox balanced;
    private final VBox root;

    /**
     * The plant as it will be.
     *
     * @param parts those that the file gives times for
     */
    record Preview(
            Plant plant,
            List<Part> parts,
            List<String> notices,
            @Nullable String objection) {
        /** It builds the tables, so it belongs in the background. */
        static Preview of(ImportChoices choices, Extract extract) {
            Plant plant = Reading.of(choices.tables(extract)).draft();
            Set<String> imported =
                    extract.parts().stream().map(part -> Names.key(part.name())).collect(Collectors.toSet());
            boolean timed = Use.anyTime(extract.given());
            List<Part> parts = plant.parts().stream()
                    .filter(part -> !part.times().isEmpty()
                            && (imported.isEmpty()
                                    ? extract.given().contains(Use.DEMAND)
                                    : timed && imported.contains(Names.key(part.name()))))
                    .toList();
            return new Preview(
                    plant,
                    parts,
                    Stream.concat(
                                    extract.notices().stream().map(ImportAssistant::line),
                                    choices.caveats(extract).stream())
                            .toList(),
                    choices.objection(extract));
        }
    }

    /** @param changed is run whenever the summary may have changed */
    CheckPage(ImportModel model, Preview preview, Runnable changed) {
        this.model = model;
        balanced = Choices.check("balanced", "", model.balanced(), model::setBalanced);
        VBox text = new VBox(6);
        if (!preview.parts().isEmpty()) {
            VBox sums = Nodes.styled(new VBox(4), "import-sums");
            WorkedLines.of(preview.parts(), preview.plant().units().time(), WORKED_LINES)
                    .forEach(line -> sums.getChildren().add(Nodes.wrapping(line)));
            sums.getChildren()
                    .add(Nodes.wrapping(WorkedLines.total(preview.plant().parts()), Styles.TEXT_BOLD));
            text.getChildren().addAll(Nodes.label("Do these sums look right?", Styles.TEXT_BOLD), sums);
        }
        text.getChildren()
                .add(Nodes.label(
                        preview.notices().isEmpty() ? "Nothing was skipped or assumed." : "What was skipped or assumed",
                        Styles.TEXT_BOLD));
        preview.notices().forEach(notice -> text.getChildren().add(Nodes.wrapping(notice)));
        ScrollPane left = Nodes.scrolling(text);
        HBox.setHgrow(left, Priority.ALWAYS);
        HBox middle = new HBox(14, left);
        if (!preview.parts().isEmpty()) {
            middle.getChildren().add(workByRe(preview.plant()));
        } else if (!model.extract().details().updates().isEmpty()) {
            middle.getChildren().add(updates(preview.plant()));
        }
        VBox.setVgrow(middle, Priority.ALWAYS);
        root = new VBox(10, middle, target(changed));
    }

    Node node() {
        return root;
    }

    private static Node workByRe(Plant plant) {
        Map<String, BigDecimal> work = new LinkedHashMap<>();
        plant.parts()
                .forEach(part -> part.times().keySet().forEach(re -> work.merge(re, part.work(re), BigDecimal::add)));
        TableView<Map.Entry<String, BigDecimal>> table = ListTables.of("work", "Machine work on each resource element");
        table.getItems()
                .setAll(work.entrySet().stream()
                        .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                        .toList());
        ListTables.text(table, "Resource element", 220, Map.Entry::getKey);
        ListTables.hours(table, "Work", Map.Entry::getValue);
        return Nodes.styled(new VBox(table), "import-side");
    }

    private Node updates(Plant plant) {
        TableView<Details.Update> table = ListTables.of("updates", "The values in the list");
        table.getItems().setAll(model.extract().details().updates());
        ListTables.text(table, "Name", 170, update -> update.item().name());
        ListTables.text(table, "Field", 120, update -> update.use().label());
        ListTables.text(table, "New value", 110, update -> {
            BigDecimal number = update.number();
            return number == null
                    ? update.text()
                    : update.use() == Use.CAPACITY ? plant.units().work(number) : Words.number(number);
        });
        return Nodes.styled(new VBox(table), "import-side", "wide");
    }

    private Node target(Runnable changed) {
        FlowPane row = new FlowPane(18, 8);
        if (model.addsToOpen()) {
            row.getChildren()
                    .add(
                            new Label(
                                    "This updates the open plant by name, and removes nothing. The result is saved as a new workbook."));
        } else {
            row.getChildren()
                    .add(Choices.labelled(
                            "Cells",
                            Choices.box(
                                    "cells",
                                    "Number of cells",
                                    IntStream.rangeClosed(1, Limits.CELLS)
                                            .boxed()
                                            .toList(),
                                    model.cells(),
                                    String::valueOf,
                                    cells -> {
                                        model.setCells(cells);
                                        showLimits();
                                    })));
            if (!model.extract().parts().isEmpty()) {
                showLimits();
                row.getChildren().add(balanced);
            }
        }
        if (model.lacksMachines()) {
            row.getChildren()
                    .add(Choices.check("own-machines", "Add a machine for each operation", model.ownMachines(), own -> {
                        model.setOwnMachines(own);
                        changed.run();
                    }));
        }
        return row;
    }

    private void showLimits() {
        Size size = NewPlant.balanced(model.extract().parts().size(), model.cells());
        balanced.setText("Keep cells of similar size: " + size.min() + " to " + Kind.PART.count(size.max())
                + " each. Without limits, one cell takes nearly all.");
    }
}
