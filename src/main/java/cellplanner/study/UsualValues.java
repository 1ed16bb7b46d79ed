package cellplanner.study;

import cellplanner.plan.Charge;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values for a sweep that spread over all that could happen, for a user who has none in mind. */
final class UsualValues {
    private static final MathContext ONE_DIGIT = new MathContext(1, RoundingMode.HALF_UP);
    private static final List<String> SHARES = List.of("0", "0.003", "0.01", "0.03", "0.1", "0.3", "1");
    private static final BigDecimal STEPS = BigDecimal.valueOf(5);

    private UsualValues() {}

    /** From nothing up to the price at which the trips of a middling part would pay for a middling machine. */
    static List<BigDecimal> tripCosts(Plant plant) {
        BigDecimal trips = median(plant.parts().stream().map(Part::batches))
                .multiply(plant.settings().horizon());
        BigDecimal highest =
                median(plant.machines().stream().map(Resource::cost)).divide(trips, MathContext.DECIMAL64);
        return SHARES.stream()
                .map(share -> highest.multiply(new BigDecimal(share))
                        .round(ONE_DIGIT)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros())
                .distinct()
                .toList();
    }

    /** From nothing up to what a plan pays once, the plant's own budget or two middling machines, whichever is most. */
    static List<BigDecimal> budgets(Plant plant, @Nullable Plan plan) {
        BigDecimal two = median(plant.machines().stream().map(Resource::cost)).multiply(BigDecimal.valueOf(2));
        BigDecimal highest = two.max(Objects.requireNonNullElse(plant.settings().budget(), two))
                .max(plan == null ? two : Judge.cost(plant, plan, Charge::paidOnce));
        BigDecimal step = highest.divide(STEPS, new MathContext(2, RoundingMode.CEILING));
        return SweepText.range(BigDecimal.ZERO, step.multiply(STEPS), step);
    }

    /** Of the amounts above zero; 1 when there is none. */
    private static BigDecimal median(Stream<BigDecimal> amounts) {
        List<BigDecimal> sorted =
                amounts.filter(amount -> amount.signum() > 0).sorted().toList();
        return sorted.isEmpty() ? BigDecimal.ONE : sorted.get(sorted.size() / 2);
    }
}
