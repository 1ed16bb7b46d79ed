package cellplanner.ui.problems;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Words;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.TableId;
import cellplanner.ui.document.Document;
import cellplanner.ui.document.Place;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A line that sums up the latest reading, over a list that opens by itself when there is something to fix or know. */
public final class ProblemsPane extends VBox {
    private static final int TALLEST = 116;

    // For a guess at the height of a message: the characters on a line, those that its place takes, and pixels.
    private static final int LINE_LENGTH = 80;
    private static final int PLACE_LENGTH = 35;
    private static final int LINE_HEIGHT = 16;
    private static final int PADDING = 12;

    private final Document document;
    private final Button summary = Icons.button(Feather.CHECK_CIRCLE, "No problems", "Show or hide the list");
    private final Label advice = Nodes.label("", Styles.TEXT_MUTED);
    private final FontIcon chevron = Icons.of(Feather.CHEVRON_UP);
    private final ListView<Finding> list = new ListView<>();

    /** Set once the user has closed the list, so that typing does not open it again. */
    private boolean dismissed;

    private boolean justOpened;

    public ProblemsPane(Document document) {
        this.document = document;
        getStyleClass().add("problems");
        summary.setId("problem-summary");
        summary.setOnAction(event -> toggle());
        chevron.iconCodeProperty()
                .bind(list.visibleProperty().map(open -> open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_UP));
        HBox head = new HBox(summary, advice, Nodes.gap(), chevron);
        head.getStyleClass().add("problems-head");
        head.setOnMouseClicked(event -> toggle());
        list.setId("problem-list");
        list.setAccessibleText("Problems and notices");
        list.setVisible(false);
        list.managedProperty().bind(list.visibleProperty());
        list.setCellFactory(view -> new Line());
        list.setOnMouseClicked(event -> go());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                go();
            }
        });
        getChildren().addAll(head, list);
        document.readingProperty().addListener((property, before, reading) -> list(reading));
        document.onShowProblems(this::focus);
        document.onReplaced(() -> {
            dismissed = false;
            justOpened = true;
            list.setVisible(false);
        });
    }

    /** Opens the list at its first line, if it has any. */
    public void focus() {
        if (list.getItems().isEmpty()) {
            summary.requestFocus();
        } else {
            list.setVisible(true);
            list.getSelectionModel().selectFirst();
            list.requestFocus();
        }
    }

    private void toggle() {
        dismissed = list.isVisible();
        list.setVisible(!dismissed && !list.getItems().isEmpty());
    }

    private void list(@Nullable Reading reading) {
        List<Problem> problems = reading == null ? List.of() : reading.problems();
        List<Problem> notices = reading == null ? List.of() : reading.notices();
        List<Finding> findings = Stream.concat(
                        problems.stream().map(problem -> new Finding(problem, true)),
                        notices.stream().map(notice -> new Finding(notice, false)))
                .toList();
        list.getItems().setAll(findings);
        list.setPrefHeight(Math.min(
                TALLEST, findings.stream().mapToInt(ProblemsPane::height).sum()));
        String blocking = problems.isEmpty() ? "No problems" : Words.count(problems.size(), "problem");
        summary.setText(
                reading == null
                        ? "Checking…"
                        : blocking + (notices.isEmpty() ? "" : ", " + Words.count(notices.size(), "notice")));
        summary.setGraphic(findings.isEmpty() ? Icons.of(Feather.CHECK_CIRCLE, "fine") : sign(!problems.isEmpty()));
        advice.setText(problems.isEmpty() ? "" : "Fix before solving. Click one to go to its cell.");
        chevron.setVisible(!findings.isEmpty());
        if (findings.isEmpty()) {
            list.setVisible(false);
        } else if (justOpened || (!problems.isEmpty() && !dismissed)) {
            list.setVisible(true);
        }
        justOpened &= reading == null;
    }

    private static int height(Finding finding) {
        return PADDING
                + LINE_HEIGHT * (1 + (PLACE_LENGTH + finding.problem().message().length()) / LINE_LENGTH);
    }

    private void go() {
        Finding finding = list.getSelectionModel().getSelectedItem();
        TableId table = finding == null ? null : finding.problem().table();
        if (finding != null && table != null) {
            document.show(
                    new Place(table, finding.problem().row(), finding.problem().column()));
        }
    }

    private static Node sign(boolean blocks) {
        return blocks ? Icons.of(Feather.ALERT_CIRCLE, "blocks") : Icons.of(Feather.INFO, "informs");
    }

    private final class Line extends ListCell<Finding> {
        private final Text place = new Text();
        private final Text message = new Text();
        private final TextFlow words = new TextFlow(place, message);

        Line() {
            place.getStyleClass().add(Styles.TEXT_BOLD);
            // A width of its own would make the list scroll sideways instead of wrapping.
            setPrefWidth(0);
            words.prefWidthProperty().bind(list.widthProperty().subtract(60));
        }

        @Override
        protected void updateItem(@Nullable Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            if (finding == null || empty) {
                setGraphic(null);
                return;
            }
            String where = finding.place(document.tables());
            place.setText(where.isEmpty() ? "" : where + "   ");
            message.setText(finding.problem().message());
            setAccessibleText((finding.blocks() ? "Problem. " : "Notice. ") + where + ". " + message.getText());
            setGraphic(new HBox(8, sign(finding.blocks()), words));
        }

        @Override
        protected double computePrefHeight(double width) {
            return snappedTopInset() + Math.max(16, words.prefHeight(words.getPrefWidth())) + snappedBottomInset();
        }
    }
}
