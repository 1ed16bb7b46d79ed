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
public record Contents(Tables tables, @Nullable Plan plan, List<Scenario> scenarios, Studies studies) {
    public Contents {
        scenarios = List.copyOf(scenarios);
    }

    /** With no studies. To change contents, use the {@code with} methods, which keep the rest. */
    public Contents(Tables tables, @Nullable Plan plan, List<Scenario> scenarios) {
        this(tables, plan, scenarios, Studies.NONE);
    }

    public static Contents of(Tables tables) {
        return new Contents(tables, null, List.of(), Studies.NONE);
    }

    public Contents withTables(Tables value) {
        return new Contents(value, plan, scenarios, studies);
    }

    public Contents withPlan(@Nullable Plan value) {
        return new Contents(tables, value, scenarios, studies);
    }

    public Contents withStudies(Studies value) {
        return new Contents(tables, plan, scenarios, value);
    }
}
