package cellplanner.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Headroom;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanWordsTest {
    private static String proof(int cost, int bound) {
        Outcome outcome = new Outcome(
                Status.FEASIBLE,
                Windowless.twoLathes(),
                BigDecimal.valueOf(cost),
                BigDecimal.valueOf(bound),
                1,
                List.of(),
                null,
                null,
                null);
        return PlanWords.proof(outcome, Windowless.shop(100).units());
    }

    private static String headroom(double growth) {
        return PlanWords.headroom(new Headroom(growth, Kind.MACHINE, List.of(), List.of()));
    }

    @Test
    void theGapIsRoundedUpSoThatAtMostIsTrue() {
        assertThat(proof(1120, 1000)).isEqualTo("Best found, at most 12% above the cheapest possible");
        assertThat(proof(1121, 1000)).isEqualTo("Best found, at most 13% above the cheapest possible");
        assertThat(proof(100_001, 100_000)).isEqualTo("Best found, at most 1% above the cheapest possible");
    }

    @Test
    void aWeakBoundIsGivenAsMoneyAndNoBoundAsNoPromise() {
        assertThat(proof(9000, 1000)).isEqualTo("Best found, no plan costs less than €1,000");
        assertThat(proof(9000, 0)).isEqualTo("Best found, a cheaper plan may exist");
    }

    @Test
    void headroomIsRoundedDownSoThatThePromiseHolds() {
        assertThat(headroom(0.189)).isEqualTo("Demand can grow 18%");
        assertThat(headroom(0.29)).isEqualTo("Demand can grow 29%");
        assertThat(headroom(0.004)).isEqualTo("Full: under 1% to spare");
        assertThat(headroom(-0.001)).isEqualTo("Overloaded");
    }

    @Test
    void aChangeTooLongForOneLineIsToldInCounts() {
        Item machine = new Item(Kind.MACHINE, "Five-axis machining centre with pallet changer");
        Item worker = new Item(Kind.WORKER, "Setter A");

        PlanChange change = new PlanChange(Units.DEFAULT, BigDecimal.TEN, List.of(machine), List.of(worker), List.of());

        assertThat(change.brief()).isEqualTo("10 more · 1 new duplicate · 1 duplicate dropped · nothing moved");
    }

    @Test
    void aChangeNamesPurchasesAndCountsMoves() {
        Judgement before = Judge.judge(Windowless.shop(100), Windowless.twoLathes());
        Judgement after = Judge.judge(
                Windowless.shop(50), Sketch.plan("Shaft Plate | Lathe Lathe Mill", "Pin Block | Lathe Lathe Mill"));

        PlanChange change = PlanChange.between(before, after);

        assertThat(change.summary()).startsWith("€1,100 more · now buy ").contains("2 × Lathe", "Mill");
        assertThat(change.summary()).endsWith(" · 2 parts moved");
        assertThat(change.details()).contains("Now buy Mill", "Part Pin moved from cell 1 to cell 2");
        assertThat(PlanWords.purchases(after)).isEqualTo("4 machines to buy");
    }
}
