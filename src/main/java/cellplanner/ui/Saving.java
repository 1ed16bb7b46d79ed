package cellplanner.ui;

import cellplanner.files.Contents;
import cellplanner.files.Saved;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.tables.WorkbookFormat;
import cellplanner.ui.document.Document;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.FileDialogs;
import java.nio.file.Path;
import java.util.Objects;
import javafx.scene.control.ButtonType;

/** Save and Save As, with the questions that keep work from being lost. */
final class Saving {
    static final String TYPE = "Excel workbook";

    private final WindowContext context;
    private final Document document;
    private final WriteDialogs dialogs;

    Saving(WindowContext context, WriteDialogs dialogs) {
        this.dialogs = dialogs;
        this.context = context;

        document = context.document();
    }

    /** Goes on once there is nothing unsaved, or the user has given it up. */
    void offerToSave(Runnable then) {
        document.commitEditor();
        context.work().whenIdle(() -> {
            if (!context.hasUnsavedWork()) {
                then.run();
                return;
            }
            boolean edited = document.hasUnsavedInputs();
            ButtonType save = Dialogs.main("Save");
            ButtonType discard = Dialogs.other("Don’t save");
            ButtonType answer = Dialogs.ask(
                    context.stage(),
                    edited
                            ? "Save the changes to " + source().name() + "?"
                            : "Save the plan in " + source().name() + "?",
                    edited
                            ? "They will be lost otherwise."
                            : "It will be lost otherwise. Solving again may give another plan.",
                    save,
                    discard,
                    Dialogs.CANCEL);
            if (answer.equals(save)) {
                save(() -> offerToSave(then));
            } else if (answer.equals(discard)) {
                then.run();
            }
        });
    }

    void save() {
        save(() -> {});
    }

    void saveAs() {
        saveAs(() -> {});
    }

    private DocumentSource source() {
        return Objects.requireNonNull(context.source().get());
    }

    private void save(Runnable then) {
        context.work().whenIdle(() -> {
            Path path = source().path();
            if (path == null) {
                saveAs(then);
            } else {
                unlessChanged(path, () -> write(path, Workbooks.Base.ORIGINAL, then), () -> saveAs(then));
            }
        });
    }

    private void saveAs(Runnable then) {
        FileDialogs.save(context.stage(), "Save as", TYPE, source().saveName())
                .ifPresent(path -> context.work().whenIdle(() -> write(path, Workbooks.Base.ORIGINAL, then)));
    }

    private void unlessChanged(Path path, Runnable write, Runnable elsewhere) {
        WorkbookFile file = source().file();
        context.work()
                .compute("Saving " + path.getFileName() + "…", () -> file != null && file.changedOnDisk(), changed -> {
                    ButtonType saveAs = Dialogs.main("Save as…");
                    ButtonType overwrite = Dialogs.other("Overwrite");
                    ButtonType answer = changed
                            ? Dialogs.ask(
                                    context.stage(),
                                    path.getFileName() + " has changed since it was opened",
                                    "Another program, such as Excel, has saved it. Overwriting loses those"
                                            + " changes.",
                                    saveAs,
                                    overwrite,
                                    Dialogs.CANCEL)
                            : overwrite;
                    if (answer.equals(overwrite)) {
                        write.run();
                    } else if (answer.equals(saveAs)) {
                        elsewhere.run();
                    }
                });
    }

    private void saveClean(Runnable then) {
        FileDialogs.save(
                        context.stage(),
                        "Save as a new workbook",
                        TYPE,
                        source().saveName().replaceFirst("\\.\\w+$", " clean.xlsx"))
                .ifPresent(path -> context.work().whenIdle(() -> write(path, Workbooks.Base.CLEAN, then)));
    }

    private void write(Path path, Workbooks.Base base, Runnable then) {
        document.commitEditor();
        Contents contents = document.contents();
        WorkbookFile file = source().file();
        boolean clean = base == Workbooks.Base.CLEAN;
        context.work()
                .run(
                        "Saving " + path.getFileName() + "…",
                        () -> Workbooks.save(file, contents, path, base),
                        saved -> {
                            boolean recalculated = adopt(saved, contents, path);
                            context.status()
                                    .report("Saved " + path.getFileName()
                                            + (recalculated
                                                    ? ". Its formulas have given new values to the tables."
                                                    : ""));
                            dialogs.notices(path, "saved", saved.notices());
                            then.run();
                        },
                        problem -> dialogs.failed(
                                path,
                                "saved",
                                problem,
                                clean ? () -> write(path, base, then) : () -> save(path, then),
                                clean ? () -> saveClean(then) : () -> saveAs(then),
                                () -> saveClean(then)));
    }

    /** Whoever held the file while the last attempt failed may have saved it since. */
    private void save(Path path, Runnable then) {
        if (path.equals(source().path())) {
            save(then);
        } else {
            write(path, Workbooks.Base.ORIGINAL, then);
        }
    }

    /** Tells whether formulas have changed the tables. */
    private boolean adopt(Saved saved, Contents written, Path path) {
        context.source().set(DocumentSource.of(saved.file()));
        context.preferences().remember(path);
        // The Format setting, which saving may add, is no edit.
        boolean recalculated = document.tables().equals(written.tables())
                && !saved.tables().equals(WorkbookFormat.stamped(written.tables()));
        if (recalculated) {
            document.edit("recalculation", tables -> saved.tables());
        }
        document.markSaved(recalculated ? written.withTables(saved.tables()) : written);
        return recalculated;
    }
}
