package cellplanner.solver.auto.model;

import cellplanner.plan.Charge;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the engine minimises: the price of each thing on the bill, over the whole horizon and in whole units of money.
 * Local search and proofs take every price from here. Prices are rounded down where the units cannot be exact.
 */
public final class Objective {
    /** The price of what the plant does not allow. */
    public static final long FORBIDDEN = -1;

    private static final long MOST_UNITS = 1L << 50;

    /** The most that machines and training may cost together. */
    public final long budget;

    /** Whether some price is too small to come to one unit, so that what costs no units may not be free. */
    public final boolean losesPrices;

    private final Plant plant;
    private final Scale money;

    /** @param mostCopies the most copies of one resource that a plan may have */
    public Objective(Plant plant, long mostCopies) {
        this.plant = plant;
        List<BigDecimal> prices = new ArrayList<>();
        for (Kind kind : plant.resourceKinds()) {
            plant.resources(kind).forEach(resource -> prices.add(exact(Charge.of(kind), resource.cost())));
        }
        plant.elements().values().forEach(re -> prices.add(exact(Charge.TRAINING, re.trainingCost())));
        for (Part part : plant.hasAlternatives() ? plant.parts() : List.<Part>of()) {
            prices.add(exact(Charge.TRIP, times(part.batches(), plant.sharedTripCost(part))));
            prices.add(exact(Charge.BOUGHT_IN, times(part.demand(), part.outsidePrice())));
            part.times().keySet().forEach(re -> prices.add(exact(Charge.OUTSIDE, plant.outsideCost(part, re))));
        }
        BigDecimal all = prices.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        money = Scale.fitting(prices, all, Math.min(MOST_UNITS, (1L << 60) / Math.max(1, mostCopies)));
        losesPrices = prices.stream().anyMatch(price -> price.signum() > 0 && price.compareTo(money.unit()) < 0);
        BigDecimal most = plant.settings().budget();
        budget = most == null ? Long.MAX_VALUE : money.down(most.min(money.decimal(Long.MAX_VALUE / 2)));
    }

    public long duplicate(Kind kind, Resource resource) {
        return units(Charge.of(kind), resource.cost());
    }

    public long training(String re) {
        return units(Charge.TRAINING, plant.element(re).trainingCost());
    }

    /** One trip of all the part's batches to another cell. */
    public long visit(Part part) {
        return plant.cells() > 1 ? units(Charge.TRIP, times(part.batches(), plant.tripCost(part))) : FORBIDDEN;
    }

    /** The same to the shared area. */
    public long sharedVisit(Part part) {
        return units(Charge.TRIP, times(part.batches(), plant.sharedTripCost(part)));
    }

    public long outside(Part part, String re) {
        return units(Charge.OUTSIDE, plant.outsideCost(part, re));
    }

    public long boughtIn(Part part) {
        return units(Charge.BOUGHT_IN, times(part.demand(), part.outsidePrice()));
    }

    /** The most units that a plan of this cost, or a cheaper one, comes to. */
    public long atMost(BigDecimal cost) {
        return money.down(cost);
    }

    /** The most units that a cheaper plan comes to. */
    public long below(BigDecimal cost) {
        return money.up(cost) - 1;
    }

    public BigDecimal decimal(long units) {
        return money.decimal(units);
    }

    private long units(Charge charge, @Nullable BigDecimal price) {
        return price == null ? FORBIDDEN : money.down(exact(charge, price));
    }

    private BigDecimal exact(Charge charge, @Nullable BigDecimal price) {
        return price == null ? BigDecimal.ZERO : charge.overHorizon(plant, price);
    }

    private static @Nullable BigDecimal times(BigDecimal count, @Nullable BigDecimal price) {
        return price == null ? null : count.multiply(price);
    }
}
