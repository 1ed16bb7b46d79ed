package cellplanner.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Cell;
import cellplanner.plan.Judge;
import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.proof.TieBreaker;
import cellplanner.testing.Scripted;
import cellplanner.testing.TinyPlants;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StartingPlanTest {
    private static Outcome solve(Plant plant, Plan start) {
        return Solver.solve(plant, SolveOptions.defaults().withStart(start));
    }

    @Test
    void aPlanThatIsStillCheapestDoesNotMove() {
        int solved = 0;
        for (long seed = 0; seed < 40; seed++) {
            Plant plant = TinyPlants.small(seed);
            Plan best = solve(plant, null).plan();
            if (best != null) {
                solved++;
                assertThat(solve(plant, best).plan()).as("seed %d", seed).isEqualTo(best);
            }
        }
        assertThat(solved).isGreaterThan(20);
    }

    @Test
    void thePlanOfAnotherPlantIsAHarmlessStart() {
        for (long seed = 0; seed < 40; seed++) {
            Plant plant = TinyPlants.tiny(seed);
            Outcome cold = solve(plant, null);
            Outcome warm = solve(plant, solve(TinyPlants.small(seed), null).plan());

            assertThat(warm.status()).as("seed %d", seed).isEqualTo(cold.status());
            assertThat(warm.bound().compareTo(cold.bound()) == 0 || cold.status() == Status.INFEASIBLE)
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void amongTheCheapestPlansHomingFindsTheOneThatMovesLeast() {
        int moved = 0;
        for (long seed = 0; seed < 150; seed++) {
            Plant whole = TinyPlants.tiny(seed);
            Plant plant = whole.withResources(Kind.WORKER, List.of())
                    .withRules(whole.rules().stream()
                            .filter(rule -> rule.kind() != Kind.WORKER)
                            .toList());
            Outcome cold = solve(plant, null);
            if (plant.cells() != 2 || cold.plan() == null) {
                continue;
            }
            List<Plan> plans = everyPlan(plant);
            Plan start = plans.get((int) (seed * 7919 % plans.size()));
            BigDecimal cost = cold.cost();
            int fewest = plans.stream()
                    .filter(plan -> Judge.cost(plant, plan).compareTo(cost) == 0
                            && Judge.violations(plant, plan).isEmpty())
                    .filter(plan -> Judge.withoutNeedlessDuplicates(plant, plan).equals(plan))
                    .mapToInt(plan -> Move.between(start, plan).size())
                    .min()
                    .orElseThrow();

            Outcome warm = Solver.solve(
                    plant,
                    Scripted.options(search -> {
                                search.offer(cold.plan());
                                IndexedPlant problem = new IndexedPlant(plant);
                                if (search.plan() != null) {
                                    new TieBreaker(search, problem, search::stopped)
                                            .moveLeast(Assignment.of(problem, start));
                                }
                            })
                            .withStart(start));

            assertThat(Move.between(start, warm.plan())).as("seed %d", seed).hasSize(fewest);
            moved += Integer.signum(fewest);
        }
        assertThat(moved).isGreaterThan(20);
    }

    private static List<Plan> everyPlan(Plant plant) {
        List<Plan> plans = List.of(new Plan(List.of(Cell.EMPTY, Cell.EMPTY)));
        for (String part : plant.names(Kind.PART)) {
            plans = plans.stream()
                    .flatMap(plan -> Stream.of(0, 1).map(k -> with(plan, k, new Item(Kind.PART, part))))
                    .toList();
        }
        for (var machine : plant.machines()) {
            for (int k = 0; k < 2; k++) {
                List<Plan> more = new ArrayList<>();
                for (Plan plan : plans) {
                    Plan grown = plan;
                    for (int copies = 0; copies <= machine.maxPerCell(); copies++) {
                        more.add(grown);
                        grown = with(grown, k, new Item(Kind.MACHINE, machine.name()));
                    }
                }
                plans = more;
            }
        }
        return plans;
    }

    private static Plan with(Plan plan, int cell, Item item) {
        return plan.withCell(cell, plan.cells().get(cell).with(item));
    }
}
