package cellplanner.plan;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is wrong with a plan although it breaks no rule. */
final class Warnings {
    private Warnings() {}

    static List<String> of(Plant plant, Plan plan, Map<Integer, Workload> workloads) {
        List<String> warnings = new ArrayList<>();
        if (plant.settings().capacityRule() == CapacityRule.PAPER) {
            realOverloads(plant, plan, workloads, warnings);
        }
        oneHugeCell(plant, plan, warnings);
        return warnings;
    }

    private static void realOverloads(Plant plant, Plan plan, Map<Integer, Workload> workloads, List<String> warnings) {
        Plant exact = plant.withSettings(plant.settings().withCapacityRule(CapacityRule.EXACT));
        for (int k : workloads.keySet()) {
            for (Kind kind : plant.resourceKinds()) {
                for (Violation violation : CellRules.broken(exact, plan, k, Workload.at(workloads, k), kind)) {
                    if (violation.type() == Violation.Type.CAPACITY) {
                        warnings.add(violation.message() + " The paper's capacity rule does not see this overload.");
                    }
                }
            }
        }
    }

    /** With no upper limit on size, the cheapest plan tends to be the whole plant in one cell and a few token ones. */
    private static void oneHugeCell(Plant plant, Plan plan, List<String> warnings) {
        int parts = plant.parts().size();
        int cells = plant.cells();
        boolean unlimited = plant.settings().parts().max() >= parts
                && plant.settings().machines().max() == Size.NO_LIMIT;
        for (int k = 0; unlimited && cells > 1 && k < plan.cells().size(); k++) {
            int held = plan.cells().get(k).parts().size();
            int suggested = (int) Math.ceil(4.0 * parts / (3 * cells));
            // The other cells average under a third of this one.
            if (held > suggested && held * (cells - 1) > 3 * (parts - held)) {
                warnings.add(plan.title(k) + " holds " + held + " of the " + Words.count(parts, "part")
                        + ", because nothing limits the size of a cell. For cells of similar size, set Max parts per cell to about "
                        + suggested + ".");
                return;
            }
        }
    }
}
