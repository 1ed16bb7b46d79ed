package cellplanner.plan;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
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
        Settings settings = plant.settings();
        if (settings.machines().max() == Size.NO_LIMIT) {
            if (settings.parts().max() >= plant.parts().size()) {
                oneHugeCell(plant, plan, Kind.PART, "nothing limits the size of a cell", warnings);
            }
            if (plan.away().stream().anyMatch(each -> each.place() >= 0)) {
                oneHugeCell(plant, plan, Kind.MACHINE, "the other cells can send their parts to it", warnings);
            }
        }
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
    private static void oneHugeCell(Plant plant, Plan plan, Kind kind, String cause, List<String> warnings) {
        int all =
                plan.cells().stream().mapToInt(cell -> cell.names(kind).size()).sum();
        int cells = plant.cells();
        int suggested = (int) Math.ceil(4.0 * all / (3 * cells));
        for (int k = 0; cells > 1 && k < plan.cells().size(); k++) {
            int held = plan.cell(k).names(kind).size();
            // The other cells average under a third of this one.
            if (held > suggested && held * (cells - 1) > 3 * (all - held)) {
                warnings.add(
                        "%s holds %s of the %s, because %s. For cells of similar size, set Max %ss per cell to about %s."
                                .formatted(plan.title(k), held, kind.count(all), cause, kind.noun(), suggested));
                return;
            }
        }
    }
}
