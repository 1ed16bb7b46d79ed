package cellplanner.flow;

import cellplanner.plan.CellReport;
import cellplanner.plan.Load;
import cellplanner.plant.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How one pool of machines shares out the batches of each RE: in proportion to the loads. */
final class Shares {
    /** A smaller share is what rounding leaves of none. */
    private static final double NOISE = 1e-12;

    private final Map<String, Map<Station, Double>> byRe = new HashMap<>();
    private final List<Station> stations = new ArrayList<>();
    private final Station vacancy;

    /** @param vacancy takes the work that no machine of the pool can do */
    Shares(CellReport pool, Function<String, Station> stationOfMachine, Station vacancy) {
        this.vacancy = vacancy;
        for (Load load : pool.loads(Kind.MACHINE)) {
            Station station = stationOfMachine.apply(load.resource().name());
            stations.add(station);
            load.work()
                    .forEach((re, work) -> byRe.computeIfAbsent(re, unused -> new LinkedHashMap<>())
                            .put(station, work.doubleValue()));
        }
        for (Map<Station, Double> loads : byRe.values()) {
            double total = sum(loads);
            loads.replaceAll((station, work) -> work / total);
        }
    }

    List<Station> stations() {
        return stations;
    }

    /** Adds up to 1. */
    Map<Station, Double> of(String re) {
        return byRe.getOrDefault(re, Map.of(vacancy, 1.0));
    }

    /**
     * Takes batches from one step to the next. As much as its shares allow stays on a machine that does both, and the
     * rest goes to the machines that still have room, in proportion.
     */
    static List<Transfer> between(Map<Station, Double> from, Map<Station, Double> to, double batches) {
        List<Transfer> transfers = new ArrayList<>();
        from.forEach((station, share) -> {
            double staying = Math.min(share, to.getOrDefault(station, 0.0));
            if (staying > 0) {
                transfers.add(new Transfer(station, station, batches * staying));
            }
        });
        Map<Station, Double> arriving = excess(to, from);
        double moving = sum(arriving);
        excess(from, to)
                .forEach((source, leaves) -> arriving.forEach((target, arrives) ->
                        transfers.add(new Transfer(source, target, batches * leaves * arrives / moving))));
        return transfers;
    }

    private static Map<Station, Double> excess(Map<Station, Double> these, Map<Station, Double> those) {
        Map<Station, Double> excess = new LinkedHashMap<>(these);
        excess.replaceAll((station, share) -> share - those.getOrDefault(station, 0.0));
        excess.values().removeIf(share -> share <= NOISE);
        return excess;
    }

    private static double sum(Map<Station, Double> shares) {
        return shares.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
