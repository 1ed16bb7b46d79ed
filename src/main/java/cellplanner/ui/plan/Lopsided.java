package cellplanner.ui.plan;

import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Size;
import cellplanner.tables.NewPlant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A plan whose cells are cells in name only. Limits on the parts do not prevent it: once parts may travel, it is often
 * cheapest to keep most machines together and send all the other parts there.
 *
 * @param limits on the machines per cell that would prevent it
 */
record Lopsided(String words, Size limits) {
    /** Empty unless parts visit other cells, the machines have no limits, and one cell has most of them. */
    static Optional<Lopsided> of(Judgement judgement) {
        Plant plant = judgement.plant();
        Plan plan = judgement.plan();
        if (!judgement.valid()
                || !plant.settings().size(Kind.MACHINE).equals(Size.DEFAULT)
                || plan.away().stream().noneMatch(operation -> operation.place() >= 0)) {
            return Optional.empty();
        }
        int all = plan.cells().stream().mapToInt(cell -> cell.machines().size()).sum();
        Size limits = NewPlant.balanced(all, plant.cells());
        return IntStream.range(0, plant.cells())
                .boxed()
                .max(Comparator.comparingInt(cell -> machines(plan, cell)))
                .filter(cell -> machines(plan, cell) > Math.max(limits.max(), all / 2))
                .map(cell -> new Lopsided(
                        plan.title(cell) + " has " + machines(plan, cell) + " of the " + all
                                + " machines in cells. With no limit on machines, it is cheap to keep them together"
                                + " and let parts travel.",
                        limits));
    }

    String action() {
        return "Allow " + limits.min() + " to " + limits.max() + " machines per cell";
    }

    Plant limited(Plant plant) {
        return plant.withSettings(plant.settings().withSize(Kind.MACHINE, limits));
    }

    private static int machines(Plan plan, int cell) {
        return plan.cell(cell).machines().size();
    }
}
