package cellplanner.plan;

import static cellplanner.plan.Marking.BARE;
import static cellplanner.plan.Marking.BUYS;
import static cellplanner.plan.Marking.TRAVELS;
import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.testing.Priced;
import cellplanner.testing.SecondJudge;
import cellplanner.testing.Sketch;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NextBestTest {
    private static String instead(Priced priced, Plan plan, Charge charge) {
        Judgement judgement = Judge.judge(priced.plant(), plan);
        NextBest way = NextBest.of(judgement, judgement.bill().lines(charge).get(0));
        check(judgement, way);
        return way.sentence();
    }

    private static void check(Judgement judgement, NextBest way) {
        if (way.plan() != null) {
            assertThat(Judge.violations(judgement.plant(), way.plan()))
                    .as(way.sentence())
                    .isEmpty();
            assertThat(SecondJudge.judge(judgement.plant(), way.plan())
                            .orElseThrow()
                            .cost())
                    .as(way.sentence())
                    .isEqualByComparingTo(judgement.cost().add(way.extra()));
        }
    }

    @Test
    void aSecondMarkerNeedsSomeoneToRunIt() {
        Priced priced = Marking.plant().trips(300);

        assertThat(instead(priced.training("Marking", 500), TRAVELS, Charge.TRIP))
                .isEqualTo(
                        "The next best way costs €36,300 more: buy another Marker for cell 1, at €40,000; teach Marking to Ann in cell 1, at €500.");
        assertThat(instead(priced, TRAVELS, Charge.TRIP))
                .isEqualTo(
                        "The next best way costs €65,800 more: buy another Marker for cell 1, at €40,000; hire another Bob for cell 1, at €30,000.");
    }

    @Test
    void theCheapestOfSeveralWaysWins() {
        Priced priced = Marking.plant().trips(300).training("Marking", 500).outsideRate("Marking", "1000");

        assertThat(instead(priced, TRAVELS, Charge.TRIP))
                .isEqualTo("The next best way costs €2,800 more: send Shaft to a supplier for Marking, at €7,000.");
        assertThat(instead(priced.outsidePrice("Shaft", 70), TRAVELS, Charge.TRIP))
                .isEqualTo("The next best way costs €700 more: buy in Shaft, at €4,900.");
        assertThat(instead(priced.outsidePrice("Shaft", 60), TRAVELS, Charge.TRIP))
                .isEqualTo("Another way costs the same: buy in Shaft, at €4,200.");
    }

    @Test
    void aWayOverTheBudgetIsNoWay() {
        assertThat(instead(Marking.plant().trips(300).budget(39_999), TRAVELS, Charge.TRIP))
                .isEqualTo("No other way was found within the Budget, without rearranging the cells.");
    }

    @Test
    void aPlanByHandMayHaveACheaperWay() {
        Priced priced = Marking.plant().trips(300).training("Marking", 500);

        assertThat(instead(priced, BUYS, Charge.MACHINE))
                .isEqualTo("Another way saves €39,700: send Pin to cell 1 for Marking, at €300.");
        assertThat(instead(priced, BUYS, Charge.TRAINING))
                .isEqualTo("The next best way costs €3,700 more: send Shaft to cell 2 for Marking, at €4,200.");
        assertThat(instead(priced, BUYS.withOperation("Shaft", "Marking", 1), Charge.TRAINING))
                .isEqualTo("Doing without it saves €500.");
    }

    @Test
    void outsideWorkCouldGoToTheSharedAreaIfSomeoneStoodThere() {
        Priced priced = Marking.plant().shared("Marker").outsideRate("Marking", "10");
        Plan plan = Marking.sharing(plan("Shaft | Lathe | Ann", "Pin | Lathe | Bob"))
                .withOperation("Shaft", "Marking", Plan.OUTSIDE)
                .withOperation("Pin", "Marking", Plan.OUTSIDE);

        assertThat(instead(priced, plan, Charge.OUTSIDE))
                .isEqualTo(
                        "The next best way costs €29,930 more: send Shaft to the shared area for Marking; hire another Bob for the shared area, at €30,000.");
    }

    @Test
    void aPartThatIsBoughtInCouldBeMadeWithATrip() {
        Plan plan = BARE.move(new Item(Kind.PART, "Shaft"), 0, Plan.OUTSIDE);

        assertThat(instead(Marking.plant().trips(300).outsidePrice("Shaft", 10), plan, Charge.BOUGHT_IN))
                .isEqualTo(
                        "The next best way costs €3,500 more: make it in cell 1; send Shaft to cell 2 for Marking, at €4,200.");
    }

    /** The cell is 15 h short without its second lathe, and C is the least work that covers that. */
    @Test
    void onlyEnoughWorkLeavesToEndAShortage() {
        Priced priced = Priced.of(new Sketch(1)
                        .part("A", "Turning=85")
                        .part("B", "Turning=10")
                        .part("C", "Turning=20")
                        .machine("Lathe", 100, 150, "Turning")
                        .copies(1, 2, 1))
                .outsideRate("Turning", "10");

        assertThat(instead(priced, plan("A B C | Lathe Lathe"), Charge.MACHINE))
                .isEqualTo("The next best way costs €50 more: send C to a supplier for Turning, at €200.");
    }

    @Test
    void aPlantWithNoAlternativesMayStillBuyAnotherModel() {
        Sketch sketch = new Sketch(2)
                .part("A", "Turning=10")
                .part("B", "Turning=20")
                .machine("Lathe", 100, 5, "Turning")
                .machine("Centre", 100, 9, "Turning")
                .copies(0, 1, 1);

        assertThat(instead(Priced.of(sketch), plan("A | Lathe", "B | Lathe"), Charge.MACHINE))
                .isEqualTo("The next best way costs €4 more: buy Centre for cell 1, at €9.");
    }

    @Test
    void nothingIsToldOfAnInvalidPlanOrAfterAStop() {
        assertThat(NextBest.of(Judge.judge(Marking.plant().plant(), TRAVELS), () -> false))
                .isEmpty();
        assertThat(NextBest.of(Judge.judge(Marking.plant().trips(1).plant(), TRAVELS), () -> true))
                .isEmpty();
    }

    @Test
    void everyWayIsValidAtItsPriceForAnIndependentJudge() {
        Map<Charge, Integer> found = new EnumMap<>(Charge.class);
        for (Judgement loose : RandomPlans.valid(600)) {
            Plant plant = loose.plant();
            assertThat(loose.violations()).isEmpty();
            for (Judgement judgement :
                    List.of(loose, Judge.judge(plant, Judge.withoutIdleCopies(plant, loose.plan())))) {
                Map<BillLine, NextBest> ways = NextBest.of(judgement, () -> false);
                assertThat(ways).containsOnlyKeys(judgement.bill().lines());
                ways.forEach((line, way) -> {
                    check(judgement, way);
                    found.merge(line.charge(), way.plan() == null ? 0 : 1, Integer::sum);
                });
            }
        }
        assertThat(found)
                .hasSize(Charge.values().length)
                .allSatisfy((charge, count) -> assertThat(count).isGreaterThan(20));
    }
}
