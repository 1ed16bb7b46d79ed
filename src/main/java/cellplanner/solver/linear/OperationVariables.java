package cellplanner.solver.linear;

import cellplanner.plan.Away;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The variables for where each operation is done, which trips that takes, and which parts are bought in. An operation
 * that cannot leave its home goes by the variables of its part, so a plant with no alternatives has none of these.
 */
final class OperationVariables {
    /**
     * @param name as in "part3_re2"
     * @param homes of its part, by cell
     * @param places those to which it may go: cells, {@link Plan#SHARED} and {@link Plan#OUTSIDE}
     */
    record Operation(String name, Part part, String re, List<Variable> homes, Map<Integer, Variable> places) {
        boolean movable() {
            return !homes.get(0).equals(places.get(0));
        }
    }

    /** A trip that is made when an operation is in a place, unless that is its home or the place of the step before. */
    private record Trip(
            Variable made,
            Operation step,
            int place,
            @Nullable Operation before) {}

    private final Plant plant;
    private final List<Operation> operations = new ArrayList<>();
    private final Map<String, List<Operation>> byRe = new HashMap<>();
    private final Map<String, Variable> boughtIn = new LinkedHashMap<>();
    private final List<Trip> trips = new ArrayList<>();
    private final List<Payment> payments = new ArrayList<>();

    /** @param homes for each part, one variable for each cell */
    OperationVariables(Plant plant, List<List<Variable>> homes) {
        this.plant = plant;
        for (int i = 0; i < homes.size(); i++) {
            Part part = plant.parts().get(i);
            String name = Kind.PART.noun() + (i + 1);
            Map<String, Operation> own = new LinkedHashMap<>();
            for (String re : part.times().keySet()) {
                Operation operation = operation(name + "_re" + (plant.res().indexOf(re) + 1), part, re, homes.get(i));
                own.put(re, operation);
                operations.add(operation);
                byRe.computeIfAbsent(re, first -> new ArrayList<>()).add(operation);
            }
            addTrips(name, part, own);
            BigDecimal price = part.outsidePrice();
            if (price != null) {
                boughtIn.put(part.name(), paid(name + "_bought_in", price.multiply(part.demand())));
            }
        }
    }

    List<Operation> all() {
        return operations;
    }

    List<Operation> on(String re) {
        return byRe.getOrDefault(re, List.of());
    }

    /** Empty when the part cannot be bought in. */
    List<Variable> boughtIn(Part part) {
        Variable bought = boughtIn.get(part.name());
        return bought == null ? List.of() : List.of(bought);
    }

    List<Payment> payments() {
        return payments;
    }

    /** The batches that each trip takes in one period. */
    Map<Variable, BigDecimal> travelling() {
        Map<Variable, BigDecimal> batches = new LinkedHashMap<>();
        trips.forEach(trip -> batches.put(trip.made(), trip.step().part().batches()));
        return batches;
    }

    List<String> boughtIn(Predicate<Variable> chosen) {
        return boughtIn.entrySet().stream()
                .filter(each -> chosen.test(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    List<Away> away(Predicate<Variable> chosen) {
        List<Away> away = new ArrayList<>();
        for (Operation each : operations) {
            each.places().forEach((place, done) -> {
                if (each.movable()
                        && chosen.test(done)
                        && (place < 0 || !chosen.test(each.homes().get(place)))) {
                    away.add(new Away(each.part().name(), each.re(), place));
                }
            });
        }
        return away;
    }

    void rows(Consumer<Row> model) {
        for (Operation each : operations) {
            if (each.movable()) {
                model.accept(new Row("place_" + each.name(), new LinkedHashMap<>(), true, BigDecimal.ONE)
                        .plus(1, each.places().values())
                        .plus(1, boughtIn(each.part())));
                for (int k = 0; k < plant.cells() && plant.tripCost(each.part()) == null; k++) {
                    model.accept(Row.atMost("home_" + each.name() + Placement.suffix(k), 0)
                            .plus(1, done(each, k))
                            .plus(-1, each.homes().get(k)));
                }
            }
        }
        for (Trip trip : trips) {
            Row row = Row.atMost("needs_" + trip.made().name(), 0)
                    .plus(1, done(trip.step(), trip.place()))
                    .plus(-1, trip.made());
            if (trip.place() != Plan.SHARED) {
                row.plus(-1, trip.step().homes().get(trip.place()));
            }
            Operation before = trip.before();
            if (before != null && before.places().containsKey(trip.place())) {
                row.plus(-1, done(before, trip.place()));
            }
            model.accept(row);
        }
    }

    private Operation operation(String name, Part part, String re, List<Variable> homes) {
        boolean shares = plant.sharedTripCost(part) != null
                && plant.machines().stream()
                        .anyMatch(machine -> machine.shared() && machine.res().contains(re));
        BigDecimal outside = plant.outsideCost(part, re);
        boolean movable = shares || outside != null || plant.tripCost(part) != null;
        Map<Integer, Variable> places = new LinkedHashMap<>();
        for (int k = 0; k < plant.cells(); k++) {
            places.put(k, movable ? new Variable(name + Placement.suffix(k), 1) : homes.get(k));
        }
        if (shares) {
            places.put(Plan.SHARED, new Variable(name + Placement.suffix(Plan.SHARED), 1));
        }
        if (outside != null) {
            places.put(Plan.OUTSIDE, paid(name + "_outside", outside));
        }
        return new Operation(name, part, re, homes, places);
    }

    /** An operation whose turn is unknown counts as a further step, with none before it. */
    private void addTrips(String name, Part part, Map<String, Operation> own) {
        List<String> route = Objects.requireNonNullElse(part.route(), List.of());
        List<String> steps = new ArrayList<>(route);
        own.keySet().stream().filter(re -> !route.contains(re)).forEach(steps::add);
        for (int n = 0; n < steps.size(); n++) {
            Operation step = Objects.requireNonNull(own.get(steps.get(n)));
            Operation before = n > 0 && n < route.size() ? own.get(steps.get(n - 1)) : null;
            for (int place : step.places().keySet()) {
                BigDecimal price = place == Plan.SHARED ? plant.sharedTripCost(part) : plant.tripCost(part);
                if (price != null
                        && place != Plan.OUTSIDE
                        && (before == null || !before.re().equals(step.re()))) {
                    String trip = "trip_" + name + "_step" + (n + 1) + Placement.suffix(place);
                    trips.add(new Trip(paid(trip, price.multiply(part.batches())), step, place, before));
                }
            }
        }
    }

    /** A choice that costs something in each period. */
    private Variable paid(String name, BigDecimal price) {
        Variable choice = new Variable(name, 1);
        payments.add(
                new Payment(List.of(choice), 0, price.multiply(plant.settings().horizon()), false));
        return choice;
    }

    private static Variable done(Operation operation, int place) {
        return Objects.requireNonNull(operation.places().get(place));
    }
}
