package cellplanner.study;

import cellplanner.plan.Cell;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The reasons for having no plan that need no search, only sums. */
final class Arithmetic {
    private static final int NAMES_SHOWN = 4;
    private static final int MOST_PARTS_TOLD = 3;

    /** Work this many times the capacity is more likely a slip of units than a shortage. */
    private static final BigDecimal IMPLAUSIBLE = BigDecimal.TEN;

    /** A reason, and the limits that it rests on. */
    record Finding(String sentence, List<Limit> suspects) {}

    private final Plant plant;
    private final Limits limits;
    private final List<Finding> findings = new ArrayList<>();

    private Arithmetic(Plant plant, Limits limits) {
        this.plant = plant;
        this.limits = limits;
    }

    static List<Finding> of(Plant plant, Limits limits) {
        Arithmetic sums = new Arithmetic(plant, limits);
        sums.sizes(Kind.PART, plant.parts().size(), plant.parts().size());
        for (Kind kind : plant.resourceKinds()) {
            List<Resource> resources = plant.resources(kind);
            sums.sizes(
                    kind,
                    resources.stream().mapToLong(Resource::owned).sum(),
                    resources.stream()
                            .mapToLong(resource -> most(resource, plant.cells()))
                            .sum());
            resources.forEach(resource -> sums.roomForOwned(kind, resource));
            plant.res().forEach(re -> sums.enoughCopies(kind, re));
            int place = sums.findings.size();
            if (!sums.enoughHours(kind, plant.parts(), plant.cells())) {
                sums.doubtUnits(kind, place);
                continue;
            }
            int told = 0;
            for (int i = 0; i < plant.parts().size() && told < MOST_PARTS_TOLD; i++) {
                Part part = plant.parts().get(i);
                told += sums.surelyFits(kind, part) || sums.enoughHours(kind, List.of(part), 1) ? 0 : 1;
            }
        }
        return sums.findings;
    }

    /** The REs that some part needs and no resource of a kind offers. */
    static List<String> unoffered(Plant plant, Kind kind) {
        return plant.res().stream()
                .filter(re -> offering(plant, kind, List.of(re)).isEmpty()
                        && !needing(plant, re).isEmpty())
                .toList();
    }

    static BigDecimal work(List<Part> parts, List<String> res) {
        return parts.stream()
                .flatMap(part ->
                        part.times().keySet().stream().filter(res::contains).map(part::work))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void sizes(Kind kind, long fewest, long most) {
        Size size = plant.settings().size(kind);
        String cells = Words.count(plant.cells(), "cell");
        String setting = kind.noun() + "s per cell";
        if (size.min() > size.max()) {
            add(
                    "Min " + setting + " is " + size.min() + ", which is above Max " + setting + " of " + size.max()
                            + ".",
                    Stream.concat(limits.minSize(kind), limits.maxSize(kind)));
        } else if (fewest > (long) plant.cells() * size.max()) {
            add(
                    "The plant has " + kind.count(fewest) + " to place, but " + cells + " with Max " + setting + " of "
                            + size.max() + " can hold only " + (long) plant.cells() * size.max() + ".",
                    limits.maxSize(kind));
        } else if (most < (long) plant.cells() * size.min()) {
            add(
                    "With Min " + setting + " of " + size.min() + ", " + cells + " would take "
                            + kind.count((long) plant.cells() * size.min()) + ", but the plant "
                            + (kind == Kind.PART ? "has" : "can have") + " only " + most + ".",
                    limits.minSize(kind));
        }
    }

    private void roomForOwned(Kind kind, Resource resource) {
        long room = (long) plant.cells() * resource.maxPerCell();
        if (resource.owned() > room) {
            add(
                    "The plant has " + resource.owned() + " of " + resource.name() + " to place, but "
                            + Words.count(plant.cells(), "cell") + " with a Max per cell of " + resource.maxPerCell()
                            + " can hold only " + room + ".",
                    limits.maxPerCell(kind, resource));
        }
    }

    private void enoughCopies(Kind kind, String re) {
        List<String> parts = needing(plant, re);
        List<Resource> offering = offering(plant, kind, List.of(re));
        if (parts.isEmpty()) {
            return;
        }
        String needed = re + " is needed by " + Words.list(parts, NAMES_SHOWN);
        if (offering.isEmpty()) {
            add(
                    needed + ", but no " + kind.noun() + " offers it. Mark it for a " + kind.noun()
                            + " that can do it, or add one.",
                    Stream.empty());
            return;
        }
        long perCell = Math.max(1, plant.settings().parts().max());
        long cells = Math.min(plant.cells(), (parts.size() + perCell - 1) / perCell);
        long copies = offering.stream()
                .mapToLong(resource -> most(resource, plant.cells()))
                .sum();
        if (copies < cells) {
            String spread = cells == 1 ? "" : ", which take " + cells + " cells as Max parts per cell is " + perCell;
            add(
                    needed + spread + ". But all that can offer it is " + copies(offering, plant.cells()) + ".",
                    Stream.concat(
                            offering.stream().flatMap(resource -> limits.copies(kind, resource)),
                            limits.maxSize(Kind.PART)));
        }
    }

    private void doubtUnits(Kind kind, int place) {
        BigDecimal owned = BigDecimal.ZERO;
        for (Resource resource : plant.resources(kind)) {
            BigDecimal capacity = resource.capacity();
            if (capacity == null) {
                return;
            }
            owned = owned.add(capacity.multiply(BigDecimal.valueOf(resource.owned())));
        }
        BigDecimal work = work(plant.parts(), plant.res());
        if (owned.signum() > 0 && work.compareTo(owned.multiply(IMPLAUSIBLE)) >= 0) {
            findings.add(
                    place,
                    new Finding(
                            "The parts need " + plant.units().work(work) + ", and all the " + kind.noun()
                                    + "s together have only " + plant.units().work(owned)
                                    + ". Check Time unit and Capacity unit, and that demand and capacities cover the same period.",
                            List.of()));
        }
    }

    /** A quick test that spares most parts the flow. */
    private boolean surelyFits(Kind kind, Part part) {
        BigDecimal work = work(List.of(part), plant.res());
        return part.times().keySet().stream()
                .allMatch(re -> plant.resources(kind).stream().anyMatch(resource -> {
                    BigDecimal usable = resource.res().contains(re) && most(resource, 1) > 0
                            ? plant.usableCapacity(resource)
                            : BigDecimal.ZERO;
                    return usable == null || usable.compareTo(work) >= 0;
                }));
    }

    /** Whether some parts fit as many copies as some cells may hold, all put together. */
    private boolean enoughHours(Kind kind, List<Part> parts, int cells) {
        List<Resource> pooled = plant.resources(kind).stream()
                .filter(resource -> most(resource, cells) > 0)
                .map(resource -> {
                    BigDecimal capacity = resource.capacity();
                    return resource.withCapacity(
                            capacity == null ? null : capacity.multiply(BigDecimal.valueOf(most(resource, cells))));
                })
                .toList();
        Plant merged = plant.withParts(parts).withResources(kind, pooled);
        Plan whole = new Plan(
                List.of(Cell.EMPTY.withNames(Kind.PART, merged.names(Kind.PART)).withNames(kind, merged.names(kind))));
        // An RE that is short on its own is the plainer story, and the paper's rule finds just those.
        List<Violation> shortages =
                shortages(merged.withSettings(plant.settings().withCapacityRule(CapacityRule.PAPER)), whole, kind);
        List<Violation> alone = shortages.stream()
                .filter(violation -> violation.names().size() == 1)
                .toList();
        shortages = alone.isEmpty() ? shortages(merged, whole, kind) : alone;
        for (Violation shortage : shortages) {
            List<String> res = shortage.names();
            List<Resource> offering = offering(plant, kind, res);
            BigDecimal work = work(parts, res);
            String needs = parts.size() < plant.parts().size()
                    ? parts.get(0).name() + " is made in one cell and needs "
                            + plant.units().work(work) + " of " + Words.list(res, NAMES_SHOWN)
                    : Words.list(res, NAMES_SHOWN)
                            + (res.size() == 1 ? " needs " : " together need ")
                            + plant.units().work(work);
            add(
                    needs + ", but the " + kind.noun() + "s can give at most "
                            + plant.units().work(work.subtract(shortage.shortfall())) + deductions(offering) + ": "
                            + copies(offering, cells) + ".",
                    Stream.concat(
                            limits.utilisation(),
                            offering.stream()
                                    .flatMap(resource -> Stream.concat(
                                            limits.copies(kind, resource), limits.capacity(kind, resource)))));
        }
        return shortages.isEmpty();
    }

    static List<Violation> shortages(Plant plant, Plan plan, Kind kind) {
        return Judge.violations(plant, plan).stream()
                .filter(violation -> violation.type() == Violation.Type.CAPACITY && violation.kind() == kind)
                .toList();
    }

    private String deductions(List<Resource> resources) {
        List<String> deductions = new ArrayList<>();
        if (resources.stream().anyMatch(resource -> resource.availability().compareTo(BigDecimal.ONE) != 0)) {
            deductions.add("Availability");
        }
        if (plant.settings().maxUtilisation().compareTo(BigDecimal.ONE) != 0) {
            deductions.add("Max utilisation");
        }
        return deductions.isEmpty() ? "" : " after " + Words.list(deductions, 2);
    }

    /** "1 Grinder in each of 2 cells (Max per cell is 1) and 1 Furnace (Max duplicates is 0)". */
    private static String copies(List<Resource> resources, int cells) {
        return Words.list(
                resources.stream().map(resource -> copies(resource, cells)).toList(), NAMES_SHOWN);
    }

    private static String copies(Resource resource, int cells) {
        long most = most(resource, cells);
        if (most == (long) resource.owned() + resource.maxDuplicates()) {
            return several(most, resource) + " (Max duplicates is " + resource.maxDuplicates() + ")";
        }
        return several(resource.maxPerCell(), resource) + (cells > 1 ? " in each of " + cells + " cells" : "")
                + " (Max per cell is " + resource.maxPerCell() + ")";
    }

    private static String several(long count, Resource resource) {
        return (count == 0 ? "no " : count == 1 ? "one " : count + " × ") + resource.name();
    }

    private static long most(Resource resource, int cells) {
        return Math.min((long) resource.owned() + resource.maxDuplicates(), (long) cells * resource.maxPerCell());
    }

    private static List<String> needing(Plant plant, String re) {
        return plant.parts().stream()
                .filter(part -> part.times().containsKey(re))
                .map(Part::name)
                .toList();
    }

    private static List<Resource> offering(Plant plant, Kind kind, List<String> res) {
        return plant.resources(kind).stream()
                .filter(resource -> res.stream().anyMatch(resource.res()::contains))
                .toList();
    }

    private void add(String sentence, Stream<Limit> suspects) {
        findings.add(new Finding(sentence, suspects.toList()));
    }
}
