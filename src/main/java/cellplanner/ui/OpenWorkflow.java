package cellplanner.ui;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.WorkbookFile;
import cellplanner.plan.Plan;
import cellplanner.study.Generator;
import cellplanner.tables.NewPlant;
import cellplanner.tables.PlantTables;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import cellplanner.ui.document.Place;
import cellplanner.ui.document.Recovery;
import cellplanner.ui.importer.ImportAssistant;
import cellplanner.ui.start.NewPlantDialog;
import cellplanner.ui.start.RandomPlantDialog;
import cellplanner.ui.start.Sample;
import cellplanner.ui.start.StartScreen;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.FileDialogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.PasswordField;
import org.jspecify.annotations.Nullable;

/** Every way in which the window comes to hold another plant. */
final class OpenWorkflow implements StartScreen.Choices {
    private final WindowContext context;
    private final Document document;
    private final Saving saving;
    private final Path samples;
    private final Supplier<Workspace> workspace;

    /** Samples are unpacked into the folder to be read. */
    OpenWorkflow(WindowContext context, Saving saving, Path samples, Supplier<Workspace> workspace) {
        this.context = context;
        this.saving = saving;
        this.samples = samples;
        this.workspace = workspace;
        document = context.document();
    }

    @Override
    public void open() {
        FileDialogs.open(context.stage(), "Open").ifPresent(this::open);
    }

    @Override
    public void open(Path path) {
        read(
                path.toAbsolutePath().normalize(),
                null,
                file -> saving.offerToSave(() -> {
                    DocumentSource source = context.source().get();
                    if (source != null && file.path().equals(source.path()) && file.changedOnDisk()) {
                        // The user has just saved over what was read.
                        return;
                    }
                    context.preferences().remember(file.path());
                    FileDialogs.startBeside(context.stage(), file.path());
                    showSaved(DocumentSource.of(file), file.contents());
                }));
    }

    @Override
    public void open(Sample sample) {
        context.work()
                .run(
                        "Opening " + sample.title() + "…",
                        () -> sample.copyInto(samples),
                        copy -> read(
                                copy,
                                null,
                                file -> saving.offerToSave(() -> {
                                    show(new DocumentSource(sample.title(), file, null, ""), file.contents());
                                    document.markSample(file.contents());
                                    solveIfSound();
                                })),
                        problem -> refuse(sample.title(), problem));
    }

    @Override
    public void newPlant() {
        saving.offerToSave(() -> NewPlantDialog.ask(context.stage())
                .ifPresent(tables -> showSaved(DocumentSource.untitled("New plant"), Contents.of(tables))));
    }

    @Override
    public void importData() {
        FileDialogs.open(context.stage(), "Import").ifPresent(path -> assist(path));
    }

    void randomPlant() {
        saving.offerToSave(() -> RandomPlantDialog.ask(context.stage())
                .ifPresent(recipe -> context.work()
                        .compute(
                                "Generating…",
                                () -> PlantTables.of(Generator.plant(recipe)),
                                tables -> showSaved(DocumentSource.untitled("Synthetic plant"), Contents.of(tables)))));
    }

    void close() {
        saving.offerToSave(() -> {
            context.source().set(null);
            document.replace(Contents.of(NewPlant.blank()));
        });
    }

    /** Reads the open file again. Where it holds no plan, the search goes on from the one on screen. */
    void reload() {
        DocumentSource source = context.source().get();
        if (source == null || source.path() == null) {
            return;
        }
        read(source.path(), null, file -> {
            Contents stored = file.contents();
            Plan shown = stored.plan() == null ? document.planProperty().get() : null;
            show(DocumentSource.of(file), shown == null ? stored : stored.withPlan(shown));
            document.markSaved(stored);
            if (shown != null) {
                solveIfSound();
            }
        });
    }

    /** Recovered work is saved onto its workbook only if that is still as it was when the work was done. */
    void recover(Recovery.Subject subject, Contents contents) {
        DocumentSource unattached = DocumentSource.untitled(subject.name());
        show(unattached, contents);
        Path path = subject.path();
        if (path != null) {
            context.work()
                    .run(
                            "Opening " + subject.name() + "…",
                            () -> DocumentSource.of(WorkbookFile.open(path)),
                            source -> {
                                if (source.stamp().equals(subject.stamp())
                                        && unattached.equals(context.source().get())) {
                                    context.source().set(source);
                                }
                            },
                            problem ->
                                    context.status().report(subject.name() + " cannot be read. Save as a new file."));
        }
    }

    /** A file in another layout goes to the import assistant instead. */
    private void read(Path path, @Nullable String password, Consumer<WorkbookFile> then) {
        context.work()
                .run(
                        "Opening " + path.getFileName() + "…",
                        () -> WorkbookFile.open(path, password),
                        file -> {
                            if (file.holdsPlant()) {
                                then.accept(file);
                            } else {
                                assist(path);
                            }
                        },
                        problem -> {
                            if (problem instanceof FileProblem known && known.reason() == FileProblem.Reason.PASSWORD) {
                                askPassword(path, password != null, then);
                                return;
                            }
                            if (Files.notExists(path)) {
                                context.preferences().forget(path);
                            }
                            refuse(String.valueOf(path.getFileName()), problem);
                        });
    }

    private void askPassword(Path path, boolean again, Consumer<WorkbookFile> then) {
        Dialogs.text(
                        context.stage(),
                        path.getFileName() + " is protected",
                        again ? "That password is not right. Try again." : "Enter its password.",
                        new PasswordField(),
                        "Open",
                        password -> "")
                .ifPresent(password -> read(path, password, then));
    }

    /** What is imported goes into a new workbook, so that neither the open one nor the imported file is changed. */
    private void assist(Path path) {
        document.commitEditor();
        DocumentSource open = context.source().get();
        ImportAssistant.show(context.stage(), path, open == null ? null : document.tables(), result -> {
            if (open != null && result.addedToOpen()) {
                Tables before = document.tables();
                document.edit("import", tables -> result.tables());
                TableId.matrices().stream()
                        .filter(id -> result.tables().stored(id).rowCount()
                                > before.stored(id).rowCount())
                        .findFirst()
                        .ifPresent(id ->
                                document.show(new Place(id, before.stored(id).rowCount(), 0)));
                context.status().report("Imported " + path.getFileName() + ". Save will ask for a new name.");
                context.source().set(DocumentSource.imported(open.name()));
            } else {
                DocumentSource source = DocumentSource.imported(String.valueOf(path.getFileName()));
                saving.offerToSave(() -> show(source, Contents.of(result.tables())));
            }
        });
    }

    private void refuse(String what, IOException problem) {
        Dialogs.error(context.stage(), what + " cannot be opened", String.valueOf(problem.getMessage()));
    }

    private void solveIfSound() {
        document.whenRead(reading -> {
            if (reading.plant() != null) {
                workspace.get().plan().solve();
            }
        });
    }

    private void showSaved(DocumentSource source, Contents contents) {
        show(source, contents);
        document.markSaved(contents);
    }

    private void show(DocumentSource source, Contents contents) {
        Workspace shown = workspace.get();
        document.replace(contents);
        context.source().set(source);
        shown.focusInputs();
    }
}
