package cellplanner.ui.whatif;

import cellplanner.plan.Plan;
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
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** What to sweep, over which range, and for how long at each point. */
final class SweepForm extends HBox {
    private static final int AMOUNTS_WIDTH = 18;

    private final ComboBox<SweepSubject> subject = new ComboBox<>();
    private final TextField from = field("sweep-from");
    private final TextField to = field("sweep-to");
    private final TextField step = field("sweep-step");
    private final TextField amounts = field("sweep-amounts");

    private final ComboBox<Integer> seconds = new ComboBox<>(FXCollections.observableArrayList(1, 2, 5, 10, 30, 60));
    private @Nullable Plant plant;
    private @Nullable Plan plan;

    SweepForm(Button run) {
        getStyleClass().add("sweep-form");
        subject.setId("sweep-subject");
        subject.setMaxWidth(Double.MAX_VALUE);
        seconds.setId("sweep-seconds");
        seconds.setValue(2);
        step.disableProperty().bind(subject.valueProperty().map(SweepSubject::isCells));
        subject.valueProperty().addListener((property, was, now) -> {
            if (now != null && plant != null) {
                fill(now, now.suggestion(plant, plan));
            }
        });
        Nodes.growing(add("Vary", subject));
        add("From", from);
        add("To", to);
        add("Step", step);
        add("Amounts", amounts);
        amounts.setPrefColumnCount(AMOUNTS_WIDTH);
        Nodes.show(amounts.getParent(), false);
        add("Seconds each", Nodes.fixed(seconds));
        getChildren().add(run);
        List.of(from, to, step, amounts).forEach(field -> field.setOnAction(event -> run.fire()));
    }

    void offer(Plant now, @Nullable Plan shown) {
        plan = shown;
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
        if (chosen.isMoney()) {
            return chosen.sweep(swept, SweepSubject.amounts(amounts.getText()));
        }
        List<BigDecimal> typed = Sweep.range(
                chosen.number(from.getText(), "From"),
                chosen.number(to.getText(), "To"),
                chosen.isCells() ? BigDecimal.ONE : chosen.number(step.getText(), "Step"));
        return chosen.sweep(
                swept, typed.stream().map(each -> chosen.value(swept, each)).toList());
    }

    private void fill(SweepSubject chosen, List<String> suggestion) {
        for (TextField field : List.of(from, to, step, amounts)) {
            Nodes.show(field.getParent(), field.equals(amounts) == chosen.isMoney());
        }
        if (chosen.isMoney()) {
            amounts.setText(String.join("  ", suggestion));
        } else {
            from.setText(suggestion.get(0));
            to.setText(suggestion.get(1));
            step.setText(suggestion.get(2));
        }
    }

    private VBox add(String name, Control control) {
        Label label = Nodes.fixed(Nodes.label(name, "note"));
        label.setLabelFor(control);

        VBox column = Nodes.column("lines", label, control);
        getChildren().add(column);
        return column;
    }

    private static TextField field(String id) {
        TextField field = Nodes.fixed(new TextField());
        field.setId(id);
        field.setPrefColumnCount(3);
        return field;
    }
}
