package cellplanner.ui.solve;

import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import cellplanner.ui.document.Snapshot;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes undo and redo bring back the plan that went with the inputs, and what was proved about it. */
final class PlanSnapshots {
    /**
     * It holds no judgement, because one for each of a thousand steps would fill the memory.
     *
     * @param as null for a plan that was not made for the inputs
     * @param unfinished whether the inputs still called for a search
     */
    private record State(Plan plan, @Nullable Function<Judgement, ShownPlan> as, boolean unfinished) {}

    private record Return(State state, Tables tables, boolean ofPlan) {}

    private final Document document;
    private final PlanOnScreen screen;
    private final PlanJobs jobs;
    private final SearchSettings settings;

    // A quick run of undos passes through inputs that are never read, and plans that are never shown.
    private @Nullable Return unread;
    private @Nullable Return unshown;

    PlanSnapshots(Document document, PlanOnScreen screen, PlanJobs jobs, SearchSettings settings) {
        this.document = document;
        this.screen = screen;
        this.jobs = jobs;
        this.settings = settings;
        screen.shown.addListener((property, was, now) -> unshown = null);
        document.onReplaced(() -> unread = null);
    }

    Snapshot take() {
        State state = now();
        unshown = null;
        return ofPlan -> {
            if (state != null) {
                returnTo(state, ofPlan);
            }
        };
    }

    private @Nullable State now() {
        Return passing = unread != null ? unread : unshown;
        if (passing != null && passing.tables().equals(document.tables())) {
            return passing.state();
        }
        Plan plan = document.planProperty().get();
        ShownPlan shown = screen.current();
        if (plan == null || shown == null) {
            return plan == null ? null : new State(plan, null, true);
        }
        // The screen may be a move behind.
        return new State(
                plan, plan.equals(shown.plan()) ? shown.origin() : shown::followedByHand, jobs.searching.get());
    }

    private void returnTo(State state, boolean ofPlan) {
        unread = new Return(state, document.tables(), ofPlan || (unread != null && unread.ofPlan()));
        document.whenRead(reading -> {
            Return latest = unread;
            unread = null;
            if (latest != null && latest.tables().equals(document.tables())) {
                restore(latest, reading.plant());
            }
        });
    }

    private void restore(Return to, @Nullable Plant plant) {
        State state = to.state();
        ShownPlan current = screen.current();
        // Undoing an edit of a note is no reason to give up a plan that was found since.
        if (!to.ofPlan() && current != null && !current.plan().equals(state.plan())) {
            return;
        }
        document.planProperty().set(state.plan());
        ShownPlan shown = screen.shown.get();
        if (plant == null) {
            return;
        }
        if (state.unfinished()
                && jobs.begun()
                && settings.resolveOnEditProperty().get()) {
            jobs.search(plant, Duration.ZERO);
        } else if (state.as() != null) {
            jobs.judge(plant, state.plan(), state.as());
            unshown = to;
        } else if (shown == null || !shown.plan().equals(state.plan())) {
            jobs.judge(plant, state.plan(), ShownPlan::saved);
        }
    }
}
