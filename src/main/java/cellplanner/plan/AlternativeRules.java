package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules on what a plan does instead of buying: only what the plant allows, and within its budget. */
final class AlternativeRules {
    private static final int NAMES_SHOWN = 6;

    private final Plant plant;
    private final Plan plan;
    private final List<Violation> broken = new ArrayList<>();

    /** The names behind each message, so that a hundred parts with one fault make one violation. */
    private final Map<Fault, Set<String>> faults = new LinkedHashMap<>();

    private record Fault(Violation.Type type, Kind kind, String before, String after) {}

    private AlternativeRules(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
    }

    static List<Violation> broken(Plant plant, Plan plan) {
        AlternativeRules rules = new AlternativeRules(plant, plan);
        rules.sharedArea();
        rules.boughtIn();
        rules.away();
        rules.training();
        rules.faults.forEach((fault, found) -> {
            List<String> names = List.copyOf(found);
            rules.add(
                    fault.type(), fault.kind(), names, fault.before() + Words.list(names, NAMES_SHOWN) + fault.after());
        });
        rules.budget();
        return rules.broken;
    }

    /** It holds every copy of the shared machines, no other machine and no part. */
    private void sharedArea() {
        plan.shared()
                .parts()
                .forEach(part -> fault(
                        Violation.Type.SHARED_AREA, Kind.PART, "The shared area cannot be the home of ", part, "."));
        for (Resource machine : plant.machines()) {
            String name = machine.name();
            if (machine.shared()
                    && plan.cells().stream().anyMatch(cell -> cell.machines().contains(name))) {
                fault(
                        Violation.Type.SHARED_AREA,
                        Kind.MACHINE,
                        "The plan has ",
                        name,
                        " in a cell, but a machine that is marked Shared stands in the shared area.");
            } else if (!machine.shared() && plan.shared().machines().contains(name)) {
                fault(
                        Violation.Type.SHARED_AREA,
                        Kind.MACHINE,
                        "The plan has ",
                        name,
                        " in the shared area, which is only for machines that are marked Shared.");
            }
        }
        if (!plant.hasSharedArea()) {
            plan.shared()
                    .workers()
                    .forEach(worker -> fault(
                            Violation.Type.SHARED_AREA,
                            Kind.WORKER,
                            "The plan has ",
                            worker,
                            " in the shared area, but no machine is marked Shared."));
        }
    }

    /** Only a part with an outside price is bought in. */
    private void boughtIn() {
        Set<String> boughtIn = new HashSet<>(plan.boughtIn());
        for (Part part : plant.parts()) {
            if (part.outsidePrice() == null && boughtIn.contains(part.name())) {
                notAllowed(Kind.PART, "The plan buys in ", part.name(), ", but that needs an Outside price.");
            }
        }
    }

    /** An operation is done in one place that exists, and to which its part may go. */
    private void away() {
        if (plan.away().isEmpty()) {
            return;
        }
        Map<String, Part> parts = new HashMap<>();
        plant.parts().forEach(part -> parts.put(part.name(), part));
        Whereabouts whereabouts = Whereabouts.of(plan);
        for (Away each : plan.away()) {
            Part part = parts.get(each.part());
            int place = each.place();
            if (part == null || !part.times().containsKey(each.re())) {
                fault(
                        Violation.Type.UNKNOWN_NAME,
                        Kind.PART,
                        "The plan sends away " + each.re() + " of ",
                        each.part(),
                        ", but the plant has no such operation.");
            } else if (whereabouts.home(each.part()) >= 0 && place != whereabouts.place(each.part(), each.re())) {
                notAllowed(Kind.PART, "The plan has " + each.re() + " of ", each.part(), " in more than one place.");
            } else if (whereabouts.away(each.part()).containsKey(each.re())) {
                destination(part, each.re(), place);
            }
        }
    }

    private void destination(Part part, String re, int place) {
        String name = part.name();
        if (place == Plan.OUTSIDE) {
            if (plant.outsideCost(part, re) == null) {
                notAllowed(
                        Kind.PART,
                        "The plan sends ",
                        name,
                        " outside for " + re + ", but " + re + " has no Outside rate.");
            }
        } else if (!exists(place)) {
            notAllowed(Kind.PART, "The plan sends ", name, " to " + plan.mention(place) + ", which does not exist.");
        } else if (part.neverTravels()) {
            notAllowed(Kind.PART, "The plan sends ", name, " on a trip, but the Trip cost under Parts is never.");
        } else if (place != Plan.SHARED && plant.tripCost(part) == null) {
            notAllowed(Kind.PART, "The plan sends ", name, " to another cell, but that needs a Trip cost.");
        }
    }

    /** A copy that is there learns only REs with a training cost, and no more of them than it may. */
    private void training() {
        Map<String, Resource> workers = new HashMap<>();
        plant.workers().forEach(worker -> workers.put(worker.name(), worker));
        for (Training each : plan.training()) {
            Item item = new Item(Kind.WORKER, each.worker());
            Resource worker = workers.get(each.worker());
            if (!exists(each.place())
                    || each.copy() < 0
                    || each.copy() >= plan.cell(each.place()).copies(item)) {
                notAllowed(
                        Kind.WORKER,
                        "The plan trains a copy of ",
                        each.worker(),
                        " that is not in " + plan.mention(each.place()) + ".");
            } else if (plant.element(each.re()).trainingCost() == null) {
                notAllowed(
                        Kind.WORKER,
                        "The plan teaches " + each.re() + " to ",
                        each.worker(),
                        ", but " + each.re() + " has no Training cost.");
            } else if (worker != null
                    && plan.learned(item, each.place(), each.copy()).size() > worker.maxNewSkills()) {
                fault(
                        Violation.Type.MAX_NEW_SKILLS,
                        Kind.WORKER,
                        "The plan teaches ",
                        each.worker(),
                        " more than the Max new skills of " + worker.maxNewSkills() + ".");
            }
        }
    }

    /** What is paid once stays within the budget. */
    private void budget() {
        BigDecimal budget = plant.settings().budget();
        if (budget == null) {
            return;
        }
        BigDecimal spent = new Costs(plant, plan).paidOnce();
        if (spent.compareTo(budget) > 0) {
            add(
                    Violation.Type.BUDGET,
                    Kind.MACHINE,
                    List.of(),
                    "The plan spends " + plant.units().money(spent) + " on machines and training, but the Budget is "
                            + plant.units().money(budget) + ".");
        }
    }

    private boolean exists(int place) {
        return place == Plan.SHARED
                ? plant.hasSharedArea()
                : place >= 0 && place < plan.cells().size();
    }

    private void notAllowed(Kind kind, String before, String name, String after) {
        fault(Violation.Type.NOT_ALLOWED, kind, before, name, after);
    }

    private void fault(Violation.Type type, Kind kind, String before, String name, String after) {
        faults.computeIfAbsent(new Fault(type, kind, before, after), unused -> new LinkedHashSet<>())
                .add(name);
    }

    private void add(Violation.Type type, Kind kind, List<String> names, String message) {
        broken.add(new Violation(type, kind, Violation.WHOLE_PLAN, names, message));
    }
}
