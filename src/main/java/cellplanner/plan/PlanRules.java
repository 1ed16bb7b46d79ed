package cellplanner.plan;

import static cellplanner.plan.Violation.WHOLE_PLAN;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The rules that only the whole plan can keep or break. */
final class PlanRules {
    private static final int NAMES_SHOWN = 6;

    private final Plant plant;
    private final Plan plan;
    private final List<Violation> broken = new ArrayList<>();

    private PlanRules(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
    }

    static List<Violation> broken(Plant plant, Plan plan) {
        PlanRules rules = new PlanRules(plant, plan);
        rules.cellCount();
        for (Kind kind : Kind.values()) {
            Map<String, Integer> placed = plan.placed(kind);
            rules.knownNames(kind, placed);
            if (kind == Kind.PART) {
                rules.oneCellPerPart(placed);
            } else {
                rules.copies(kind, placed);
            }
        }
        return rules.broken;
    }

    /** The plan has as many cells as the plant asks for. */
    private void cellCount() {
        if (plan.cells().size() != plant.cells()) {
            add(
                    Violation.Type.CELL_COUNT,
                    Kind.PART,
                    List.of(),
                    "The plan has " + Words.count(plan.cells().size(), "cell") + ", but Cells is " + plant.cells()
                            + ".");
        }
    }

    /** The plan names only what the plant has. */
    private void knownNames(Kind kind, Map<String, Integer> placed) {
        Set<String> unknown = new TreeSet<>(placed.keySet());
        plant.names(kind).forEach(unknown::remove);
        if (!unknown.isEmpty()) {
            List<String> names = List.copyOf(unknown);
            add(
                    Violation.Type.UNKNOWN_NAME,
                    kind,
                    names,
                    "The plan has " + Words.list(names, NAMES_SHOWN) + ", but the plant has no such " + kind.noun()
                            + ".");
        }
    }

    /** Each part is in exactly one cell. */
    private void oneCellPerPart(Map<String, Integer> placed) {
        List<String> parts = plant.names(Kind.PART);
        misplaced(parts.stream().filter(name -> !placed.containsKey(name)).toList(), "in no cell");
        misplaced(
                parts.stream().filter(name -> placed.getOrDefault(name, 0) > 1).toList(), "in the plan more than once");
    }

    private void misplaced(List<String> parts, String how) {
        if (!parts.isEmpty()) {
            add(
                    Violation.Type.ONE_CELL_PER_PART,
                    Kind.PART,
                    parts,
                    Words.list(parts, NAMES_SHOWN) + (parts.size() == 1 ? " is " : " are ") + how + ".");
        }
    }

    /** Every owned copy is placed, and no more are added than may be. */
    private void copies(Kind kind, Map<String, Integer> placed) {
        for (Resource resource : plant.resources(kind)) {
            String name = resource.name();
            int copies = placed.getOrDefault(name, 0);
            int added = copies - resource.owned();
            if (added < 0) {
                add(
                        Violation.Type.ALL_PLACED,
                        kind,
                        List.of(name),
                        copies == 0
                                ? name + " is in no cell."
                                : "The plan places " + copies + " of " + name + ", but the plant has "
                                        + resource.owned() + ".");
            } else if (added > resource.maxDuplicates()) {
                add(
                        Violation.Type.MAX_DUPLICATES,
                        kind,
                        List.of(name),
                        "The plan adds " + Words.count(added, "duplicate") + " of " + name
                                + ", but its Max duplicates is " + resource.maxDuplicates() + ".");
            }
        }
    }

    private void add(Violation.Type type, Kind kind, List<String> names, String message) {
        broken.add(new Violation(type, kind, WHOLE_PLAN, names, message));
    }
}
