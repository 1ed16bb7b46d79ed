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
import java.util.stream.Stream;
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
    void aWeakBoundGivesWayToHowLongThePlanHasStood() {
        assertThat(proof(328_000, 1000)).isEqualTo("Best found, a cheaper plan may exist");
        assertThat(proof(9000, 0)).isEqualTo("Best found, a cheaper plan may exist");
        BigDecimal cost = BigDecimal.valueOf(328_000);
        Outcome outcome = new Outcome(
                Status.FEASIBLE,
                Windowless.twoLathes(),
                cost,
                BigDecimal.valueOf(1000),
                30,
                List.of(new Outcome.Improvement(5.5, cost)),
                null,
                null,
                null);
        assertThat(PlanWords.proof(outcome, Units.DEFAULT)).isEqualTo("Best found, nothing cheaper in the last 24 s");
        assertThat(PlanWords.proof(outcome, 40)).isEqualTo("Best found, nothing cheaper in the last 34 s");
    }

    @Test
    void aNameThatSaysItsKindDoesNotGetItTwice() {
        assertThat(Stream.of("Machine 4", "machine_4", "Machinery hall", "Lathe")
                        .map(name -> PlanWords.named(new Item(Kind.MACHINE, name))))
                .containsExactly("Machine 4", "machine_4", "Machine Machinery hall", "Machine Lathe");
    }

    @Test
    void headroomIsRoundedDownSoThatThePromiseHolds() {
        assertThat(headroom(0.189)).isEqualTo("Demand can grow 18%");
        assertThat(headroom(0.29)).isEqualTo("Demand can grow 29%");
        assertThat(headroom(0.004)).isEqualTo("Full: under 1% to spare");
        assertThat(headroom(-0.001)).isEqualTo("Overloaded");
    }

    @Test
    void aChangeTooLongForOneLineIsToldWithoutNames() {
        Item machine = new Item(Kind.MACHINE, "Five-axis machining centre with pallet changer");
        Item worker = new Item(Kind.WORKER, "Setter A");

        PlanChange change = new PlanChange(Units.DEFAULT, BigDecimal.TEN, List.of(machine), List.of(worker), List.of());

        assertThat(change.brief()).isEqualTo("10 more · other duplicates · nothing moved");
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
