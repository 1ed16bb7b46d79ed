package cellplanner.plan;

import cellplanner.plant.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Looks up where a plan has each part and each operation. Make one, and ask it many times. */
public final class Whereabouts {
    /**
     * One trip of all a part's batches.
     *
     * @param res what is done there, in order
     */
    record Visit(int place, List<String> res) {}

    private final Map<String, Integer> homes = new HashMap<>();
    private final Map<String, Map<String, Integer>> away = new HashMap<>();

    private Whereabouts(Plan plan) {
        for (int place : plan.placesAndOutside()) {
            plan.cell(place).parts().forEach(part -> homes.putIfAbsent(part, place));
        }
        for (Away each : plan.away()) {
            if (home(each.part()) >= 0 && each.place() != home(each.part())) {
                away.computeIfAbsent(each.part(), unused -> new HashMap<>()).put(each.re(), each.place());
            }
        }
    }

    public static Whereabouts of(Plan plan) {
        return new Whereabouts(plan);
    }

    /** The index of a cell, {@link Plan#OUTSIDE} for a part that is bought in, or {@link Move#NOWHERE}. */
    public int home(String part) {
        return homes.getOrDefault(part, Move.NOWHERE);
    }

    /** The place of an operation. */
    public int place(String part, String re) {
        return away(part).getOrDefault(re, home(part));
    }

    /** The places of the part's operations that are not done at home, by RE. */
    Map<String, Integer> away(String part) {
        return away.getOrDefault(part, Map.of());
    }

    /**
     * A trip begins at each step in another cell or the shared area, unless the step before was done in that same
     * place. Where the order is unknown, each such operation is a trip.
     */
    static List<Visit> visits(Part part, Map<String, Integer> away) {
        List<Visit> visits = new ArrayList<>();
        List<String> route = Objects.requireNonNullElse(part.route(), List.of());
        List<String> steps = new ArrayList<>(route);
        part.times().keySet().stream().filter(re -> !route.contains(re)).forEach(steps::add);
        Visit open = null;
        for (int n = 0; n < steps.size(); n++) {
            Integer place = away.get(steps.get(n));
            if (place == null || place == Plan.OUTSIDE) {
                open = null;
                continue;
            }
            if (open == null || open.place() != place || n >= route.size()) {
                open = new Visit(place, new ArrayList<>());
                visits.add(open);
            }
            open.res().add(steps.get(n));
        }
        return visits;
    }
}
