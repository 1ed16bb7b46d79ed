package cellplanner.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.testing.BruteForce;
import cellplanner.testing.PricedPlants;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CrossCheckTest {
    @Test
    void everyProofAndBoundAgreesWithCpSat() {
        Map<Status, Integer> counts = CrossCheck.run(140);

        assertThat(counts.get(Status.OPTIMAL)).isGreaterThan(60);
        assertThat(counts.get(Status.INFEASIBLE)).isGreaterThan(5);
    }

    @Test
    void cpSatProvesWhatBruteForceFindsAmongTheAlternatives() {
        for (long seed = 0; seed < Integer.getInteger("plants", 120); seed++) {
            Plant plant = PricedPlants.tiny(seed);
            Optional<BigDecimal> optimum = BruteForce.optimum(plant);

            Outcome outcome = CpSat.solve(plant, 120);

            assertThat(outcome.status())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(optimum.map(BigDecimal::stripTrailingZeros))
                    .as("seed %d", seed)
                    .isEqualTo(Optional.ofNullable(outcome.cost()).map(BigDecimal::stripTrailingZeros));
        }
    }
}
