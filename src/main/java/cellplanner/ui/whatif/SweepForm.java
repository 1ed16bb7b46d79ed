package cellplanner.ui.whatif;

import cellplanner.plant.Plant;
import cellplanner.study.Sweep;
import cellplanner.ui.theme.Nodes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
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
    private final ComboBox<SweepSubject> subject = new ComboBox<>();
    private final TextField from = field("sweep-from");
    private final TextField to = field("sweep-to");
    private final TextField step = field("sweep-step");
    private final ComboBox<Integer> seconds = new ComboBox<>(FXCollections.observableArrayList(1, 2, 5, 10, 30, 60));
    private @Nullable Plant plant;

    SweepForm(Button run) {
        getStyleClass().add("sweep-form");
        subject.setId("sweep-subject");
        GridPane.setHgrow(Nodes.growing(subject), Priority.ALWAYS);
        seconds.setId("sweep-seconds");
        seconds.setValue(2);
        step.disableProperty().bind(subject.valueProperty().map(SweepSubject::isCells));
        subject.valueProperty().addListener((property, was, now) -> {
            if (now != null && plant != null) {
                setRange(now.suggestedRange(plant));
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

    void offer(Plant now) {
        List<SweepSubject> subjects = SweepSubject.of(now);
        plant = now;
        if (!subjects.equals(subject.getItems())) {
            SweepSubject chosen = subject.getValue();
            subject.setValue(null);
            subject.getItems().setAll(subjects);
            subject.setValue(subjects.contains(chosen) ? chosen : subjects.get(0));
        }
    }

    SweepSubject subject() {
        return subject.getValue();
    }

    void choose(SweepSubject wanted) {
        if (subject.getItems().contains(wanted)) {
            subject.setValue(wanted);
        }
    }

    Duration perPoint() {
        return Duration.ofSeconds(seconds.getValue());
    }

    /** @throws IllegalArgumentException with a message for the user */
    Sweep sweep(Plant swept) {
        SweepSubject chosen = subject();
        List<BigDecimal> typed = Sweep.range(
                chosen.number(from.getText(), "From"),
                chosen.number(to.getText(), "To"),
                chosen.isCells() ? BigDecimal.ONE : chosen.number(step.getText(), "Step"));
        return chosen.sweep(
                swept, typed.stream().map(each -> chosen.value(swept, each)).toList());
    }

    private void setRange(List<String> range) {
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
