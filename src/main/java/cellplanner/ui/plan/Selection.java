package cellplanner.ui.plan;

import cellplanner.plan.Plan;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Item;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.Placement;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The item that is selected in every view and grid and which of its copies or operations is meant. */
final class Selection {
    private final ObjectProperty<@Nullable Item> item;
    private final IntegerProperty cell = new SimpleIntegerProperty();

    private final ObjectProperty<@Nullable String> re = new SimpleObjectProperty<>();

    Selection(ObjectProperty<@Nullable Item> item) {
        this.item = item;
        item.addListener((property, was, now) -> re.set(null));
    }

    void onChange(Runnable listener) {
        Nodes.onChange(listener, item, cell, re);
    }

    void select(Placement placement) {
        select(new Movable(placement, null));
    }

    void select(Movable chosen) {
        cell.set(chosen.place());
        item.set(chosen.item());
        re.set(chosen.re());
    }

    /** The RE of the selected operation; null when a whole item is selected. */
    @Nullable
    String re() {
        return re.get();
    }

    /** The selected operation where the plan does it, or else the chosen copy. */
    @Nullable
    Movable movable(Plan plan) {
        Placement placement = in(plan);
        String operation = re.get();
        if (placement == null || operation == null || placement.cell() < 0) {
            return placement == null ? null : new Movable(placement, null);
        }
        int place = Whereabouts.of(plan).place(placement.item().name(), operation);
        return new Movable(new Placement(placement.item(), place), operation);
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
        return Stream.of(List.of(cell.get()), plan.places(), List.of(Plan.OUTSIDE))
                .flatMap(List::stream)
                .filter(k -> k < plan.cells().size() && plan.cell(k).copies(selected) > 0)
                .map(k -> new Placement(selected, k))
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
