package cellplanner.ui.solve;

import cellplanner.plant.Plant;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** What stands in the plan's place on screen, and whether it still holds for the inputs. */
final class PlanOnScreen {
    final ReadOnlyObjectWrapper<@Nullable ShownPlan> shown = new ReadOnlyObjectWrapper<>();
    final ReadOnlyObjectWrapper<@Nullable NoPlan> noPlan = new ReadOnlyObjectWrapper<>();
    final ReadOnlyBooleanWrapper outOfDate = new ReadOnlyBooleanWrapper();
    final Changes changes = new Changes();
    final StartingPlans starts = new StartingPlans();

    private final Document document;

    PlanOnScreen(Document document) {
        this.document = document;
        document.readingProperty().addListener((property, was, reading) -> {
            if (reading != null) {
                changes.retyped(reading.plant(), document.tables());
            }
        });
    }

    /** @param tables the inputs that the plan was judged for */
    void show(ShownPlan now, Tables tables) {
        starts.remember(now.judgement());
        changes.show(now, tables);
        shown.set(now);
        noPlan.set(null);
        recheck();
    }

    void show(NoPlan none) {
        noPlan.set(none);
        recheck();
    }

    void clear() {
        starts.clear();
        changes.clear();
        noPlan.set(null);
        shown.set(null);
    }

    /** The plan on screen, if it was judged for the inputs as they are typed now. */
    @Nullable
    ShownPlan current() {
        return document.isRead() && !outOfDate.get() && noPlan.get() == null ? shown.get() : null;
    }

    /** The document keeps a proof only while it is about the plant as it is now. */
    void recheck() {
        NoPlan none = noPlan.get();
        ShownPlan now = shown.get();
        Plant about = none != null
                ? none.plant()
                : now == null ? null : now.judgement().plant();
        outOfDate.set(about != null && !about.equals(document.plantProperty().get()));
        document.outcomeProperty().set(now == null || none != null || outOfDate.get() ? null : now.outcome());
    }
}
