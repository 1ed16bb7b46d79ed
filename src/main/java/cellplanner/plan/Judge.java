package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The last word on any plan, whether an engine or a person made it. It accepts plans made for another plant. */
public final class Judge {
    private Judge() {}

    /** The full report. It takes a noticeable moment on a large plant, so keep it off the window's thread. */
    public static Judgement judge(Plant plant, Plan plan) {
        List<Workload> workloads = workloads(plant, plan);
        List<Violation> violations = violations(plant, plan, workloads);
        List<CellReport> reports = new ArrayList<>();
        for (int k = 0; k < workloads.size(); k++) {
            reports.add(Balance.of(plant, plan.cells().get(k), workloads.get(k)));
        }
        return new Judgement(
                plant,
                plan,
                cost(plant, plan),
                violations,
                Duplicates.of(plant, plan, workloads, reports, violations),
                reports,
                violations.isEmpty() ? Warnings.of(plant, plan, workloads) : List.of());
    }

    /** Only the broken rules; empty for a valid plan. */
    public static List<Violation> violations(Plant plant, Plan plan) {
        return violations(plant, plan, workloads(plant, plan));
    }

    public static BigDecimal cost(Plant plant, Plan plan) {
        return Duplicates.cost(plant, plan);
    }

    /** What to buy and hire, one entry for each copy. It is far quicker than the full report, which also says why. */
    public static List<Item> added(Plant plant, Plan plan) {
        return Duplicates.added(plant, plan);
    }

    /** A valid plan less every duplicate that could simply be dropped, even a free one. */
    public static Plan withoutNeedlessDuplicates(Plant plant, Plan plan) {
        return Duplicates.dropNeedless(plant, plan, workloads(plant, plan));
    }

    /** The same, after machines and workers with nothing to do in their cell have gone where they have. */
    public static Plan withoutIdleCopies(Plant plant, Plan plan) {
        List<Workload> workloads = workloads(plant, plan);
        Plan lean = Duplicates.dropNeedless(plant, plan, workloads);
        Plan employed = IdleCopies.employed(plant, lean, workloads);
        return employed.equals(lean) ? lean : Duplicates.dropNeedless(plant, employed, workloads);
    }

    private static List<Violation> violations(Plant plant, Plan plan, List<Workload> workloads) {
        List<Violation> violations = new ArrayList<>(PlanRules.broken(plant, plan));
        List<Kind> kinds = plant.kinds();
        for (int k = 0; k < workloads.size(); k++) {
            for (Kind kind : kinds) {
                violations.addAll(CellRules.broken(plant, k, plan.cells().get(k), workloads.get(k), kind));
            }
        }
        return violations;
    }

    private static List<Workload> workloads(Plant plant, Plan plan) {
        return plan.cells().stream().map(cell -> Workload.of(plant, cell)).toList();
    }
}
