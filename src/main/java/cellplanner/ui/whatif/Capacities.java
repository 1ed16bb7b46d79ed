package cellplanner.ui.whatif;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Words;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The capacities that can be slid up and down, each as a percentage of what it was before its slider was first moved. */
final class Capacities {
    /**
     * @param capacity seconds for one copy
     * @param reference the seconds that stand for 100%
     * @param busiest its highest load in any cell, or null without a plan
     */
    record Line(
            Item item,
            BigDecimal capacity,
            BigDecimal reference,
            @Nullable Double busiest,
            boolean duplicated) {
        double percent() {
            return 100 * capacity.doubleValue() / reference.doubleValue();
        }

        BigDecimal at(int percent) {
            return reference.multiply(BigDecimal.valueOf(percent)).movePointLeft(2);
        }

        String state() {
            return item.kind().label()
                    + (busiest == null ? "" : " · " + Words.percent(busiest) + " loaded")
                    + (duplicated ? " · plan " + PlanWords.verb(item.kind()) + "s another" : "");
        }
    }

    private record Slid(BigDecimal reference, Set<BigDecimal> values) {}

    /** The latest slide, and the tables that it gave. The plant is a moment behind them. */
    private record Latest(Item item, BigDecimal capacity, Tables tables) {}

    private final Document document;
    private final Planner planner;
    private final Map<Item, Slid> slid = new HashMap<>();
    private @Nullable Latest latest;

    Capacities(Document document, Planner planner) {
        this.document = document;
        this.planner = planner;
        document.onReplaced(slid::clear);
    }

    /** Machines, then workers, in the plant's order. No percentage of an unlimited or zero capacity changes it. */
    List<Line> lines(String filter) {
        Plant plant = planner.plant();
        if (plant == null) {
            return List.of();
        }
        Map<Item, Double> busiest = new HashMap<>();
        Set<Item> duplicated = new HashSet<>();
        ShownPlan shown = planner.shownProperty().get();
        if (shown != null && planner.noPlanProperty().get() == null) {
            shown.judgement().places().stream()
                    .flatMap(place -> shown.judgement().report(place).loads().stream())
                    .forEach(load -> busiest.merge(load.resource(), load.utilisation(), Math::max));
            shown.judgement().duplicates().forEach(duplicate -> duplicated.add(duplicate.resource()));
        }
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        List<Line> lines = new ArrayList<>();
        for (Kind kind : Kind.resources()) {
            for (Resource resource : plant.resources(kind)) {
                Item item = new Item(kind, resource.name());
                BigDecimal capacity = latest != null
                                && latest.item().equals(item)
                                && latest.tables().equals(document.tables())
                        ? latest.capacity()
                        : resource.capacity();
                BigDecimal reference = capacity == null ? BigDecimal.ZERO : reference(item, capacity);
                if (capacity != null
                        && reference.signum() > 0
                        && item.name().toLowerCase(Locale.ROOT).contains(wanted)) {
                    lines.add(new Line(item, capacity, reference, busiest.get(item), duplicated.contains(item)));
                }
            }
        }
        return lines;
    }

    /** @param sameGesture whether this goes on from the last call, and so belongs to its undo step */
    void set(Line line, int percent, boolean sameGesture) {
        Item item = line.item();
        BigDecimal capacity = line.at(percent).stripTrailingZeros();
        Slid known = slid.get(item);
        if (known == null || known.reference().compareTo(line.reference()) != 0) {
            known = new Slid(line.reference(), new HashSet<>());
            slid.put(item, known);
        }
        known.values().add(capacity);
        Plant plant = planner.plant();
        if (plant == null) {
            return;
        }
        // The plant lags behind the tables. Starting from "unlimited" writes the value even if the plant has it
        // already.
        UnaryOperator<Tables> edit = Planner.carrying(with(plant, item, null), with(plant, item, capacity));
        String name = "Capacity of " + item.name();
        if (sameGesture) {
            document.amend(name, edit);
        } else {
            document.edit(name, edit);
        }
        latest = new Latest(item, capacity, document.tables());
    }

    /** A capacity that came from anywhere but the slider is the new 100%. */
    private BigDecimal reference(Item item, BigDecimal capacity) {
        Slid known = slid.get(item);
        return known != null && known.values().contains(capacity) ? known.reference() : capacity;
    }

    private static Plant with(Plant plant, Item item, @Nullable BigDecimal capacity) {
        return plant.withResources(
                item.kind(),
                plant.resources(item.kind()).stream()
                        .map(each -> each.name().equals(item.name()) ? each.withCapacity(capacity) : each)
                        .toList());
    }
}
