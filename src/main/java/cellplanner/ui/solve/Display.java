package cellplanner.ui.solve;

import cellplanner.plant.Plant;
import cellplanner.ui.document.Document;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** What stands in the plan's place on screen, and whether it still holds for the inputs. */
final class Display {
    final ReadOnlyObjectWrapper<@Nullable ShownPlan> shown = new ReadOnlyObjectWrapper<>();
    final ReadOnlyObjectWrapper<@Nullable NoPlan> noPlan = new ReadOnlyObjectWrapper<>();
    final ReadOnlyBooleanWrapper outOfDate = new ReadOnlyBooleanWrapper();
    private final Document document;

    Display(Document document) {
        this.document = document;
    }

    void show(ShownPlan now) {
        shown.set(now);
        noPlan.set(null);
        recheck();
    }

    void show(NoPlan none) {
        noPlan.set(none);
        recheck();
    }

    void clear() {
        noPlan.set(null);
        shown.set(null);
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
