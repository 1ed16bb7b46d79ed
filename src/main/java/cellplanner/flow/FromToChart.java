package cellplanner.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The batches that move from each station to each other one. Stations come place by place, in the order of the line,
 * so that forward flow is above the diagonal, backtracking below it, and hand-offs outside the blocks.
 */
public final class FromToChart {
    private final List<Station> stations = new ArrayList<>();
    private final Map<List<Station>, Double> batches = new HashMap<>();
    private final double most;

    public FromToChart(Flow flow) {
        Traffic traffic = flow.planned();
        for (int area : traffic.areas()) {
            if (flow.judgement().places().contains(area)) {
                flow.line(area).stops().forEach(stop -> stations.add(stop.station()));
            }
            traffic.stations(area).stream().filter(each -> !each.isMachine()).forEach(stations::add);
        }
        traffic.transfers().stream()
                .filter(Transfer::moves)
                .forEach(each -> batches.put(List.of(each.from(), each.to()), each.batches()));
        most = batches.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    public List<Station> stations() {
        return List.copyOf(stations);
    }

    /** Zero on the diagonal: a batch that stays on its machine does not move. */
    public double batches(Station from, Station to) {
        return batches.getOrDefault(List.of(from, to), 0.0);
    }

    /** How dark to shade an amount, from 0 to 1. The root keeps small flows visible beside large ones. */
    public double shade(double amount) {
        return most == 0 ? 0 : Math.sqrt(amount / most);
    }
}
