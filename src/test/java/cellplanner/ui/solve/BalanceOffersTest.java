package cellplanner.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.testing.Sketch;
import org.junit.jupiter.api.Test;

class BalanceOffersTest {
    private static final Plant PLANT = new Sketch(2)
            .part("A", "Turning=49")
            .part("B", "Turning=49")
            .part("C", "Turning=1")
            .machine("Old", 100, 400, "Turning")
            .machine("New", 100, 400, "Turning")
            .plant();
    private static final Plan LOPSIDED = Sketch.plan("A B | Old", "C | New");

    @Test
    void aLopsidedPlanIsOfferedABalancedOneThatAClickTakesAndUndoGivesBack() {
        try (Windowless app = new Windowless()) {
            BalanceOffers offers = new BalanceOffers(app.planner);
            app.open(PLANT, LOPSIDED);
            app.until(() -> offers.offerProperty().get() != null);
            assertThat(offers.offerProperty().get().words())
                    .startsWith(
                            "A plan of the same cost is better balanced. In its tightest cell, demand can grow 100% instead of 2%, with ");

            offers.accept();
            app.settle();
            assertThat(PlanWords.tightest(app.shown().judgement()).safeGrowth()).isEqualTo(1);
            assertThat(offers.offerProperty().get()).isNull();

            app.document.undo();
            app.settle();
            assertThat(app.shown().plan()).isEqualTo(LOPSIDED);
            offers.decline();
        }
    }

    @Test
    void aSmallGainOrADearerPlanIsNotOffered() {
        Judgement now = Judge.judge(PLANT, Sketch.plan("A B C | Old", "| New"));
        Judgement lopsided = Judge.judge(PLANT, LOPSIDED);

        assertThat(BalanceOffers.words(now, lopsided)).isEmpty();
        assertThat(BalanceOffers.words(lopsided, Judge.judge(PLANT, Sketch.plan("A B | Old New", "C | New"))))
                .isEmpty();
    }
}
