package cellplanner.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Plant;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.PricedShop;
import cellplanner.ui.solve.Windowless;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class BillAdviceTest {
    @Test
    void aRearrangementIsOfferedOnceUnderTheDearestLineThatItSaves() {
        Plant plant = new Sketch(2)
                .part("Frame", "Cutting=1", "Welding=60")
                .part("Guard", "Cutting=1", "Welding=55")
                .part("Bar", "Sawing=1")
                .machine("Laser", 100, 60, "Cutting")
                .machine("Bay", 100, 9, "Welding")
                .machine("Saw", 100, 1, "Sawing")
                .plant();
        try (Windowless app = new Windowless()) {
            app.open(plant, Sketch.plan("Frame | Laser Bay", "Guard Bar | Laser Bay Saw"));
            Judgement judgement = app.shown().judgement();
            BillAdvice advice = new BillAdvice(app.planner, Duration.ofMinutes(1), () -> {});

            advice.startOver(judgement);
            advice.search(true);
            BillLine laser = judgement.bill().lines().get(0);
            BillLine bay = judgement.bill().lines().get(1);
            app.until(() -> advice.ways(laser).size() == 2);

            assertThat(advice.ways(laser))
                    .extracting(way -> way.fix().description().replaceFirst(",.*", "") + way.outcome())
                    .containsExactly(
                            "Raise Bay's capacity by 15 h. That saves Laser and Bay.", "Allow 2 of Bay per cell.");
            assertThat(advice.ways(bay)).isEmpty();
            assertThat(advice.lack(bay)).isEqualTo("See the change under “" + laser.action() + "”.");
        }
    }

    @Test
    void aTripIsSetAgainstTheMachineAndTrainingThatWouldKeepItAtHome() {
        try (Windowless app = new Windowless()) {
            app.open(PricedShop.plant(), PricedShop.plan());
            Judgement judgement = app.shown().judgement();
            BillLine trip = judgement.bill().lines(Charge.TRIP).stream()
                    .filter(line -> line.action().contains("Marking"))
                    .findFirst()
                    .orElseThrow();
            BillAdvice advice = new BillAdvice(app.planner, Duration.ofMinutes(1), () -> {});

            advice.startOver(judgement);
            advice.consider(List.of(trip));
            app.until(() -> advice.nextBest(trip) != null);
            app.planner.rearrange(advice.nextBest(trip).plan());
            app.settle();

            assertThat(app.shown().judgement().violations()).isEmpty();
            assertThat(app.cost()).isEqualTo(155 - 30 + 900 + 50);
        }
    }
}
