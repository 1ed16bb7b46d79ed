package cellplanner.files.report;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * What the result sheets tell.
 *
 * @param outcome null when no search stands behind the plan, so that nothing is known of cheaper ones
 */
public record Report(Judgement judgement, @Nullable Outcome outcome) {
    /** Null when there is no plan, or no plant to judge it for. */
    public static @Nullable Report of(Tables tables, @Nullable Plan plan) {
        Plant plant = Reading.of(tables).plant();
        return plant == null || plan == null ? null : new Report(Judge.judge(plant, plan), null);
    }
}
