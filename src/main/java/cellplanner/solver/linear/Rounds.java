package cellplanner.solver.linear;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Plant;
import cellplanner.solver.Search;
import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an engine carries from one model to the next. A model may allow too much but never too little. When the judge
 * refuses one of its plans, the next model has the {@link Cut} that the plan broke, without rounding.
 */
public final class Rounds {
    private final Search search;
    private final Placement placement;
    private final Set<Cut> cuts = new LinkedHashSet<>();

    public Rounds(Search search) {
        this.search = search;
        placement = new Placement(search.plant());
    }

    public Placement placement() {
        return placement;
    }

    public Set<Cut> cuts() {
        return cuts;
    }

    /** A price as a model should see it: what costs more than the best plan is no use either way. */
    public BigDecimal price(BigDecimal cost) {
        BigDecimal best = search.cost();
        return best == null ? cost : cost.min(best);
    }

    /** A scale for {@link #price}, in which nothing costs more than the given units. */
    public Scale priceScale(long most) {
        return Row.scale(prices(), most);
    }

    /** The most that a plan cheaper than the best one can cost; null while there is no plan. */
    public @Nullable BigDecimal budget() {
        BigDecimal best = search.cost();
        if (best == null) {
            return null;
        }
        int decimals = prices().stream().mapToInt(BigDecimal::scale).reduce(best.scale(), Math::max);
        return best.subtract(BigDecimal.ONE.movePointLeft(decimals));
    }

    /** Offers a model's plan to the search and returns whether it is valid. If not, the model needs building again. */
    public boolean offer(Plan plan) {
        if (search.offer(plan)) {
            return true;
        }
        Plant plant = search.plant();
        List<Violation> violations = Judge.violations(plant, plan);
        int known = cuts.size();
        for (Violation violation : violations) {
            if (violation.type() == Violation.Type.CAPACITY) {
                boolean total = plant.settings().capacityRule() == CapacityRule.PAPER
                        && violation.names().size() > 1;
                cuts.add(new Cut(violation.kind(), Set.copyOf(total ? plant.res() : violation.names()), total));
            }
        }
        if (cuts.size() == known) {
            throw new IllegalStateException("the model allowed a plan that it should rule out. "
                    + violations.get(0).message());
        }
        return false;
    }

    /** Records that no plan of the model costs less than this. The model may leave out all but those within budget. */
    public void proveBound(BigDecimal bound) {
        if (placement.complete()) {
            search.raiseBound(price(bound));
        }
    }

    /** Records that the model has no plan, or none cheaper than the best one. */
    public void proveExhausted() {
        BigDecimal best = search.cost();
        if (best != null) {
            proveBound(best);
        } else if (placement.complete()) {
            search.proveInfeasible();
        }
    }

    private List<BigDecimal> prices() {
        return placement.payments().stream()
                .map(Payment::price)
                .map(this::price)
                .toList();
    }
}
