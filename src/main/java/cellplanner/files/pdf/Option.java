package cellplanner.files.pdf;

import cellplanner.files.Scenario;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.tables.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A scenario or the baseline, judged for its own inputs.
 *
 * @param judgement null when it has no plan, or its inputs have problems
 */
record Option(String name, String note, @Nullable Judgement judgement) {
    static Option of(Scenario scenario) {
        Plant plant = Reading.of(scenario.tables()).plant();
        Plan plan = scenario.plan();
        return new Option(
                scenario.name(), scenario.note(), plant == null || plan == null ? null : Judge.judge(plant, plan));
    }

    /** Whether its cost can be set against that of a plan for another plant: the same money over the same time. */
    boolean comparesWith(Plant other) {
        return judgement != null
                && judgement.valid()
                && judgement
                                .plant()
                                .settings()
                                .horizon()
                                .compareTo(other.settings().horizon())
                        == 0
                && judgement.plant().units().currency().equals(other.units().currency());
    }
}
