package cellplanner.study;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Short searches that only ask whether a plant has a plan, within one overall allowance of time. */
final class TrialSearches {
    /** No one trial may take more of the allowance than this. */
    private static final int SHARES = 8;

    /** A search for a cheaper plan takes this many times less than a trial may. */
    private static final int CHEAPENING = 3;

    private final Duration each;
    private final BooleanSupplier stop;
    private final BooleanSupplier over;

    TrialSearches(Duration allowance, BooleanSupplier stop) {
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

    Fix fix(Plant plant, InputChange change, Plan plan) {
        Plant changed = change.apply(plant);
        return new Fix(change.description(), changed, cheapened(changed, plan));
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

    /** The first plan ends the search. */
    private Outcome run(Plant plant) {
        AtomicBoolean found = new AtomicBoolean();
        return Solver.solve(
                free(plant),
                SolveOptions.defaults().withTimeLimit(each),
                () -> found.get() || over.getAsBoolean(),
                outcome -> found.set(outcome.plan() != null));
    }

    /** The same plans are valid, but the search need not weigh prices, save those that count against a budget. */
    private static Plant free(Plant plant) {
        boolean budgeted = plant.settings().budget() != null;
        Map<String, ResourceElement> elements = new LinkedHashMap<>(plant.elements());
        elements.replaceAll((name, re) -> new ResourceElement(
                re.attendance(), budgeted ? re.trainingCost() : free(re.trainingCost()), free(re.outsideRate())));
        return plant.withElements(elements)
                .withSettings(
                        plant.settings().withTripCost(free(plant.settings().tripCost())))
                .withParts(plant.parts().stream()
                        .map(part -> part.withTrips(free(part.tripCost()), part.neverTravels())
                                .withOutsidePrice(free(part.outsidePrice())))
                        .toList())
                .withResources(Kind.MACHINE, budgeted ? plant.machines() : free(plant.machines()))
                .withResources(Kind.WORKER, free(plant.workers()));
    }

    private static List<Resource> free(List<Resource> resources) {
        return resources.stream()
                .map(resource -> resource.withCost(BigDecimal.ZERO))
                .toList();
    }

    private static @Nullable BigDecimal free(@Nullable BigDecimal price) {
        return price == null ? null : BigDecimal.ZERO;
    }
}
