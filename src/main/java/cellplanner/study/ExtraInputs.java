package cellplanner.study;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.plant.Unit;
import cellplanner.study.Recipe.Extra;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws the {@link Extra} inputs of a generated plant. Each has random numbers of its own, so that asking for one does
 * not change what is drawn for the plant or for another. Prices follow those of the duplicates, and so compete with them.
 */
final class ExtraInputs {
    private static final double RETURN_CHANCE = 0.1;
    private static final double SWAP_CHANCE = 0.2;
    private static final double SHARED_CHANCE = 0.25;
    private static final double LEARNABLE_CHANCE = 0.7;
    private static final double SUPPLIER_CHANCE = 0.25;
    private static final double BUYABLE_CHANCE = 0.12;
    private static final List<String> SETUP_MINUTES = List.of("0", "10", "15", "30", "45");
    private static final List<String> ATTENDANCES = List.of("1", "1", "0.5", "0.3");
    private static final BigDecimal HORIZON = BigDecimal.valueOf(5);

    private final Recipe recipe;
    private final List<String> res;
    private final Map<Extra, Random> randoms = new EnumMap<>(Extra.class);

    /** The order in which parts usually meet the REs. */
    private final List<String> usualOrder;

    ExtraInputs(Recipe recipe, List<String> res) {
        this.recipe = recipe;
        this.res = res;
        usualOrder = new ArrayList<>(res);
        Collections.shuffle(usualOrder, random(Extra.ROUTES));
    }

    /** Whether the last machine stands in the shared area, and alone offers the last RE. */
    boolean sharesLast() {
        return has(Extra.SHARED) && res.size() > 1 && recipe.counts().machines() > 1;
    }

    /** The plant's parts and REs with all that changes their work, from which the capacities follow. */
    Plant withWork(Plant plant) {
        List<Part> parts = new ArrayList<>();
        for (Part drawn : plant.parts()) {
            Part part = drawn;
            if (sharesLast() && (random(Extra.SHARED).nextDouble() < SHARED_CHANCE || parts.isEmpty())) {
                part = withSharedWork(part);
            }
            if (has(Extra.SETUPS) || has(Extra.TRIPS) || has(Extra.ROUTES) || has(Extra.SHARED)) {
                part = inBatches(part);
            }
            part = has(Extra.SETUPS) ? withSetups(part) : part;
            parts.add(has(Extra.ROUTES) ? routed(part) : part);
        }
        Map<String, ResourceElement> elements = new LinkedHashMap<>();
        if (has(Extra.ATTENDANCE)) {
            res.forEach(re -> elements.put(re, new ResourceElement(any(ATTENDANCES, Extra.ATTENDANCE), null, null)));
        }
        return plant.withParts(parts).withElements(elements);
    }

    /** The whole plant with its prices, and with its machines' lengths and departments. */
    Plant finished(Plant plant) {
        Plant priced = has(Extra.TRIPS) ? withTrips(plant) : plant;
        priced = has(Extra.TRAINING) && !plant.workers().isEmpty() ? withTraining(priced) : priced;
        priced = has(Extra.OUTSIDE) ? withSuppliers(priced) : priced;
        if (has(Extra.TRIPS) || has(Extra.TRAINING) || has(Extra.OUTSIDE)) {
            priced = priced.withSettings(priced.settings().withHorizon(HORIZON));
        }
        return has(Extra.ROUTES)
                ? priced.withResources(
                        Kind.MACHINE, plant.machines().stream().map(this::sited).toList())
                : priced;
    }

    private Part withSharedWork(Part part) {
        Map<String, BigDecimal> times = new LinkedHashMap<>(part.times());
        BigDecimal minutes = recipe.time().at(random(Extra.SHARED).nextDouble(), 1);
        times.putIfAbsent(res.get(res.size() - 1), Unit.MINUTES.toSeconds(minutes));
        return part.withTimes(times, part.setups());
    }

    /** From 4 to 24 batches in a period. */
    private Part inBatches(Part part) {
        BigDecimal batches = BigDecimal.valueOf(random(Extra.TRIPS).nextInt(4, 25));
        return part.withBatchSize(part.demand().divide(batches, 0, RoundingMode.UP));
    }

    private Part withSetups(Part part) {
        Map<String, BigDecimal> setups = new LinkedHashMap<>();
        part.times().keySet().forEach(re -> setups.put(re, Unit.MINUTES.toSeconds(any(SETUP_MINUTES, Extra.SETUPS))));
        return part.withTimes(part.times(), setups);
    }

    /** In the usual order, though some parts swap two steps and some come back to an RE. */
    private Part routed(Part part) {
        Random random = random(Extra.ROUTES);
        List<String> route = new ArrayList<>(part.times().keySet());
        route.sort(Comparator.comparingInt(usualOrder::indexOf));
        if (route.size() > 1 && random.nextDouble() < SWAP_CHANCE) {
            int step = random.nextInt(route.size() - 1);
            Collections.swap(route, step, step + 1);
        }
        if (route.size() > 1 && random.nextDouble() < RETURN_CHANCE) {
            route.add(route.get(random.nextInt(route.size() - 1)));
        }
        return part.withRoute(route);
    }

    /** Today, machines stand by process: those whose first REs are neighbours share a department. */
    private Resource sited(Resource machine) {
        int departments = Math.min(res.size(), recipe.counts().cells() + 2);
        int first = res.indexOf(machine.res().iterator().next());
        return machine.withSite(
                BigDecimal.valueOf(5L * random(Extra.ROUTES).nextInt(4, 17), 1),
                "Department " + (1 + first * departments / res.size()));
    }

    /** One trip for every batch of a cell costs, in each period, a little less than a machine. */
    private Plant withTrips(Plant plant) {
        double batches = mean(plant.parts(), part -> part.batches().doubleValue())
                * plant.parts().size();
        return plant.withSettings(
                plant.settings().withTripCost(price(0.8 * meanCost(plant.machines()) * plant.cells() / batches)));
    }

    private Plant withTraining(Plant plant) {
        Map<String, ResourceElement> elements = new LinkedHashMap<>();
        for (String re : res) {
            BigDecimal cost = maybe(Extra.TRAINING, LEARNABLE_CHANCE, meanCost(plant.workers()), 0.06, 0.25);
            elements.put(re, new ResourceElement(plant.element(re).attendance(), cost, null));
        }
        return plant.withElements(elements);
    }

    /** Prices go by what a machine costs for each hour that it can work in one period. */
    private Plant withSuppliers(Plant plant) {
        double perHour = meanCost(plant.machines())
                / mean(plant.machines(), machine -> hours(Objects.requireNonNull(machine.capacity())));
        Map<String, ResourceElement> elements = new LinkedHashMap<>();
        for (String re : res) {
            ResourceElement old = plant.element(re);
            BigDecimal rate = maybe(Extra.OUTSIDE, SUPPLIER_CHANCE, perHour, 1, 3);
            elements.put(re, new ResourceElement(old.attendance(), old.trainingCost(), rate));
        }
        List<Part> parts = new ArrayList<>();
        for (Part part : plant.parts()) {
            double hours = hours(part.times().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
            parts.add(part.withOutsidePrice(maybe(Extra.OUTSIDE, BUYABLE_CHANCE, perHour * hours, 0.3, 0.8)));
        }
        return plant.withElements(elements).withParts(parts);
    }

    /** By chance, a price between two shares of a base. */
    private @Nullable BigDecimal maybe(Extra extra, double chance, double base, double low, double high) {
        Random random = random(extra);
        return random.nextDouble() < chance ? price(base * (low + (high - low) * random.nextDouble())) : null;
    }

    /** In two digits, and in whole cents. */
    private static BigDecimal price(double amount) {
        return new BigDecimal(amount, new MathContext(2)).setScale(2, RoundingMode.UP);
    }

    private static double hours(BigDecimal seconds) {
        return seconds.doubleValue() / 3600;
    }

    private static double meanCost(List<Resource> resources) {
        return mean(resources, resource -> resource.cost().doubleValue());
    }

    private static <T> double mean(List<T> list, ToDoubleFunction<T> value) {
        return list.stream().mapToDouble(value).average().orElseThrow();
    }

    private BigDecimal any(List<String> values, Extra extra) {
        return new BigDecimal(values.get(random(extra).nextInt(values.size())));
    }

    private boolean has(Extra extra) {
        return recipe.extras().contains(extra);
    }

    private Random random(Extra extra) {
        return randoms.computeIfAbsent(
                extra, first -> Generator.random(recipe.seed() + first.name().hashCode()));
    }
}
