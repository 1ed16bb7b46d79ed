package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Item;
import cellplanner.plant.Unit;
import cellplanner.plant.Words;
import cellplanner.tables.importing.Capability;
import cellplanner.tables.importing.Capacities;
import cellplanner.tables.importing.Use;
import cellplanner.ui.theme.Nodes;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The third step: the rows and hours behind each capability, and a capacity for each machine and worker. */
final class ResourcesPage {
    private final ImportModel model;
    private final TableView<Item> capacities =
            ListTables.of("capacities", "Hours and capacity of each machine and worker");
    private final HBox root;

    ResourcesPage(ImportModel model) {
        this.model = model;
        VBox left = capabilities();
        VBox right = Nodes.styled(capacities(), "import-side", "wide");
        HBox.setHgrow(left, Priority.ALWAYS);
        root = new HBox(14, left, right);
    }

    Node node() {
        return root;
    }

    private VBox capabilities() {
        List<Capability> all = model.capabilities();
        TableView<Capability> table = ListTables.of("capabilities", "What each machine and worker was seen to do");
        table.getItems()
                .setAll(all.stream()
                        .sorted(Comparator.comparing((Capability each) -> !each.thin())
                                .thenComparing(each -> each.resource().kind())
                                .thenComparing(each -> each.resource().name(), ListTables.BY_NAME))
                        .toList());
        ListTables.control(table, "Can", 48, capability -> {
            CheckBox box = Choices.check(
                    "can-" + all.indexOf(capability),
                    "",
                    model.choices().isTicked(capability),
                    ticked -> model.tick(capability, ticked));
            box.setAccessibleText(capability.resource().name() + " can do " + capability.re());
            return box;
        });
        ListTables.text(
                table,
                "Machine or worker",
                210,
                capability -> capability.resource().name());
        ListTables.text(table, "Resource element", 190, Capability::re);
        if (Use.anyTime(model.extract().given())) {
            ListTables.hours(table, "Work", Capability::seconds);
        }
        ListTables.number(table, "Rows", capability -> BigDecimal.valueOf(capability.rows()), Words::number);
        long thin = all.stream().filter(Capability::thin).count();
        return new VBox(
                8,
                Nodes.label("Capabilities", Styles.TEXT_BOLD),
                thin == 0
                        ? Nodes.wrapping("The file shows these. Untick what a machine or worker should not be given.")
                        : Nodes.wrapping(
                                "The log has only a row or two, or no time, for the first " + (thin == 1 ? "one" : thin)
                                        + ". They may be wrong bookings, so they start unticked. A tick lets the plan give all of that work to it.",
                                Styles.WARNING),
                table);
    }

    private VBox capacities() {
        Map<Item, BigDecimal> worked = Capacities.worked(model.extract());
        capacities
                .getItems()
                .setAll(worked.keySet().stream()
                        .sorted(Comparator.comparing(Item::kind)
                                .thenComparing(item -> worked.getOrDefault(item, BigDecimal.ZERO)
                                        .negate()))
                        .toList());
        ListTables.text(capacities, "Machine or worker", 210, Item::name);
        ListTables.hours(capacities, "Work", item -> worked.getOrDefault(item, BigDecimal.ZERO));
        ListTables.control(capacities, "Capacity (h)", 108, this::capacity);
        return new VBox(
                8,
                Nodes.label("Capacities", Styles.TEXT_BOLD),
                Nodes.wrapping(
                        "Hours in the period of the demand. A worker who seldom appears gets only their own. Type over any proposal."),
                Choices.labelled(
                        "Propose",
                        Choices.box(
                                "capacity-rule",
                                "How to propose capacities",
                                List.of(Capacities.values()),
                                model.capacityRule(),
                                rule -> rule == Capacities.UNLIMITED && model.addsToOpen() ? "no change" : rule.label(),
                                rule -> {
                                    model.setCapacityRule(rule);
                                    capacities.refresh();
                                })),
                capacities);
    }

    /** The field takes digits only, so that what it shows is what counts. */
    private Node capacity(Item resource) {
        BigDecimal seconds = model.capacity(resource);
        TextField field = new TextField(
                seconds == null
                        ? ""
                        : Unit.HOURS.fromSeconds(seconds).stripTrailingZeros().toPlainString());
        field.setPromptText(model.addsToOpen() ? "no change" : "unlimited");
        field.setAccessibleText("Capacity of " + resource.name() + " in hours");
        field.setTextFormatter(new TextFormatter<>(
                change -> change.getControlNewText().matches("(\\d{1,9}(\\.\\d{0,2})?)?") ? change : null));
        field.textProperty()
                .addListener((property, old, text) -> model.setCapacity(
                        resource, text.isEmpty() ? null : Unit.HOURS.toSeconds(new BigDecimal(text))));
        return field;
    }
}
