package cellplanner.plan;

import static cellplanner.plan.Marking.BUYS;
import static cellplanner.plan.Marking.TRAVELS;
import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.testing.Priced;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PruningTest {
    private static Plan pruned(Priced priced, Plan plan) {
        assertThat(Judge.violations(priced.plant(), plan)).isEmpty();
        return Judge.withoutNeedlessDuplicates(priced.plant(), plan);
    }

    @Test
    void freeTrainingAndAFreeMachineGoWhenTheWorkIsDoneElsewhere() {
        Priced free = Marking.plant()
                .trips(0)
                .training("Marking", 0)
                .resource(Kind.MACHINE, "Marker", old -> old.withCost(BigDecimal.ZERO));

        assertThat(pruned(free, BUYS.withOperation("Shaft", "Marking", 1))).isEqualTo(TRAVELS);
    }

    @Test
    void workComesHomeAsFarAsItFits() {
        Priced priced = Priced.of(new Sketch(1)
                        .part("A", "Turning=60")
                        .part("B", "Turning=50")
                        .part("C", "Turning=30")
                        .part("D", "Turning=10")
                        .machine("Lathe", 100, 5, "Turning"))
                .outsideRate("Turning", "0")
                .outsidePrice("D", 0);
        Plan plan = plan("A B C | Lathe")
                .with(new Item(Kind.PART, "D"), Plan.OUTSIDE)
                .withOperation("B", "Turning", Plan.OUTSIDE)
                .withOperation("C", "Turning", Plan.OUTSIDE);

        assertThat(pruned(priced, plan)).isEqualTo(plan("A B C D | Lathe").withOperation("B", "Turning", Plan.OUTSIDE));
    }

    @Test
    void aStepStaysAwayWhenComingHomeWouldCutItsTripInTwo() {
        Priced priced = Priced.of(new Sketch(2)
                        .part("A", "X=1", "Y=1", "Z=1")
                        .machine("Small", 100, 5, "Y")
                        .machine("Large", 100, 5, "X", "Y", "Z")
                        .size(Kind.PART, 0, 1))
                .trips(0);
        Plan two = plan("A | Small", "| Large").withOperation("A", "X", 1).withOperation("A", "Z", 1);
        Plan all = two.withOperation("A", "Y", 1);

        assertThat(pruned(priced.route("A", "X", "Y", "Z"), all)).isEqualTo(all);
        assertThat(pruned(priced.route("A", "X", "Z", "Y"), all)).isEqualTo(two);
    }

    @Test
    void nothingIsLeftThatCouldSimplyBeDropped() {
        int leaner = 0;
        for (Judgement valid : RandomPlans.valid(400)) {
            Plant plant = valid.plant();
            Plan lean = Judge.withoutIdleCopies(plant, valid.plan());
            BigDecimal cost = Judge.cost(plant, lean);
            BigDecimal travelling = Judge.travellingBatches(plant, lean);
            leaner += cost.compareTo(valid.cost()) < 0 ? 1 : 0;

            assertThat(Judge.violations(plant, lean)).isEmpty();
            assertThat(cost).isLessThanOrEqualTo(valid.cost());
            assertThat(lessOneThing(plant, lean))
                    .as("%s%n%s", plant, lean)
                    .noneMatch(less -> Judge.violations(plant, less).isEmpty()
                            && Judge.cost(plant, less).compareTo(cost) <= 0
                            && Judge.travellingBatches(plant, less).compareTo(travelling) <= 0);
        }
        assertThat(leaner).isGreaterThan(30);
    }

    private static List<Plan> lessOneThing(Plant plant, Plan plan) {
        List<Plan> plans = new ArrayList<>();
        plan.training().forEach(each -> plans.add(plan.without(each)));
        plan.away()
                .forEach(each -> plans.add(plan.withAway(plan.away().stream()
                        .filter(other -> !other.equals(each))
                        .toList())));
        for (int place : plan.places()) {
            for (Item item : Judge.added(plant, plan)) {
                IntStream.range(0, plan.cell(place).copies(item))
                        .forEach(copy -> plans.add(plan.without(item, place, copy)));
            }
            plan.boughtIn().forEach(part -> plans.add(plan.move(new Item(Kind.PART, part), Plan.OUTSIDE, place)));
        }
        return plans;
    }
}
