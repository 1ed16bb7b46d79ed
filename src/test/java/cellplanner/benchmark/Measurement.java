package cellplanner.benchmark;

import cellplanner.plan.Judge;
import cellplanner.plan.Load;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Everything that the benchmark measures on one plant. Times are in seconds, and NaN where there is none.
 *
 * @param peakHeap bytes, with garbage
 * @param liveHeap bytes after a collection in the middle of a search
 * @param replan the longest wait for a valid plan after a tenth is cut from one of the three busiest resources
 */
record Measurement(
        String name,
        Plant plant,
        BigDecimal bestKnown,
        Outcome ours,
        Outcome cpSat,
        long peakHeap,
        long liveHeap,
        double stop,
        double replan) {
    private static final int MOST_PARTS_REPLANNED = 200;
    private static final long STOP_AFTER_NANOS = 1_500_000_000L;

    static Measurement of(String name, Plant plant, BigDecimal bestKnown, double seconds, double cpSatSeconds) {
        Outcome cpSat = judged(plant, CpSat.solve(plant, cpSatSeconds));
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        heap.forEach(MemoryPoolMXBean::resetPeakUsage);
        // Where CP-SAT has a proof, we get as long as it had to find ours.
        Outcome ours =
                judged(plant, Solver.solve(plant, limited(proved(cpSat) ? Math.max(seconds, cpSatSeconds) : seconds)));
        long peak =
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        if (ours.cost() != null
                && cpSat.cost() != null
                && (ours.cost().compareTo(cpSat.bound()) < 0 || cpSat.cost().compareTo(ours.bound()) < 0)) {
            throw new IllegalStateException(name + ": a plan of one side is below the bound of the other");
        }

        AtomicLong live = new AtomicLong();
        AtomicLong asked = new AtomicLong();
        long due = System.nanoTime() + STOP_AFTER_NANOS;
        Solver.solve(
                plant,
                limited(seconds),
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
                outcome -> {});
        double stop = asked.get() == 0 ? Double.NaN : (System.nanoTime() - asked.get()) / 1e9;

        boolean small = plant.parts().size() <= MOST_PARTS_REPLANNED && ours.plan() != null;
        return new Measurement(
                name,
                plant,
                bestKnown,
                ours,
                cpSat,
                peak,
                live.get(),
                stop,
                small ? replan(plant, ours.plan()) : Double.NaN);
    }

    static boolean proved(Outcome outcome) {
        return outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE;
    }

    private static double replan(Plant plant, Plan plan) {
        return Judge.judge(plant, plan).cells().stream()
                .flatMap(cell -> cell.loads().stream())
                .sorted(Comparator.comparingDouble(Load::utilisation).reversed())
                .map(Load::resource)
                .distinct()
                .limit(3)
                .mapToDouble(item -> {
                    AtomicBoolean found = new AtomicBoolean();
                    Outcome outcome = Solver.solve(
                            cut(plant, item),
                            limited(5).withStart(plan),
                            found::get,
                            live -> found.set(live.plan() != null));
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

    private static SolveOptions limited(double seconds) {
        return SolveOptions.defaults().withTimeLimit(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    private static Outcome judged(Plant plant, Outcome outcome) {
        Plan plan = outcome.plan();
        if (plan != null
                && (!Judge.violations(plant, plan).isEmpty()
                        || Judge.cost(plant, plan).compareTo(outcome.cost()) != 0)) {
            throw new IllegalStateException(
                    "The judge does not accept a plan at its cost: " + Judge.violations(plant, plan));
        }
        return outcome;
    }
}
