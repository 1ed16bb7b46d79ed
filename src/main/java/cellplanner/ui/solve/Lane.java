package cellplanner.ui.solve;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Background work of which only the latest counts. Starting a job cancels the one before it, jobs never overlap, and
 * nothing that a cancelled job delivers arrives. Start and cancel on the window's thread.
 */
public final class Lane {
    private static final long IDLE_SECONDS = 10;

    private final Executor window;
    private final Executor thread;
    private @Nullable Job current;

    /** @param window runs what jobs deliver, and rethrows their faults */
    public Lane(String name, Executor window) {
        this.window = window;
        thread = new ThreadPoolExecutor(
                0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> daemon(name, work));
    }

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    public void start(Consumer<Job> work) {
        cancel();
        Job job = new Job();
        current = job;
        thread.execute(() -> {
            try {
                if (!job.cancelled()) {
                    work.accept(job);
                }
            } catch (RuntimeException | Error fault) {
                window.execute(() -> {
                    throw fault;
                });
            }
        });
    }

    /** Starts a job that has one result. */
    public <T> void compute(Supplier<T> work, Consumer<T> then) {
        start(job -> {
            T result = work.get();
            job.deliver(() -> then.accept(result));
        });
    }

    public void cancel() {
        if (current != null) {
            current.cancelled.countDown();
        }
    }

    /** A job's view of its lane, for use on the background thread. */
    public final class Job {
        private final CountDownLatch cancelled = new CountDownLatch(1);

        private Job() {}

        public boolean cancelled() {
            return cancelled.getCount() == 0;
        }

        /** Hands a result to the window's thread, which drops it if the job has been cancelled by then. */
        public void deliver(Runnable result) {
            window.execute(() -> {
                if (!cancelled()) {
                    result.run();
                }
            });
        }

        /** Waits, and returns whether the job is still wanted. */
        boolean outlasts(Duration pause) {
            try {
                return !cancelled.await(pause.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
    }
}
