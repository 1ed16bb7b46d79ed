package cellplanner.solver;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a search stands, while it runs and when it has ended.
 *
 * @param plan the best so far, which the judge has accepted; null with the cost when there is none
 * @param bound proved: no valid plan costs less
 * @param closest when there is no plan, the invalid one that came nearest
 * @param model the size of the model, for an engine that solves a single one
 * @param fails dead ends met, for an engine that counts them
 */
public record Outcome(
        Status status,
        @Nullable Plan plan,
        @Nullable BigDecimal cost,
        BigDecimal bound,
        double seconds,
        List<Improvement> improvements,
        @Nullable Plan closest,
        @Nullable ModelSize model,
        @Nullable Long fails) {

    /** Where a search stands before it has begun. */
    public static final Outcome UNTRIED =
            new Outcome(Status.UNKNOWN, null, null, BigDecimal.ZERO, 0, List.of(), null, null, null);

    public record Improvement(double seconds, BigDecimal cost) {}

    public record ModelSize(int variables, int constraints) {}

    public Outcome {
        improvements = List.copyOf(improvements);
    }

    /** At most how far the plan is above the cheapest possible, 0.12 for 12%; null while the bound says nothing. */
    public @Nullable Double gap() {
        if (status == Status.OPTIMAL) {
            return 0.0;
        }
        return cost == null || bound.signum() == 0
                ? null
                : cost.subtract(bound).divide(bound, MathContext.DECIMAL64).doubleValue();
    }

    /**
     * With another plan in place of this one's, less anything needless, if the judge accepts it and it costs no more.
     *
     * @throws IllegalStateException when that plan contradicts this outcome's proof
     */
    public Outcome improvedBy(Plant plant, Plan other) {
        if (!Judge.violations(plant, other).isEmpty()) {
            return this;
        }
        Plan lean = Judge.withoutNeedlessDuplicates(plant, other);
        BigDecimal price = Judge.cost(plant, lean);
        if (status == Status.INFEASIBLE || price.compareTo(bound) < 0) {
            throw contradiction(price);
        }
        if (cost != null && price.compareTo(cost) > 0) {
            return this;
        }
        return new Outcome(
                price.compareTo(bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE,
                lean,
                price,
                bound,
                seconds,
                cost != null && price.compareTo(cost) == 0
                        ? improvements
                        : Stream.concat(improvements.stream(), Stream.of(new Improvement(seconds, price)))
                                .toList(),
                null,
                model,
                fails);
    }

    /** The same with its cells numbered and named after those of an earlier plan that they are most like. */
    public Outcome numberedLike(Plant plant, Plan earlier) {
        return plan == null
                ? this
                : new Outcome(
                        status,
                        CellOrder.closestTo(earlier, plan, plant.rules()),
                        cost,
                        bound,
                        seconds,
                        improvements,
                        closest,
                        model,
                        fails);
    }

    static IllegalStateException contradiction(BigDecimal cost) {
        return new IllegalStateException("a proof contradicts a valid plan that costs " + cost.toPlainString());
    }
}
