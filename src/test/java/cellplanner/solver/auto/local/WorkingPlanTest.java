package cellplanner.solver.auto.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.testing.PricedPlants;
import cellplanner.testing.TinyPlants;
import org.junit.jupiter.api.Test;

class WorkingPlanTest {
    @Test
    void whatIsKeptUpThroughMovesEqualsAFreshCountAndTheJudge() {
        int valid = 0;
        for (long seed = 0; seed < 120; seed++) {
            IndexedPlant problem = new IndexedPlant(seed % 2 == 0 ? TinyPlants.small(seed) : PricedPlants.small(seed));
            Dice dice = new Dice(seed);
            Assignment home = Seeding.from(new Assignment(problem), problem, dice, () -> false);
            Penalties penalties = Penalties.lenient(problem);
            WorkingPlan working = new WorkingPlan(problem, penalties, home, home);
            int movesAtHome = working.moves();
            Round round = new Round(working, new Round.Heat(0.5, 0.02), dice);
            for (int epoch = 0; epoch < 20; epoch++) {
                round.advance(epoch / 20.0, 4);
                Assignment now = working.assignment();
                WorkingPlan fresh = new WorkingPlan(problem, penalties, now, home);
                Plan plan = now.plan();

                assertThat(working.energy()).as("seed %d", seed).isCloseTo(fresh.energy(), within(1e-6));
                assertThat(working.moves() - movesAtHome).as("seed %d", seed).isEqualTo(now.movesFrom(home));
                assertThat(problem.objective.decimal(working.cost()))
                        .as("seed %d", seed)
                        .isEqualByComparingTo(Judge.cost(problem.plant, plan));
                if (problem.plant.rules().isEmpty()) {
                    assertThat(working.distance() == 0)
                            .as("seed %d", seed)
                            .isEqualTo(Judge.violations(problem.plant, plan).isEmpty());
                    valid += working.distance() == 0 ? 1 : 0;
                }
            }
        }
        assertThat(valid).isGreaterThan(100);
    }
}
