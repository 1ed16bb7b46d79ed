package cellplanner.solver.auto.model;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** One part, or several that rules tie together: what the search moves between cells. */
public final class Lot {
    public final int[] parts;
    public final Operation[] operations;

    /** The REs of its operations, each once. */
    public final int[] needs;

    /** Whether any of its operations may leave its home. */
    public final boolean routed;

    /** The price of buying all its parts in, or {@link Objective#FORBIDDEN}. */
    public final long boughtIn;

    /** By cell: whether the pins let the lot in. */
    public final boolean[] allowed;

    /** Lots that may not share its cell. A lot that lists itself has rules that contradict each other. */
    public final int[] apart;

    private Lot(
            Scaling scaling,
            int index,
            int firstOperation,
            List<Integer> members,
            Map<String, Integer> lotOf,
            List<Rule> rules) {
        Plant plant = scaling.plant;
        parts = members.stream().mapToInt(Integer::intValue).toArray();
        List<Operation> all = new ArrayList<>();
        for (int i : parts) {
            Part part = plant.parts().get(i);
            Map<String, Integer> ids = new LinkedHashMap<>();
            Objects.requireNonNullElse(part.route(), List.<String>of())
                    .forEach(re -> ids.putIfAbsent(re, firstOperation + all.size() + ids.size()));
            part.times().keySet().forEach(re -> ids.putIfAbsent(re, firstOperation + all.size() + ids.size()));
            ids.keySet().forEach(re -> all.add(new Operation(scaling, index, i, re, ids)));
        }
        operations = all.toArray(Operation[]::new);
        needs = all.stream().mapToInt(each -> each.re).distinct().toArray();
        routed = all.stream().anyMatch(Operation::mayLeave);
        long[] prices = members.stream()
                .mapToLong(i -> scaling.objective.boughtIn(plant.parts().get(i)))
                .toArray();
        boolean pinned = rules.stream().anyMatch(rule -> rule instanceof Rule.Pin pin && pin.inside());
        boughtIn = pinned || Arrays.stream(prices).anyMatch(price -> price == Objective.FORBIDDEN)
                ? Objective.FORBIDDEN
                : Arrays.stream(prices).sum();
        allowed = new boolean[plant.cells()];
        Arrays.fill(allowed, true);
        List<Integer> others = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule instanceof Rule.Pin pin) {
                for (int k = 0; k < allowed.length; k++) {
                    allowed[k] &= (k == pin.cell()) == pin.inside();
                }
            } else if (rule instanceof Rule.Pair pair) {
                others.add(lotOf.get(pair.other()));
            }
        }
        apart = others.stream().mapToInt(Integer::intValue).distinct().toArray();
    }

    static Lot[] of(Scaling scaling) {
        Plant plant = scaling.plant;
        List<String> names = plant.names(Kind.PART);
        List<Rule> rules =
                plant.rules().stream().filter(rule -> rule.kind() == Kind.PART).toList();
        UnionFind<String> together = new UnionFind<>(Set.copyOf(names));
        for (Rule rule : rules) {
            if (rule instanceof Rule.Pair pair && pair.together()) {
                together.union(pair.name(), pair.other());
            }
        }
        List<List<Integer>> members = List.copyOf(IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> together.find(names.get(i)), LinkedHashMap::new, Collectors.toList()))
                .values());
        Map<String, Integer> lotOf = new HashMap<>();
        for (int g = 0; g < members.size(); g++) {
            for (int i : members.get(g)) {
                lotOf.put(names.get(i), g);
            }
        }
        List<Rule> bothWays = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule instanceof Rule.Pin) {
                bothWays.add(rule);
            } else if (rule instanceof Rule.Pair pair && !pair.together()) {
                bothWays.addAll(List.of(
                        pair, new Rule.Pair(Kind.PART, /* name= */ pair.other(), /* other= */ pair.name(), false)));
            }
        }
        Map<Integer, List<Rule>> rulesByLot = bothWays.stream()
                .collect(Collectors.groupingBy(rule -> Objects.requireNonNull(lotOf.get(rule.name()))));
        Lot[] lots = new Lot[members.size()];
        for (int g = 0, operations = 0; g < lots.length; operations += lots[g++].operations.length) {
            lots[g] = new Lot(scaling, g, operations, members.get(g), lotOf, rulesByLot.getOrDefault(g, List.of()));
        }
        return lots;
    }

    public boolean mayBeBought() {
        return boughtIn != Objective.FORBIDDEN;
    }
}
