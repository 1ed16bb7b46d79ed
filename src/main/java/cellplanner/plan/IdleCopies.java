package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A machine or worker that no part of its cell has any use for costs nothing there, but no engineer would leave it. */
final class IdleCopies {
    private final Plant plant;
    private final List<Workload> workloads;
    private Plan plan;

    private IdleCopies(Plant plant, Plan plan, List<Workload> workloads) {
        this.plant = plant;
        this.plan = plan;
        this.workloads = workloads;
    }

    /** Moves each to the cell with most work for it, where that keeps a valid plan valid. */
    static Plan employed(Plant plant, Plan plan, List<Workload> workloads) {
        IdleCopies idle = new IdleCopies(plant, plan, workloads);
        for (Kind kind : plant.resourceKinds()) {
            for (int k = 0; k < workloads.size(); k++) {
                for (Staff staff : Workload.staff(plant, plan.cells().get(k), kind)) {
                    if (!staff.offersAny(workloads.get(k).work().keySet())) {
                        idle.employ(kind, staff, k);
                    }
                }
            }
        }
        return idle.plan;
    }

    private void employ(Kind kind, Staff staff, int from) {
        IntFunction<BigDecimal> work = k -> workloads.get(k).of(staff.resource().res());
        List<Integer> busiestFirst = IntStream.range(0, workloads.size())
                .filter(k -> work.apply(k).signum() > 0)
                .boxed()
                .sorted(Comparator.comparing(work::apply, Comparator.reverseOrder()))
                .toList();
        for (int copy = 0; copy < staff.copies(); copy++) {
            for (int to : busiestFirst) {
                Plan moved = plan.move(new Item(kind, staff.name()), from, to);
                if (keeps(moved, from, kind) && keeps(moved, to, kind)) {
                    plan = moved;
                    break;
                }
            }
        }
    }

    private boolean keeps(Plan moved, int cell, Kind kind) {
        return CellRules.kept(plant, cell, moved.cells().get(cell), workloads.get(cell), kind);
    }
}
