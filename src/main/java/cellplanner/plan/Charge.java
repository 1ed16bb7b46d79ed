package cellplanner.plan;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import java.math.BigDecimal;

/** The kinds of line on a bill, in the order in which it lists them. */
public enum Charge {
    MACHINE("machine", "Machines to buy", true),
    WORKER("worker", "Workers to hire", false),
    TRAINING("training", "Training", true),
    TRIP("trip", "Trips", false),
    OUTSIDE("outside", "Outside work", false),
    BOUGHT_IN("boughtIn", "Parts bought in", false);

    private final String key;
    private final String heading;
    private final boolean once;

    Charge(String key, String heading, boolean once) {
        this.key = key;
        this.heading = heading;
        this.once = once;
    }

    /** The charge for a duplicate of this kind of resource. */
    public static Charge of(Kind kind) {
        return kind == Kind.MACHINE ? MACHINE : WORKER;
    }

    /** As in the JSON. */
    public String key() {
        return key;
    }

    public String heading() {
        return heading;
    }

    /** Whether it is paid once, and so counts against the budget. The others are paid in each period. */
    public boolean paidOnce() {
        return once;
    }

    /** Whether it gives the plant more to work with: a machine, a hire or a skill. The others move work about. */
    public boolean equips() {
        return once || this == WORKER;
    }

    /** What a price of this kind comes to over the plant's horizon. */
    public BigDecimal overHorizon(Plant plant, BigDecimal price) {
        return once ? price : price.multiply(plant.settings().horizon());
    }
}
