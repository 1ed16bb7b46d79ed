package cellplanner.solver;

import cellplanner.plan.Plan;
import cellplanner.solver.auto.Portfolio;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param start a plan to begin from, which need not fit the plant; among plans of equal cost, the one that moves least
 *     from it wins
 */
public record SolveOptions(
        Engine engine,
        Duration timeLimit,
        long seed,
        int threads,
        @Nullable Plan start) {
    public static SolveOptions defaults() {
        int threads = Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors()));
        return new SolveOptions(new Portfolio(), Duration.ofSeconds(30), 1, threads, null);
    }

    public SolveOptions withEngine(Engine value) {
        return new SolveOptions(value, timeLimit, seed, threads, start);
    }

    public SolveOptions withTimeLimit(Duration value) {
        return new SolveOptions(engine, value, seed, threads, start);
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(engine, timeLimit, value, threads, start);
    }

    public SolveOptions withThreads(int value) {
        return new SolveOptions(engine, timeLimit, seed, value, start);
    }

    public SolveOptions withStart(@Nullable Plan value) {
        return new SolveOptions(engine, timeLimit, seed, threads, value);
    }
}
