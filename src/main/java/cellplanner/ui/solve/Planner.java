package cellplanner.ui.solve;

import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.study.Fix;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a plan on screen for the open workbook. It turns what the user does into steps to undo and into
 * {@link PlanJobs}. Use it on the window's thread only.
 */
public final class Planner {
    /** Long enough to let a run of edits finish, and short enough to feel like an answer to the last one. */
    private static final Duration PAUSE_AFTER_EDIT = Duration.ofMillis(200);

    private final Document document;
    private final Executor window;
    private final SearchSettings settings = new SearchSettings();
    private final PlanOnScreen screen;
    private final PlanJobs jobs;
    private final Changes changes;
    private final KeptStudies kept;

    /** @param window runs its work on the window's thread */
    public Planner(Document document, Executor window) {
        this.document = document;
        this.window = window;
        screen = new PlanOnScreen(document);
        changes = screen.changes;
        jobs = new PlanJobs(document, screen, settings, lane("planner"));
        kept = new KeptStudies(document, changes, lane("baseline"), lane("proof"));
        document.takeSnapshots(new PlanSnapshots(document, screen, jobs, settings)::take);
        document.plantProperty().addListener((property, was, now) -> plantChanged(now));
        document.onReplaced(this::startOver);
        settings.resolveOnEditProperty().addListener((property, was, on) -> {
            if (on && screen.outOfDate.get() && plant() != null) {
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
        return screen.shown.getReadOnlyProperty();
    }

    /** The latest search of the plant as it is now. */
    public ReadOnlyObjectProperty<@Nullable Progress> progressProperty() {
        return jobs.progress.getReadOnlyProperty();
    }

    /** While this is set, it stands in the place of the plan. */
    public ReadOnlyObjectProperty<@Nullable NoPlan> noPlanProperty() {
        return screen.noPlan.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty searchingProperty() {
        return jobs.searching.getReadOnlyProperty();
    }

    /** Whether what is on screen was worked out for inputs that have changed since. */
    public ReadOnlyBooleanProperty outOfDateProperty() {
        return screen.outOfDate.getReadOnlyProperty();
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
            jobs.search(plant, Duration.ZERO);
        });
    }

    public void solveLonger() {
        settings.lengthen();
        solve();
    }

    /** Ends the search and shows the best plan that it found. */
    public void stop() {
        jobs.stop();
    }

    /** Ends the search and leaves the screen as it is. */
    public void freeze() {
        if (jobs.searching.get()) {
            jobs.halt();
        }
    }

    /** Shows a plan that the user made by hand, as one step to undo. */
    public void rearrange(Plan moved) {
        ShownPlan before = screen.shown.get();
        if (before != null) {
            step("move", before, moved, before::followedByHand);
        }
    }

    public void takeBack() {
        ShownPlan now = screen.shown.get();
        ShownPlan before = now == null ? null : now.beforeMove();
        if (now != null && before != null) {
            step("take back", now, CellNames.given(before.plan(), CellNames.of(now.plan())), before::rejudged);
        }
    }

    /** Gives each cell a name, or none for a blank. It ends any search. */
    public void nameCells(List<String> names) {
        whenRead(plant -> {
            Plan plan = plan();
            ShownPlan shown = screen.shown.get();
            if (plan == null || shown == null || CellNames.given(plan, names).equals(plan)) {
                return;
            }
            document.editWithPlan("cell names", tables -> tables);
            jobs.judge(plant, CellNames.given(plan, names), shown::rejudged);
        });
    }

    /** Brings back the baseline's inputs and its plan, as one step to undo. Cells keep their present names. */
    public void backToBaseline() {
        Changes.Version baseline = changes.baselineVersion().get();
        if (baseline != null) {
            ShownPlan shown = baseline.shown();
            Plan named = CellNames.updated(
                    shown.plan(),
                    Objects.requireNonNullElse(plan(), shown.plan()),
                    shown.judgement().plant());
            adopt(
                    "Back to the baseline",
                    tables -> baseline.tables(),
                    named,
                    new ShownPlan(shown.judgement(), shown.source(), shown.outcome(), null)::rejudged);
        }
    }

    /** Edits the rules. Unless told to solve, it leaves a plan made by hand alone, so that a pin loses no move. */
    public void changeRules(String name, Plant from, Plant to, boolean solve) {
        ShownPlan before = screen.shown.get();
        Plan plan = plan();
        document.edit(name, carrying(from, to));
        whenRead(plant -> {
            boolean byHand = before != null && before.beforeMove() != null;
            if (solve || (settings.resolveOnEditProperty().get() && !byHand)) {
                jobs.search(plant, Duration.ZERO);
            } else if (before != null && plan != null) {
                jobs.judge(plant, plan, before::rejudged);
            }
        });
    }

    /** Makes a change that has been tried, and goes on from the plan that came with it. */
    public void apply(Plant from, Fix fix) {
        document.edit("Suggested change", carrying(from, fix.plant()));
        whenRead(plant -> {
            Plan suggested = CellNames.following(plan(), fix.plan(), plant);
            document.planProperty().set(suggested);
            if (settings.resolveOnEditProperty().get()) {
                jobs.search(plant, Duration.ZERO);
            } else {
                jobs.judge(
                        plant,
                        suggested,
                        judgement -> new ShownPlan(judgement, ShownPlan.Source.SUGGESTED, null, null));
            }
        });
    }

    /** Edits the inputs and shows exactly this plan for them, or solves them if there is none. */
    public void adopt(
            String name, UnaryOperator<Tables> edit, @Nullable Plan given, Function<Judgement, ShownPlan> as) {
        changes.begin();
        document.editWithPlan(name, edit);
        whenRead(plant -> {
            if (given == null) {
                jobs.search(plant, Duration.ZERO);
            } else {
                jobs.judge(plant, given, as);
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
        if (plant == null) {
            document.showProblems();
            return;
        }
        if (before.beforeMove() == null) {
            changes.begin();
        }
        document.addStep(name, () -> {}, () -> {});
        jobs.judge(plant, to, as);
    }

    private void startOver() {
        jobs.clear();
        screen.clear();
        kept.startOver();
        plantChanged(plant());
    }

    /** Edits re-solve only once there has been a plan or a search, and not while a plant is first being typed in. */
    private void plantChanged(@Nullable Plant plant) {
        jobs.halt();
        changes.begin();
        jobs.progress.set(null);
        screen.recheck();
        if (plant == null) {
            return;
        }
        Plan plan = plan();
        if (plan != null && !jobs.begun()) {
            jobs.judge(plant, plan, kept.asSaved());
        } else if (jobs.begun() && settings.resolveOnEditProperty().get()) {
            jobs.search(plant, PAUSE_AFTER_EDIT);
        }
    }
}
