package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.files.FileProblem;
import cellplanner.files.WorkbookFile;
import cellplanner.tables.Problem;
import cellplanner.tables.Tables;
import cellplanner.tables.importing.Assumptions;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Merge;
import cellplanner.tables.importing.Question;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Stages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The dialog that brings in a routing table or a matrix. Reading runs in the background, and the file is never changed. */
public final class ImportAssistant {
    private static final double LEAST_WIDTH = 800;
    private static final double LEAST_HEIGHT = 560;

    private final ButtonType back = new ButtonType("Back", ButtonBar.ButtonData.BACK_PREVIOUS);
    private final ButtonType forward = Dialogs.main("Next");
    private final Window owner;
    private final Path file;
    private final @Nullable Tables open;
    private final Consumer<Result> onImport;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Label heading = Nodes.label("", "dialog-heading");
    private final BorderPane page = new BorderPane(new ProgressIndicator());
    private final Label summary = Nodes.label("Reading…", Styles.TEXT_BOLD);
    private final VBox findings = new VBox(2);
    private Runnable onForward = () -> {};
    private Runnable onBack = () -> {};

    private final Lane lane = new Lane("import", Platform::runLater);

    /**
     * What was imported.
     *
     * @param addedToOpen whether the tables are the open plant's with the data added, rather than a new plant
     */
    public record Result(Tables tables, boolean addedToOpen) {}

    private ImportAssistant(Window owner, Path file, @Nullable Tables open, Consumer<Result> onImport) {
        this.owner = owner;
        this.file = file;
        this.open = open;
        this.onImport = onImport;
    }

    /**
     * Opens the assistant and returns at once. Nothing is reported if the user cancels.
     *
     * @param open the tables of the open plant, if there is one
     */
    public static void show(Window owner, Path file, @Nullable Tables open, Consumer<Result> onImport) {
        ImportAssistant assistant = new ImportAssistant(owner, file, open, onImport);
        assistant.showDialog();
        assistant.load(null);
    }

    private void showDialog() {
        dialog.setTitle("Import " + file.getFileName());
        Dialogs.style(dialog, owner);
        dialog.getDialogPane()
                .getStylesheets()
                .add(Objects.requireNonNull(ImportAssistant.class.getResource("importer.css"))
                        .toExternalForm());
        dialog.getDialogPane().getStyleClass().add("import-assistant");
        dialog.setResizable(true);
        summary.setId("import-summary");
        ScrollPane notes = new ScrollPane(findings);
        notes.setFitToWidth(true);
        notes.getStyleClass().add("import-findings");
        VBox.setVgrow(page, Priority.ALWAYS);
        VBox body = new VBox(heading, page, summary, notes);
        body.getStyleClass().add("import-body");
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(back, forward, Dialogs.CANCEL);
        intercept(back, () -> onBack.run());
        intercept(forward, () -> onForward.run());
        dialog.setOnHidden(event -> lane.cancel());
        Stage stage = (Stage) dialog.getDialogPane().getScene().getWindow();
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        Stages.insist(stage, stage::sizeToScene);
        dialog.show();
        // Left on Cancel, the focus would make Enter close the dialog.
        page.requestFocus();
    }

    /** Keeps a button from closing the dialog. */
    private void intercept(ButtonType type, Runnable action) {
        button(type).setDisable(true);
        button(type).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    private void load(@Nullable String password) {
        lane.start(job -> {
            try {
                ImportModel model = new ImportModel(WorkbookFile.sheets(file, password), open);
                job.deliver(() -> begin(model));
            } catch (FileProblem problem) {
                job.deliver(() -> refuse(problem));
            }
        });
    }

    private void begin(ImportModel model) {
        ColumnsPage columns = new ColumnsPage(model, () -> read(model));
        onBack = () -> showColumns(model, columns);
        onBack.run();
    }

    private void showColumns(ImportModel model, ColumnsPage columns) {
        turnTo("Step 1 of 2: check what each column is", columns.node(), "Next");
        button(back).setDisable(true);
        onForward = () -> {
            Extract extract = Objects.requireNonNull(model.extract());
            inBackground(() -> Merge.suggest(extract), merges -> showRes(model, extract, merges));
        };
        read(model);
    }

    private void read(ImportModel model) {
        Mapping mapping = model.mapping();
        Assumptions assumptions = model.assumptions();
        summary.setText(model.summary());
        inBackground(() -> Extract.of(mapping, assumptions), extract -> {
            model.setExtract(extract);
            report(model, extract, null);
        });
    }

    private void showRes(ImportModel model, Extract extract, List<Merge> merges) {
        turnTo(
                "Step 2 of 2: choose the resource elements",
                new ResPage(model, extract, merges, () -> report(model, extract, model.objection())).node(),
                "Import");
        button(back).setDisable(false);
        onForward = () -> inBackground(model.result(), result -> {
            dialog.close();
            onImport.accept(result);
        });
    }

    private void turnTo(String title, Node content, String action) {
        heading.setText(title);
        page.setCenter(content);
        page.requestFocus();
        button(forward).setText(action);
    }

    private void report(ImportModel model, Extract extract, @Nullable String objection) {
        summary.setText(extract.problems().isEmpty() ? model.summary() : "This cannot be imported yet");
        List<Label> lines = new ArrayList<>();
        Stream.concat(
                        Stream.ofNullable(objection),
                        Stream.concat(
                                        extract.problems().stream(),
                                        extract.details().open().stream().map(Question::doubt))
                                .map(ImportAssistant::line))
                .forEach(line -> lines.add(Nodes.wrapping(line, Styles.DANGER)));
        button(forward).setDisable(!lines.isEmpty());
        if (lines.isEmpty()) {
            Stream.concat(extract.notices().stream().map(ImportAssistant::line), model.caveats(extract))
                    .forEach(line -> lines.add(Nodes.wrapping(line, Styles.TEXT_MUTED)));
        }
        findings.getChildren().setAll(lines);
    }

    private static String line(Problem problem) {
        return (problem.cell().isEmpty() ? "" : problem.cell() + ": ") + problem.message();
    }

    private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
        if (button(forward).isFocused()) {
            page.requestFocus();
        }
        button(forward).setDisable(true);
        lane.compute(work, then);
    }

    private void refuse(FileProblem problem) {
        if (problem.reason() == FileProblem.Reason.PASSWORD) {
            Dialogs.text(
                            dialog.getDialogPane().getScene().getWindow(),
                            "Password needed",
                            problem.getMessage(),
                            new PasswordField(),
                            "Open",
                            text -> "")
                    .ifPresentOrElse(this::load, dialog::close);
        } else {
            dialog.close();
            Dialogs.error(owner, "The file cannot be imported", problem.getMessage());
        }
    }

    private Button button(ButtonType type) {
        return (Button) dialog.getDialogPane().lookupButton(type);
    }
}
