package cellplanner.testing;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * {@link TinyPlants} with setups, routes, attendance and the alternatives to buying. Each alternative is left out of
 * some plants, and priced near the duplicates in the others, so that it wins in some and loses in others.
 */
public final class PricedPlants {
    private final TinyPlants base;
    private final Random random;

    private PricedPlants(long seed, int mostRes) {
        base = new TinyPlants(seed, mostRes);
        random = new Random((seed + 1) * 0x9E3779B97F4A7C15L);
    }

    /** Small enough for {@link BruteForce}: up to 4 parts with 7 operations, 3 machines, 3 workers and 3 cells. */
    public static Plant tiny(long seed) {
        PricedPlants maker = new PricedPlants(seed, 3);
        Plant plant = maker.base.plant(4, 3, seed % 4 == 0 ? 3 : 2);
        return maker.priced(withOperations(plant, plant.cells() == 3 ? 5 : 7));
    }

    /** Up to 10 parts, 6 machines, 6 workers and 3 cells. */
    public static Plant small(long seed) {
        PricedPlants maker = new PricedPlants(seed, 6);
        return maker.priced(maker.base.plant(10, 6, 3));
    }

    /** The same with only what changes the numbers of the paper's model: setups, batches, attendance and Horizon. */
    public static Plant withoutAlternatives(Plant plant) {
        Map<String, ResourceElement> elements = new LinkedHashMap<>();
        plant.elements()
                .forEach((re, element) -> elements.put(re, new ResourceElement(element.attendance(), null, null)));
        return plant.withElements(elements)
                .withParts(plant.parts().stream()
                        .map(part -> part.withTrips(null, false).withOutsidePrice(null))
                        .toList())
                .withResources(
                        Kind.MACHINE,
                        plant.machines().stream()
                                .map(machine -> machine.withShared(false))
                                .toList())
                .withSettings(plant.settings().withTripCost(null).withBudget(null));
    }

    private static Plant withOperations(Plant plant, int most) {
        int spare = most - plant.parts().size();
        List<Part> parts = new ArrayList<>();
        for (Part part : plant.parts()) {
            Map<String, BigDecimal> times = new LinkedHashMap<>();
            part.times().entrySet().stream()
                    .limit(1L + spare)
                    .forEach(time -> times.put(time.getKey(), time.getValue()));
            spare -= times.size() - 1;
            parts.add(part.withTimes(times, Map.of()));
        }
        return plant.withParts(parts);
    }

    private Plant priced(Plant plain) {
        boolean setups = chance(50);
        boolean ownTrips = chance(40);
        boolean buying = chance(35);
        Plant plant = plain.withParts(plain.parts().stream()
                        .map(part -> routed(setups ? withSetups(part) : part)
                                .withBatchSize(base.demandUnit.multiply(pick("1", "2", "3", "1.5", "10")))
                                .withTrips(ownTrips && chance(40) ? tripCost() : null, ownTrips && chance(25))
                                .withOutsidePrice(buying && chance(50) ? per(base.demandUnit, 1) : null))
                        .toList())
                .withElements(elements(plain))
                .withResources(
                        Kind.WORKER, plain.workers().stream().map(this::learner).toList())
                .withSettings(plain.settings()
                        .withTripCost(chance(50) ? tripCost() : null)
                        .withHorizon(pick("1", "1", "3", "2.5", "0.5"))
                        .withBudget(chance(30) ? money("0", "1", "2", "3", "5", "8") : null));
        if (chance(25)) {
            plant = withEmptyCells(plant);
        }
        return chance(35) ? withSharedArea(plant) : plant;
    }

    /** Now and then an operation is all setup. */
    private Part withSetups(Part part) {
        Map<String, BigDecimal> times = new LinkedHashMap<>(part.times());
        Map<String, BigDecimal> setups = new LinkedHashMap<>();
        for (String re : part.times().keySet()) {
            if (chance(50)) {
                setups.put(re, step().multiply(pick("0.25", "0.5", "1")));
                times.put(re, chance(15) ? BigDecimal.ZERO : times.get(re));
            }
        }
        return part.withTimes(times, setups);
    }

    /** REs recur, and now and then the route leaves an operation out. */
    private Part routed(Part part) {
        List<String> route = new ArrayList<>(part.times().keySet());
        for (int again = random.nextInt(3); again > 0; again--) {
            route.add(route.get(random.nextInt(route.size())));
        }
        Collections.shuffle(route, random);
        return part.withRoute(chance(30) ? null : route.subList(chance(10) ? 1 : 0, route.size()));
    }

    private Map<String, ResourceElement> elements(Plant plant) {
        boolean attended = chance(50);
        boolean training = chance(60);
        boolean outside = chance(40);
        Map<String, ResourceElement> elements = new LinkedHashMap<>();
        for (String re : plant.res()) {
            elements.put(
                    re,
                    new ResourceElement(
                            attended ? pick("1", "0", "0.3", "2") : BigDecimal.ONE,
                            training && chance(75) ? money("0", "0.5", "1", "1", "2", "4") : null,
                            outside && chance(60) ? per(step(), 1200) : null));
        }
        return elements;
    }

    /** Some workers forget a skill, so that there is something to teach. */
    private Resource learner(Resource worker) {
        Set<String> kept = worker.res().stream().filter(re -> chance(85)).collect(Collectors.toSet());
        return worker.withRes(kept)
                .withMaxNewSkills(pick("2", "2", "1", "1", "0").intValue());
    }

    private static Plant withEmptyCells(Plant plant) {
        Plant loose = plant;
        for (Kind kind : Kind.values()) {
            Size size = new Size(0, plant.settings().size(kind).max());
            loose = loose.withSettings(loose.settings().withSize(kind, size));
        }
        return loose;
    }

    /** The reader refuses a shared machine that is pinned to a cell. Owned copies may outnumber Max per cell. */
    private Plant withSharedArea(Plant plant) {
        List<Resource> machines = new ArrayList<>(plant.machines());
        List<Rule> rules = new ArrayList<>(plant.rules());
        for (int n = machines.size() > 2 && chance(25) ? 2 : 1; n > 0; n--) {
            int j = random.nextInt(machines.size());
            Resource machine = machines.get(j).withShared(true);
            machines.set(j, chance(20) ? machine.withCopies(2, 1, machine.maxDuplicates()) : machine);
            rules.removeIf(rule -> rule instanceof Rule.Pin pin && pin.name().equals(machine.name()));
        }
        return plant.withResources(Kind.MACHINE, machines).withRules(rules);
    }

    private BigDecimal tripCost() {
        return money("0", "0.125", "0.5", "1", "1", "3");
    }

    /** A price in three digits for so many of an amount, which seldom comes to whole cents. */
    private BigDecimal per(BigDecimal amount, int many) {
        return money("0", "0.37", "0.5", "1", "1", "2.3")
                .multiply(BigDecimal.valueOf(many))
                .divide(amount, new MathContext(3));
    }

    private BigDecimal step() {
        return base.demandUnit.multiply(base.timeUnit);
    }

    private BigDecimal money(String... units) {
        return base.costUnit.multiply(pick(units));
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private BigDecimal pick(String... values) {
        return new BigDecimal(values[random.nextInt(values.length)]);
    }
}
