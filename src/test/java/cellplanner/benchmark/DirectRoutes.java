package cellplanner.benchmark;

import cellplanner.plan.Away;
import cellplanner.plan.Plan;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The side of {@link DirectModel} that gives each part a home and each operation a place, and pays for the trips. */
final class DirectRoutes {
    private final Plant plant;
    private final CpModel model;
    private final List<Integer> places;
    private final BiConsumer<LinearArgument, BigDecimal> payEachPeriod;

    /** By part and place; {@link Plan#OUTSIDE} stands for buying it in. */
    private final Map<String, Map<Integer, BoolVar>> homes = new HashMap<>();

    /** Only the places to which an operation may go. */
    private final Map<Away, BoolVar> done = new LinkedHashMap<>();

    DirectRoutes(
            Plant plant, CpModel model, List<Integer> places, BiConsumer<LinearArgument, BigDecimal> payEachPeriod) {
        this.plant = plant;
        this.model = model;
        this.places = places;
        this.payEachPeriod = payEachPeriod;
        for (Part part : plant.parts()) {
            chooseHome(part);
            part.times().keySet().forEach(re -> choosePlace(part, re));
            List<String> route = part.route() == null ? List.of() : part.route();
            for (int step = 0; step < route.size(); step++) {
                payTrip(part, route.get(step), step == 0 ? null : route.get(step - 1));
            }
            part.times().keySet().stream().filter(re -> !route.contains(re)).forEach(re -> payTrip(part, re, null));
        }
    }

    /** Null for a place that cannot be its home. */
    BoolVar home(Part part, int place) {
        return homes.get(part.name()).get(place);
    }

    /** Null for a place to which it may not go. */
    BoolVar done(Part part, String re, int place) {
        return done.get(new Away(part.name(), re, place));
    }

    List<String> boughtIn(CpSolver solver) {
        return plant.parts().stream()
                .map(Part::name)
                .filter(name -> isHome(solver, name, Plan.OUTSIDE))
                .toList();
    }

    List<Away> away(CpSolver solver) {
        return done.keySet().stream()
                .filter(each -> solver.booleanValue(done.get(each)) && !isHome(solver, each.part(), each.place()))
                .toList();
    }

    private boolean isHome(CpSolver solver, String part, int place) {
        BoolVar home = homes.get(part).get(place);
        return home != null && solver.booleanValue(home);
    }

    private void chooseHome(Part part) {
        Map<Integer, BoolVar> choices = new LinkedHashMap<>();
        for (int k = 0; k < plant.cells(); k++) {
            choices.put(k, model.newBoolVar(""));
        }
        if (part.outsidePrice() != null) {
            choices.put(Plan.OUTSIDE, model.newBoolVar(""));
            payEachPeriod.accept(choices.get(Plan.OUTSIDE), part.demand().multiply(part.outsidePrice()));
        }
        model.addExactlyOne(List.<Literal>copyOf(choices.values()));
        homes.put(part.name(), choices);
    }

    private void choosePlace(Part part, String re) {
        boolean visits = plant.tripCost(part) != null;
        boolean shares = plant.hasSharedArea() && plant.sharedTripCost(part) != null;
        BigDecimal outside = plant.outsideCost(part, re);
        boolean stays = !visits && !shares && outside == null;
        Map<Integer, BoolVar> choices = new LinkedHashMap<>();
        for (int k = 0; k < plant.cells(); k++) {
            choices.put(k, stays ? home(part, k) : model.newBoolVar(""));
            if (!visits && !stays) {
                model.addImplication(choices.get(k), home(part, k));
            }
        }
        if (shares) {
            choices.put(Plan.SHARED, model.newBoolVar(""));
        }
        if (outside != null) {
            choices.put(Plan.OUTSIDE, model.newBoolVar(""));
            payEachPeriod.accept(choices.get(Plan.OUTSIDE), outside);
        }
        choices.forEach((place, chosen) -> done.put(new Away(part.name(), re, place), chosen));
        if (!stays) {
            List<Literal> all = new ArrayList<>(choices.values());
            if (part.outsidePrice() != null) {
                all.add(home(part, Plan.OUTSIDE));
            }
            model.addExactlyOne(all);
        }
    }

    /** A trip is made exactly when the step is in a place that is neither home nor that of the step before. */
    private void payTrip(Part part, String re, String before) {
        for (int place : places) {
            BigDecimal price = place == Plan.SHARED ? plant.sharedTripCost(part) : plant.tripCost(part);
            if (price == null || re.equals(before)) {
                continue;
            }
            List<Literal> conditions = new ArrayList<>(List.of(done(part, re, place)));
            if (place != Plan.SHARED) {
                conditions.add(home(part, place).not());
            }
            if (before != null) {
                conditions.add(done(part, before, place).not());
            }
            BoolVar trip = model.newBoolVar("");
            model.addBoolAnd(conditions).onlyEnforceIf(trip);
            model.addBoolOr(List.of(trip)).onlyEnforceIf(conditions.toArray(Literal[]::new));
            payEachPeriod.accept(trip, price.multiply(part.batches()));
        }
    }
}
