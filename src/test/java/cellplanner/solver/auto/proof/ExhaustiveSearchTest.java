package cellplanner.solver.auto.proof;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import org.junit.jupiter.api.Test;

class ExhaustiveSearchTest {
    /** The first restart is due at the hundredth failure. */
    @Test
    void aModelMayRunDryAtAnyFailureAlsoOneThatCallsForARestart() {
        IndexedPlant problem =
                new IndexedPlant(Generator.plant(Recipe.paperSeries(1).get(3)));
        for (int failures = 90; failures <= 110; failures++) {
            int last = failures;
            ExhaustiveSearch exhaustive = new ExhaustiveSearch(problem);
            PlanModel planModel = exhaustive.place(false);
            long dearest = exhaustive.costModel.dearest();
            exhaustive.limitCost(() -> exhaustive.fails() < last ? dearest : -1);

            assertThat(exhaustive.run(() -> exhaustive.logic.yes, planModel::decided, () -> false))
                    .isTrue();
            assertThat(exhaustive.fails())
                    .as("failures after the limit fell at %d", last)
                    .isBetween((long) last, last + 20L);
        }
    }
}
