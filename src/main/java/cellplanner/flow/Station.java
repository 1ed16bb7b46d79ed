package cellplanner.flow;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;

/**
 * All the copies of one machine in one area.
 *
 * @param area a place of the plan, or the index of one of today's departments, or {@link cellplanner.plan.Plan#OUTSIDE}
 * @param machine empty for a supplier, and for work that no machine of the area can do
 */
public record Station(int area, String machine) {
    static Station vacant(int area) {
        return new Station(area, "");
    }

    public Item item() {
        return new Item(Kind.MACHINE, machine);
    }

    public boolean isMachine() {
        return !machine.isEmpty();
    }
}
