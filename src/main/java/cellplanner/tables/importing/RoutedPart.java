package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet says about one part.
 *
 * <p>Internal: it is public only for {@code cellplanner.tables}, and may change in any release.
 *
 * @param row the first that names it
 * @param demand null where the sheet gives none
 * @param batchSize null where the sheet gives none
 */
public record RoutedPart(
        String name,
        int row,
        @Nullable BigDecimal demand,
        @Nullable BigDecimal batchSize,
        List<Step> steps) {
    private static final MathContext SHARE = new MathContext(4);
    private static final MathContext TIME = new MathContext(7);
    private static final MathContext WITHOUT_RESIDUE = new MathContext(28);
    private static final int MOST_EXACT_DIGITS = 12;

    public RoutedPart {
        steps = List.copyOf(steps);
    }

    /** Worker time as a share of run time, for each RE about which the steps say so. Busy parts weigh more. */
    public static Map<String, BigDecimal> attendance(
            Collection<RoutedPart> parts, UnaryOperator<String> re, Function<RoutedPart, BigDecimal> demand) {
        Map<String, BigDecimal> run = new HashMap<>();
        Map<String, BigDecimal> attended = new LinkedHashMap<>();
        Set<String> stated = new HashSet<>();
        for (RoutedPart part : parts) {
            BigDecimal weight = demand.apply(part);
            for (Step step : part.steps) {
                String name = re.apply(step.operation());
                run.merge(name, step.run().multiply(weight), BigDecimal::add);
                attended.merge(name, step.attendedOrRun().multiply(weight), BigDecimal::add);
                if (step.attended() != null) {
                    stated.add(name);
                }
            }
        }
        attended.keySet()
                .removeIf(name -> !stated.contains(name)
                        || run.getOrDefault(name, BigDecimal.ZERO).signum() <= 0);
        attended.replaceAll(
                (name, seconds) -> seconds.max(BigDecimal.ZERO).divide(Objects.requireNonNull(run.get(name)), SHARE));
        return attended;
    }

    /** A time that came from a division that does not end, such as 7 pieces an hour, to seven digits in a unit. */
    public static BigDecimal rounded(BigDecimal seconds, Unit unit) {
        if (seconds.stripTrailingZeros().precision() <= WITHOUT_RESIDUE.getPrecision()) {
            return seconds;
        }
        BigDecimal exact = seconds.round(WITHOUT_RESIDUE).stripTrailingZeros();
        return exact.precision() <= MOST_EXACT_DIGITS ? exact : shortened(exact, unit);
    }

    /** To seven digits in a unit, unless it has no more than that in seconds. */
    static BigDecimal shortened(BigDecimal seconds, Unit unit) {
        return seconds.stripTrailingZeros().precision() <= TIME.getPrecision()
                ? seconds
                : unit.toSeconds(unit.fromSeconds(seconds).round(TIME));
    }

    BigDecimal demandOrOne() {
        return demand == null ? BigDecimal.ONE : demand;
    }

    RoutedPart with(@Nullable BigDecimal newBatchSize, List<Step> newSteps) {
        return new RoutedPart(name, row, demand, newBatchSize, newSteps);
    }
}
