package cellplanner.ui.whatif;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.study.Sweep;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** One sweep of the open plant: its points as they arrive, and adopting one of them. */
final class Sweeping {
    private final Planner planner;
    private final Lane lane;
    private final ObservableList<Sweep.Point> points = FXCollections.observableArrayList();
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable Plant base;
    private int total;

    Sweeping(Document document, Planner planner) {
        this.planner = planner;
        lane = planner.lane("sweep");
        document.onReplaced(() -> {
            stop();
            base = null;
            total = 0;
            points.clear();
        });
        planner.plantProperty().addListener((property, was, now) -> {
            if (outOfDate()) {
                stop();
            }
        });
    }

    /** The points solved so far, in order of value. */
    ObservableList<Sweep.Point> points() {
        return points;
    }

    /** How many points the sweep has, solved or not. */
    int total() {
        return total;
    }

    ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    void start(Plant plant, Sweep sweep, Duration perPoint) {
        // The two searches would halve each other's speed.
        planner.stop();
        SolveOptions options =
                planner.settings().optionsFor(plant).withTimeLimit(perPoint).withStart(planner.plan());
        base = plant;
        total = sweep.points().size();
        points.clear();
        running.set(true);
        lane.start(job -> {
            try {
                sweep.run(
                        options,
                        job::cancelled,
                        all -> job.deliver(() -> points.setAll(all.stream()
                                .filter(point -> point.outcome() != null)
                                .toList())));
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
        return base != null && !base.equals(planner.plant()) && points.stream().noneMatch(this::hasOpenInputs);
    }

    boolean onScreen(Sweep.Point point) {
        Plan plan = outcome(point).plan();
        return hasOpenInputs(point) && (plan == null || plan.equals(planner.plan()));
    }

    private boolean hasOpenInputs(Sweep.Point point) {
        return point.plant().equals(planner.plant());
    }

    void adopt(Sweep.Point point) {
        Plant plant = planner.plant();
        Outcome outcome = outcome(point);
        if (plant != null && !outOfDate()) {
            planner.adopt(
                    "Adopt " + point.label(),
                    Planner.carrying(plant, point.plant()),
                    outcome.plan(),
                    judgement -> new ShownPlan(
                            judgement,
                            ShownPlan.Source.SEARCH,
                            judgement.plant().equals(point.plant()) ? outcome : null,
                            null));
        }
    }

    /** What the plans of all the points buy and hire alike; null until two points have a plan. */
    @Nullable
    List<Item> addedByAll() {
        List<List<Item>> each = points.stream()
                .filter(point -> outcome(point).plan() != null)
                .map(Sweeping::added)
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

    /** What a point's plan buys and hires, one entry for each copy. */
    static List<Item> added(Sweep.Point point) {
        Plan plan = outcome(point).plan();
        return plan == null ? List.of() : Judge.added(point.plant(), plan);
    }

    /** Every point in {@link #points} has one. */
    static Outcome outcome(Sweep.Point point) {
        return Objects.requireNonNull(point.outcome());
    }
}
