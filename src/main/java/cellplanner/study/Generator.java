package cellplanner.study;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes synthetic plants. The same recipe always gives the same plant. It is drawn at random and then fitted around a
 * witness plan by {@link WitnessStaffing}, so it has a plan unless its capacities are too small for the work of some cell.
 */
public final class Generator {
    private static final int MOST_FAMILY_NEEDS = 5;
    private static final double STRAY_CHANCE = 0.15;
    private static final double NEED_CHANCE = 0.35;

    record PlantWithPlan(Plant plant, Plan witness) {}

    private final Recipe recipe;
    private final Recipe.Counts counts;
    private final boolean shop;
    private final Random random;
    private final List<String> res;
    private final ExtraInputs extras;

    private Generator(Recipe recipe) {
        this.recipe = recipe;
        counts = recipe.counts();
        shop = recipe.style() == Recipe.Style.SHOP;
        random = random(recipe.seed());
        res = IntStream.rangeClosed(1, counts.res()).mapToObj(r -> "RE" + r).toList();
        extras = new ExtraInputs(recipe, res);
    }

    /** Random's sequence is fixed by its specification, but neighbouring seeds start alike unless they are spread. */
    static Random random(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static Plant plant(Recipe recipe) {
        return sample(recipe).plant();
    }

    static PlantWithPlan sample(Recipe recipe) {
        return new Generator(recipe).draw();
    }

    private PlantWithPlan draw() {
        List<List<Integer>> families =
                IntStream.range(0, counts.cells()).mapToObj(f -> family()).toList();
        int[] familyOf = random.ints(counts.parts(), 0, families.size()).toArray();
        List<Part> drawn = IntStream.range(0, counts.parts())
                .mapToObj(i -> part("P" + (i + 1), needs(families.get(familyOf[i]))))
                .toList();
        Plant plant = extras.withWork(
                new Plant(res, drawn, List.of(), List.of(), List.of(), Settings.of(counts.cells()), Map.of()));
        List<Part> parts = plant.parts();

        List<Integer> byFamily = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> familyOf[i]))
                .toList();
        List<List<Part>> homes = IntStream.range(0, counts.cells())
                .mapToObj(k ->
                        byFamily
                                .subList(k * parts.size() / counts.cells(), (k + 1) * parts.size() / counts.cells())
                                .stream()
                                .map(parts::get)
                                .toList())
                .toList();
        List<Cell> places = new ArrayList<>();
        homes.forEach(held -> places.add(
                Cell.EMPTY.withNames(Kind.PART, held.stream().map(Part::name).toList())));
        places.add(Cell.EMPTY);

        plant = plant.withResources(Kind.MACHINE, machines(plant, homes, places));
        if (counts.workers() > 0) {
            plant = plant.withResources(Kind.WORKER, workers(plant, homes, places));
        }
        List<Cell> cells = places.subList(0, counts.cells());
        List<Away> away = parts.stream()
                .filter(part -> extras.sharesLast() && part.times().containsKey(lastRe()))
                .map(part -> new Away(part.name(), lastRe(), Plan.SHARED))
                .toList();
        return new PlantWithPlan(
                extras.finished(plant.withSettings(limits(cells))),
                new Plan(cells, places.get(counts.cells()), List.of(), away, List.of()));
    }

    /** @param places the cells of the witness plan and then its shared area, which this fills */
    private List<Resource> machines(Plant plant, List<List<Part>> homes, List<Cell> places) {
        int inCells = res.size() - (extras.sharesLast() ? 1 : 0);
        double[] work = minutes(plant, Kind.MACHINE, plant.parts());
        double[][] cellWork = homes.stream()
                .map(held -> Arrays.copyOf(minutes(plant, Kind.MACHINE, held), inCells))
                .toArray(double[][]::new);
        List<Resource> machines =
                resources(Kind.MACHINE, machinesInCells(), Arrays.copyOf(work, inCells), cellWork, places);
        if (extras.sharesLast()) {
            String name = "M" + counts.machines();
            Recipe.Range range = recipe.capacity();
            BigDecimal capacity = range != null
                    ? range.at(1, 0)
                    : BigDecimal.valueOf(Math.ceil(work[inCells] / recipe.machineLoad()));
            machines.add(Resource.of(name, Set.of(lastRe()), Unit.MINUTES.toSeconds(capacity), cost(true, 4, 2))
                    .withShared(true));
            places.set(counts.cells(), Cell.EMPTY.withNames(Kind.MACHINE, List.of(name)));
        }
        return machines;
    }

    private List<Resource> workers(Plant plant, List<List<Part>> homes, List<Cell> places) {
        double[] work = minutes(plant, Kind.WORKER, plant.parts());
        List<double[]> placeWork = new ArrayList<>();
        homes.forEach(held -> placeWork.add(minutes(plant, Kind.WORKER, held)));
        if (extras.sharesLast()) {
            int last = res.size() - 1;
            placeWork.forEach(cell -> cell[last] = 0);
            placeWork.add(new double[res.size()]);
            placeWork.get(counts.cells())[last] = work[last];
        }
        return resources(Kind.WORKER, counts.workers(), work, placeWork.toArray(double[][]::new), places);
    }

    private int machinesInCells() {
        return counts.machines() - (extras.sharesLast() ? 1 : 0);
    }

    private String lastRe() {
        return res.get(res.size() - 1);
    }

    /** The REs that a family draws on. Families overlap: together they list half as many again as there are. */
    private List<Integer> family() {
        int size = Math.max(MOST_FAMILY_NEEDS, 3 * res.size() / (2 * counts.cells()));
        return shuffled(res.size()).stream().limit(size).toList();
    }

    private BitSet needs(List<Integer> family) {
        BitSet needs = new BitSet();
        if (shop) {
            shuffled(family.size()).stream()
                    .limit(random.nextInt(2, MOST_FAMILY_NEEDS + 1))
                    .forEach(index -> needs.set(family.get(index)));
        } else {
            IntStream.range(0, res.size())
                    .filter(r -> random.nextDouble() < NEED_CHANCE)
                    .forEach(needs::set);
        }
        if (needs.isEmpty() || (shop && random.nextDouble() < STRAY_CHANCE)) {
            needs.set(random.nextInt(res.size()));
        }
        return needs;
    }

    private Part part(String name, BitSet needs) {
        Map<String, BigDecimal> times = new LinkedHashMap<>();
        needs.stream()
                .forEach(r -> times.put(
                        res.get(r), Unit.MINUTES.toSeconds(recipe.time().at(random.nextDouble(), 1))));
        // A shop has many small orders and a few large ones: log-normal, with its median a twentieth of the way up.
        double share = shop ? Math.min(1, StrictMath.exp(random.nextGaussian()) / 20) : random.nextDouble();
        return new Part(name, recipe.demand().at(share, 0), times, BigDecimal.ONE, Map.of(), null, null, false, null);
    }

    private double[] minutes(Plant plant, Kind kind, List<Part> parts) {
        return res.stream()
                .mapToDouble(re -> parts.stream()
                        .filter(part -> part.times().containsKey(re))
                        .mapToDouble(part -> plant.work(kind, part, re).doubleValue() / 60)
                        .sum())
                .toArray();
    }

    /** Draws the resources of one kind, and puts them in the places of the witness plan. */
    private List<Resource> resources(Kind kind, int count, double[] work, double[][] cellWork, List<Cell> cells) {
        boolean machines = kind == Kind.MACHINE;
        double total = IntStream.range(0, work.length).mapToDouble(r -> work[r]).sum();
        double[] capacity = capacities(machines, count, total);
        List<BitSet> offers = capabilities(machines, count, work, total);
        List<BitSet> placed = WitnessStaffing.staff(cellWork, capacity, offers, minSize(kind));

        double mean = IntStream.range(0, count).mapToDouble(j -> capacity[j]).sum() / count;
        List<Resource> resources = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            resources.add(Resource.of(
                    (machines ? "M" : "W") + (j + 1),
                    new LinkedHashSet<>(
                            offers.get(j).stream().mapToObj(res::get).toList()),
                    Unit.MINUTES.toSeconds(BigDecimal.valueOf(capacity[j])),
                    cost(machines, offers.get(j).cardinality(), capacity[j] / mean)));
        }
        for (int k = 0; k < placed.size(); k++) {
            List<String> names = placed.get(k).stream()
                    .mapToObj(j -> resources.get(j).name())
                    .toList();
            cells.set(k, cells.get(k).withNames(kind, names));
        }
        return resources;
    }

    private double[] capacities(boolean machines, int count, double work) {
        double[] sizes = random.doubles(count).toArray();
        Recipe.Range range = recipe.capacity();
        if (range != null) {
            return IntStream.range(0, count)
                    .mapToDouble(j -> range.at(sizes[j], 0).doubleValue())
                    .toArray();
        }
        double sum = 0;
        for (int j = 0; j < count; j++) {
            // In a shop, a third of the machines run a second shift and some workers do overtime.
            sizes[j] =
                    !shop ? 0.7 + 0.6 * sizes[j] : machines ? (sizes[j] < 0.33 ? 2 : 1) : (sizes[j] < 0.5 ? 1.25 : 1);
            sum += sizes[j];
        }
        double scale = work / (machines ? recipe.machineLoad() : recipe.workerLoad()) / sum;
        return IntStream.range(0, count)
                .mapToDouble(j -> Math.ceil(sizes[j] * scale))
                .toArray();
    }

    /** Every RE is offered and every resource offers something. A shop equips itself for the work that it has. */
    private List<BitSet> capabilities(boolean machines, int count, double[] work, double total) {
        List<BitSet> offers =
                IntStream.range(0, count).mapToObj(j -> new BitSet()).toList();
        List<Integer> holders = shuffled(count);
        for (int r = 0; r < work.length; r++) {
            offers.get(holders.get(r % count)).set(r);
        }
        for (BitSet offer : offers) {
            if (shop) {
                int wanted =
                        machines ? 1 + random.nextInt(2) + (random.nextDouble() < 0.4 ? 1 : 0) : random.nextInt(2, 5);
                for (int n = offer.cardinality(); n < wanted; n++) {
                    offer.set(weighted(work, total));
                }
            } else {
                IntStream.range(0, work.length)
                        .filter(r -> random.nextDouble() < (machines ? 0.15 : 0.21))
                        .forEach(offer::set);
            }
            if (offer.isEmpty()) {
                offer.set(random.nextInt(work.length));
            }
        }
        return offers;
    }

    private int weighted(double[] weights, double total) {
        double left = random.nextDouble() * total;
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return index;
    }

    private BigDecimal cost(boolean machine, int offered, double relativeCapacity) {
        double base = (machine ? 70 : 55) * offered + (machine ? 100 : 65) * relativeCapacity;
        double drawn = base * (shop ? 0.5 + random.nextDouble() : 0.85 + 0.3 * random.nextDouble());
        return BigDecimal.valueOf(shop ? 100 * Math.round(drawn * (machine ? 3 : 2.2)) : 10 * Math.round(drawn / 10));
    }

    private int minSize(Kind kind) {
        return kind == Kind.MACHINE && machinesInCells() >= 2 * counts.cells() ? 2 : 1;
    }

    /** Cells within 40% of the same number of parts, and with up to twice their share of the machines. */
    private Settings limits(List<Cell> witness) {
        double even = (double) counts.parts() / counts.cells();
        int mostMachines = witness.stream()
                .mapToInt(cell -> cell.machines().size())
                .reduce(2 * counts.machines() / counts.cells(), Math::max);
        return Settings.of(counts.cells())
                .withSize(Kind.PART, new Size(Math.max(1, (int) (0.6 * even)), (int) Math.ceil(1.4 * even)))
                .withSize(Kind.MACHINE, new Size(minSize(Kind.MACHINE), mostMachines));
    }

    private List<Integer> shuffled(int count) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }
}
