package cellplanner.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Size;
import cellplanner.tables.PlantTables;
import cellplanner.testing.Sketch;
import cellplanner.ui.document.Document;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A document and its planner with no window. The test's own thread plays the window's. */
public final class Windowless implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 120;

    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    public final Document document = new Document(Runnable::run, Runnable::run);
    public final Planner planner = new Planner(document, events::add);

    /**
     * Two cells of two parts. With a lathe of 120 h or more, nothing need be bought. From 60 h, the turned parts share
     * a cell and a second lathe (€400). From 30 h they part, which takes three lathes and a mill (€1,500). Below that
     * there is no plan.
     */
    public static Plant shop(double latheHours) {
        return new Sketch(2)
                .part("Shaft", "Turning=60")
                .part("Pin", "Turning=60")
                .part("Plate", "Milling=40")
                .part("Block", "Milling=40")
                .machine("Lathe", latheHours, 400, "Turning")
                .copies(1, 2, Size.NO_LIMIT)
                .machine("Mill", 100, 300, "Milling")
                .size(Kind.PART, 1, 2)
                .plant();
    }

    /** The shop with other prices for its lathe and its mill. */
    public static Plant priced(Plant shop, int lathe, int mill) {
        return shop.withResources(
                Kind.MACHINE,
                List.of(
                        shop.machines().get(0).withCost(BigDecimal.valueOf(lathe)),
                        shop.machines().get(1).withCost(BigDecimal.valueOf(mill))));
    }

    /** The cheapest plan for a shop whose lathe has 100 h. */
    public static Plan twoLathes() {
        return Sketch.plan("Shaft Pin | Lathe Lathe", "Plate Block | Mill");
    }

    public void open(Plant plant, @Nullable Plan plan) {
        document.replace(new Contents(PlantTables.of(plant), plan, List.of()));
        if (plan != null) {
            until(() -> planner.shownProperty().get() != null);
        }
    }

    /** Opens what the document holds, as after saving and closing it. */
    public void reopen(UnaryOperator<Contents> meanwhile) {
        Contents saved = meanwhile.apply(document.contents());
        document.replace(saved);
        document.markSaved(saved);
        until(() -> planner.shownProperty().get() != null);
    }

    /** Edits the tables until they read as this plant. */
    public void edit(Plant plant) {
        document.edit("Edit", Planner.carrying(Objects.requireNonNull(planner.plant()), plant));
    }

    public ShownPlan shown() {
        return Objects.requireNonNull(planner.shownProperty().get());
    }

    public int cost() {
        return shown().judgement().cost().intValueExact();
    }

    /** Runs until no search is left and the plan on screen is the latest. */
    public void settle() {
        until(() -> !planner.searchingProperty().get()
                && (planner.noPlanProperty().get() != null
                        || (!planner.outOfDateProperty().get() && shown().plan().equals(planner.plan()))));
    }

    /** Runs what background work delivers until a condition holds. */
    public void until(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as("the wait ran out").isNegative();
            try {
                Runnable event = events.poll(10, TimeUnit.MILLISECONDS);
                if (event != null) {
                    event.run();
                }
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    @Override
    public void close() {
        planner.freeze();
    }
}
