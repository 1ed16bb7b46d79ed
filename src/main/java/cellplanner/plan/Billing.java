package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Puts each thing that a plan pays for into words: what to do, and why. */
final class Billing {
    private final Plant plant;
    private final Plan plan;
    private final Map<Integer, Workload> workloads;
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<Integer, List<Violation>> brokenAlready = new HashMap<>();

    private Billing(Plant plant, Plan plan, Map<Integer, Workload> workloads) {
        this.plant = plant;
        this.plan = plan;
        this.workloads = workloads;
        plant.parts().forEach(part -> parts.put(part.name(), part));
    }

    static Bill of(Plant plant, Plan plan, Map<Integer, Workload> workloads, List<Duplicate> duplicates) {
        Billing billing = new Billing(plant, plan, workloads);
        List<BillLine> lines = new ArrayList<>(lines(plant, plan, duplicates));
        new Costs(plant, plan)
                .alternatives()
                .forEach((expense, cost) -> lines.add(new BillLine(
                        Costs.charge(expense), expense, cost, billing.action(expense), billing.why(expense))));
        return new Bill(lines);
    }

    static List<BillLine> lines(Plant plant, Plan plan, List<Duplicate> duplicates) {
        return duplicates.stream()
                .map(each -> new BillLine(
                        Costs.charge(each),
                        each,
                        each.cost(),
                        BillWords.acquire(plant, plan, each.resource(), each.cell()),
                        each.without().isEmpty() ? notNeeded(plan, each.cell()) : each.reason()))
                .toList();
    }

    private static String notNeeded(Plan plan, int place) {
        return "Not needed: " + plan.mention(place) + " does as well without it.";
    }

    private String action(Expense expense) {
        if (expense instanceof Training training) {
            return BillWords.teach(plan, training);
        }
        if (expense instanceof Expense.Trips trips) {
            return "Send " + BillWords.count(trips.batches(), "batch", "batches") + " of "
                    + BillWords.parts(trips.operations())
                    + " from " + plan.mention(trips.from()) + " to " + plan.mention(trips.to()) + " for "
                    + BillWords.res(trips.operations()) + eachPeriod();
        }
        if (expense instanceof Expense.OutsideWork work) {
            return "Send " + BillWords.parts(work.operations()) + " from " + plan.mention(work.from())
                    + " to a supplier for " + work.re();
        }
        Part part = part(((Expense.BoughtIn) expense).part());
        return "Buy in " + BillWords.count(part.demand(), "unit", "units") + " of " + part.name() + eachPeriod();
    }

    /** Amounts are those of one period, and the cost beside them is that of all. */
    private String eachPeriod() {
        return plant.settings().horizon().compareTo(BigDecimal.ONE) == 0 ? "" : ", in each period";
    }

    private String why(Expense expense) {
        if (expense instanceof Training training) {
            return whyTaught(training);
        }
        if (expense instanceof Expense.Trips trips) {
            return whyAway(trips.from(), trips.operations());
        }
        if (expense instanceof Expense.OutsideWork work) {
            return whyAway(work.from(), work.operations());
        }
        return whyBoughtIn(part(((Expense.BoughtIn) expense).part()));
    }

    private String whyTaught(Training training) {
        Workload workload = workloads.get(training.place());
        Plan untaught = plan.without(training);
        List<Violation> caused =
                workload == null ? List.of() : caused(untaught, training.place(), workload, plant.resourceKinds());
        return caused.isEmpty() ? notNeeded(plan, training.place()) : Sentences.after("Without it", caused);
    }

    private String whyAway(int home, List<Away> operations) {
        Workload more = Workload.at(workloads, home)
                .with(operations.stream()
                        .map(each -> new Workload.Operation(part(each.part()), each.re()))
                        .toList());
        List<Violation> caused = caused(plan, home, more, plant.resourceKinds());
        return Sentences.begun(plan.mention(home)) + " "
                + (caused.isEmpty() ? "could do this work itself" : Obstacles.of(plant, caused)) + ".";
    }

    /** Tells what stands in the way in the cell that comes nearest to making the part. */
    private String whyBoughtIn(Part part) {
        Item item = new Item(Kind.PART, part.name());
        return IntStream.range(0, plan.cells().size())
                .mapToObj(k -> Map.entry(
                        k,
                        caused(
                                plan.with(item, k),
                                k,
                                Workload.at(workloads, k).with(Workload.operations(part)),
                                plant.kinds())))
                .min(Comparator.comparingInt(each -> each.getValue().size()))
                .map(nearest -> nearest.getValue().isEmpty()
                        ? "Not needed: " + plan.mention(nearest.getKey()) + " could make it."
                        : "No cell can make it alone. " + Sentences.begun(plan.mention(nearest.getKey()))
                                + " comes nearest, but " + Obstacles.of(plant, nearest.getValue()) + ".")
                .orElse("The plan has no cell that could make it.");
    }

    private List<Violation> caused(Plan changed, int place, Workload workload, List<Kind> kinds) {
        return Violation.caused(
                brokenAlready.computeIfAbsent(
                        place, unused -> CellRules.broken(plant, plan, place, Workload.at(workloads, place))),
                kinds.stream()
                        .flatMap(kind -> CellRules.broken(plant, changed, place, workload, kind).stream())
                        .filter(violation -> violation.type() != Violation.Type.MIN_SIZE)
                        .toList());
    }

    private Part part(String name) {
        return Objects.requireNonNull(parts.get(name));
    }
}
