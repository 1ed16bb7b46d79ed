package cellplanner.ui.document;

import cellplanner.files.Contents;
import cellplanner.files.Scenario;
import cellplanner.files.Studies;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Reading;
import cellplanner.tables.Renames;
import cellplanner.tables.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/**
 * The open workbook. A window has one for its whole life, and opening a file replaces what it holds. It belongs to the
 * window's thread; only the reading of the tables happens elsewhere.
 */
public final class Document {
    private final Readings readings;
    private final History history = new History();
    private final ReadOnlyObjectWrapper<Tables> tables = new ReadOnlyObjectWrapper<>(NewPlant.blank());
    private final ObjectProperty<@Nullable Plan> plan = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Outcome> outcome = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Item> selected = new SimpleObjectProperty<>();
    private final ObservableList<Scenario> scenarios = FXCollections.observableArrayList();
    private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
    private final List<Runnable> editors = new ArrayList<>();
    private final List<Runnable> replaced = new ArrayList<>();
    private final List<Runnable> problemViews = new ArrayList<>();
    private final List<Consumer<Place>> placeViews = new ArrayList<>();
    private Studies studies = Studies.NONE;
    private @Nullable Contents saved = contents();
    private boolean sample;

    /** Tests pass {@code Runnable::run} for both, and every reading is then up to date. */
    public Document(Executor background, Executor window) {
        readings = new Readings(this::tables, background, window);
        InvalidationListener check = changed -> checkDirty();
        plan.addListener(check);
        outcome.addListener(check);
        scenarios.addListener(check);
    }

    public Tables tables() {
        return tables.get();
    }

    public ReadOnlyObjectProperty<Tables> tablesProperty() {
        return tables.getReadOnlyProperty();
    }

    /** The latest reading, which lags a moment behind the tables; null just after another workbook is opened. */
    public ReadOnlyObjectProperty<@Nullable Reading> readingProperty() {
        return readings.readingProperty();
    }

    /** Whether the latest reading is of the tables as they are now. */
    public boolean isRead() {
        return readings.isRead();
    }

    /** The plant of the latest reading, or null while there are problems. It stays put when an edit changes no number. */
    public ReadOnlyObjectProperty<@Nullable Plant> plantProperty() {
        return readings.plantProperty();
    }

    /** The plan that is saved and exported. It follows a rename. */
    public ObjectProperty<@Nullable Plan> planProperty() {
        return plan;
    }

    /** The search that found the plan; null for a plan that was loaded or made by hand. */
    public ObjectProperty<@Nullable Outcome> outcomeProperty() {
        return outcome;
    }

    /** The item that every view highlights. */
    public ObjectProperty<@Nullable Item> selectedProperty() {
        return selected;
    }

    public ObservableList<Scenario> scenarios() {
        return scenarios;
    }

    /** Whether closing would lose an edit, a scenario, a plan, the baseline or a sweep. */
    public ReadOnlyBooleanProperty dirtyProperty() {
        return dirty.getReadOnlyProperty();
    }

    public Contents contents() {
        return lean(new Contents(tables(), plan.get(), List.copyOf(scenarios), studies));
    }

    /** The baseline, the last sweep and the proof. */
    public Studies studies() {
        return studies;
    }

    /** Changes the studies, which is no step to undo. */
    public void keep(UnaryOperator<Studies> change) {
        studies = change.apply(studies);
        checkDirty();
    }

    /** Starts afresh with another workbook. It counts as unsaved until {@link #markSaved}. */
    public void replace(Contents contents) {
        commitEditor();
        history.clear();
        saved = null;
        sample = false;
        selected.set(null);
        readings.clear();
        tables.set(contents.tables());
        studies = contents.studies();
        outcome.set(null);
        plan.set(contents.plan());
        scenarios.setAll(contents.scenarios());
        checkDirty();
        replaced.forEach(Runnable::run);
        readings.update();
    }

    /** Heard once the tables, the plan and the scenarios are the new workbook's, and before they have been read. */
    public void onReplaced(Runnable listener) {
        replaced.add(listener);
    }

    /** Notes what is now on disk. Edits made while it was being written stay unsaved. */
    public void markSaved(Contents contents) {
        saved = contents;
        sample = false;
        checkDirty();
    }

    /** Like {@link #markSaved}, for a sample. It is solved whenever it is opened, so that plan is no loss. */
    public void markSample(Contents contents) {
        saved = contents;
        sample = true;
        checkDirty();
    }

    /** Whether the tables or the scenarios differ from the saved ones, whatever the plan does. */
    public boolean hasUnsavedInputs() {
        return saved == null
                || !saved.tables().equals(tables())
                || !saved.scenarios().equals(scenarios);
    }

    /** Makes one undo step, named as in "Undo paste". An edit that changes nothing makes none. */
    public void edit(String name, UnaryOperator<Tables> edit) {
        edit(name, null, edit);
    }

    /** The place is shown when the step is undone or redone. */
    public void edit(String name, @Nullable Place place, UnaryOperator<Tables> edit) {
        change(name, place, edit, history::add);
    }

    /** Like {@link #edit}, but part of the last step if that has the same name, as while a slider is dragged. */
    public void amend(String name, UnaryOperator<Tables> edit) {
        change(name, null, edit, history::merge);
    }

    /** Makes an undo step of something that has been done and left the tables alone, such as a move in the plan. */
    public void addStep(String name, Runnable undo, Runnable redo) {
        history.add(new History.Step(name, true, undo, redo));
    }

    /** Like {@link #edit}, for a caller that goes on to change the plan. It makes a step even if the tables stay. */
    public void editWithPlan(String name, UnaryOperator<Tables> edit) {
        commitEditor();
        Tables before = tables();
        Tables after = edit.apply(before);
        if (after.equals(before)) {
            addStep(name, () -> {}, () -> {});
        } else {
            addStep(name, () -> setTables(before), () -> setTables(after));
            setTables(after);
        }
    }

    /** The source is asked whenever the user leaves one version of the tables for another. */
    public void takeSnapshots(Supplier<Snapshot> source) {
        history.takeSnapshots(source);
    }

    public void undo() {
        commitEditor();
        history.undo();
    }

    public void redo() {
        commitEditor();
        history.redo();
    }

    /** Empty when there is nothing to undo. */
    public ReadOnlyStringProperty undoNameProperty() {
        return history.undoName();
    }

    /** Empty when there is nothing to redo. */
    public ReadOnlyStringProperty redoNameProperty() {
        return history.redoName();
    }

    /** Registers a view that may hold typed text which is not in the tables yet. */
    public void addEditor(Runnable commit) {
        editors.add(commit);
    }

    public void commitEditor() {
        editors.forEach(Runnable::run);
    }

    /** Commits an open editor, and calls back as soon as the tables as they then are have been read. */
    public void whenRead(Consumer<Reading> action) {
        commitEditor();
        readings.whenRead(action);
    }

    /** Takes the user to a place in the tables. */
    public void show(Place place) {
        placeViews.forEach(view -> view.accept(place));
    }

    public void onShow(Consumer<Place> view) {
        placeViews.add(view);
    }

    /** Takes the user to the problems that block solving. */
    public void showProblems() {
        problemViews.forEach(Runnable::run);
    }

    public void onShowProblems(Runnable view) {
        problemViews.add(view);
    }

    private void change(String name, @Nullable Place place, UnaryOperator<Tables> edit, Consumer<History.Step> record) {
        commitEditor();
        Tables before = tables();
        Tables after = edit.apply(before);
        if (!after.equals(before)) {
            record.accept(new History.Step(name, false, () -> restore(before, place), () -> restore(after, place)));
            setTables(after);
        }
    }

    private void restore(Tables restored, @Nullable Place place) {
        setTables(restored);
        if (place != null) {
            show(place);
        }
    }

    private void setTables(Tables after) {
        Tables before = tables();
        Plan current = plan.get();
        if (current != null) {
            plan.set(Renames.follow(before, after, current));
        }
        tables.set(after);
        checkDirty();
        readings.update();
    }

    private void checkDirty() {
        Plan current = plan.get();
        // Solving a sample again brings back its plan, but not the names of its cells.
        boolean foundAgain =
                sample && outcome.get() != null && names(current).equals(names(saved == null ? null : saved.plan()));
        dirty.set(hasUnsavedInputs()
                || (saved != null && current != null && !foundAgain && !current.equals(saved.plan()))
                || (saved != null && !sample && hasUnsavedStudies(lean(saved).studies())));
    }

    private static List<String> names(@Nullable Plan plan) {
        return Stream.ofNullable(plan)
                .flatMap(each -> each.cells().stream())
                .map(Cell::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** A proof alone is not worth a question, since solving again brings it back. */
    private boolean hasUnsavedStudies(Studies stored) {
        Studies now = contents().studies();
        return !Objects.equals(now.baseline(), stored.baseline()) || !Objects.equals(now.sweep(), stored.sweep());
    }

    /** A baseline that is the same as the inputs and the plan need not be stored: the next change makes it again. */
    private static Contents lean(Contents all) {
        Scenario baseline = all.studies().baseline();
        return baseline != null
                        && Objects.equals(baseline.plan(), all.plan())
                        && baseline.tables().equals(all.tables())
                ? all.withStudies(all.studies().withBaseline(null))
                : all;
    }
}
