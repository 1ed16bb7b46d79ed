package cellplanner.study;

import cellplanner.plan.Plan;
import cellplanner.plant.Plant;

/**
 * A change to the inputs that has been tried.
 *
 * @param description an instruction without a full stop: "Raise Grinder's capacity by 140 h"
 * @param plant the plant after the change
 * @param plan one that the judge accepts for it
 */
public record Fix(String description, Plant plant, Plan plan) {}
