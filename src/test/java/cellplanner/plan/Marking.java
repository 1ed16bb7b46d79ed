package cellplanner.plan;

import static cellplanner.testing.Sketch.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.testing.Priced;
import cellplanner.testing.Sketch;
import java.util.List;

/** Two cells that turn, and one marker between them. Shaft has 14 batches and 7 hours of marking. */
public final class Marking {
    public static final Item MARKER = new Item(Kind.MACHINE, "Marker");

    /** Cell 1 cannot mark Shaft. */
    public static final Plan BARE = plan("Shaft | Lathe | Ann", "Pin | Lathe Marker | Bob");

    public static final Plan TRAVELS = BARE.withOperation("Shaft", "Marking", 1);

    public static final Plan BUYS = BARE.with(MARKER, 0).withTraining(List.of(new Training("Ann", 0, 0, "Marking")));

    private Marking() {}

    public static Priced plant() {
        return Priced.of(new Sketch(2)
                        .part("Shaft", "Turning=1", "Marking=0.1")
                        .part("Pin", "Turning=60", "Marking=2")
                        .machine("Lathe", 100, 9000, "Turning")
                        .copies(2, 1, 0)
                        .machine("Marker", 100, 40_000, "Marking")
                        .worker("Ann", 100, 20_000, "Turning")
                        .worker("Bob", 100, 30_000, "Turning", "Marking")
                        .size(Kind.PART, 0, 1))
                .demand("Shaft", 70, 5);
    }

    public static Plan sharing(Plan plan, String... workers) {
        return plan.withCell(Plan.SHARED, new Cell(List.of(), List.of("Marker"), List.of(workers)));
    }
}
