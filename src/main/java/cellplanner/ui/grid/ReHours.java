package cellplanner.ui.grid;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The work that each RE needs, against the usable capacity of the owned resources that offer it. */
final class ReHours {
    /** What parts need, then what machines offer and what workers do. */
    static final List<Kind> FIGURES = List.of(Kind.values());

    private static final String SHORT = "▼ ";

    private final Plant plant;
    private final Map<String, BigDecimal> needed = new HashMap<>();
    private final Map<String, BigDecimal> attended = new HashMap<>();

    /** A grid asks for the same few in every frame while it scrolls. */
    private final Map<String, String> texts = new HashMap<>();

    ReHours(Plant plant) {
        this.plant = plant;
        for (Part part : plant.parts()) {
            for (String re : part.times().keySet()) {
                BigDecimal work = part.work(re);
                needed.merge(re, work, BigDecimal::add);
                attended.merge(
                        re, plant.elements().isEmpty() ? work : plant.work(Kind.WORKER, part, re), BigDecimal::add);
            }
        }
    }

    /** What parts need, or what machines or workers offer: "Needed (h)". */
    String label(Kind kind) {
        return (kind == Kind.PART ? "Needed" : kind.label() + "s offer") + " ("
                + plant.units().capacity().symbol() + ")";
    }

    /** The figure under {@link #label}, with a warning sign where it falls short. */
    String text(Kind kind, String re) {
        return texts.computeIfAbsent(kind + re, key -> figure(kind, re));
    }

    /** The workers' share of what is needed, after attendance. */
    String neededOfWorkers(String re) {
        return texts.computeIfAbsent("attended " + re, key -> amount(attended.getOrDefault(re, BigDecimal.ZERO)));
    }

    private String figure(Kind kind, String re) {
        if (kind != Kind.PART && plant.resources(kind).isEmpty()) {
            return "–";
        }
        BigDecimal seconds = kind == Kind.PART ? needed.getOrDefault(re, BigDecimal.ZERO) : offered(kind, re);
        if (seconds == null) {
            return "no limit";
        }
        return (fallsShort(kind, re) ? SHORT : "") + amount(seconds);
    }

    private String amount(BigDecimal seconds) {
        BigDecimal amount = plant.units().capacity().fromSeconds(seconds);
        boolean large = amount.compareTo(BigDecimal.valueOf(100)) >= 0;
        return Words.number(large ? amount.setScale(0, RoundingMode.HALF_UP) : amount);
    }

    /** Whether the plant cannot do an RE's work without buying or hiring. */
    boolean isShort(Kind kind, String re) {
        return text(kind, re).startsWith(SHORT);
    }

    private boolean fallsShort(Kind kind, String re) {
        if (kind == Kind.PART || plant.resources(kind).isEmpty()) {
            return false;
        }
        BigDecimal offered = offered(kind, re);
        return offered != null
                && offered.compareTo((kind == Kind.WORKER ? attended : needed).getOrDefault(re, BigDecimal.ZERO)) < 0;
    }

    /** Seconds; null for unlimited. */
    private @Nullable BigDecimal offered(Kind kind, String re) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Resource resource : plant.resources(kind)) {
            if (resource.owned() > 0 && resource.res().contains(re)) {
                BigDecimal each = plant.usableCapacity(resource);
                if (each == null) {
                    return null;
                }
                sum = sum.add(each.multiply(BigDecimal.valueOf(resource.owned())));
            }
        }
        return sum;
    }
}
