package cellplanner.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Plant;
import cellplanner.plant.Size;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.testing.PricedPlants;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtremePlantsTest {
    /** Thousands of copies, each with the whole plant's work as its capacity, in units of a 10^-13 part of an hour. */
    @Test
    void manyUnlimitedWorkersAndOneEndlessDecimalOverflowNoSum() {
        Sketch sketch = new Sketch(30).part("P0", "Turning=20.3333333333333");
        IntStream.range(1, 100).forEach(n -> sketch.part("P" + n, "Turning=" + (50 + n)));
        IntStream.range(0, 10).forEach(n -> sketch.machine("M" + n, Double.POSITIVE_INFINITY, 7, "Turning"));
        IntStream.range(0, 400).forEach(n -> sketch.worker("W" + n, Double.POSITIVE_INFINITY, 5, "Turning"));

        Plant plant = sketch.plant();
        SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(2));
        AtomicBoolean found = new AtomicBoolean();
        AtomicBoolean bounded = new AtomicBoolean();

        Outcome outcome = Solver.solve(
                plant,
                options,
                found::get,
                now -> found.set(now.cost() != null && now.cost().intValue() <= 140));
        Outcome relaxed = Solver.solve(
                plant,
                options.withEngine(Halves.RELAXATION),
                bounded::get,
                now -> bounded.set(now.bound().signum() > 0));

        assertThat(outcome.cost()).as("20 more machines for 30 cells").isEqualByComparingTo("140");
        assertThat(relaxed.bound()).isBetween(BigDecimal.ONE, outcome.cost());
    }

    @Test
    void aTinyCapacityWithNoLimitOnCopiesIsPassedOverForABetterMachine() {
        Plant plant = tiny().machine("Lathe", 100, 500, "Turning").plant();
        Outcome outcome = Solver.solve(plant, SolveOptions.defaults());
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.cost()).isEqualByComparingTo("500");
    }

    /** A hundred million copies would do. They are not tried, so nothing may be claimed about them. */
    @Test
    void aPlantThatNeedsMoreCopiesThanAreTriedIsNotCalledInfeasible() {
        Outcome outcome = Solver.solve(tiny().plant(), SolveOptions.defaults().withEngine(Halves.PROOF));
        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.bound()).as("a thousand duplicates").isEqualByComparingTo("3000");
    }

    /** With rounded prices the best plan itself must be ruled out, and here all that it pays for is forced from the start. */
    @Test
    void roundedPricesBesideFreeTripsAndTrainingAreStillProved() {
        Plant plant = PricedPlants.small(128);
        Plant endless = plant.withSettings(plant.settings().withHorizon(new BigDecimal("2.500000001")));
        assertThat(Solver.solve(endless, SolveOptions.defaults().withEngine(Halves.PROOF))
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    private static Sketch tiny() {
        return new Sketch(2)
                .part("A", "Turning=100")
                .part("B", "Turning=100")
                .machine("Toy", 1e-6, 3, "Turning")
                .copies(1, Size.NO_LIMIT, Size.NO_LIMIT);
    }
}
