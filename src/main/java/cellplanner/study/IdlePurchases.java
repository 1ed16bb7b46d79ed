package cellplanner.study;

import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Repair;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Offers the {@link WaysOut} of a purchase or a hire that has little to do. Every part keeps its cell. */
final class IdlePurchases {
    /** A copy that works less than this share of its hours is nearly idle. So is one whose hours are unlimited. */
    private static final double NEARLY_IDLE = 0.25;

    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.FLOOR);

    private final Judgement judgement;
    private final Plant plant;
    private final BooleanSupplier stop;

    IdlePurchases(Judgement valid, BooleanSupplier stop) {
        this.stop = stop;
        judgement = valid;
        plant = valid.plant();
    }

    /** The dearest first. */
    Stream<Duplicate> all() {
        return judgement.dearestFirst().stream().filter(this::nearlyIdle).distinct();
    }

    boolean nearlyIdle(Duplicate duplicate) {
        return duplicate.cell() != Plan.SHARED
                && duplicate.cost().signum() > 0
                && !duplicate.without().isEmpty()
                && judgement.report(duplicate.cell()).loads().stream()
                        .anyMatch(load ->
                                load.resource().equals(duplicate.resource()) && load.utilisation() < NEARLY_IDLE);
    }

    /** The owned copies go to the shared area, and the work follows them. */
    Optional<Fix> share(Item machine) {
        if (!WaysOut.shareable(plant, machine) || stop.getAsBoolean()) {
            return Optional.empty();
        }
        InputChange change = WaysOut.share(List.of(machine));
        Plant changed = change.apply(plant);
        Plan start = judgement.plan();
        for (int k = 0; k < start.cells().size(); k++) {
            while (start.cell(k).copies(machine) > 0) {
                start = start.without(machine, k, 0);
            }
        }
        for (int copy = 0; copy < Math.max(1, plant.resource(machine).owned()); copy++) {
            start = start.with(machine, Plan.SHARED);
        }
        return Repair.of(changed, start, stop)
                .filter(plan -> plan.away().stream().anyMatch(each -> each.place() == Plan.SHARED))
                .flatMap(plan -> saving(change, plan));
    }

    /** @param without the plan less the purchase */
    Optional<Fix> travel(Plan without) {
        if (!WaysOut.couldTravel(plant) || stop.getAsBoolean()) {
            return Optional.empty();
        }
        return Repair.of(WaysOut.withTokenTrips(plant), without, stop)
                .flatMap(plan -> WaysOut.travel(plant, plan).flatMap(change -> saving(change, plan)));
    }

    private Optional<Fix> saving(InputChange change, Plan plan) {
        Plant changed = change.apply(plant);
        BigDecimal saving = judgement.cost().subtract(Judge.cost(changed, plan));
        if (saving.signum() <= 0 || !Judge.violations(changed, plan).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Fix(
                change.description() + ", to save " + plant.units().money(saving) + breakEven(changed, plan, saving),
                changed,
                plan));
    }

    /** What a trip may cost before the saving is gone, where trips have no price yet. */
    private String breakEven(Plant changed, Plan plan, BigDecimal saving) {
        BigDecimal trips = Judge.travellingBatches(changed, plan)
                .subtract(Judge.travellingBatches(plant, judgement.plan()))
                .multiply(plant.settings().horizon());
        if (trips.signum() <= 0 || plant.parts().stream().anyMatch(part -> plant.tripCost(part) != null)) {
            return "";
        }
        return ". That pays if a trip really costs less than "
                + plant.units().money(saving.divide(trips, THREE_DIGITS));
    }
}
