package cellplanner.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.study.Sweep;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Windowless;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SweepingTest {
    private final Windowless app = new Windowless();
    private final Sweeping sweeping = new Sweeping(app.document, app.planner);

    @BeforeEach
    void sweepTheLathe() {
        Plant plant = Windowless.shop(100);
        app.open(plant, Windowless.twoLathes());
        sweeping.start(plant, Sweep.parse(plant, "Capacity of Lathe=20,50,80,130"), Duration.ofMinutes(1));
        app.until(() -> !sweeping.runningProperty().get());
    }

    @AfterEach
    void endSearches() {
        app.close();
    }

    @Test
    void onePointAfterAnotherCanBeAdoptedWithItsPlanAndProof() {
        for (int[] point : new int[][] {{1, 50, 1500}, {3, 130, 0}, {2, 80, 400}}) {
            sweeping.adopt(sweeping.points().get(point[0]));
            app.settle();

            assertThat(app.planner.plant()).isEqualTo(Windowless.shop(point[1]));
            assertThat(app.cost()).isEqualTo(point[2]);
            assertThat(PlanWords.verdict(app.shown())).isEqualTo("Proven cheapest");
        }
    }

    @Test
    void aPointIsOnScreenOnlyWhileItsPlanIs() {
        Sweep.Point point = sweeping.points().get(2);
        sweeping.adopt(point);
        app.settle();
        assertThat(sweeping.onScreen(point)).isTrue();

        app.planner.rearrange(Sketch.plan("Shaft Plate | Lathe Mill", "Pin Block | Lathe Mill"));
        app.settle();

        assertThat(sweeping.onScreen(point)).isFalse();
        assertThat(sweeping.outOfDate()).isFalse();
    }

    @Test
    void adoptingAPointWithNoPlanExplainsIt() {
        sweeping.adopt(sweeping.points().get(0));
        app.settle();

        assertThat(app.planner.noPlanProperty().get().diagnosis().reasons()).isNotEmpty();
    }

    @Test
    void aPointCannotWipeOutAnEditMadeSinceTheSweep() {
        Plant edited = Windowless.shop(100).withRules(List.of(new Rule.Pin(Kind.PART, "Pin", 0, true)));
        app.edit(edited);

        sweeping.adopt(sweeping.points().get(3));

        assertThat(sweeping.outOfDate()).isTrue();
        assertThat(app.planner.plant()).isEqualTo(edited);
    }

    @Test
    void saysWhatEachPointBuysAndWhatAllOfThemDo() {
        assertThat(PlanWords.shopping(Sweeping.added(sweeping.points().get(1)))).isEqualTo("Buy Mill and 3 × Lathe");
        assertThat(sweeping.addedByAll()).isEmpty();

        sweeping.points().remove(3);

        assertThat(PlanWords.shopping(sweeping.addedByAll())).isEqualTo("Buy Lathe");
    }
}
