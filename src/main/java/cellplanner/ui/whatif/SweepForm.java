package cellplanner.ui.whatif;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import cellplanner.study.Sweep;
import cellplanner.ui.theme.Nodes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** What to sweep, over which range, and for how long at each point. */
final class SweepForm extends GridPane {
    private static final String CELLS = "Cells, with size limits to match";
    private static final String SAME_CELLS = "Cells, with today's size limits";
    private static final String DEMAND = "Demand for all parts";
    private static final int CELLS_EITHER_SIDE = 2;

    /** @param resource the machine or worker whose capacity varies, or null for the cells or the demand */
    private record Subject(String label, @Nullable Item resource) {
        boolean isCells() {
            return label.equals(CELLS) || label.equals(SAME_CELLS);
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private final ComboBox<Subject> subject = new ComboBox<>();
    private final TextField from = field("sweep-from");
    private final TextField to = field("sweep-to");
    private final TextField step = field("sweep-step");
    private final ComboBox<Integer> seconds = new ComboBox<>(FXCollections.observableArrayList(1, 2, 5, 10, 30, 60));
    private int cells;

    SweepForm(Button run) {
        getStyleClass().add("sweep-form");
        subject.setId("sweep-subject");
        GridPane.setHgrow(Nodes.growing(subject), Priority.ALWAYS);
        seconds.setId("sweep-seconds");
        seconds.setValue(2);
        step.disableProperty().bind(subject.valueProperty().map(Subject::isCells));
        subject.valueProperty().addListener((property, was, now) -> {
            if (now != null) {
                suggestRange();
            }
        });
        add("Vary", subject);
        add("From", from);
        add("To", to);
        add("Step", step);
        add("Seconds each", Nodes.fixed(seconds));
        add(run, getColumnCount(), 1);
        List.of(from, to, step).forEach(field -> field.setOnAction(event -> run.fire()));
    }

    void offer(Plant plant) {
        List<Subject> subjects = new ArrayList<>(
                List.of(new Subject(CELLS, null), new Subject(SAME_CELLS, null), new Subject(DEMAND, null)));
        for (Kind kind : Kind.resources()) {
            plant.resources(kind).stream()
                    .filter(resource -> resource.capacity() != null)
                    .forEach(resource -> subjects.add(
                            new Subject("Capacity of " + resource.name(), new Item(kind, resource.name()))));
        }
        cells = plant.cells();
        if (!subjects.equals(subject.getItems())) {
            Subject chosen = subject.getValue();
            subject.setValue(null);
            subject.getItems().setAll(subjects);
            subject.setValue(subjects.contains(chosen) ? chosen : subjects.get(0));
        }
    }

    private String subject() {
        return subject.getValue().label();
    }

    /** What follows each of the sweep's values. */
    String axisUnit(Units units) {
        return subject.getValue().resource() != null ? " " + units.capacity().symbol() : inPercent() ? "%" : "";
    }

    private boolean inPercent() {
        return !subject.getValue().isCells();
    }

    Duration perPoint() {
        return Duration.ofSeconds(seconds.getValue());
    }

    /** @throws IllegalArgumentException with a message for the user */
    Sweep sweep(Plant plant) {
        List<BigDecimal> values = Sweep.range(
                number(from, "From"), number(to, "To"), inPercent() ? number(step, "Step") : BigDecimal.ONE);
        Item resource = subject.getValue().resource();
        if (resource == null) {
            return switch (subject()) {
                case CELLS -> Sweep.resizedCells(plant, values);
                case SAME_CELLS -> Sweep.cells(plant, values);
                default -> Sweep.demand(plant, values);
            };
        }
        BigDecimal today = Objects.requireNonNull(plant.resource(resource).capacity());
        Unit unit = plant.units().capacity();
        return Sweep.capacity(
                plant,
                resource,
                values.stream()
                        .map(percent -> unit.fromSeconds(today.multiply(percent).movePointLeft(2)))
                        .toList());
    }

    private BigDecimal number(TextField field, String name) {
        String text = field.getText().replace("%", "").strip();
        if (!text.matches("\\d{1,6}")) {
            throw new IllegalArgumentException(
                    name + " must be a whole " + (inPercent() ? "percentage, such as 120%." : "number of cells."));
        }
        return new BigDecimal(text);
    }

    private void suggestRange() {
        List<String> range = switch (subject()) {
            case CELLS, SAME_CELLS ->
                List.of(
                        String.valueOf(Math.max(Math.min(2, cells), cells - CELLS_EITHER_SIDE)),
                        String.valueOf(cells + CELLS_EITHER_SIDE),
                        "1");
            case DEMAND -> List.of("80%", "140%", "10%");
            default -> List.of("50%", "200%", "25%");
        };
        from.setText(range.get(0));
        to.setText(range.get(1));
        step.setText(range.get(2));
    }

    private void add(String name, Control control) {
        Label label = Nodes.fixed(Nodes.label(name, "note"));
        label.setLabelFor(control);
        addColumn(getColumnCount(), label, control);
    }

    private static TextField field(String id) {
        TextField field = Nodes.fixed(new TextField());
        field.setId(id);
        field.setPrefColumnCount(3);
        return field;
    }
}
