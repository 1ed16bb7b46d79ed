package cellplanner.files;

import cellplanner.plan.Plan;
import cellplanner.solver.Status;
import cellplanner.tables.Tables;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sweep as a workbook keeps it.
 *
 * @param tables the inputs that were swept
 * @param subject a key for what was varied, which means nothing to the workbook
 * @param title the same in the user's words, such as "Demand"
 */
public record SavedSweep(Tables tables, String subject, String title, List<Point> points) {
    public SavedSweep {
        points = List.copyOf(points);
    }

    /** The result for one value. It has no cost and no plan where none was found. */
    public record Point(
            BigDecimal value,
            String label,
            Status status,
            @Nullable BigDecimal cost,
            BigDecimal bound,
            @Nullable Plan plan) {
        public Point {
            value = value.stripTrailingZeros();
            cost = cost == null ? null : cost.stripTrailingZeros();
            bound = bound.stripTrailingZeros();
        }
    }
}
