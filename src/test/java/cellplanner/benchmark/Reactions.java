package cellplanner.benchmark;

import cellplanner.plan.Judge;
import cellplanner.plan.Load;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * How a Java that is warmed up, as the window's is, answers its user. Times are in seconds, and NaN where there is none.
 *
 * @param liveHeap bytes after a collection in the middle of a search
 * @param replan the longest wait for a valid plan after a tenth is cut from one of the three busiest resources, or is
 *     added to the price of a trip
 */
record Reactions(long liveHeap, double stop, double replan) {
    private static final int MOST_PARTS_REPLANNED = 200;
    private static final long STOP_AFTER_NANOS = 1_500_000_000L;

    static Reactions of(Plant plant) {
        AtomicLong live = new AtomicLong();
        AtomicLong asked = new AtomicLong();
        long due = System.nanoTime() + STOP_AFTER_NANOS;
        Outcome outcome = Solver.solve(
                plant,
                SolveOptions.defaults(),
                () -> {
                    if (System.nanoTime() > due) {
                        System.gc();
                        live.set(ManagementFactory.getMemoryMXBean()
                                .getHeapMemoryUsage()
                                .getUsed());
                        asked.set(System.nanoTime());
                    }
                    return asked.get() != 0;
                },
                now -> {});
        double stop = asked.get() == 0 ? Double.NaN : (System.nanoTime() - asked.get()) / 1e9;
        boolean small = plant.parts().size() <= MOST_PARTS_REPLANNED && outcome.plan() != null;
        return new Reactions(live.get(), stop, small ? replan(plant, outcome.plan()) : Double.NaN);
    }

    private static double replan(Plant plant, Plan plan) {
        Stream<Plant> cut = Judge.judge(plant, plan).cells().stream()
                .flatMap(cell -> cell.loads().stream())
                .sorted(Comparator.comparingDouble(Load::utilisation).reversed())
                .map(Load::resource)
                .distinct()
                .limit(3)
                .map(item -> cut(plant, item));
        Stream<Plant> dearer = Stream.ofNullable(plant.settings().tripCost())
                .map(price -> plant.withSettings(plant.settings().withTripCost(price.multiply(new BigDecimal("1.1")))));
        return Stream.concat(cut, dearer)
                .mapToDouble(edited -> {
                    AtomicBoolean found = new AtomicBoolean();
                    Outcome outcome = Solver.solve(
                            edited,
                            SolveOptions.defaults()
                                    .withTimeLimit(Duration.ofSeconds(5))
                                    .withStart(plan),
                            found::get,
                            now -> found.set(now.plan() != null));
                    return outcome.plan() == null
                            ? outcome.seconds()
                            : outcome.improvements().get(0).seconds();
                })
                .max()
                .orElse(Double.NaN);
    }

    private static Plant cut(Plant plant, Item item) {
        return plant.withResources(
                item.kind(),
                plant.resources(item.kind()).stream()
                        .map(resource -> resource.name().equals(item.name()) && resource.capacity() != null
                                ? resource.withCapacity(resource.capacity().multiply(new BigDecimal("0.9")))
                                : resource)
                        .toList());
    }
}
