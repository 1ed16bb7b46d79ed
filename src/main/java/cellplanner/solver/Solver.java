package cellplanner.solver;

import cellplanner.plant.Plant;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs an engine on a plant and keeps it to its time. */
public final class Solver {
    private static final long POLL_MILLIS = 5;

    private Solver() {}

    public static Outcome solve(Plant plant, SolveOptions options) {
        return solve(plant, options, () -> false, outcome -> {});
    }

    /**
     * Blocks until there is a proof, the time is up, {@code stop} says so or this thread is interrupted. Both callbacks
     * run on the calling thread.
     *
     * @param progress hears of each better plan or bound; when it is slow, it hears only of the latest
     * @throws IllegalStateException when a search thread crashes, or a proof contradicts a plan
     */
    public static Outcome solve(Plant plant, SolveOptions options, BooleanSupplier stop, Consumer<Outcome> progress) {
        Search search = new Search(plant, options);
        Thread engine = search.spawn(options.engine().name(), () -> {
            search.offerStart();
            options.engine().run(search);
        });
        try {
            long reported = 0;
            while (engine.isAlive() && !search.stopped() && !stop.getAsBoolean()) {
                long version = search.version();
                if (version != reported) {
                    reported = version;
                    progress.accept(search.outcome());
                }
                engine.join(POLL_MILLIS);
            }
            search.stop();
            // An engine that is inside a library call ends by itself a moment later.
            engine.join(options.engine().windDown().toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            search.stop();
        }
        search.throwIfCrashed();
        return search.outcome();
    }
}
