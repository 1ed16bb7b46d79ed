package cellplanner.solver;

import cellplanner.plan.Judge;
import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What the threads of one search share: the best plan, the bound and the clock. Every plan passes the judge here, and
 * the status follows from plan and bound alone, so no engine can simply claim one. Safe to use from any thread.
 */
public final class Search {
    private record Best(Plan plan, BigDecimal cost, int moves, BigDecimal travelling) {}

    private static final Comparator<Best> BETTER =
            Comparator.comparing(Best::cost).thenComparingInt(Best::moves).thenComparing(Best::travelling);

    /** An invalid plan, with the rules that it breaks other than capacity, and the seconds that it is short. */
    private record Miss(Plan plan, long rules, BigDecimal shortfall) {}

    private static final Comparator<Miss> NEARER =
            Comparator.comparingLong(Miss::rules).thenComparing(Miss::shortfall);

    private final Plant plant;
    private final SolveOptions options;
    private final long started = System.nanoTime();
    private final double limitSeconds;
    private final List<Outcome.Improvement> improvements = new ArrayList<>();
    private final AtomicReference<@Nullable Throwable> crash = new AtomicReference<>();
    private volatile @Nullable Best best;
    private volatile BigDecimal bound = BigDecimal.ZERO;
    private volatile Status status = Status.UNKNOWN;
    private volatile boolean stopped;

    private volatile Outcome.@Nullable ModelSize model;
    private volatile @Nullable Long fails;
    private @Nullable Miss closest;
    private long version;

    Search(Plant plant, SolveOptions options) {
        this.plant = plant;
        this.options = options;
        limitSeconds = options.timeLimit().toMillis() / 1e3;
    }

    public Plant plant() {
        return plant;
    }

    public SolveOptions options() {
        return options;
    }

    public double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    public double secondsLeft() {
        return Math.max(0, limitSeconds - seconds());
    }

    /** Whether the user, the clock or a crash has ended the search. */
    public boolean stopped() {
        return stopped || seconds() >= limitSeconds;
    }

    /** Whether the search is stopped or has its proof. Cheap enough to ask at every node. */
    public boolean over() {
        return status == Status.OPTIMAL || status == Status.INFEASIBLE || stopped();
    }

    public @Nullable Plan plan() {
        Best now = best;
        return now == null ? null : now.plan();
    }

    public @Nullable BigDecimal cost() {
        Best now = best;
        return now == null ? null : now.cost();
    }

    public BigDecimal bound() {
        return bound;
    }

    /** Keeps the plan, less any needless duplicates, if it is valid and the best so far. Returns whether it is valid. */
    public boolean offer(Plan plan) {
        if (!Judge.violations(plant, plan).isEmpty()) {
            return false;
        }
        Plan start = options.start();
        Plan anchor = start != null ? start : plan();
        // From a starting plan, moving little counts for more than keeping everyone busy.
        Plan lean = start == null ? Judge.withoutIdleCopies(plant, plan) : Judge.withoutNeedlessDuplicates(plant, plan);
        Plan placed = anchor == null ? lean : CellOrder.closestTo(anchor, lean, plant.rules());
        keep(new Best(
                placed,
                Judge.cost(plant, placed),
                start == null ? 0 : Move.between(start, placed).size(),
                Judge.travellingBatches(plant, placed)));
        return true;
    }

    /** Keeps an invalid plan if it is the nearest so far, for when no valid one turns up. */
    public void offerClosest(Plan plan) {
        if (best != null) {
            return;
        }
        List<Violation> broken = Judge.violations(plant, plan);
        Miss miss = new Miss(
                plan,
                broken.stream()
                        .filter(violation -> violation.type() != Violation.Type.CAPACITY)
                        .count(),
                broken.stream().map(Violation::shortfall).reduce(BigDecimal.ZERO, BigDecimal::add));
        synchronized (this) {
            if (closest == null || NEARER.compare(miss, closest) < 0) {
                closest = miss;
            }
        }
    }

    /** Records a proof that no valid plan costs less than this. At the best plan's cost, that plan is optimal. */
    public synchronized void raiseBound(BigDecimal proved) {
        if (proved.compareTo(bound) > 0) {
            bound = proved;
            settle();
        }
    }

    public synchronized void proveInfeasible() {
        status = Status.INFEASIBLE;
        settle();
    }

    public void recordModel(int variables, int constraints) {
        model = new Outcome.ModelSize(variables, constraints);
    }

    public void recordFails(long count) {
        fails = count;
    }

    /** Starts a thread whose crash ends the whole search and is reported to its caller. */
    public Thread spawn(String name, Runnable work) {
        Thread thread = new Thread(work, "search-" + name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, fault) -> {
            crash.compareAndSet(null, fault);
            stop();
        });
        thread.start();
        return thread;
    }

    void offerStart() {
        Plan start = options.start();
        if (start != null) {
            offer(start);
        }
    }

    void stop() {
        stopped = true;
    }

    void throwIfCrashed() {
        Throwable fault = crash.get();
        if (fault != null) {
            throw new IllegalStateException(
                    "The search failed: " + (fault.getMessage() == null ? fault : fault.getMessage()), fault);
        }
    }

    synchronized long version() {
        return version;
    }

    synchronized Outcome outcome() {
        return new Outcome(
                status,
                plan(),
                cost(),
                bound,
                seconds(),
                improvements,
                best == null && closest != null ? closest.plan() : null,
                model,
                fails);
    }

    private synchronized void keep(Best candidate) {
        Best old = best;
        int order = old == null ? -1 : candidate.cost().compareTo(old.cost());
        if (order < 0) {
            improvements.add(new Outcome.Improvement(seconds(), candidate.cost()));
        }
        if (old == null || BETTER.compare(candidate, old) < 0) {
            best = candidate;
            settle();
        }
    }

    private void settle() {
        BigDecimal cost = cost();
        if (cost != null) {
            if (status == Status.INFEASIBLE || cost.compareTo(bound) < 0) {
                throw Outcome.contradiction(cost);
            }
            status = cost.compareTo(bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
        }
        version++;
    }
}
