package cellplanner.solver;

import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import cellplanner.testing.Scripted;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class SolverTest {
    private final Sketch sketch = new Sketch(2)
            .part("A", "Turning=10")
            .part("B", "Turning=10")
            .part("C", "Milling=10")
            .machine("Lathe", 100, 5, "Turning")
            .machine("Mill", 100, 7, "Milling");
    private final Plan free = plan("A B | Lathe", "C | Mill");
    private final Plan dear = plan("B C | Lathe Mill", "A | Lathe");

    @Test
    void streamsEverCheaperValidPlansAndKeepsTheBestWhenStopped() {
        Plant plant = Generator.plant(Recipe.of(Recipe.Style.SHOP, Recipe.Counts.around(Recipe.Style.SHOP, 400), 1));
        List<Outcome> heard = new ArrayList<>();

        Outcome outcome = Solver.solve(
                plant,
                SolveOptions.defaults().withTimeLimit(Duration.ofHours(1)),
                () -> !heard.isEmpty()
                        && heard.get(heard.size() - 1).improvements().size() >= 3,
                heard::add);

        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
        assertThat(outcome.improvements())
                .extracting(Outcome.Improvement::cost)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
        assertThat(heard)
                .filteredOn(each -> each.plan() != null)
                .isNotEmpty()
                .allMatch(each -> Judge.violations(plant, each.plan()).isEmpty());
        assertThat(Judge.cost(plant, outcome.plan())).isEqualByComparingTo(outcome.cost());
    }

    @Test
    void anInvalidPlanIsNeverTheAnswerButMayBeTheClosest() {
        Plan near = plan("A B C | Lathe Mill", "| Lathe");
        Outcome outcome = Solver.solve(sketch.plant(), Scripted.options(search -> {
            assertThat(search.offer(near)).isFalse();
            search.offerClosest(near);
            search.offerClosest(plan("A B C", ""));
        }));

        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.plan()).isNull();
        assertThat(outcome.closest()).isEqualTo(near);
    }

    @Test
    void amongOverloadedPlansTheClosestIsShortOfTheFewestHours() {
        Plant plant = new Sketch(2)
                .part("A", "Turning=60")
                .part("B", "Turning=60")
                .part("C", "Turning=45")
                .part("D", "Turning=45")
                .part("E", "Turning=1")
                .machine("Lathe", 100, 5, "Turning")
                .plant();
        Plan even = plan("A C E | Lathe", "B D | Lathe");

        Outcome outcome = Solver.solve(plant, Scripted.options(search -> {
            search.offerClosest(even);
            search.offerClosest(plan("A B C D | Lathe", "E | Lathe"));
        }));

        assertThat(outcome.closest()).isEqualTo(even);
    }

    @Test
    void theGapIsMeasuredFromTheBound() {
        Outcome outcome = Solver.solve(sketch.plant(), Scripted.options(search -> {
            search.offer(dear);
            search.raiseBound(BigDecimal.valueOf(4));
        }));

        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
        assertThat(outcome.gap()).isEqualTo(0.25);
    }

    @Test
    void aCrashInAnyThreadIsReported() {
        SolveOptions crashing = Scripted.options(search -> {
            search.spawn("broken", () -> {
                throw new ArithmeticException("overflow");
            });
            while (!search.over()) {
                LockSupport.parkNanos(1_000_000);
            }
        });

        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.solve(sketch.plant(), crashing))
                .withMessageContaining("overflow");
    }

    @Test
    void aProofThatAPlanContradictsIsAFaultAndNoAnswer() {
        SolveOptions lying = Scripted.options(search -> {
            search.raiseBound(BigDecimal.valueOf(5));
            search.offer(free);
        });

        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.solve(sketch.plant(), lying))
                .withMessageContaining("contradicts");
    }

    @Test
    void cellsKeepTheirPlaceUnlessARuleNamesThem() {
        SolveOptions improving = Scripted.options(search -> {
            search.offer(dear);
            search.offer(free);
        });

        assertThat(Solver.solve(sketch.plant(), improving).plan()).isEqualTo(plan("C | Mill", "A B | Lathe"));
        assertThat(Solver.solve(
                                sketch.rule(new Rule.Pin(Kind.PART, "B", 0, true))
                                        .plant(),
                                improving)
                        .plan())
                .isEqualTo(free);
    }

    @Test
    void numbersTooLongForTheSolverStillGiveTheExactAnswer() {
        // The two parts miss one lathe by less than the search can see, and the machines differ in cost by as little.
        Plant rough = new Sketch(1)
                .part("A", "Turning=1e9")
                .part("B", "Turning=1e-12")
                .machine("Lathe", 1e9, 1_000_000_000, "Turning")
                .copies(1, 2, 1)
                .machine("Spare", 1, 0, "Turning")
                .copies(0, 1, 1)
                .plant();
        var spare = rough.machines().get(1);
        BigDecimal cost = new BigDecimal("999999999.999999999999");
        Plant plant = rough.withResources(
                Kind.MACHINE,
                List.of(
                        rough.machines().get(0),
                        new Resource(spare.name(), spare.res(), spare.capacity(), cost, 0, 1, 1, BigDecimal.ONE)));

        Outcome outcome = Solver.solve(plant, SolveOptions.defaults());

        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.cost()).isEqualByComparingTo(cost);
    }
}
