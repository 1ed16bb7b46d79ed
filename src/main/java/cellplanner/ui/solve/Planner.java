package cellplanner.ui.solve;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Status;
import cellplanner.study.Diagnosis;
import cellplanner.study.Fix;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Renames;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a plan on screen for the open workbook. Searching, judging and explaining all share one lane, so whatever the
 * user did last wins and no late result can replace it. Use it on the window's thread only.
 */
public final class Planner {
    /** Long enough to let a run of edits finish, and short enough to feel like an answer to the last one. */
    private static final Duration PAUSE_AFTER_EDIT = Duration.ofMillis(200);

    private final Document document;
    private final Executor window;
    private final Lane lane;
    private final SearchSettings settings = new SearchSettings();
    private final Changes changes = new Changes();
    private final Starts starts = new Starts();
    private final Display display;
    private final ReadOnlyObjectWrapper<@Nullable Progress> progress = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper searching = new ReadOnlyBooleanWrapper();
    private AtomicBoolean stopped = new AtomicBoolean();
    /** Edits re-solve only once there has been a plan or a search, and not while a plant is first being typed in. */
    private boolean engaged;

    /** @param window runs its work on the window's thread */
    public Planner(Document document, Executor window) {
        this.document = document;
        this.window = window;
        lane = lane("planner");
        display = new Display(document);
        document.plantProperty().addListener((property, was, now) -> plantChanged(now));
        document.onReplaced(this::startOver);
        settings.resolveOnEditProperty().addListener((property, was, on) -> {
            if (on && display.outOfDate.get() && plant() != null) {
                solve();
            }
        });
        startOver();
    }

    /** A new lane for other background work of this window. */
    public Lane lane(String name) {
        return new Lane(name, window);
    }

    public SearchSettings settings() {
        return settings;
    }

    public Changes changes() {
        return changes;
    }

    public ReadOnlyObjectProperty<@Nullable ShownPlan> shownProperty() {
        return display.shown.getReadOnlyProperty();
    }

    /** The latest search of the plant as it is now. */
    public ReadOnlyObjectProperty<@Nullable Progress> progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** While this is set, it stands in the place of the plan. */
    public ReadOnlyObjectProperty<@Nullable NoPlan> noPlanProperty() {
        return display.noPlan.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty searchingProperty() {
        return searching.getReadOnlyProperty();
    }

    /** Whether what is on screen was worked out for inputs that have changed since. */
    public ReadOnlyBooleanProperty outOfDateProperty() {
        return display.outOfDate.getReadOnlyProperty();
    }

    /** Null while the inputs have problems. */
    public ReadOnlyObjectProperty<@Nullable Plant> plantProperty() {
        return document.plantProperty();
    }

    public @Nullable Plant plant() {
        return plantProperty().get();
    }

    /** The latest plan, which may be on its way to the screen. */
    public @Nullable Plan plan() {
        return document.planProperty().get();
    }

    public void solve() {
        whenRead(plant -> {
            changes.begin();
            search(plant, Duration.ZERO);
        });
    }

    public void solveLonger() {
        settings.lengthen();
        solve();
    }

    /** Ends the search and shows the best plan that it found. */
    public void stop() {
        stopped.set(true);
    }

    /** Ends the search and leaves the screen as it is. */
    public void freeze() {
        if (searching.get()) {
            halt();
        }
    }

    /** Shows a plan that the user made by hand, as one step to undo. */
    public void rearrange(Plan moved) {
        ShownPlan before = display.shown.get();
        if (before != null) {
            step("move", before, moved, before::followedByHand);
        }
    }

    public void takeBack() {
        ShownPlan now = display.shown.get();
        ShownPlan before = now == null ? null : now.beforeMove();
        if (now != null && before != null) {
            step("take back", now, before.plan(), before::rejudged);
        }
    }

    /** Edits the rules. Unless told to solve, it leaves a plan made by hand alone, so that a pin loses no move. */
    public void changeRules(String name, Plant from, Plant to, boolean solve) {
        ShownPlan before = display.shown.get();
        Plan kept = plan();
        document.edit(name, carrying(from, to));
        whenRead(plant -> {
            boolean byHand = before != null && before.beforeMove() != null;
            if (solve || (settings.resolveOnEditProperty().get() && !byHand)) {
                search(plant, Duration.ZERO);
            } else if (before != null && kept != null) {
                judge(plant, kept, before::rejudged);
            }
        });
    }

    /** Makes a change that has been tried, and goes on from the plan that came with it. */
    public void apply(Plant from, Fix fix) {
        document.edit("Suggested change", carrying(from, fix.plant()));
        whenRead(plant -> {
            document.planProperty().set(fix.plan());
            if (settings.resolveOnEditProperty().get()) {
                search(plant, Duration.ZERO);
            } else {
                judge(plant, fix.plan(), judgement -> new ShownPlan(judgement, ShownPlan.Source.SUGGESTED, null, null));
            }
        });
    }

    /** Edits the inputs and shows exactly this plan for them, or solves them if there is none. */
    public void adopt(
            String name, UnaryOperator<Tables> edit, @Nullable Plan given, Function<Judgement, ShownPlan> as) {
        changes.begin();
        document.edit(name, edit);
        whenRead(plant -> {
            if (given == null) {
                search(plant, Duration.ZERO);
            } else {
                judge(plant, given, as);
            }
        });
    }

    /** The edit that makes the difference between two plants, and touches nothing else. */
    public static UnaryOperator<Tables> carrying(Plant from, Plant to) {
        return tables -> PlantTables.apply(tables, from, to);
    }

    /** Goes on with the plant as it is typed now, or takes the user to its problems. */
    public void whenRead(Consumer<Plant> then) {
        document.whenRead(reading -> {
            Plant plant = reading.plant();
            if (plant == null) {
                document.showProblems();
            } else {
                then.accept(plant);
            }
        });
    }

    private void step(String name, ShownPlan before, Plan to, Function<Judgement, ShownPlan> as) {
        Plant plant = plant();
        Plan from = plan();
        if (plant == null || from == null) {
            document.showProblems();
            return;
        }
        if (before.beforeMove() == null) {
            changes.begin();
        }
        // The screen may be a move behind.
        Function<Judgement, ShownPlan> back = from.equals(before.plan()) ? before::rejudged : before::followedByHand;
        document.addStep(
                name, () -> whenRead(now -> judge(now, from, back)), () -> whenRead(now -> judge(now, to, as)));
        judge(plant, to, as);
    }

    private void startOver() {
        halt();
        starts.clear();
        changes.clear();
        progress.set(null);
        display.clear();
        engaged = false;
        plantChanged(plant());
    }

    private void plantChanged(@Nullable Plant plant) {
        halt();
        changes.begin();
        progress.set(null);
        display.recheck();
        if (plant == null) {
            return;
        }
        Plan plan = plan();
        if (plan != null && !engaged) {
            judge(plant, plan, ShownPlan::saved);
        } else if (engaged && settings.resolveOnEditProperty().get()) {
            search(plant, PAUSE_AFTER_EDIT);
        }
    }

    private void halt() {
        lane.cancel();
        Progress now = progress.get();
        if (now != null && now.running()) {
            progress.set(new Progress(now.plant(), now.outcome(), now.seconds(), now.bounds(), Progress.Phase.STOPPED));
        }
        searching.set(false);
    }

    private void judge(Plant plant, Plan given, Function<Judgement, ShownPlan> as) {
        halt();
        document.outcomeProperty().set(null);
        document.planProperty().set(given);
        lane.compute(() -> Judge.judge(plant, given), judgement -> {
            ShownPlan now = as.apply(judgement);
            if (now.outcome() == null) {
                progress.set(null);
            }
            show(now);
        });
    }

    private void search(Plant plant, Duration pause) {
        AtomicBoolean stop = new AtomicBoolean();
        SolveOptions options = settings.optionsFor(plant);
        Plan current = plan();
        Tables tables = document.tables();
        stopped = stop;
        engaged = true;
        progress.set(null);
        searching.set(true);
        lane.start(job -> {
            if (!job.outlasts(pause)) {
                return;
            }
            Outcome outcome;
            try {
                outcome = new LiveSearch(plant, (now, judgement) -> job.deliver(() -> heard(now, judgement, tables)))
                        .run(options.withStart(starts.choose(plant, current)), stop::get, job::cancelled);
            } catch (RuntimeException fault) {
                job.deliver(this::halt);
                throw fault;
            }
            if (outcome.status() == Status.INFEASIBLE && !job.cancelled()) {
                Consumer<Diagnosis> tell = known -> job.deliver(() -> display.show(new NoPlan(plant, true, known)));
                tell.accept(Diagnosis.of(plant, () -> stop.get() || job.cancelled(), tell));
                job.deliver(() -> searching.set(false));
            }
        });
    }

    private void heard(Progress now, @Nullable Judgement judgement, Tables searched) {
        boolean impossible = now.outcome().status() == Status.INFEASIBLE;
        // Stopping before a first plan is no reason to take the last one off the screen.
        boolean concluded = now.phase() == Progress.Phase.FINISHED || (!now.running() && display.shown.get() == null);
        progress.set(now);
        if (judgement != null && (judgement.valid() || concluded)) {
            Outcome outcome = judgement.valid() ? now.outcome() : null;
            document.outcomeProperty().set(outcome);
            // A rename may have been typed that has not been read yet.
            document.planProperty().set(Renames.follow(searched, document.tables(), judgement.plan()));
            show(new ShownPlan(
                    judgement, judgement.valid() ? ShownPlan.Source.SEARCH : ShownPlan.Source.CLOSEST, outcome, null));
        } else if (concluded || (impossible && !now.running())) {
            display.show(new NoPlan(now.plant(), impossible, null));
        }
        // An impossible plant goes on to be explained.
        searching.set(now.running() || impossible);
    }

    private void show(ShownPlan now) {
        engaged = true;
        starts.remember(now.judgement());
        changes.show(now.judgement());
        display.show(now);
    }
}
