package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the tightest cells of a plan more headroom, by moves that cost nothing. A search for the lowest cost is as content
 * with one cell full and the next half idle as with both at ease.
 */
public final class Easing {
    /** Less growth than this is no gain. */
    private static final double NOTICEABLE = 1e-6;

    private final Plant plant;
    private Map<Integer, Workload> workloads;
    private final List<@Nullable Headroom> headrooms = new ArrayList<>();
    private Plan plan;

    private Easing(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
        workloads = Workload.of(plant, plan);
        for (int k = 0; k < plan.cells().size(); k++) {
            headrooms.add(Balance.of(plant, plan, k, Workload.at(workloads, k)).headroom());
        }
    }

    /** A valid plan with the same copies, once no single move or swap eases it further or {@code stop} says so. */
    public static Plan of(Plant plant, Plan valid, BooleanSupplier stop) {
        Easing easing = new Easing(plant, valid);
        boolean eased = true;
        while (eased) {
            eased = easing.tightestFirst().stream().anyMatch(cell -> easing.ease(cell, stop));
        }
        return easing.plan;
    }

    private List<Integer> tightestFirst() {
        return IntStream.range(0, headrooms.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> growth(headrooms.get(k))))
                .toList();
    }

    private boolean ease(int tight, BooleanSupplier stop) {
        Headroom bottleneck = headrooms.get(tight);
        for (int other = 0; bottleneck != null && other < headrooms.size(); other++) {
            if (growth(headrooms.get(other)) <= bottleneck.growth()) {
                continue;
            }
            for (Supplier<Plan> move : moves(tight, other, bottleneck)) {
                if (stop.getAsBoolean()) {
                    return false;
                }
                if (keepIfEasier(move.get(), tight, other)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Help for the bottleneck comes from another cell, alone or in exchange, or else some of its work goes there. */
    private List<Supplier<Plan>> moves(int tight, int other, Headroom bottleneck) {
        Kind kind = bottleneck.kind();
        List<Item> helpers = Copies.in(plant, plan, other, kind).stream()
                .filter(present -> present.offersAny(bottleneck.res()))
                .map(present -> new Item(kind, present.name()))
                .toList();
        List<Supplier<Plan>> moves = new ArrayList<>();
        helpers.forEach(helper -> moves.add(() -> plan.move(helper, other, tight)));
        for (String part : Workload.at(workloads, tight).partsNeeding(kind, bottleneck.res())) {
            if (plan.cell(tight).parts().contains(part)) {
                moves.add(() -> plan.move(new Item(Kind.PART, part), tight, other));
            }
        }
        for (String name : new LinkedHashSet<>(plan.cells().get(tight).names(kind))) {
            helpers.forEach(helper ->
                    moves.add(() -> plan.move(helper, other, tight).move(new Item(kind, name), tight, other)));
        }
        return moves;
    }

    /** Both cells must end with more headroom than the tight one had. */
    private boolean keepIfEasier(Plan moved, int tight, int other) {
        double least = growth(headrooms.get(tight)) + NOTICEABLE;
        Map<Integer, Workload> after =
                moved.cell(tight).parts().equals(plan.cell(tight).parts()) ? workloads : Workload.of(plant, moved);
        Map<Integer, @Nullable Headroom> both = new HashMap<>();
        for (int k : List.of(other, tight)) {
            if (!CellRules.kept(plant, moved, k, Workload.at(after, k))) {
                return false;
            }
            Headroom headroom =
                    Balance.of(plant, moved, k, Workload.at(after, k)).headroom();
            if (growth(headroom) < least) {
                return false;
            }
            both.put(k, headroom);
        }
        plan = moved;
        workloads = after;
        both.forEach(headrooms::set);
        return true;
    }

    private static double growth(@Nullable Headroom headroom) {
        return headroom == null ? Double.POSITIVE_INFINITY : headroom.growth();
    }
}
