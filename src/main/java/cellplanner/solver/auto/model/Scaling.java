package cellplanner.solver.auto.model;

import cellplanner.plan.Charge;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * How a plant's decimals become whole numbers. Work is rounded down and capacities up, in the rare case that the units
 * cannot be exact. They are coarse enough that no sum over all possible copies overflows.
 */
final class Scaling {
    /** More copies of one resource in one cell than this are not tried, unless they are owned or the cell needs them. */
    private static final int MOST_COPIES = 1000;

    private static final long MOST_UNITS = 1L << 50;

    final Plant plant;
    final Scale time;
    final Objective objective;

    private final Map<String, Integer> reIndex;
    private final Set<String> sharedRes = new HashSet<>();
    private final Map<Kind, Map<String, BigDecimal>> workByRe = new EnumMap<>(Kind.class);
    private final Map<Kind, BigDecimal> allWork = new EnumMap<>(Kind.class);

    Scaling(Plant plant) {
        this.plant = plant;
        reIndex = IndexedPlant.indexOf(plant.res());
        plant.machines().stream().filter(Resource::shared).forEach(machine -> sharedRes.addAll(machine.res()));
        List<BigDecimal> seconds = new ArrayList<>();
        long copies = 0;
        for (Kind kind : plant.resourceKinds()) {
            Map<String, BigDecimal> sums = new HashMap<>();
            for (Part part : plant.parts()) {
                for (String re : part.times().keySet()) {
                    BigDecimal work = plant.work(kind, part, re);
                    seconds.add(work);
                    sums.merge(re, work, BigDecimal::add);
                }
            }
            workByRe.put(kind, sums);
            allWork.put(kind, sums.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
            for (Resource resource : plant.resources(kind)) {
                seconds.add(usable(kind, resource));
                copies += (plant.cells() + 1L) * worthPlacing(kind, resource);
            }
        }
        // A copy stands in a sum once for itself, and once more for each RE that it may learn.
        long terms = Math.max(1, copies * (1 + plant.elements().size()));
        time = Scale.fitting(seconds, Collections.max(allWork.values()), Math.min(MOST_UNITS, (1L << 60) / terms));
        objective = new Objective(plant, terms);
    }

    int re(String name) {
        return Objects.requireNonNull(reIndex.get(name));
    }

    boolean offeredInSharedArea(String re) {
        return sharedRes.contains(re);
    }

    BigDecimal allWork(Kind kind) {
        return Objects.requireNonNull(allWork.get(kind));
    }

    /** The seconds of one copy. An unlimited capacity is the plant's whole work. */
    BigDecimal usable(Kind kind, Resource resource) {
        BigDecimal usable = plant.usableCapacity(resource);
        return usable == null ? allWork(kind) : usable.min(allWork(kind));
    }

    /** The copies that the search may put in one place. */
    int worthPlacing(Kind kind, Resource resource) {
        return Math.min(useful(kind, resource), Math.max(MOST_COPIES, leastRoom(kind, resource)));
    }

    /** The copies that one place may hold, or fewer where a further one could always be dropped. */
    int useful(Kind kind, Resource resource) {
        long allowed = Math.min(resource.mostInOnePlace(), resource.owned() + affordable(kind, resource));
        if (allowed <= 1) {
            return (int) allowed;
        }
        boolean learns = kind == Kind.WORKER && resource.maxNewSkills() > 0;
        List<BigDecimal> work = Objects.requireNonNull(workByRe.get(kind)).entrySet().stream()
                .filter(re -> resource.res().contains(re.getKey())
                        || (learns && plant.element(re.getKey()).trainingCost() != null))
                .map(Map.Entry::getValue)
                .toList();
        // Under the paper's rule any resource adds to a cell's total, whatever it offers.
        BigDecimal sum = plant.settings().capacityRule() == CapacityRule.PAPER
                ? allWork(kind)
                : work.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal each = usable(kind, resource);
        BigDecimal forWork = each.signum() == 0 ? BigDecimal.ONE : sum.divide(each, 0, RoundingMode.CEILING);
        // Copies that have learned different REs cannot stand in for each other, so each RE may take one more.
        long forSkills = learns && plant.hasTraining() ? work.size() : 0;
        return forWork.add(BigDecimal.valueOf(forSkills))
                .max(BigDecimal.valueOf(leastRoom(kind, resource)))
                .min(BigDecimal.valueOf(allowed))
                .intValueExact();
    }

    /** The duplicates that the plant allows and the budget could pay for. */
    long affordable(Kind kind, Resource resource) {
        BigDecimal budget = plant.settings().budget();
        return budget == null || !Charge.of(kind).paidOnce() || resource.cost().signum() == 0
                ? resource.maxDuplicates()
                : budget.divideToIntegralValue(resource.cost())
                        .min(BigDecimal.valueOf(resource.maxDuplicates()))
                        .longValue();
    }

    private int leastRoom(Kind kind, Resource resource) {
        return Math.max(
                1, Math.max(resource.owned(), plant.settings().size(kind).min()));
    }
}
