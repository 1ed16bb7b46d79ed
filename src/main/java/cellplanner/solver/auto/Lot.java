package cellplanner.solver.auto;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.solver.numeric.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** One part, or several that rules tie together: what the search moves between cells. */
final class Lot {
    final int[] parts;
    final int[] needs;

    /** Units of work on each of {@link #needs}. */
    final long[] work;

    /** By cell: whether the pins let the lot in. */
    final boolean[] allowed;

    /** Lots that may not share its cell. A lot that lists itself has rules that contradict each other. */
    final int[] apart;

    private Lot(
            Plant plant,
            List<Integer> members,
            Scale time,
            Map<String, Integer> reIndex,
            Map<String, Integer> lotOf,
            List<Rule> rules) {
        parts = members.stream().mapToInt(Integer::intValue).toArray();
        Map<Integer, Long> sums = new TreeMap<>();
        for (int i : parts) {
            Part part = plant.parts().get(i);
            part.times()
                    .keySet()
                    .forEach(re ->
                            sums.merge(Objects.requireNonNull(reIndex.get(re)), time.down(part.work(re)), Long::sum));
        }
        needs = sums.keySet().stream().mapToInt(Integer::intValue).toArray();
        work = sums.values().stream().mapToLong(Long::longValue).toArray();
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

    static Lot[] of(Plant plant, Scale time) {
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
        Map<String, Integer> reIndex = Problem.indexOf(plant.res());
        return IntStream.range(0, members.size())
                .mapToObj(g ->
                        new Lot(plant, members.get(g), time, reIndex, lotOf, rulesByLot.getOrDefault(g, List.of())))
                .toArray(Lot[]::new);
    }

    /** Adds this lot's work, or with a sign of -1 takes it away. */
    void share(Sharing sharing, int sign) {
        for (int n = 0; n < needs.length; n++) {
            sharing.addWork(needs[n], sign * work[n]);
        }
    }

    /** Units of work on a set of REs. */
    long workOn(boolean[] res) {
        long sum = 0;
        for (int n = 0; n < needs.length; n++) {
            sum += res[needs[n]] ? work[n] : 0;
        }
        return sum;
    }
}
