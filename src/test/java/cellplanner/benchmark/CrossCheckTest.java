package cellplanner.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.solver.Status;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CrossCheckTest {
    @Test
    void everyProofAndBoundAgreesWithCpSat() {
        Map<Status, Integer> counts = CrossCheck.run(80);

        assertThat(counts.get(Status.OPTIMAL)).isGreaterThan(30);
        assertThat(counts.get(Status.INFEASIBLE)).isGreaterThan(5);
    }
}
