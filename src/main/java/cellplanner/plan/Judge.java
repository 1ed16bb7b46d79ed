package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The last word on any plan, whether an engine or a person made it. It accepts plans made for another plant. */
public final class Judge {
    private Judge() {}

    /** The full report. It takes a noticeable moment on a large plant, so keep it off the window's thread. */
    public static Judgement judge(Plant plant, Plan plan) {
        Map<Integer, Workload> workloads = Workload.of(plant, plan);
        List<Violation> violations = violations(plant, plan, workloads);
        Map<Integer, CellReport> reports = new LinkedHashMap<>();
        workloads.forEach((place, workload) -> reports.put(place, Balance.of(plant, plan, place, workload)));
        List<Duplicate> duplicates = Duplicates.of(plant, plan, workloads, reports);
        Bill bill = Billing.of(plant, plan, workloads, duplicates);
        CellReport shared = reports.remove(Plan.SHARED);
        return new Judgement(
                plant,
                plan,
                bill.total(),
                violations,
                duplicates,
                List.copyOf(reports.values()),
                violations.isEmpty() ? Warnings.of(plant, plan, workloads) : List.of(),
                shared,
                bill);
    }

    /** Only the broken rules; empty for a valid plan. */
    public static List<Violation> violations(Plant plant, Plan plan) {
        return violations(plant, plan, Workload.of(plant, plan));
    }

    /** The total of the bill, without its words. */
    public static BigDecimal cost(Plant plant, Plan plan) {
        return new Costs(plant, plan).total();
    }

    /** The total of some kinds of line, such as {@link Charge#paidOnce}. */
    public static BigDecimal cost(Plant plant, Plan plan, Predicate<Charge> counted) {
        return new Costs(plant, plan).sum(counted);
    }

    /** The batches that make a trip in each period. One that makes two counts twice. */
    public static BigDecimal travellingBatches(Plant plant, Plan plan) {
        return new Costs(plant, plan).travellingBatches();
    }

    /** What to buy and hire, one entry for each copy. It is far quicker than the full report, which also says why. */
    public static List<Item> added(Plant plant, Plan plan) {
        return Duplicates.added(plant, plan);
    }

    /** A valid plan less all that is bought, learned or sent away and could simply be dropped, even if it is free. */
    public static Plan withoutNeedlessDuplicates(Plant plant, Plan plan) {
        return Pruning.of(plant, plan);
    }

    /** The same, after machines and workers with nothing to do in their cell have gone where they have. */
    public static Plan withoutIdleCopies(Plant plant, Plan plan) {
        Plan lean = Pruning.of(plant, plan);
        Plan employed = IdleCopies.employed(plant, lean);
        return employed.equals(lean) ? lean : Pruning.of(plant, employed);
    }

    private static List<Violation> violations(Plant plant, Plan plan, Map<Integer, Workload> workloads) {
        List<Violation> violations = new ArrayList<>(PlanRules.broken(plant, plan));
        violations.addAll(AlternativeRules.broken(plant, plan));
        workloads.forEach((place, workload) -> violations.addAll(CellRules.broken(plant, plan, place, workload)));
        return violations;
    }
}
