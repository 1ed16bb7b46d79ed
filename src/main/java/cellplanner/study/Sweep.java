package cellplanner.study;

import static cellplanner.study.Recipe.Counts.MOST_CELLS;

import cellplanner.flow.MadeAtHome;
import cellplanner.plan.Charge;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One plant at several values of one input. The factories throw {@link IllegalArgumentException} with a message fit to show. */
public final class Sweep {
    static final int MOST_POINTS = 100;
    private static final String NO_TRIPS = "No trips";

    /**
     * The plant at one value.
     *
     * @param value cells, percent of demand, capacity in the plant's capacity unit, or money
     * @param label the value with its unit
     * @param outcome null until something is known
     * @param reasons why there is no plan, where sums alone show it
     */
    public record Point(
            BigDecimal value,
            String label,
            Plant plant,
            @Nullable Outcome outcome,
            List<String> reasons) {
        public Point {
            reasons = List.copyOf(reasons);
        }

        /** Whether it ends a sweep of Trip cost with cells that no part leaves for another. Its value only puts it last. */
        public boolean withoutTrips() {
            return label.equals(NO_TRIPS);
        }

        /** What the plan spends on machines, hires and training, over the horizon; null with no plan. */
        public @Nullable BigDecimal spent() {
            return cost(Charge::equips);
        }

        /** The part of that which counts against a budget. */
        public @Nullable BigDecimal paidOnce() {
            return cost(Charge::paidOnce);
        }

        /** The share of the machine hours that are worked in their part's own cell; null with no plan. */
        public @Nullable Double madeAtHome() {
            Plan plan = plan();
            return plan == null ? null : MadeAtHome.of(plant, plan).hours();
        }

        /** The share of the parts that never leave their cell, which varies more where short operations travel. */
        public @Nullable Double partsMadeAtHome() {
            Plan plan = plan();
            return plan == null ? null : MadeAtHome.of(plant, plan).parts();
        }

        /** The size limits that it was solved with: "2 to 8 parts, 1 or more machines and 3 workers per cell". */
        public String limits() {
            List<String> each = plant.kinds().stream()
                    .map(kind -> limit(kind, plant.settings().size(kind)))
                    .toList();
            return Words.list(each, each.size()) + " per cell";
        }

        private static String limit(Kind kind, Size size) {
            if (size.max() == Size.NO_LIMIT) {
                return size.min() + " or more " + kind.noun() + "s";
            }
            return (size.min() == size.max() ? "" : size.min() + " to ") + kind.count(size.max());
        }

        private @Nullable BigDecimal cost(Predicate<Charge> counted) {
            Plan plan = plan();
            return plan == null ? null : Judge.cost(plant, plan, counted);
        }

        private @Nullable Plan plan() {
            return outcome == null ? null : outcome.plan();
        }
    }

    /** Which way along the values every valid plan stays valid, and costs no more. */
    enum Looser {
        UPWARDS,
        DOWNWARDS,
        NEITHER
    }

    private final String title;
    private final Looser looser;
    private final List<Point> points;

    private Sweep(
            String title,
            Looser looser,
            Collection<BigDecimal> values,
            Function<BigDecimal, String> label,
            Function<BigDecimal, Plant> plant) {
        if (values.isEmpty() || values.size() > MOST_POINTS) {
            throw new IllegalArgumentException(
                    "A sweep takes from 1 to " + MOST_POINTS + " values. Change the range or the step.");
        }
        if (values.stream().anyMatch(value -> value.signum() < 0)) {
            throw new IllegalArgumentException(title + " cannot be negative.");
        }
        this.title = title;
        this.looser = looser;
        points = new TreeSet<>(values)
                .stream()
                        .map(value -> new Point(value, label.apply(value), plant.apply(value), null, List.of()))
                        .toList();
    }

    /** Over numbers of cells, with the size limits as they are. */
    public static Sweep cells(Plant plant, List<BigDecimal> counts) {
        return cells(plant, counts, InputChange::cells);
    }

    /** Over numbers of cells, with the size limits in proportion: half as many cells may be twice as large. */
    public static Sweep resizedCells(Plant plant, List<BigDecimal> counts) {
        return cells(plant, counts, InputChange::resizedCells);
    }

    private static Sweep cells(Plant plant, List<BigDecimal> counts, IntFunction<InputChange> change) {
        int named = InputChange.fewestCells(plant);
        for (BigDecimal count : counts) {
            if (count.stripTrailingZeros().scale() > 0
                    || count.signum() <= 0
                    || count.compareTo(BigDecimal.valueOf(MOST_CELLS)) > 0) {
                throw new IllegalArgumentException("Cells must be a whole number from 1 to " + MOST_CELLS + ", not "
                        + count.toPlainString() + ".");
            }
            if (count.intValue() < named) {
                throw new IllegalArgumentException(
                        "A rule names cell " + named + ". Start the sweep at " + named + " cells, or remove the rule.");
            }
        }
        return new Sweep(
                "Cells",
                Looser.NEITHER,
                counts,
                count -> Words.count(count.intValue(), "cell"),
                count -> change.apply(count.intValue()).apply(plant));
    }

    /** Over percentages of every demand, where 100 is today. */
    public static Sweep demand(Plant plant, List<BigDecimal> percents) {
        return new Sweep(
                "Demand",
                Looser.DOWNWARDS,
                percents,
                percent -> Words.number(percent) + "%",
                percent -> plant.withParts(plant.parts().stream()
                        .map(part ->
                                part.withDemand(part.demand().multiply(percent).movePointLeft(2)))
                        .toList()));
    }

    /** Over amounts in the capacity unit of the plant. */
    public static Sweep capacity(Plant plant, Item resource, List<BigDecimal> amounts) {
        Function<BigDecimal, BigDecimal> seconds = plant.units().capacity()::toSeconds;
        return new Sweep(
                "Capacity of " + resource.name(),
                Looser.UPWARDS,
                amounts,
                seconds.andThen(plant.units()::work),
                seconds.andThen(capacity -> InputChange.resource(resource, old -> old.withCapacity(capacity))
                        .apply(plant)));
    }

    /** Over the setting Trip cost. Parts with a price of their own keep it. */
    public static Sweep tripCost(Plant plant, List<BigDecimal> prices) {
        return tripCost(plant, prices, false);
    }

    /** With {@code thenNoTrips} it ends with a point where no part has a price, and so none visits another cell */
    public static Sweep tripCost(Plant plant, List<BigDecimal> prices, boolean thenNoTrips) {
        BigDecimal highest = prices.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
        BigDecimal beyond = highest.signum() == 0 ? BigDecimal.ONE : highest.add(highest);
        Plant independent = plant.withSettings(plant.settings().withTripCost(null))
                .withParts(plant.parts().stream()
                        .map(part -> part.withTrips(null, part.neverTravels()))
                        .toList());
        return new Sweep(
                "Trip cost",
                Looser.DOWNWARDS,
                thenNoTrips ? Stream.concat(prices.stream(), Stream.of(beyond)).toList() : prices,
                price -> price.compareTo(beyond) == 0 ? NO_TRIPS : plant.units().money(price),
                price -> price.compareTo(beyond) == 0
                        ? independent
                        : plant.withSettings(plant.settings().withTripCost(price)));
    }

    /** Over the most that may be paid once. */
    public static Sweep budget(Plant plant, List<BigDecimal> amounts) {
        return new Sweep(
                "Budget",
                Looser.UPWARDS,
                amounts,
                plant.units()::money,
                amount -> plant.withSettings(plant.settings().withBudget(amount)));
    }

    /** Prices that run from free trips to trips that hardly pay, for a user who has none in mind. */
    public static List<BigDecimal> usualTripCosts(Plant plant) {
        return UsualValues.tripCosts(plant);
    }

    /** Even steps from nothing to at least what the plan, if there is one, pays once. */
    public static List<BigDecimal> usualBudgets(Plant plant, @Nullable Plan plan) {
        return UsualValues.budgets(plant, plan);
    }

    /**
     * Reads "Cells=2..6", "Demand=80%..140%:10%", "Capacity of Grinder=1500,1760,3520", "Trip cost=0,10,never" or
     * "Budget=0..80000". "Trip cost" alone takes the usual prices, and ends with no trips.
     */
    public static Sweep parse(Plant plant, String text) {
        return SweepText.parse(plant, text);
    }

    /** The values from one to the other, in steps; the last may fall short of the end. */
    public static List<BigDecimal> range(BigDecimal from, BigDecimal to, BigDecimal step) {
        return SweepText.range(from, to, step);
    }

    /** What is varied: "Demand". */
    public String title() {
        return title;
    }

    /** In ascending order, with no outcomes yet. */
    public List<Point> points() {
        return points;
    }

    /**
     * Solves every point, and returns them all. What one point finds or proves is passed on to the others, so more
     * capacity or less demand never costs more.
     *
     * @param options with the time limit for each point
     * @param progress gets all the points whenever one has changed, on the calling thread
     */
    public List<Point> run(SolveOptions options, BooleanSupplier stop, Consumer<List<Point>> progress) {
        return new SweepRun(points, looser).run(options, stop, progress);
    }
}
