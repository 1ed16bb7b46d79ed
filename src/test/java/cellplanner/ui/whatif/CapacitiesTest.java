package cellplanner.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.tables.PlantTables;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.Windowless;
import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class CapacitiesTest {
    private final Windowless app = new Windowless();
    private final Capacities capacities = new Capacities(app.document, app.planner);

    private Capacities.Line lathe() {
        return capacities.lines(" lath").get(0);
    }

    @Test
    void oneDragIsOneUndoStepAndPercentagesDoNotCompound() {
        app.open(Windowless.shop(100), null);

        capacities.set(lathe(), 150, false);
        capacities.set(lathe(), 200, true);

        assertThat(app.planner.plant()).isEqualTo(Windowless.shop(200));
        assertThat(lathe().percent()).isEqualTo(200);
        app.document.undo();
        assertThat(app.planner.plant()).isEqualTo(Windowless.shop(100));
    }

    @Test
    void aCapacitySlidToNothingCanBeSlidBack() {
        app.open(Windowless.shop(100), null);

        capacities.set(lathe(), 0, false);
        capacities.set(lathe(), 100, false);

        assertThat(app.planner.plant()).isEqualTo(Windowless.shop(100));
    }

    @Test
    void aSlideShowsBeforeTheTablesHaveBeenRead() {
        Queue<Runnable> readings = new ArrayDeque<>();
        Document slow = new Document(readings::add, Runnable::run);
        Capacities sliders = new Capacities(slow, new Planner(slow, Runnable::run));
        slow.replace(Contents.of(PlantTables.of(Windowless.shop(100))));
        readings.remove().run();

        sliders.set(sliders.lines("Lathe").get(0), 105, false);

        assertThat(sliders.lines("Lathe").get(0).percent()).isEqualTo(105);
    }

    @Test
    void aTypedCapacityIsTheNewHundredPercent() {
        app.open(Windowless.shop(100), null);
        capacities.set(lathe(), 150, false);

        app.edit(Windowless.shop(70));

        assertThat(lathe().percent()).isEqualTo(100);
    }

    @Test
    void saysHowBusyEachIsAndLeavesOutTheUnlimited() {
        app.open(Windowless.shop(100), Windowless.twoLathes());
        assertThat(lathe().state()).isEqualTo("Machine · 60% loaded · plan buys another");

        app.open(Windowless.shop(Double.POSITIVE_INFINITY), null);
        assertThat(capacities.lines("")).extracting(line -> line.item().name()).containsExactly("Mill");
    }
}
