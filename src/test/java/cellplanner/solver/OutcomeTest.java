package cellplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    private static final Plant PLANT = new Sketch(2)
            .part("A", "Turning=10")
            .part("B", "Turning=10")
            .machine("Lathe", 100, 5, "Turning")
            .plant();
    private static final Plan COSTS_FIVE = Sketch.plan("A | Lathe", "B | Lathe");

    private static Outcome withoutPlan(Status status, int bound) {
        return new Outcome(status, null, null, BigDecimal.valueOf(bound), 0, List.of(), null, null, null);
    }

    @Test
    void aValidPlanThatContradictsAProofRaisesTheAlarm() {
        assertThatIllegalStateException()
                .isThrownBy(() -> withoutPlan(Status.INFEASIBLE, 0).improvedBy(PLANT, COSTS_FIVE));
        assertThatIllegalStateException()
                .isThrownBy(() -> withoutPlan(Status.UNKNOWN, 6).improvedBy(PLANT, COSTS_FIVE));
    }

    @Test
    void anInvalidPlanChangesNothing() {
        Outcome proved = withoutPlan(Status.INFEASIBLE, 0);

        assertThat(proved.improvedBy(PLANT, Sketch.plan("A | Lathe", "B"))).isSameAs(proved);
    }

    @Test
    void aPlanAtTheBoundIsOptimal() {
        assertThat(withoutPlan(Status.UNKNOWN, 5).improvedBy(PLANT, COSTS_FIVE).status())
                .isEqualTo(Status.OPTIMAL);
        assertThat(withoutPlan(Status.UNKNOWN, 4).improvedBy(PLANT, COSTS_FIVE).status())
                .isEqualTo(Status.FEASIBLE);
    }
}
