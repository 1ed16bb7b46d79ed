package cellplanner.ui.plan;

import cellplanner.plan.Charge;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plan.Violation;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.whatif.Placement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads, headroom and duplicates in a few words. */
final class LoadWords {
    private static final int NAMES_SHOWN = 3;

    private LoadWords() {}

    /** "Lathe" or "2 × Lathe". */
    static String name(Load load) {
        return (load.copies() > 1 ? load.copies() + " × " : "")
                + load.resource().name();
    }

    /** Of loads that look alike the bottleneck leads, and the rest keep the plant's order, so that they do not jump between plans. */
    static Comparator<Load> busiestFirst(@Nullable Headroom headroom) {
        return Comparator.comparingLong((Load load) -> -Math.round(100 * load.utilisation()))
                .thenComparing(load -> !isBottleneck(load, headroom));
    }

    static boolean isBottleneck(Load load, @Nullable Headroom headroom) {
        return headroom != null
                && headroom.kind() == load.resource().kind()
                && headroom.resources().contains(load.resource().name());
    }

    /** The copies in one place that the bill pays for. */
    static List<Duplicate> duplicates(Judgement judgement, Placement resource) {
        return judgement.bill().lines(Charge.of(resource.item().kind())).stream()
                .map(line -> (Duplicate) line.expense())
                .filter(each ->
                        each.cell() == resource.cell() && each.resource().equals(resource.item()))
                .toList();
    }

    static List<Training> training(Plan plan, Placement worker) {
        return worker.item().kind() != Kind.WORKER
                ? List.of()
                : plan.training().stream()
                        .filter(each -> each.place() == worker.cell()
                                && each.worker().equals(worker.item().name()))
                        .toList();
    }

    /** "Grinding and Lapping". */
    static String lessons(List<Training> training) {
        return Words.list(training.stream().map(Training::re).distinct().toList(), NAMES_SHOWN);
    }

    /** "82%", or the work itself where there is no capacity to measure it against. */
    static String share(Load load, Units units) {
        BigDecimal capacity = load.capacity();
        return capacity == null || capacity.signum() == 0
                ? work(load.total(), units)
                : Words.percent(load.utilisation());
    }

    /** "1,450 h of 1,760 h". */
    static String amount(Load load, Units units) {
        BigDecimal capacity = load.capacity();
        return work(load.total(), units)
                + (capacity == null ? ", no limit" : " of " + work(capacity, units))
                + (load.overloaded() ? ", overloaded" : "");
    }

    /** "Turning: 900 h · Milling: 550 h", most work first. */
    static String byRe(Load load, Units units) {
        String text = load.work().entrySet().stream()
                .filter(entry -> entry.getValue().signum() > 0)
                .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                .map(entry -> entry.getKey() + ": " + work(entry.getValue(), units))
                .collect(Collectors.joining(" · "));
        return text.isEmpty() ? "No work here" : text;
    }

    /** Decimals on hundreds of hours are noise. */
    private static String work(BigDecimal seconds, Units units) {
        BigDecimal amount = units.capacity().fromSeconds(seconds);
        return amount.doubleValue() < 100
                ? units.work(seconds)
                : units.work(units.capacity().toSeconds(amount.setScale(0, RoundingMode.HALF_UP)));
    }

    /** "Bottleneck: Grinding on Grinder 1 and Grinder 2"; empty where nothing limits the cell. */
    static String bottleneck(@Nullable Headroom headroom) {
        if (headroom == null) {
            return "";
        }
        String where = headroom.resources().isEmpty()
                ? ", which no " + headroom.kind().noun() + " here offers"
                : (headroom.kind() == Kind.MACHINE ? " on " : " by ") + Words.list(headroom.resources(), NAMES_SHOWN);
        return "Bottleneck: " + Words.list(headroom.res(), NAMES_SHOWN) + where;
    }

    /** "Buy €52,000". */
    static String price(List<Duplicate> copies, Units units) {
        BigDecimal cost = copies.stream().map(Duplicate::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
        return PlanWords.action(copies.get(0).resource().kind()) + (copies.size() > 1 ? " " + copies.size() : "")
                + " · " + units.money(cost);
    }

    /** The gist of a duplicate's reason, short enough for a card. */
    static String purpose(Duplicate duplicate, Units units) {
        if (duplicate.without().isEmpty()) {
            return "Not needed here";
        }
        Violation first = duplicate.without().get(0);
        return switch (first.type()) {
            case CAPABILITY ->
                "Only one here for "
                        + Words.list(
                                duplicate.without().stream()
                                        .filter(violation -> violation.type() == first.type())
                                        .flatMap(violation -> violation.names().stream())
                                        .toList(),
                                NAMES_SHOWN);
            case CAPACITY ->
                "Covers " + work(first.shortfall(), units) + " of " + Words.list(first.names(), NAMES_SHOWN);
            case MIN_SIZE -> "Makes up the minimum cell size";
            default -> "Called for by a rule";
        };
    }
}
