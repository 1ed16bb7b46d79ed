package cellplanner.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import org.junit.jupiter.api.Test;

class ExhaustionTest {
    /** The first restart is due at the hundredth failure. */
    @Test
    void aModelMayRunDryAtAnyFailureAlsoOneThatCallsForARestart() {
        Problem problem = new Problem(Generator.plant(Recipe.paperSeries(1).get(3)));
        for (int failures = 90; failures <= 110; failures++) {
            int last = failures;
            Exhaustion exhaustion = new Exhaustion(problem);
            Placement placement = exhaustion.place(false);
            long dearest = exhaustion.purchases.dearest();
            exhaustion.limit(exhaustion.purchases.cost(), () -> exhaustion.fails() < last ? dearest : -1);

            assertThat(exhaustion.run(() -> exhaustion.logic.yes, placement::decided, () -> false))
                    .isTrue();
            assertThat(exhaustion.fails())
                    .as("failures after the limit fell at %d", last)
                    .isBetween((long) last, last + 20L);
        }
    }
}
