package cellplanner.ui;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Reads and writes files off the window's thread, one at a time and in the order asked. */
final class FileWork {
    @FunctionalInterface
    interface Job<T> {
        T run() throws IOException;
    }

    /** No daemon, so that the program cannot end in the middle of a save. */
    private final ExecutorService thread = Executors.newSingleThreadExecutor(job -> new Thread(job, "files"));

    private final ObservableList<String> pending = FXCollections.observableArrayList();

    /** What is being done, as in "Saving shop.xlsx…"; empty when nothing is. */
    ObservableValue<String> activity() {
        return Bindings.createStringBinding(() -> pending.isEmpty() ? "" : pending.get(0), pending);
    }

    boolean isIdle() {
        return pending.isEmpty();
    }

    /** Both callbacks run on the window's thread. An unexpected error goes to the thread's handler. */
    <T> void run(String activity, Job<T> job, Consumer<T> done, Consumer<IOException> failed) {
        pending.add(activity);
        thread.execute(() -> {
            Runnable next = () -> {};
            try {
                T result = job.run();
                next = () -> done.accept(result);
            } catch (IOException e) {
                next = () -> failed.accept(e);
            } finally {
                finish(next);
            }
        });
    }

    /** The same for work that cannot be refused. */
    <T> void compute(String activity, Supplier<T> job, Consumer<T> done) {
        run(activity, job::get, done, impossible -> {});
    }

    /** Runs on the window's thread, once what was asked for earlier has ended. */
    void whenIdle(Runnable action) {
        if (isIdle()) {
            action.run();
        } else {
            thread.execute(() -> Platform.runLater(() -> whenIdle(action)));
        }
    }

    void close() {
        thread.shutdown();
    }

    private void finish(Runnable next) {
        Platform.runLater(() -> {
            pending.remove(0);
            if (!thread.isShutdown()) {
                next.run();
            }
        });
    }
}
