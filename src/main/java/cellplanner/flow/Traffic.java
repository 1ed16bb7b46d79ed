package cellplanner.flow;

import cellplanner.plan.Cell;
import cellplanner.plan.CellReport;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The batches that go from machine to machine between steps, in a plan's cells or in today's departments. */
public final class Traffic {
    private static final String NO_DEPARTMENT = "No department";

    /** An RE, and the pool of machines that carries it. */
    private record Step(Shares pool, String re) {
        Map<Station, Double> shares() {
            return pool.of(re);
        }
    }

    private record Pair<T>(T from, T to) {}

    private interface Pools {
        /** The machines that carry an operation; null for a part that is not made. */
        @Nullable
        Shares of(Part part, String re);
    }

    private final IntFunction<String> titles;
    private final Pools pools;
    private final Map<Integer, List<Station>> stations = new LinkedHashMap<>();
    private final List<Transfer> transfers;

    private Traffic(Plant plant, List<Integer> areas, IntFunction<String> titles, List<Station> machines, Pools pools) {
        this.titles = titles;
        this.pools = pools;
        transfers = transfers(plant.parts());
        areas.forEach(area -> stations.put(area, new ArrayList<>()));
        machines.forEach(this::add);
        transfers.stream()
                .flatMap(transfer -> List.of(transfer.from(), transfer.to()).stream())
                .filter(station -> !station.isMachine())
                .distinct()
                .forEach(this::add);
    }

    /** Whether the plant gives the order of any part's steps. Without that, nothing is known of flow. */
    public static boolean isKnown(Plant plant) {
        return plant.parts().stream().anyMatch(part -> part.route() != null);
    }

    /** The areas are the places of the plan. */
    public static Traffic planned(Judgement judgement) {
        Map<Integer, Shares> pools = new HashMap<>();
        List<Station> machines = new ArrayList<>();
        for (int place : judgement.places()) {
            Shares pool = new Shares(judgement.report(place), name -> new Station(place, name), Station.vacant(place));
            pools.put(place, pool);
            machines.addAll(pool.stations());
        }
        Whereabouts whereabouts = Whereabouts.of(judgement.plan());
        return new Traffic(
                judgement.plant(),
                judgement.places(),
                judgement.plan()::title,
                machines,
                (part, re) -> whereabouts.home(part.name()) < 0
                        ? null
                        : pools.computeIfAbsent(whereabouts.place(part.name(), re), Traffic::withoutMachines));
    }

    /**
     * The areas are the departments, whose owned machines share all the work as one pool. What none of them can do is
     * done outside. Null when no owned machine has a department.
     */
    public static @Nullable Traffic today(Plant plant) {
        Map<String, String> sites = new LinkedHashMap<>();
        List<String> copies = new ArrayList<>();
        for (Resource machine : plant.machines()) {
            if (machine.owned() > 0) {
                sites.put(machine.name(), machine.department());
                copies.addAll(Collections.nCopies(machine.owned(), machine.name()));
            }
        }
        if (sites.values().stream().allMatch(String::isEmpty)) {
            return null;
        }
        List<String> departments = sites.values().stream().distinct().toList();
        Plan oneCell = new Plan(List.of(new Cell(plant.names(Kind.PART), copies, List.of())));
        Plant machinesOnly = plant.withResources(Kind.WORKER, List.of()).withRules(List.of());
        Shares pool = new Shares(
                Judge.judge(machinesOnly, oneCell).report(0),
                name -> new Station(departments.indexOf(sites.get(name)), name),
                Station.vacant(Plan.OUTSIDE));
        return new Traffic(
                plant,
                departments.stream().map(departments::indexOf).toList(),
                area -> area < 0
                        ? oneCell.title(area)
                        : departments.get(area).isEmpty() ? NO_DEPARTMENT : departments.get(area),
                pool.stations(),
                (part, re) -> pool);
    }

    /** In order. {@link Plan#OUTSIDE} is one of them only when batches go there. */
    public List<Integer> areas() {
        return List.copyOf(stations.keySet());
    }

    /** "Cell 2 (Gears)", "Shared area", "Outside" or the name of a department. */
    public String title(int area) {
        return titles.apply(area);
    }

    /** The machine's name, or what stands in for one. */
    public String name(Station station) {
        return station.isMachine() ? station.machine() : station.area() == Plan.OUTSIDE ? "Supplier" : "No machine";
    }

    /** In the plant's order of machines. */
    public List<Station> stations(int area) {
        return List.copyOf(stations.getOrDefault(area, List.of()));
    }

    /** One for each pair of stations that has any. */
    public List<Transfer> transfers() {
        return transfers;
    }

    /** The batches that cross a border between two steps, in each period. */
    public double handOffs() {
        return Figures.exact(transfers.stream()
                        .filter(Transfer::isHandOff)
                        .mapToDouble(Transfer::batches)
                        .sum())
                .doubleValue();
    }

    /** The hand-offs for each ordered pair of areas that has any. Their stations name no machine. */
    public List<Transfer> betweenAreas() {
        return merged(transfers.stream()
                .filter(Transfer::isHandOff)
                .map(each -> new Transfer(
                        Station.vacant(each.from().area()),
                        Station.vacant(each.to().area()),
                        each.batches()))
                .toList());
    }

    /** The transfers of some of the parts alone. */
    public List<Transfer> transfers(List<Part> parts) {
        Map<Pair<Step>, Double> batches = new LinkedHashMap<>();
        for (Part part : parts) {
            List<Step> steps = steps(part);
            double count = part.batches().doubleValue();
            for (int n = 1; n < steps.size(); n++) {
                batches.merge(new Pair<>(steps.get(n - 1), steps.get(n)), count, Double::sum);
            }
        }
        List<Transfer> all = new ArrayList<>();
        batches.forEach((pair, count) ->
                all.addAll(Shares.between(pair.from().shares(), pair.to().shares(), count)));
        return merged(all);
    }

    /** For each of a part's steps, the stations that work on it. Empty for a part that makes no batch here. */
    public List<List<Station>> route(Part part) {
        return steps(part).stream()
                .map(step -> List.copyOf(step.shares().keySet()))
                .toList();
    }

    private List<Step> steps(Part part) {
        List<Step> steps = new ArrayList<>();
        for (String re : Objects.requireNonNullElse(part.route(), List.<String>of())) {
            Shares pool = pools.of(part, re);
            if (pool != null && part.demand().signum() > 0) {
                steps.add(new Step(pool, re));
            }
        }
        return steps;
    }

    private void add(Station station) {
        stations.computeIfAbsent(station.area(), unused -> new ArrayList<>()).add(station);
    }

    private static Shares withoutMachines(int area) {
        return new Shares(new CellReport(List.of(), null), name -> new Station(area, name), Station.vacant(area));
    }

    private static List<Transfer> merged(List<Transfer> transfers) {
        Map<Pair<Station>, Double> sums = new LinkedHashMap<>();
        transfers.forEach(each -> sums.merge(new Pair<>(each.from(), each.to()), each.batches(), Double::sum));
        return sums.entrySet().stream()
                .map(sum -> new Transfer(sum.getKey().from(), sum.getKey().to(), sum.getValue()))
                .toList();
    }
}
