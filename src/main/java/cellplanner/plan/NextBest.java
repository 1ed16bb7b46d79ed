package cellplanner.plan;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest other way that was found to do what one line of the bill does, while the rest of the plan stays. It is
 * checked by the judge's rules, but it is not proved the cheapest.
 *
 * @param sentence whole, to follow the line's {@code why}; it also says when no way was found
 * @param extra what the other way costs more, over the whole horizon; null when none was found
 * @param plan a valid plan for the same plant that takes the other way; null when none was found
 */
public record NextBest(
        String sentence,
        @Nullable BigDecimal extra,
        @Nullable Plan plan) {

    /** For one line of a valid plan's bill. For many, {@link #find} is quicker. */
    public static NextBest of(Judgement judgement, BillLine line) {
        if (!judgement.valid()) {
            throw new IllegalArgumentException("Only a valid plan has next best ways");
        }
        return new OtherWays(judgement, () -> false).of(line);
    }

    /** For each line that was reached before {@code stop} said so, and for none of a plan that breaks a rule. */
    public static Map<BillLine, NextBest> of(Judgement judgement, BooleanSupplier stop) {
        Map<BillLine, NextBest> ways = new HashMap<>();
        find(judgement, stop, ways::put);
        return ways;
    }

    /** The same, told line by line on the calling thread, the dearest line first. */
    public static void find(Judgement judgement, BooleanSupplier stop, BiConsumer<BillLine, NextBest> found) {
        if (!judgement.valid() || judgement.bill().lines().isEmpty()) {
            return;
        }
        OtherWays ways = new OtherWays(judgement, stop);
        for (BillLine line : judgement.bill().dearestFirst().stream().distinct().toList()) {
            NextBest way = ways.of(line);
            // A search that was cut short may have missed a way.
            if (stop.getAsBoolean()) {
                return;
            }
            found.accept(line, way);
        }
    }
}
