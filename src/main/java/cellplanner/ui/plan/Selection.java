package cellplanner.ui.plan;

import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.ui.whatif.Placement;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.jspecify.annotations.Nullable;

/** The item that is selected in every view and grid and, for a resource in several cells, which copy is meant. */
final class Selection {
    private final ObjectProperty<@Nullable Item> item;
    private final IntegerProperty cell = new SimpleIntegerProperty();

    Selection(ObjectProperty<@Nullable Item> item) {
        this.item = item;
    }

    void onChange(Runnable listener) {
        item.addListener((property, was, now) -> listener.run());
        cell.addListener((property, was, now) -> listener.run());
    }

    void select(Placement placement) {
        cell.set(placement.cell());
        item.set(placement.item());
    }

    void clear() {
        item.set(null);
    }

    @Nullable
    Item item() {
        return item.get();
    }

    /** The chosen copy, or the first one if the plan has none in that cell. */
    @Nullable
    Placement in(Plan plan) {
        Item selected = item.get();
        if (selected == null) {
            return null;
        }
        return IntStream.concat(
                        IntStream.of(cell.get()),
                        IntStream.range(0, plan.cells().size()))
                .filter(k -> k < plan.cells().size() && plan.cells().get(k).copies(selected) > 0)
                .mapToObj(k -> new Placement(selected, k))
                .findFirst()
                .orElse(null);
    }

    /** The index of the chosen copy, or of the first copy, or -1. Lines that stand for no item are null. */
    int indexIn(List<? extends @Nullable Placement> lines) {
        int first = -1;
        for (int i = lines.size() - 1; i >= 0; i--) {
            Placement line = lines.get(i);
            if (line != null && line.item().equals(item.get())) {
                if (line.cell() == cell.get()) {
                    return i;
                }
                first = i;
            }
        }
        return first;
    }
}
