package cellplanner.flow;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Synthetic plants with routes, lengths and departments, and plans for them. */
public final class RoutedPlants {
    private RoutedPlants() {}

    /** One hour a unit on each RE, in batches of one. */
    public static Part part(String name, int batches, String... route) {
        Map<String, BigDecimal> times = new LinkedHashMap<>();
        List.of(route).forEach(re -> times.put(re, Sketch.hours(1)));
        return new Part(name, BigDecimal.valueOf(batches), times).withRoute(List.of(route));
    }

    public static Resource machine(String name, double hours, double length, String department, String... res) {
        return Resource.of(name, new LinkedHashSet<>(List.of(res)), Sketch.hours(hours), BigDecimal.valueOf(1000))
                .withSite(BigDecimal.valueOf(length), department);
    }

    /**
     * Small enough to work out by hand. Shaft (10 batches) is sawn, turned, hardened in the shared area and turned
     * again. Pin (4) is turned and sawn. Plate (6) is sawn in its own cell on a new saw, milled, turned in cell 1, and
     * plated outside. Cover (5) is bought in.
     */
    public static Judgement byHand() {
        Plant plant = new Sketch(2)
                .part("All", "Saw=1", "Turn=1", "Mill=1", "Harden=1", "Plate=1")
                .settings(settings -> settings.withTripCost(BigDecimal.valueOf(5)))
                .plant()
                .withParts(List.of(
                        part("Shaft", 10, "Saw", "Turn", "Harden", "Turn"),
                        part("Pin", 4, "Turn", "Saw"),
                        part("Plate", 6, "Saw", "Mill", "Turn", "Plate"),
                        part("Cover", 5, "Saw", "Mill").withOutsidePrice(BigDecimal.TEN)))
                .withResources(
                        Kind.MACHINE,
                        List.of(
                                machine("Lathe", 300, 4, "Machining", "Turn"),
                                machine("Saw", 100, 2, "Cutting", "Saw"),
                                machine("Old lathe", 100, 2, "Toolroom", "Turn"),
                                machine("Mill", 100, 3, "Machining", "Mill"),
                                machine("Furnace", 100, 5, "Heat", "Harden").withShared(true)))
                .withElements(Map.of("Plate", new ResourceElement(BigDecimal.ONE, null, BigDecimal.TEN)));
        Plan cells = Sketch.plan("Shaft Pin | Lathe Saw", "Plate | Saw Mill");
        Cell first = cells.cell(0).withNames(Kind.MACHINE, List.of("Lathe", "Saw", "Old lathe"));
        return Judge.judge(
                plant,
                new Plan(
                        List.of(first.named("Shafts"), cells.cell(1)),
                        Cell.EMPTY.withNames(Kind.MACHINE, List.of("Furnace")),
                        List.of("Cover"),
                        List.of(
                                new Away("Shaft", "Harden", Plan.SHARED),
                                new Away("Plate", "Turn", 0),
                                new Away("Plate", "Plate", Plan.OUTSIDE)),
                        List.of()));
    }

    public static Judgement changed(Judgement judgement, UnaryOperator<Part> parts, UnaryOperator<Resource> machines) {
        Plant plant = judgement.plant();
        return Judge.judge(
                plant.withParts(plant.parts().stream().map(parts).toList())
                        .withResources(
                                Kind.MACHINE,
                                plant.machines().stream().map(machines).toList()),
                judgement.plan());
    }

    /** The plan is drawn at random too, so it may well break rules. */
    public static Judgement random(long seed, int cells, int machineCount, int partCount, String prefix) {
        Random random = new Random(seed);
        List<String> res = IntStream.range(0, 2 + machineCount * 2 / 3)
                .mapToObj(n -> prefix + "RE" + n)
                .toList();
        Plan plan = new Plan(IntStream.range(0, cells)
                .mapToObj(k -> Cell.EMPTY.named(prefix.strip()))
                .toList());
        List<Resource> machines = new ArrayList<>();
        for (int n = 0; n < machineCount; n++) {
            Set<String> offers = new LinkedHashSet<>(List.of(res.get(n % res.size()), pick(res, random)));
            Resource machine = machine(
                            prefix + "M" + n,
                            50 + random.nextInt(400),
                            random.nextInt(12) / 2.0,
                            prefix + "D" + random.nextInt(1 + cells),
                            offers.toArray(String[]::new))
                    .withShared(random.nextInt(8) == 0);
            machines.add(machine);
            for (int copy = random.nextInt(3) / 2; copy >= 0; copy--) {
                plan = plan.with(
                        new Item(Kind.MACHINE, machine.name()), machine.shared() ? Plan.SHARED : random.nextInt(cells));
            }
        }
        List<Part> parts = new ArrayList<>();
        for (int n = 0; n < partCount; n++) {
            String[] route = IntStream.rangeClosed(0, random.nextInt(5))
                    .mapToObj(step -> pick(res, random))
                    .toArray(String[]::new);
            Part part = part(prefix + "P" + n, random.nextInt(40), route)
                    .withBatchSize(BigDecimal.valueOf(1 + random.nextInt(4)));
            parts.add(part);
            boolean bought = random.nextInt(10) == 0;
            plan = plan.with(new Item(Kind.PART, part.name()), bought ? Plan.OUTSIDE : random.nextInt(cells));
            for (String re : part.times().keySet()) {
                if (!bought && random.nextInt(4) == 0) {
                    int place = random.nextInt(5) == 0 ? Plan.OUTSIDE : pick(plan.places(), random);
                    plan = plan.withOperation(part.name(), re, place);
                }
            }
        }
        Plant plant = new Plant(
                res,
                parts,
                machines,
                List.of(),
                List.of(),
                new Sketch(cells).plant().settings());
        return Judge.judge(plant.withSettings(plant.settings().withTripCost(BigDecimal.ONE)), plan);
    }

    private static <T> T pick(List<T> things, Random random) {
        return things.get(random.nextInt(things.size()));
    }
}
