package cellplanner.ui;

import cellplanner.files.Contents;
import cellplanner.plan.Plan;
import cellplanner.ui.document.Recovery;
import cellplanner.ui.theme.Dialogs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import org.jspecify.annotations.Nullable;

/** Keeps the recovery copy in step with unsaved work, and offers one that a crash left behind. */
final class Safekeeping {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH);

    private interface Step {
        void run() throws IOException;
    }

    private final WindowContext context;
    private final Path root;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(job -> new Thread(job, "recovery"));

    /** Touched only by the recovery thread. */
    private @Nullable Recovery own;

    private @Nullable Contents kept;
    private @Nullable Plan lastSeen;
    private boolean writing;

    Safekeeping(WindowContext context, Path root) {
        this.context = context;
        this.root = root;
    }

    /** Called every second or so. */
    void update() {
        DocumentSource source = context.source().get();
        if (writing) {
            return;
        }
        if (source == null || !context.hasUnsavedWork()) {
            if (kept != null) {
                kept = null;
                inBackground(this::discard);
            }
            return;
        }
        Contents contents = context.document().contents();
        // A search changes the plan many times a second, and a plan is worth a copy only once it has settled.
        boolean changing =
                context.document().outcomeProperty().get() != null && !Objects.equals(contents.plan(), lastSeen);
        lastSeen = contents.plan();
        if (kept == null || !(changing ? contents.withPlan(kept.plan()) : contents).equals(kept)) {
            kept = contents;
            writing = true;
            inBackground(() -> keep(source, contents));
        }
    }

    /** The consumer gets the work if the user wants it back. Otherwise, and when there is none, the other runs. */
    void offer(BiConsumer<Recovery.Subject, Contents> recovered, Runnable otherwise) {
        thread.execute(() -> {
            try {
                Optional<Recovery> found = Recovery.abandoned(root);
                if (found.isPresent()) {
                    Recovery.Subject subject = found.get().subject();
                    Instant time = found.get().time();
                    Platform.runLater(() -> ask(found.get(), subject, time, recovered, otherwise));
                    return;
                }
            } catch (IOException e) {
                warn(e);
            }
            Platform.runLater(otherwise);
        });
    }

    /** For a window that closes as the user meant it to. */
    void close() {
        inBackground(this::discard);
        thread.shutdown();
    }

    private void ask(
            Recovery copy,
            Recovery.Subject subject,
            Instant time,
            BiConsumer<Recovery.Subject, Contents> recovered,
            Runnable otherwise) {
        ButtonType recover = Dialogs.main("Recover");
        ButtonType discard = Dialogs.other("Discard");
        ButtonType answer = Dialogs.ask(
                context.stage(),
                "Recover your changes to " + subject.name() + "?",
                "Cell Planner ended before they were saved. It kept a copy on "
                        + WHEN.format(time.atZone(ZoneId.systemDefault())) + ".",
                recover,
                discard,
                new ButtonType("Not now", Dialogs.CANCEL.getButtonData()));
        if (!answer.equals(recover)) {
            inBackground(answer.equals(discard) ? copy::discard : copy::release);
            otherwise.run();
            return;
        }
        context.work()
                .run(
                        "Recovering " + subject.name() + "…",
                        copy::contents,
                        contents -> {
                            recovered.accept(subject, contents);
                            // The copy goes on as this window's own, so there is no moment without one.
                            kept = contents;
                            inBackground(() -> {
                                discard();
                                own = copy;
                            });
                        },
                        problem -> {
                            inBackground(copy::release);
                            Dialogs.error(
                                    context.stage(), "The copy cannot be read", String.valueOf(problem.getMessage()));
                        });
    }

    private void keep(DocumentSource source, Contents contents) throws IOException {
        try {
            if (own == null) {
                own = Recovery.create(root);
            }
            own.keep(new Recovery.Subject(source.name(), source.path(), source.stamp()), contents);
        } finally {
            Platform.runLater(() -> writing = false);
        }
    }

    private void discard() throws IOException {
        Recovery last = own;
        own = null;
        if (last != null) {
            last.discard();
        }
    }

    private void inBackground(Step step) {
        thread.execute(() -> {
            try {
                step.run();
            } catch (IOException e) {
                warn(e);
            }
        });
    }

    private void warn(IOException cause) {
        Platform.runLater(
                () -> context.status().report("No recovery copy can be kept, so save often. " + cause.getMessage()));
    }
}
