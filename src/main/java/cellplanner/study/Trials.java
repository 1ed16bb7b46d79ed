package cellplanner.study;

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

    private final Duration each;
    private final BooleanSupplier over;

    Trials(Duration allowance, BooleanSupplier stop) {
        Instant end = Instant.now().plus(allowance);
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
