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
            app.until(() -> advice.savings(laser).size() == 2);

            assertThat(advice.savings(laser))
                    .extracting(way -> way.fix().description().replaceFirst(",.*", "") + way.outcome())
                    .containsExactly(
                            "Raise Bay's capacity by 15 h. It does without Laser and Bay.", "Allow 2 of Bay per cell.");
            assertThat(advice.savings(bay)).isEmpty();
            assertThat(advice.remark(bay)).isEqualTo("A change under “" + laser.action() + "” saves this one too.");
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

    @Test
    void twoIdleMarkersAreOfferedSharingOnceAndTheOfferCanBeTaken() {
        Plant plant = new Sketch(3)
                .part("A", "Turning=50", "Marking=1")
                .part("B", "Milling=50", "Marking=2")
                .part("C", "Sawing=50", "Marking=3")
                .machine("Lathe", 100, 400, "Turning")
                .machine("Mill", 100, 400, "Milling")
                .machine("Saw", 100, 400, "Sawing")
                .machine("Marker", 100, 900, "Marking")
                .plant();
        try (Windowless app = new Windowless()) {
            app.open(plant, Sketch.plan("A | Lathe Marker", "B | Mill Marker", "C | Saw Marker"));
            app.planner.settings().resolveOnEditProperty().set(false);
            List<BillLine> lines = app.shown().judgement().bill().lines();
            BillAdvice advice = new BillAdvice(app.planner, Duration.ofMinutes(1), () -> {});
            advice.startOver(app.shown().judgement());
            advice.consider(lines);
            app.until(() -> advice.nextBest(lines.get(1)) != null);

            List<BillSaving> sharing = lines.stream()
                    .flatMap(line -> advice.savings(line).stream())
                    .filter(each -> each.fix().plant().hasSharedArea())
                    .toList();
            assertThat(sharing).extracting(BillSaving::outcome).containsExactly(". It does without 2 × Marker.");

            app.planner.apply(plant, sharing.get(0).fix());
            app.settle();
            assertThat(app.shown().judgement().violations()).isEmpty();
            assertThat(app.shown().plan().shared().machines()).containsExactly("Marker");
            assertThat(app.cost()).isZero();
        }
    }
}
