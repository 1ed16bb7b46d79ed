package cellplanner.cli;

import cellplanner.solver.SolveOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every engine takes. */
final class SearchOptions {
    private static final int MOST_THREADS = 256;

    @Option(
            names = "--time-limit",
            order = 20,
            paramLabel = "SECONDS",
            description = "For each search, from when the plant has been read. Default: 30.")
    private @Nullable Double seconds;

    @Option(names = "--seed", order = 21, paramLabel = "N", description = "Seeds the random choices. Default: 1.")
    private long seed = SolveOptions.defaults().seed();

    @Option(
            names = "--threads",
            order = 22,
            paramLabel = "N",
            description = "For the auto engine. Default: the number of cores, from 2 to 8.")
    private int threads = SolveOptions.defaults().threads();

    SolveOptions options() {
        return options(SolveOptions.defaults().timeLimit());
    }

    SolveOptions options(Duration usualLimit) {
        if (seconds != null && !(seconds >= 0)) {
            throw new BadInput("--time-limit must be a number of seconds, 0 or more.");
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInput("--threads must be from 1 to " + MOST_THREADS + ".");
        }
        // A year stands in for any longer limit, so that no engine's clock overflows.
        Duration limit = seconds == null
                ? usualLimit
                : Duration.ofMillis(Math.min(
                        Math.round(seconds * 1_000), Duration.ofDays(365).toMillis()));
        return SolveOptions.defaults().withTimeLimit(limit).withSeed(seed).withThreads(threads);
    }
}
