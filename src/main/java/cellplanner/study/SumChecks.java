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
import java.util.function.Function;
import java.util.stream.Stream;

/** The reasons for having no plan that need no search, only sums. */
final class SumChecks {
    private static final int NAMES_SHOWN = 4;
    private static final int MOST_PARTS_TOLD = 3;

    /** Work this many times the capacity is more likely a slip of units than a shortage. */
    private static final BigDecimal IMPLAUSIBLE = BigDecimal.TEN;

    /** A reason, and the limits that it rests on. */
    record Finding(String sentence, List<Limit> suspects) {}

    private final Plant plant;
    private final PlantLimits limits;
    private final Essentials essentials;
    private final List<Finding> findings = new ArrayList<>();

    private SumChecks(Plant plant, PlantLimits limits) {
        this.plant = plant;
        this.limits = limits;
        essentials = new Essentials(plant);
    }

    static List<Finding> of(Plant plant, PlantLimits limits) {
        SumChecks sums = new SumChecks(plant, limits);
        sums.sizes(Kind.PART, sums.essentials.parts().size(), plant.parts().size());
        plant.resourceKinds().forEach(sums::check);
        return sums.findings;
    }

    private void check(Kind kind) {
        List<Resource> resources = essentials.resources(kind);
        List<Resource> inCells = Essentials.inCells(resources);
        int places = essentials.places(kind);
        sizes(
                kind,
                inCells.stream()
                        .mapToLong(resource ->
                                Math.max(0, resource.owned() - (places > plant.cells() ? resource.maxPerCell() : 0)))
                        .sum(),
                inCells.stream()
                        .mapToLong(resource -> Essentials.most(resource, plant.cells()))
                        .sum());
        inCells.forEach(resource -> roomForOwned(kind, resource));
        plant.res().forEach(re -> enoughCopies(kind, re, Essentials.offering(resources, List.of(re))));
        int before = findings.size();
        if (!enoughHours(kind, essentials.parts(), resources, places, "")) {
            doubtUnits(kind, before);
            return;
        }
        int told = 0;
        for (int i = 0; i < essentials.parts().size() && told < MOST_PARTS_TOLD; i++) {
            told += fits(kind, essentials.parts().get(i), resources, inCells) ? 0 : 1;
        }
    }

    /** What stays at home must fit one cell together, and each other operation one place. */
    private boolean fits(Kind kind, Part part, List<Resource> resources, List<Resource> inCells) {
        Part home = Essentials.only(part, re -> essentials.staysHome(part, re));
        String opening = plant.hasAlternatives() ? " needs, in its own cell, " : " is made in one cell and needs ";
        return fitsOnePlace(kind, home, inCells, opening)
                && part.times().keySet().stream()
                        .filter(re -> !home.times().containsKey(re))
                        .allMatch(re -> fitsOnePlace(
                                kind, Essentials.only(part, re::equals), resources, " needs, in one place, "));
    }

    private boolean fitsOnePlace(Kind kind, Part part, List<Resource> resources, String opening) {
        return surelyFits(kind, part, resources)
                || enoughHours(kind, List.of(part), resources, 1, part.name() + opening);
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
                    "The plant has " + kind.count(fewest) + " to place" + (plant.hasAlternatives() ? " in cells" : "")
                            + ", but " + cells + " with Max " + setting + " of " + size.max() + " can hold only "
                            + (long) plant.cells() * size.max() + ".",
                    limits.maxSize(kind));
        } else if (most < (long) plant.cells() * size.min()) {
            add(
                    "With Min " + setting + " of " + size.min() + ", " + cells + " would take "
                            + kind.count((long) plant.cells() * size.min()) + ", but the plant "
                            + (kind == Kind.PART ? "has" : "can have") + " only " + most
                            + (kind == Kind.MACHINE && plant.hasSharedArea() ? " that are not shared." : "."),
                    limits.minSize(kind));
        }
    }

    private void roomForOwned(Kind kind, Resource resource) {
        long room = (long) essentials.places(kind) * resource.maxPerCell();
        if (resource.owned() > room) {
            add(
                    "The plant has " + resource.owned() + " of " + resource.name() + " to place, but "
                            + Words.count(plant.cells(), "cell")
                            + (essentials.places(kind) > plant.cells() ? " and the shared area" : "")
                            + " with a Max per cell of " + resource.maxPerCell() + " can hold only " + room + ".",
                    limits.maxPerCell(kind, resource));
        }
    }

    private void enoughCopies(Kind kind, String re, List<Resource> offering) {
        List<Part> all = essentials.needing(kind, re);
        if (all.isEmpty()) {
            return;
        }
        if (offering.isEmpty()) {
            add(
                    neededBy(re, all) + ", but no " + kind.noun() + " offers it. Mark it for a " + kind.noun()
                            + " that can do it, or add one.",
                    Stream.empty());
            return;
        }
        List<Part> staying =
                all.stream().filter(part -> essentials.staysHome(part, re)).toList();
        List<Resource> usable = staying.isEmpty() ? offering : Essentials.inCells(offering);
        if (usable.isEmpty()) {
            add(
                    neededBy(re, staying) + ", whose Trip cost is never. But only the shared area offers it.",
                    staying.stream().flatMap(limits::neverTravels));
            return;
        }
        long perCell = Math.max(1, plant.settings().parts().max());
        long cells = Math.max(1, Math.min(plant.cells(), (staying.size() + perCell - 1) / perCell));
        long copies = usable.stream()
                .mapToLong(resource -> Essentials.most(resource, plant.cells()))
                .sum();
        if (copies < cells) {
            String spread = cells == 1 ? "" : ", which take " + cells + " cells as Max parts per cell is " + perCell;
            add(
                    neededBy(re, staying.isEmpty() ? all : staying) + spread + ". But all that can offer it"
                            + (usable.size() < offering.size() ? " in a cell is " : " is ")
                            + CopyWords.most(plant, usable, plant.cells()) + ".",
                    Stream.of(
                                    usable.stream().flatMap(resource -> limits.copies(kind, resource)),
                                    limits.maxSize(Kind.PART),
                                    staying.stream().flatMap(limits::neverTravels))
                            .flatMap(Function.identity()));
        }
    }

    private static String neededBy(String re, List<Part> parts) {
        return re + " is needed by " + Words.list(parts.stream().map(Part::name).toList(), NAMES_SHOWN);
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
        BigDecimal work = Essentials.work(plant, kind, plant.parts(), plant.res());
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
    private boolean surelyFits(Kind kind, Part part, List<Resource> resources) {
        BigDecimal work = Essentials.work(plant, kind, List.of(part), plant.res());
        return part.times().keySet().stream()
                .allMatch(re -> !plant.needs(kind, part, re)
                        || resources.stream().anyMatch(resource -> {
                            BigDecimal usable = resource.res().contains(re) && Essentials.most(resource, 1) > 0
                                    ? plant.usableCapacity(resource)
                                    : BigDecimal.ZERO;
                            return usable == null || usable.compareTo(work) >= 0;
                        }));
    }

    /**
     * Whether some parts fit as many copies as some places may hold, all put together.
     *
     * @param opening how a sentence about one part begins; empty for the whole plant
     */
    private boolean enoughHours(Kind kind, List<Part> parts, List<Resource> resources, int places, String opening) {
        List<Resource> pooled = resources.stream()
                .filter(resource -> Essentials.most(resource, places) > 0)
                .map(resource -> {
                    BigDecimal capacity = resource.capacity();
                    return resource.withCapacity(
                            capacity == null
                                    ? null
                                    : capacity.multiply(BigDecimal.valueOf(Essentials.most(resource, places))));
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
            List<Resource> offering = Essentials.offering(resources, res);
            BigDecimal work = Essentials.work(plant, kind, parts, res);
            String needs = !opening.isEmpty()
                    ? opening + plant.units().work(work) + " of " + Words.list(res, NAMES_SHOWN)
                    : Words.list(res, NAMES_SHOWN)
                            + (res.size() == 1 ? " needs " : " together need ")
                            + plant.units().work(work)
                            + (parts.size() < plant.parts().size() ? " for parts that cannot be bought in" : "");
            add(
                    needs + ", but the " + kind.noun() + "s can give at most "
                            + plant.units().work(work.subtract(shortage.shortfall())) + deductions(offering) + ": "
                            + CopyWords.most(plant, offering, places) + ".",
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

    private void add(String sentence, Stream<Limit> suspects) {
        findings.add(new Finding(sentence, suspects.toList()));
    }
}
