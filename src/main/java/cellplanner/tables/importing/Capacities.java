package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Ways to propose capacities from the hours that a file shows for each machine and worker. */
public enum Capacities {
    /** The period cannot be shorter than the hours of whoever worked most in it. */
    BUSIEST("as the busiest of its kind, plus 10%"),
    OWN("its own hours, plus 10%"),
    UNLIMITED("unlimited");

    private static final BigDecimal MARGIN = new BigDecimal("1.1");
    private static final MathContext ROUNDED_UP = new MathContext(2, RoundingMode.CEILING);

    private final String label;

    Capacities(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The seconds of work of each machine and worker, in the file's order. */
    public static Map<Item, BigDecimal> worked(Extract extract) {
        Map<Item, BigDecimal> worked = new LinkedHashMap<>();
        extract.details().evidence().stream()
                .sorted(Comparator.comparing(each -> each.resource().kind()))
                .forEach(each -> worked.merge(each.resource(), each.seconds(), BigDecimal::add));
        return worked;
    }

    /** Seconds for each resource, in round hours. Those that stay unlimited are left out. */
    public Map<Item, BigDecimal> propose(Extract extract) {
        Map<Item, BigDecimal> worked = worked(extract);
        Map<Kind, BigDecimal> most = new EnumMap<>(Kind.class);
        worked.forEach((item, seconds) -> most.merge(item.kind(), seconds, BigDecimal::max));
        Map<Item, BigDecimal> proposed = new LinkedHashMap<>();
        if (this != UNLIMITED) {
            worked.forEach((item, seconds) -> {
                BigDecimal busiest = most.getOrDefault(item.kind(), seconds);
                // A machine that stood idle was still there, but someone who seldom booked had other work.
                boolean occasional = item.kind() == Kind.WORKER
                        && seconds.multiply(BigDecimal.TEN).compareTo(busiest) < 0;
                BigDecimal hours = Unit.HOURS.fromSeconds(this == OWN || occasional ? seconds : busiest);
                proposed.put(
                        item,
                        Unit.HOURS.toSeconds(hours.multiply(MARGIN)
                                .round(ROUNDED_UP)
                                .setScale(0, RoundingMode.CEILING)
                                .max(BigDecimal.ONE)));
            });
        }
        return proposed;
    }
}
