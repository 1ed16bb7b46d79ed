package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A machine or worker that no part of its cell has any use for costs nothing there, but no engineer would leave it. */
final class IdleCopies {
    private final Plant plant;
    private final Map<Integer, Workload> workloads;
    private Plan plan;

    private IdleCopies(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
        workloads = Workload.of(plant, plan);
    }

    /** Moves each to the place with most work for it, where that keeps a valid plan valid. */
    static Plan employed(Plant plant, Plan plan) {
        IdleCopies idle = new IdleCopies(plant, plan);
        for (Kind kind : plant.resourceKinds()) {
            idle.workloads.forEach((place, workload) -> {
                for (Copies copies : Copies.in(plant, plan, place, kind)) {
                    if (!copies.resource().shared()
                            && !copies.offersAny(workload.work(kind).keySet())) {
                        idle.employ(kind, copies, place);
                    }
                }
            });
        }
        return idle.plan;
    }

    private void employ(Kind kind, Copies copies, int from) {
        IntFunction<BigDecimal> work = k -> Workload.at(workloads, k).of(kind, copies.res());
        List<Integer> busiestFirst = workloads.keySet().stream()
                .filter(k -> work.apply(k).signum() > 0 && (k != Plan.SHARED || kind == Kind.WORKER))
                .sorted(Comparator.comparing(work::apply, Comparator.reverseOrder()))
                .toList();
        for (int copy = 0; copy < copies.copies(); copy++) {
            for (int to : busiestFirst) {
                Plan moved = plan.move(new Item(kind, copies.name()), from, to);
                if (keeps(moved, from, kind) && keeps(moved, to, kind)) {
                    plan = moved;
                    break;
                }
            }
        }
    }

    private boolean keeps(Plan moved, int place, Kind kind) {
        return CellRules.kept(plant, moved, place, Workload.at(workloads, place), kind);
    }
}
