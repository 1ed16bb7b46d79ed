package cellplanner.ui.solve;

import cellplanner.plan.BillLine;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judgement;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tells real prices from the 1 that a duplicate counts until the user gives it a price. */
public final class MissingPrices {
    private MissingPrices() {}

    /** Whether the plan's cost is no money at all, but the number of its duplicates. Free trips add nothing. */
    public static boolean onlyCounts(Judgement judgement) {
        List<BillLine> lines = judgement.bill().lines().stream()
                .filter(line ->
                        line.expense() instanceof Duplicate || line.cost().signum() != 0)
                .toList();
        return !lines.isEmpty()
                && lines.stream().allMatch(line -> line.expense() instanceof Duplicate && isOne(line.cost()));
    }

    /** Whether some of the plan's duplicates have no price. */
    public static boolean onBill(Judgement judgement) {
        return judgement.duplicates().stream()
                .anyMatch(each ->
                        isOne(judgement.plant().resource(each.resource()).cost()));
    }

    /** Whether a machine or worker that had no price has one now, or the other way round. */
    static boolean firstEntered(Plant before, Plant after) {
        for (Kind kind : Kind.resources()) {
            Map<String, Boolean> unpriced = new HashMap<>();
            before.resources(kind).forEach(each -> unpriced.put(each.name(), isOne(each.cost())));
            if (after.resources(kind).stream()
                    .anyMatch(each -> Objects.equals(unpriced.get(each.name()), !isOne(each.cost())))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOne(BigDecimal cost) {
        return cost.compareTo(BigDecimal.ONE) == 0;
    }
}
