package cellplanner.files;

import cellplanner.plan.Plan;
import cellplanner.tables.Tables;
import org.jspecify.annotations.Nullable;

/** A named version of the inputs, with its plan if it has one. */
public record Scenario(
        String name, String note, Tables tables, @Nullable Plan plan) {}
