package cellplanner.ui.whatif;

import cellplanner.files.SavedSweep;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.solver.SolveOptions;
import cellplanner.study.Sweep;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.CellNames;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The last sweep of the open plant: its points as they arrive, keeping them in the workbook, and adopting one of them. */
final class Sweeping {
    /** What was swept, and the inputs that it began from. */
    record Run(SweepSubject subject, Sweep sweep, Plant base) {}

    private record Reopened(Run run, List<SweepResult> results) {}

    private final Document document;
    private final Planner planner;
    private final Lane lane;
    private final ObservableList<SweepResult> results = FXCollections.observableArrayList();
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<@Nullable Run> run = new ReadOnlyObjectWrapper<>();
    private boolean looked;

    Sweeping(Document document, Planner planner) {
        this.document = document;
        this.planner = planner;
        lane = planner.lane("sweep");
        document.onReplaced(() -> {
            stop();
            looked = false;
            run.set(null);
            results.clear();
        });
        planner.plantProperty().addListener((property, was, now) -> {
            if (outOfDate()) {
                stop();
            }
        });
    }

    /** The points solved so far, in order of value. */
    ObservableList<SweepResult> results() {
        return results;
    }

    ReadOnlyObjectProperty<@Nullable Run> runProperty() {
        return run.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** Brings back the sweep that the workbook kept. It waits to be asked, since reading its inputs takes a moment. */
    void reopen() {
        SavedSweep kept = document.studies().sweep();
        if (kept != null && !looked) {
            lane.compute(
                    () -> reopened(kept),
                    found -> found.ifPresent(sweep -> {
                        run.set(sweep.run());
                        results.setAll(sweep.results());
                    }));
        }
        looked = true;
    }

    void start(Plant plant, SweepSubject subject, Sweep sweep, Duration perPoint) {
        // The two searches would halve each other's speed.
        planner.stop();
        SolveOptions options =
                planner.settings().optionsFor(plant).withTimeLimit(perPoint).withStart(planner.plan());
        Tables tables = document.tables();
        looked = true;
        results.clear();
        run.set(new Run(subject, sweep, plant));
        running.set(true);
        lane.start(job -> {
            try {
                sweep.run(options, job::cancelled, all -> {
                    List<SweepResult> solved = all.stream()
                            .filter(point -> point.outcome() != null)
                            .map(SweepResult::of)
                            .toList();
                    SavedSweep kept = new SavedSweep(
                            tables,
                            subject.key(),
                            sweep.title(),
                            solved.stream().map(SweepResult::kept).toList());
                    job.deliver(() -> {
                        results.setAll(solved);
                        document.keep(studies -> studies.withSweep(kept));
                    });
                });
            } finally {
                job.deliver(() -> running.set(false));
            }
        });
    }

    void stop() {
        lane.cancel();
        running.set(false);
    }

    /** Whether the inputs have changed in some other way than by adopting a point. */
    boolean outOfDate() {
        Run last = run.get();
        return last != null
                && !last.base().equals(planner.plant())
                && results.stream().noneMatch(this::hasOpenInputs);
    }

    boolean onScreen(SweepResult result) {
        return hasOpenInputs(result) && (!result.planned() || Objects.equals(named(result), planner.plan()));
    }

    void adopt(SweepResult result) {
        Plant plant = planner.plant();
        Sweep.Point point = result.point();
        if (plant != null && !outOfDate()) {
            planner.adopt(
                    "Adopt " + point.label(),
                    Planner.carrying(plant, point.plant()),
                    named(result),
                    judgement -> ShownPlan.found(
                            judgement, judgement.plant().equals(point.plant()) ? result.outcome() : null));
        }
    }

    /** What the plans of all the points buy and hire alike; null until two points have a plan. */
    @Nullable
    List<Item> addedByAll() {
        List<List<Item>> each = results.stream()
                .filter(SweepResult::planned)
                .map(SweepResult::added)
                .toList();
        if (each.size() < 2) {
            return null;
        }
        List<Item> common = new ArrayList<>(each.get(0));
        for (List<Item> added : each) {
            List<Item> left = new ArrayList<>(added);
            common.removeIf(item -> !left.remove(item));
        }
        return common;
    }

    private boolean hasOpenInputs(SweepResult result) {
        return result.point().plant().equals(planner.plant());
    }

    /** The cells may have been named since the sweep. */
    private @Nullable Plan named(SweepResult result) {
        Plan plan = result.outcome().plan();
        return plan == null
                ? null
                : CellNames.following(planner.plan(), plan, result.point().plant());
    }

    /** Empty for a sweep that does not fit its own inputs, as after an edit of the hidden sheet that holds it. */
    private static Optional<Reopened> reopened(SavedSweep kept) {
        Plant base = Reading.of(kept.tables()).plant();
        SweepSubject subject = base == null
                ? null
                : SweepSubject.of(base).stream()
                        .filter(each -> each.key().equals(kept.subject()))
                        .findFirst()
                        .orElse(null);
        if (base == null || subject == null) {
            return Optional.empty();
        }
        Sweep sweep;
        try {
            sweep = subject.again(
                    base, kept.points().stream().map(SavedSweep.Point::value).toList());
        } catch (IllegalArgumentException unfit) {
            return Optional.empty();
        }
        if (sweep.points().size() != kept.points().size()) {
            return Optional.empty();
        }
        List<SweepResult> results = IntStream.range(0, kept.points().size())
                .mapToObj(
                        i -> SweepResult.of(sweep.points().get(i), kept.points().get(i)))
                .toList();
        return Optional.of(new Reopened(new Run(subject, sweep, base), results));
    }
}
