package cellplanner.ui.solve;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Status;
import cellplanner.study.Diagnosis;
import cellplanner.tables.Renames;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Searches, judges and explains in the background, and puts the results on screen. All three share one lane, so whatever
 * was asked last wins, and no late result can replace it.
 */
final class PlanJobs {
    final ReadOnlyObjectWrapper<@Nullable Progress> progress = new ReadOnlyObjectWrapper<>();
    final ReadOnlyBooleanWrapper searching = new ReadOnlyBooleanWrapper();

    private final Document document;
    private final PlanOnScreen screen;
    private final SearchSettings settings;
    private final Lane lane;
    private AtomicBoolean stopped = new AtomicBoolean();
    private boolean begun;

    PlanJobs(Document document, PlanOnScreen screen, SearchSettings settings, Lane lane) {
        this.document = document;
        this.screen = screen;
        this.settings = settings;
        this.lane = lane;
    }

    /** Whether this workbook has had a plan on screen, or a search. */
    boolean begun() {
        return begun;
    }

    void clear() {
        halt();
        progress.set(null);
        begun = false;
    }

    /** Ends the search, which then shows the best plan that it found. */
    void stop() {
        stopped.set(true);
    }

    /** Ends any job, and leaves the screen as it is. */
    void halt() {
        lane.cancel();
        Progress now = progress.get();
        if (now != null && now.running()) {
            progress.set(new Progress(now.plant(), now.outcome(), now.seconds(), now.bounds(), Progress.Phase.STOPPED));
        }
        searching.set(false);
    }

    /** @param as runs in the background too */
    void judge(Plant plant, Plan given, Function<Judgement, ShownPlan> as) {
        halt();
        Tables tables = document.tables();
        document.outcomeProperty().set(null);
        document.planProperty().set(given);
        lane.compute(() -> as.apply(Judge.judge(plant, given)), now -> {
            Progress last = progress.get();
            Outcome outcome = now.outcome();
            if (last != null
                    && (outcome == null
                            || !outcome.improvements().equals(last.outcome().improvements()))) {
                progress.set(null);
            }
            show(now, tables);
        });
    }

    /** Goes on from the document's plan. */
    void search(Plant plant, Duration pause) {
        Optional<String> objection = settings.objection(plant);
        if (objection.isPresent()) {
            halt();
            screen.show(new NoPlan(plant, false, new Diagnosis(List.of(objection.get()), List.of())));
            return;
        }
        AtomicBoolean stop = new AtomicBoolean();
        SolveOptions options = settings.optionsFor(plant);
        Plan current = document.planProperty().get();
        Tables tables = document.tables();
        stopped = stop;
        begun = true;
        progress.set(null);
        searching.set(true);
        lane.start(job -> {
            if (!job.outlasts(pause)) {
                return;
            }
            Outcome outcome;
            try {
                outcome = new LiveSearch(plant, (now, judgement) -> job.deliver(() -> heard(now, judgement, tables)))
                        .run(options.withStart(screen.starts.choose(plant, current)), stop::get, job::cancelled);
            } catch (RuntimeException fault) {
                job.deliver(this::halt);
                throw fault;
            }
            if (outcome.status() == Status.INFEASIBLE && !job.cancelled()) {
                Consumer<Diagnosis> tell = known -> job.deliver(() -> screen.show(new NoPlan(plant, true, known)));
                tell.accept(Diagnosis.of(plant, () -> stop.get() || job.cancelled(), tell));
                job.deliver(() -> searching.set(false));
            }
        });
    }

    private void heard(Progress now, @Nullable Judgement judgement, Tables searched) {
        boolean impossible = now.outcome().status() == Status.INFEASIBLE;
        // Stopping before a first plan is no reason to take the last one off the screen.
        boolean concluded = now.phase() == Progress.Phase.FINISHED || (!now.running() && screen.shown.get() == null);
        progress.set(now);
        if (judgement != null && (judgement.valid() || concluded)) {
            Outcome outcome = judgement.valid() ? now.outcome() : null;
            document.outcomeProperty().set(outcome);
            // A rename may have been typed that has not been read yet.
            document.planProperty().set(Renames.follow(searched, document.tables(), judgement.plan()));
            show(
                    new ShownPlan(
                            judgement,
                            judgement.valid() ? ShownPlan.Source.SEARCH : ShownPlan.Source.CLOSEST,
                            outcome,
                            null),
                    searched);
        } else if (concluded || (impossible && !now.running())) {
            screen.show(new NoPlan(now.plant(), impossible, null));
        }
        // An impossible plant goes on to be explained.
        searching.set(now.running() || impossible);
    }

    /** An edit of a note leaves a job running, so the tables that it began with may be old. */
    private void show(ShownPlan now, Tables began) {
        begun = true;
        screen.show(now, document.isRead() ? document.tables() : began);
    }
}
