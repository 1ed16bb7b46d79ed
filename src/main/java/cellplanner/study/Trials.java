package cellplanner.study;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Short searches that only ask whether a plant has a plan, within one overall allowance of time. */
final class Trials {
    /** No one trial may take more of the allowance than this. */
    private static final int SHARES = 8;

    /** A search for a cheaper plan takes this many times less than a trial may. */
    private static final int CHEAPENING = 3;

    private final Duration each;
    private final BooleanSupplier stop;
    private final BooleanSupplier over;

    Trials(Duration allowance, BooleanSupplier stop) {
        Instant end = Instant.now().plus(allowance);
        this.stop = stop;
        each = allowance.dividedBy(SHARES);
        over = () -> stop.getAsBoolean() || Instant.now().isAfter(end);
    }

    boolean provedImpossible(Plant plant) {
        return !over.getAsBoolean() && run(plant).status() == Status.INFEASIBLE;
    }

    @Nullable
    Plan plan(Plant plant) {
        return over.getAsBoolean() ? null : run(plant).plan();
    }

    /** A trial's plan pays no heed to cost, so it gets a short search of its own before its cost is shown. */
    Plan cheapened(Plant plant, Plan plan) {
        Plan found = Solver.solve(
                        plant, SolveOptions.defaults().withTimeLimit(each.dividedBy(CHEAPENING)), stop, outcome -> {})
                .plan();
        return found != null && Judge.cost(plant, found).compareTo(Judge.cost(plant, plan)) < 0 ? found : plan;
    }

    /** Drops items, many at a time and then one by one, for as long as what is left passes the test. */
    static <T> List<T> shrink(List<T> items, Predicate<List<T>> test) {
        List<T> kept = items;
        for (int chunk = Integer.highestOneBit(items.size()); chunk > 0; chunk /= 2) {
            int from = 0;
            while (from < kept.size()) {
                List<T> fewer = new ArrayList<>(kept);
                fewer.subList(from, Math.min(kept.size(), from + chunk)).clear();
                if (test.test(fewer)) {
                    kept = fewer;
                } else {
                    from += chunk;
                }
            }
        }
        return kept;
    }

    /** When everything is free, the first plan is the best one and ends the search. */
    private Outcome run(Plant plant) {
        Plant free = plant;
        for (Kind kind : plant.resourceKinds()) {
            free = free.withResources(
                    kind,
                    plant.resources(kind).stream()
                            .map(old -> new Resource(
                                    old.name(),
                                    old.res(),
                                    old.capacity(),
                                    BigDecimal.ZERO,
                                    old.owned(),
                                    old.maxPerCell(),
                                    old.maxDuplicates(),
                                    old.availability()))
                            .toList());
        }
        return Solver.solve(free, SolveOptions.defaults().withTimeLimit(each), over, outcome -> {});
    }
}
