package cellplanner.testing;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded synthetic plants that use every input: copies, limits, rules, decimals, huge numbers and exact ties. */
public final class TinyPlants {
    private final SplittableRandom random;
    final BigDecimal demandUnit;
    final BigDecimal timeUnit;
    final BigDecimal costUnit;
    private final boolean crumbs;
    private final List<String> res;

    TinyPlants(long seed, int mostRes) {
        random = new SplittableRandom(seed);
        demandUnit = pick("1", "1", "0.5", "10000000");
        timeUnit = pick("60", "0.1", "0.001");
        costUnit = pick("100", "1", "0.25", "1000000000");
        crumbs = random.nextInt(4) == 0;
        res = IntStream.rangeClosed(1, random.nextInt(2, mostRes + 1))
                .mapToObj(r -> "RE" + r)
                .toList();
    }

    /** Small enough for {@link BruteForce}: up to 5 parts, 3 machines, 3 workers and 3 cells. */
    public static Plant tiny(long seed) {
        return new TinyPlants(seed, 4).plant(5, 3, 3);
    }

    /** Up to 16 parts, 8 machines, 8 workers and 4 cells. */
    public static Plant small(long seed) {
        return new TinyPlants(seed, 8).plant(16, 8, 4);
    }

    Plant plant(int mostParts, int mostResources, int mostCells) {
        int cells = random.nextInt(12) == 0 ? 1 : random.nextInt(2, mostCells + 1);
        List<Part> parts = IntStream.rangeClosed(1, random.nextInt(Math.max(cells, mostParts / 2), mostParts + 1))
                .mapToObj(this::part)
                .toList();
        BigDecimal work =
                parts.stream().flatMap(part -> res.stream().map(part::work)).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<Resource> machines = resources("M", mostResources, work);
        List<Resource> workers = random.nextInt(4) == 0 ? List.of() : resources("W", mostResources, work);
        Settings settings = Settings.of(cells)
                .withSize(Kind.PART, size(parts.size(), cells))
                .withSize(Kind.MACHINE, size(machines.size() + cells, cells))
                .withSize(Kind.WORKER, size(workers.size() + cells, cells))
                .withMaxUtilisation(pick("1", "1", "1", "0.85"))
                .withCapacityRule(random.nextInt(3) == 0 ? CapacityRule.PAPER : CapacityRule.EXACT);
        Plant plant = new Plant(res, parts, machines, workers, List.of(), settings);
        return plant.withRules(rules(plant));
    }

    private Part part(int number) {
        Map<String, BigDecimal> times = new LinkedHashMap<>();
        for (int n = random.nextInt(1, 4); n > 0; n--) {
            times.put(res.get(random.nextInt(res.size())), times(timeUnit, random.nextInt(1, 4)));
        }
        return new Part(
                "P" + number, withCrumb(times(demandUnit, random.nextInt(10) == 0 ? 0 : random.nextInt(1, 5))), times);
    }

    private List<Resource> resources(String prefix, int most, BigDecimal work) {
        int count = random.nextInt(Math.max(2, most / 2), most + 1);
        BigDecimal step = demandUnit.multiply(timeUnit);
        int share = work.divide(times(step, count), 0, RoundingMode.UP).intValue();
        int looseness = random.nextInt(2, 6);
        boolean unlimited = random.nextInt(10) == 0;
        List<Resource> resources = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            Set<String> offers = new LinkedHashSet<>();
            for (int r = 0; r < res.size(); r++) {
                if (r % count == j ? random.nextInt(40) > 0 : random.nextInt(3) == 0) {
                    offers.add(res.get(r));
                }
            }
            BigDecimal capacity =
                    times(step, random.nextInt(30) == 0 ? 0 : random.nextInt(share, looseness * share + 2));
            int owned = pick("1", "1", "1", "1", "0", "2").intValue();
            resources.add(new Resource(
                    prefix + (j + 1),
                    offers,
                    unlimited || random.nextInt(12) == 0 ? null : capacity,
                    withCrumb(times(costUnit, random.nextInt(10))),
                    owned,
                    random.nextInt(3) == 0 ? 2 : Math.max(1, owned),
                    random.nextInt(6) == 0 ? random.nextInt(3) : Size.NO_LIMIT,
                    pick("1", "1", "1", "0.9", "0.5")));
        }
        return resources;
    }

    private Size size(int items, int cells) {
        int even = (items + cells - 1) / cells;
        int min = random.nextInt(4) == 0 ? random.nextInt(items / cells + 1) : 1;
        return new Size(min, random.nextBoolean() ? Size.NO_LIMIT : even + random.nextInt(3));
    }

    private List<Rule> rules(Plant plant) {
        List<Rule> rules = new ArrayList<>();
        for (int n = random.nextBoolean() ? 0 : random.nextInt(1, 4); n > 0; n--) {
            Kind kind = List.of(Kind.PART, Kind.MACHINE, Kind.WORKER)
                    .get(random.nextInt(plant.workers().isEmpty() ? 2 : 3));
            List<String> names = new ArrayList<>(plant.names(kind));
            String name = names.remove(random.nextInt(names.size()));
            rules.add(
                    random.nextBoolean()
                            ? new Rule.Pin(kind, name, random.nextInt(plant.cells()), random.nextBoolean())
                            : new Rule.Pair(kind, name, names.get(random.nextInt(names.size())), random.nextBoolean()));
        }
        return rules;
    }

    /** Adds a hundredth now and then, which a solver that rounds would lose. */
    private BigDecimal withCrumb(BigDecimal value) {
        return crumbs && random.nextBoolean() ? value.add(new BigDecimal("0.01")) : value;
    }

    private static BigDecimal times(BigDecimal unit, int count) {
        return unit.multiply(BigDecimal.valueOf(count));
    }

    private BigDecimal pick(String... values) {
        return new BigDecimal(values[random.nextInt(values.length)]);
    }
}
