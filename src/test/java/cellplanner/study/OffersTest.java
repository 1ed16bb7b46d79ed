package cellplanner.study;

import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Marking;
import cellplanner.plan.Plan;
import cellplanner.plan.RandomPlans;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.testing.Priced;
import cellplanner.testing.SecondJudge;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What {@link Savings} makes of a whole bill. */
class OffersTest {
    private static final Plan TWO_MARKERS = Marking.BARE.with(Marking.MARKER, 0);

    private static Priced unattended() {
        return Marking.plant().attendance("Marking", "0");
    }

    private static List<String> offers(Priced priced, Plan plan) {
        return Savings.offers(Judge.judge(priced.plant(), plan), () -> false).stream()
                .map(Fix::description)
                .toList();
    }

    @Test
    void aNearlyIdlePurchaseIsOfferedBothWaysOut() {
        assertThat(offers(unattended().horizon(2), TWO_MARKERS))
                .containsExactly(
                        "Share Marker among all cells, to save €40,000. That pays if a trip really costs less than €1,330",
                        "Let 1 batch of Pin travel to another cell for Marking, at a Trip cost of 0, to save €40,000. That pays if a trip really costs less than €20,000");
    }

    @Test
    void onlyThePartsThatMustTravelAreSetFree() {
        Fix travel = Savings.offers(Judge.judge(unattended().plant(), TWO_MARKERS), () -> false)
                .get(1);

        assertThat(travel.plant())
                .isEqualTo(unattended()
                        .part("Pin", old -> old.withTrips(BigDecimal.ZERO, false))
                        .plant());
    }

    @Test
    void sharingCountsThePricedTripsAndTheWorkerThatItNeeds() {
        Priced priced = Marking.plant().training("Marking", 500).trips(100);

        assertThat(offers(priced, Marking.BUYS)).containsExactly("Share Marker among all cells, to save €18,500");
    }

    @Test
    void aBusyPurchaseIsNotQuestionedNorAPinnedMachineShared() {
        Priced busy = unattended().resource(Kind.MACHINE, "Marker", old -> old.withCapacity(Sketch.hours(7.5)));
        Priced pinned = new Priced(unattended()
                .neverTravels("Pin")
                .plant()
                .withRules(List.of(new Rule.Pin(Kind.MACHINE, "Marker", 0, true))));

        assertThat(offers(busy, TWO_MARKERS)).isEmpty();
        assertThat(offers(pinned, TWO_MARKERS)).isEmpty();
    }

    @Test
    void moreHoursWouldKeepWorkAtHome() {
        Plant plant = Priced.of(new Sketch(1)
                        .part("A", "Turning=70")
                        .part("B", "Turning=42")
                        .machine("Lathe", 100, 5, "Turning"))
                .outsideRate("Turning", "1")
                .plant();
        Judgement judgement = Judge.judge(plant, plan("A B | Lathe").withOperation("B", "Turning", Plan.OUTSIDE));

        assertThat(Savings.of(judgement, judgement.bill().lines().get(0)))
                .extracting(Fix::description)
                .containsExactly("Raise Lathe's capacity by 12 h, to 112 h");
    }

    @Test
    void trainingThatHasAPriceIsNotOfferedForNothing() {
        Plan hires = TWO_MARKERS.with(new Item(Kind.WORKER, "Bob"), 0);
        Function<Priced, List<Fix>> savings = priced -> {
            Judgement judgement = Judge.judge(priced.plant(), hires);
            return Savings.of(judgement, (Duplicate)
                    judgement.bill().lines(Charge.WORKER).get(0).expense());
        };

        assertThat(savings.apply(Marking.plant()))
                .extracting(Fix::description)
                .containsExactly("Train Ann for Marking");
        assertThat(savings.apply(Marking.plant().training("Marking", 500))).isEmpty();
    }

    @Test
    void aFixThatSavesTwoLinesBelongsToTheDearer() {
        Judgement judgement =
                Judge.judge(Marking.plant().training("Marking", 500).plant(), Marking.BUYS);
        Fix fix = new Fix("Travel", Marking.plant().trips(0).plant(), Marking.TRAVELS);

        assertThat(Savings.lineOf(judgement, fix))
                .contains(judgement.bill().lines(Charge.MACHINE).get(0));
        assertThat(Savings.lineOf(judgement, new Fix("Nothing", judgement.plant(), Marking.BUYS)))
                .isEmpty();
    }

    @Test
    void everySavingIsValidAndNoDearerForAnIndependentJudge() {
        int offered = 0;
        for (Judgement loose : RandomPlans.valid(300)) {
            Judgement judgement = Judge.judge(loose.plant(), Judge.withoutIdleCopies(loose.plant(), loose.plan()));
            for (BillLine line : judgement.bill().lines()) {
                for (Fix fix : Savings.of(judgement, line)) {
                    offered++;
                    assertThat(SecondJudge.judge(fix.plant(), fix.plan())
                                    .orElseThrow()
                                    .cost())
                            .as(fix.description())
                            .isLessThanOrEqualTo(judgement.cost());
                    Savings.lineOf(judgement, fix)
                            .ifPresent(owner ->
                                    assertThat(judgement.bill().lines()).contains(owner));
                }
            }
        }
        assertThat(offered).isGreaterThan(50);
    }
}
