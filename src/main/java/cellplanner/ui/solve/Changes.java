package cellplanner.ui.solve;

import cellplanner.plan.Judgement;
import cellplanner.plan.Move;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** How the plan on screen differs from the one before the user's last change, and from the baseline. */
public final class Changes {
    private final ReadOnlyObjectWrapper<@Nullable Judgement> baseline = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable PlanChange> againstBaseline = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable PlanChange> last = new ReadOnlyObjectWrapper<>();
    private @Nullable Judgement previous;
    private @Nullable Judgement current;

    Changes() {}

    /** The plan before the user's first change, until they choose another. */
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
        if (current != null && current.valid()) {
            previous = null;
            last.set(null);
            baseline.set(current);
            compare();
        }
    }

    /** The user is changing something. A plan that breaks rules is nothing to measure against. */
    void begin() {
        if (current != null && current.valid()) {
            previous = current;
            if (baseline.get() == null) {
                baseline.set(current);
            }
        }
    }

    void show(Judgement judgement) {
        if (!judgement.equals(current)) {
            current = judgement;
            compare();
        }
    }

    void clear() {
        previous = null;
        current = null;
        baseline.set(null);
        compare();
    }

    private void compare() {
        last.set(since(previous));
        againstBaseline.set(since(baseline.get()));
    }

    private @Nullable PlanChange since(@Nullable Judgement before) {
        return before == null || current == null ? null : PlanChange.between(before, current);
    }
}
