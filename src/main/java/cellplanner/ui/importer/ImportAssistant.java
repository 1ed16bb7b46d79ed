package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.files.FileProblem;
import cellplanner.files.WorkbookFile;
import cellplanner.tables.Problem;
import cellplanner.tables.Tables;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.ImportChoices;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Merge;
import cellplanner.tables.importing.Shape;
import cellplanner.tables.importing.Use;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Stages;
import java.nio.file.Path;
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

/** The dialog that brings in a routing table, a log, a matrix or a list. Reading runs in the background, and the file is never changed. */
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
    private final ScrollPane notes = Nodes.scrolling(findings);
    private @Nullable ColumnsPage columns;
    private Runnable onForward = () -> {};
    private Runnable onBack = () -> {};

    private final Lane lane = new Lane("import", Platform::runLater);

    /**
     * What was imported.
     *
     * @param addedToOpen whether the tables are the open plant's with the data added, rather than a new plant
     */
    public record Result(Tables tables, boolean addedToOpen) {}

    private enum Page {
        COLUMNS("check what each column is"),
        RES("choose the resource elements"),
        RESOURCES("check who does what, and for how long"),
        CHECK("check the result");

        private final String task;

        Page(String task) {
            this.task = task;
        }
    }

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
        Nodes.show(notes, false);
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
        columns = new ColumnsPage(model, () -> read(model));
        show(model, Page.COLUMNS);
    }

    /** The pages that this data needs. */
    private static List<Page> pages(ImportModel model) {
        Mapping mapping = model.mapping();
        boolean resources =
                mapping.shape() == Shape.LONG && (mapping.column(Use.MACHINE) >= 0 || mapping.column(Use.WORKER) >= 0);
        return Stream.of(Page.values())
                .filter(each ->
                        (each != Page.RES || mapping.shape() != Shape.LIST) && (each != Page.RESOURCES || resources))
                .toList();
    }

    private void show(ImportModel model, Page shown) {
        switch (shown) {
            case COLUMNS -> {
                turnTo(model, shown, Objects.requireNonNull(columns).node());
                read(model);
            }
            case RES -> {
                Extract extract = model.extract();
                inBackground(
                        () -> Merge.suggest(extract),
                        merges -> turnTo(
                                model,
                                shown,
                                new ResPage(
                                                model,
                                                extract,
                                                merges,
                                                () -> report(
                                                        model.summary(),
                                                        Stream.ofNullable(
                                                                model.choices().tooManyRes(extract))))
                                        .node()));
            }
            case RESOURCES -> {
                turnTo(model, shown, new ResourcesPage(model).node());
                report(model.summary(), Stream.of());
            }
            case CHECK -> {
                ImportChoices choices = model.choices();
                Extract extract = model.extract();
                inBackground(() -> CheckPage.Preview.of(choices, extract), preview -> {
                    turnTo(model, shown, new CheckPage(model, preview, () -> summary.setText(model.summary())).node());
                    report(model.summary(), Stream.ofNullable(preview.objection()));
                });
            }
        }
    }

    private void read(ImportModel model) {
        summary.setText("Reading…");
        inBackground(model.reader(), read -> {
            Extract extract = read.extract();
            model.setExtract(extract);
            Objects.requireNonNull(columns).show(read);
            title(model, Page.COLUMNS);
            int open = extract.details().open().size();
            report(
                    !extract.problems().isEmpty()
                            ? "This cannot be imported yet"
                            : open > 0
                                    ? "Answer " + (open == 1 ? "the question" : "the " + open + " questions")
                                            + " on the right to go on"
                                    : model.summary(),
                    extract.problems().stream().map(ImportAssistant::line));
            button(forward).setDisable(open > 0 || !extract.problems().isEmpty());
        });
    }

    private void turnTo(ImportModel model, Page shown, Node content) {
        title(model, shown);
        page.setCenter(content);
        page.requestFocus();
        button(forward).setText(shown == Page.CHECK ? "Import" : "Next");
        button(back).setDisable(shown == Page.COLUMNS);
        onBack = () -> show(model, pages(model).get(pages(model).indexOf(shown) - 1));
        onForward = shown == Page.CHECK
                ? () -> finish(model)
                : () -> show(model, pages(model).get(pages(model).indexOf(shown) + 1));
    }

    private void title(ImportModel model, Page shown) {
        heading.setText("Step " + (pages(model).indexOf(shown) + 1) + " of "
                + pages(model).size() + ": " + shown.task);
    }

    private void finish(ImportModel model) {
        ImportChoices choices = model.choices();
        Extract extract = model.extract();
        inBackground(() -> new Result(choices.tables(extract), choices.open() != null), result -> {
            dialog.close();
            onImport.accept(result);
        });
    }

    private void report(String text, Stream<String> problems) {
        summary.setText(text);
        findings.getChildren()
                .setAll(problems.map(line -> Nodes.wrapping(line, Styles.DANGER))
                        .toList());
        Nodes.show(notes, !findings.getChildren().isEmpty());
        button(forward).setDisable(!findings.getChildren().isEmpty());
    }

    static String line(Problem problem) {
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
