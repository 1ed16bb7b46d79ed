package cellplanner.ui.solve;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.auto.HeadroomSearch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One search, reported at a pace that a person can follow. The solver has a thread of its own, so that it hears Stop
 * even while the calling thread is judging a large plan.
 */
final class LiveSearch {
    private static final long FIRST_LOOK_MILLIS = 25;
    private static final long LOOK_MILLIS = 300;

    private final Plant plant;
    private final BiConsumer<Progress, @Nullable Judgement> report;
    private final AtomicReference<@Nullable Outcome> latest = new AtomicReference<>();
    private final List<Outcome.Improvement> bounds = new ArrayList<>();
    private @Nullable Judgement judged;

    /** @param report hears of the best plan, or at the end of the closest one if there is no valid plan */
    LiveSearch(Plant plant, BiConsumer<Progress, @Nullable Judgement> report) {
        this.plant = plant;
        this.report = report;
    }

    /** Blocks until the solver has ended. An abandoned search reports nothing more. */
    Outcome run(SolveOptions options, BooleanSupplier stopped, BooleanSupplier abandoned) {
        long began = System.nanoTime();
        FutureTask<Outcome> solver = new FutureTask<>(() ->
                Solver.solve(plant, options, () -> stopped.getAsBoolean() || abandoned.getAsBoolean(), latest::set));
        Lane.daemon("solver", solver).start();
        double reportedAt = 0;
        while (true) {
            Outcome end = await(solver, judged == null ? FIRST_LOOK_MILLIS : LOOK_MILLIS);
            if (end != null) {
                // From a starting plan, moving little counts for more than headroom.
                end = options.start() == null && !abandoned.getAsBoolean()
                        ? widened(end, options, () -> stopped.getAsBoolean() || abandoned.getAsBoolean())
                        : end;
                if (!abandoned.getAsBoolean()) {
                    Progress.Phase phase = stopped.getAsBoolean() ? Progress.Phase.STOPPED : Progress.Phase.FINISHED;
                    boolean undecided = end.status() == Status.UNKNOWN;
                    report(end, undecided ? named(end.closest(), options.start()) : end.plan(), end.seconds(), phase);
                }
                return end;
            }
            Outcome now = Objects.requireNonNullElse(latest.get(), Outcome.UNTRIED);
            double seconds = (System.nanoTime() - began) / 1e9;
            if (!abandoned.getAsBoolean() && (now.plan() != null || seconds - reportedAt >= LOOK_MILLIS / 1e3)) {
                reportedAt = seconds;
                report(now, now.plan(), seconds, Progress.Phase.RUNNING);
            }
        }
    }

    private @Nullable Plan named(@Nullable Plan closest, @Nullable Plan start) {
        return closest == null ? null : CellNames.following(start, closest, plant);
    }

    private Outcome widened(Outcome found, SolveOptions options, BooleanSupplier stop) {
        Plan plan = found.plan();
        if (plan == null) {
            return found;
        }
        report(found, plan, found.seconds(), Progress.Phase.RUNNING);
        return HeadroomSearch.widen(plant, found, options, stop);
    }

    private void report(Outcome outcome, @Nullable Plan plan, double seconds, Progress.Phase phase) {
        BigDecimal known = bounds.isEmpty()
                ? BigDecimal.ZERO
                : bounds.get(bounds.size() - 1).cost();
        if (outcome.bound().compareTo(known) > 0) {
            bounds.add(new Outcome.Improvement(outcome.seconds(), outcome.bound()));
        }
        if (plan != null && (judged == null || !judged.plan().equals(plan))) {
            judged = Judge.judge(plant, plan);
        }
        report.accept(new Progress(plant, outcome, seconds, bounds, phase), judged);
    }

    private static @Nullable Outcome await(FutureTask<Outcome> solver, long millis) {
        try {
            return solver.get(millis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
            return null;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            solver.cancel(true);
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The search was interrupted", e);
        }
    }
}
