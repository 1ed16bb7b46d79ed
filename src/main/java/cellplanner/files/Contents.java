package cellplanner.files;

import cellplanner.plan.Plan;
import cellplanner.tables.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook holds for Cell Planner.
 *
 * @param plan it need not fit the tables
 */
public record Contents(Tables tables, @Nullable Plan plan, List<Scenario> scenarios) {
    public Contents {
        scenarios = List.copyOf(scenarios);
    }

    public static Contents of(Tables tables) {
        return new Contents(tables, null, List.of());
    }
}
