package cellplanner.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.testing.TinyPlants;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void whatIsKeptUpThroughMovesEqualsAFreshCountAndTheJudge() {
        int valid = 0;
        for (long seed = 0; seed < 60; seed++) {
            Problem problem = new Problem(TinyPlants.small(seed));
            Dice dice = new Dice(seed);
            Assignment home = Seeding.clustered(problem, dice, () -> false);
            Penalties penalties = new Penalties(problem, 1);
            Layout layout = new Layout(problem, penalties, home, home);
            int movesAtHome = layout.moves();
            Round round = new Round(layout, new Round.Heat(0.5, 0.02), dice);
            for (int epoch = 0; epoch < 20; epoch++) {
                round.advance(epoch / 20.0, 4);
                Assignment now = layout.assignment();
                Layout fresh = new Layout(problem, penalties, now, home);
                Plan plan = problem.plan(now);

                assertThat(layout.energy()).as("seed %d", seed).isCloseTo(fresh.energy(), within(1e-6));
                assertThat(layout.moves() - movesAtHome).as("seed %d", seed).isEqualTo(now.movesFrom(home, problem));
                assertThat(problem.money.decimal(layout.cost()))
                        .as("seed %d", seed)
                        .isEqualByComparingTo(Judge.cost(problem.plant, plan));
                if (problem.plant.rules().isEmpty()) {
                    assertThat(layout.distance() == 0)
                            .as("seed %d", seed)
                            .isEqualTo(Judge.violations(problem.plant, plan).isEmpty());
                    valid += layout.distance() == 0 ? 1 : 0;
                }
            }
        }
        assertThat(valid).isGreaterThan(100);
    }
}
