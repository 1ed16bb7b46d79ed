package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.tables.Notation;
import cellplanner.tables.importing.Assumptions;
import cellplanner.tables.importing.Guess;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Question;
import cellplanner.tables.importing.Topic;
import cellplanner.ui.theme.Nodes;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** How the sheet is read. What the file leaves open comes first, and stays in its place once it is answered. */
final class QuestionsPane {
    private static final int MOST_MARKS = 16;
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    private final ImportModel model;
    private final Runnable changed;
    private final VBox asked = new VBox(8);
    private final VBox guessed = new VBox(8);
    private final VBox others = new VBox(8);
    private final Map<Topic, Card> cards = new EnumMap<>(Topic.class);
    private final VBox root;
    private @Nullable Mapping shown;

    QuestionsPane(ImportModel model, Runnable changed) {
        this.model = model;
        this.changed = changed;
        ScrollPane scroll = Nodes.scrolling(new VBox(8, asked, guessed, others));
        VBox.setVgrow(scroll, Priority.ALWAYS);
        root = Nodes.styled(new VBox(8, Nodes.label("How it is read", Styles.TEXT_BOLD), scroll), "import-side");
    }

    Node node() {
        return root;
    }

    /** The controls outlive a new reading, so that the user can go on typing in one. */
    void show(ImportModel.Read read) {
        if (!model.mapping().equals(shown)) {
            shown = model.mapping();
            cards.clear();
            showOthers(read.assumptions());
        }
        List<Question> questions = read.extract().details().questions();
        cards.keySet().retainAll(questions.stream().map(Question::topic).toList());
        questions.forEach(question -> cards.computeIfAbsent(question.topic(), topic -> new Card(question))
                .show(question));
        for (VBox list : List.of(asked, guessed)) {
            List<VBox> wanted = cards.values().stream()
                    .filter(card -> card.doubt.isVisible() == list.equals(asked))
                    .map(card -> card.box)
                    .toList();
            list.getChildren().retainAll(wanted);
            wanted.stream().filter(box -> !list.getChildren().contains(box)).forEach(list.getChildren()::add);
            Nodes.show(list, !wanted.isEmpty());
        }
    }

    private void showOthers(Assumptions assumptions) {
        Mapping mapping = model.mapping();
        others.getChildren().clear();
        Optional.ofNullable(Guess.doubt(mapping))
                .ifPresent(doubt ->
                        others.getChildren().add(Nodes.wrapping(doubt + " Check the choices above.", Styles.WARNING)));
        others.getChildren()
                .add(line(
                        "Decimal mark",
                        Choices.box(
                                "notation",
                                "Decimal mark",
                                List.of(Notation.UNKNOWN, Notation.POINT, Notation.COMMA),
                                assumptions.notation() == Notation.MIXED ? Notation.UNKNOWN : assumptions.notation(),
                                notation -> notation == Notation.POINT
                                        ? "point"
                                        : notation == Notation.COMMA ? "comma" : "not known",
                                notation -> {
                                    model.setNotation(notation);
                                    changed.run();
                                })));
        Set<String> counted = new HashSet<>(assumptions.marks());
        FlowPane marks = new FlowPane(14, 8);
        mapping.marks().stream()
                .limit(MOST_MARKS)
                .forEach(mark -> marks.getChildren()
                        .add(Choices.check("mark-" + mark, mark, counted.contains(mark), counts -> {
                            counted.remove(mark);
                            counted.addAll(counts ? Set.of(mark) : Set.of());
                            model.setMarks(counted);
                            changed.run();
                        })));
        if (!marks.getChildren().isEmpty()) {
            others.getChildren().add(line("Marks that count as able", marks));
        }
    }

    private static VBox line(String text, Region control) {
        Label label = new Label(text);
        label.setLabelFor(control);
        control.setMaxWidth(Double.MAX_VALUE);
        return new VBox(3, label, control);
    }

    /** One question, with its answers in a list, and a field where a number is an answer too. */
    private final class Card {
        private final Label doubt = Nodes.wrapping("");
        private final VBox box;

        Card(Question question) {
            Topic topic = question.topic();
            String answer = question.answer();
            Map<String, String> choices = topic.choices();
            ComboBox<String> list =
                    Nodes.choice(topic.key(), List.copyOf(choices.keySet()), key -> choices.getOrDefault(key, ""));
            list.setAccessibleText(topic.label());
            list.setPromptText("Choose…");
            list.setValue(choices.containsKey(answer) ? answer : null);
            TextField number = new TextField(answer == null || choices.containsKey(answer) ? "" : answer);
            number.setId(topic.key() + "-number");
            number.setAccessibleText(topic.label() + ", " + topic.numberLabel());
            number.setPrefColumnCount(4);
            list.valueProperty().addListener((property, old, value) -> {
                if (value != null) {
                    number.clear();
                    answer(topic, value);
                }
            });
            number.textProperty().addListener((property, old, text) -> {
                // Few batch sizes or bases have three decimals, so "1,000" is a thousand.
                String typed = text.strip().replaceAll(",(?=\\d{3}\\b)", "").replace(',', '.');
                boolean valid = topic.accepts(typed) && !typed.matches("\\D.*");
                number.pseudoClassStateChanged(Styles.STATE_DANGER, !valid && !text.isEmpty());
                if (valid) {
                    list.setValue(null);
                    answer(topic, typed);
                }
            });
            box = Nodes.styled(new VBox(6, doubt, line(topic.label(), list)), "import-question");
            if (!topic.numberLabel().isEmpty()) {
                HBox typed = Choices.labelled("or", number);
                typed.getChildren().add(new Label(topic.numberLabel()));
                box.getChildren().add(typed);
            }
        }

        void show(Question question) {
            doubt.setText(ImportAssistant.line(question.doubt()));
            Nodes.show(doubt, !question.doubt().message().isEmpty());
            box.pseudoClassStateChanged(PseudoClass.getPseudoClass("asked"), doubt.isVisible());
            box.pseudoClassStateChanged(OPEN, question.answer() == null);
        }

        private void answer(Topic topic, String answer) {
            model.answer(topic, answer);
            changed.run();
        }
    }
}
