package cellplanner.ui.solve;

import cellplanner.plan.Judgement;
import cellplanner.plan.Move;
import cellplanner.plant.Plant;
import cellplanner.tables.Tables;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** How the plan on screen differs from the one before the user's last change, and from the baseline. */
public final class Changes {
    private final ReadOnlyObjectWrapper<@Nullable Judgement> baseline = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable PlanChange> againstBaseline = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable PlanChange> last = new ReadOnlyObjectWrapper<>();
    /** A plan that was on screen, and the inputs that it was for. */
    record Version(ShownPlan shown, Tables tables) {
        Judgement judgement() {
            return shown.judgement();
        }
    }

    private final ReadOnlyObjectWrapper<@Nullable Version> base = new ReadOnlyObjectWrapper<>();
    private @Nullable Judgement previous;
    private @Nullable Version current;

    Changes() {}

    /** The plan before the user's first change, until they choose another or enter first prices. */
    public ReadOnlyObjectProperty<@Nullable Judgement> baselineProperty() {
        return baseline.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<@Nullable PlanChange> againstBaselineProperty() {
        return againstBaseline.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<@Nullable PlanChange> lastProperty() {
        return last.getReadOnlyProperty();
    }

    public List<Move> lastMoves() {
        PlanChange change = last.get();
        return change == null ? List.of() : change.moves();
    }

    public void makeBaseline() {
        if (current != null && current.judgement().valid()) {
            previous = null;
            setBaseline(current);
        }
    }

    ReadOnlyObjectProperty<@Nullable Version> baselineVersion() {
        return base.getReadOnlyProperty();
    }

    void setBaseline(@Nullable Version version) {
        base.set(version);
        baseline.set(version == null ? null : version.judgement());
        compare();
    }

    /** The user is changing something. A plan that breaks rules is nothing to measure against. */
    void begin() {
        if (current != null && current.judgement().valid()) {
            previous = current.judgement();
            if (since(baseline.get()) == null) {
                base.set(current);
                baseline.set(previous);
            }
        }
    }

    void show(ShownPlan shown, Tables tables) {
        boolean news = current == null || !current.judgement().equals(shown.judgement());
        current = new Version(shown, tables);
        if (news) {
            compare();
        }
    }

    /** The tables have been read again. They may differ from the last ones only in a note. */
    void retyped(@Nullable Plant plant, Tables tables) {
        if (current != null && current.judgement().plant().equals(plant)) {
            current = new Version(current.shown(), tables);
        }
    }

    void clear() {
        previous = null;
        current = null;
        setBaseline(null);
    }

    private void compare() {
        last.set(since(previous));
        againstBaseline.set(since(baseline.get()));
    }

    /** A count of duplicates cannot be set against money, so entering a first price makes no change to tell. */
    private @Nullable PlanChange since(@Nullable Judgement before) {
        return before == null
                        || current == null
                        || MissingPrices.firstEntered(
                                before.plant(), current.judgement().plant())
                ? null
                : PlanChange.between(before, current.judgement());
    }
}
