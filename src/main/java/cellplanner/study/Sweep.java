package cellplanner.study;

import static cellplanner.study.Recipe.Counts.MOST_CELLS;

import cellplanner.plant.Item;
import cellplanner.plant.Plant;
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
import org.jspecify.annotations.Nullable;

/** One plant at several values of one input. The factories throw {@link IllegalArgumentException} with a message fit to show. */
public final class Sweep {
    static final int MOST_POINTS = 100;

    /**
     * The plant at one value.
     *
     * @param value cells, percent of demand, or capacity in the plant's capacity unit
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
    }

    /** Which way along the values every valid plan stays valid. */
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
        return cells(plant, counts, Change::cells);
    }

    /** Over numbers of cells, with the size limits in proportion: half as many cells may be twice as large. */
    public static Sweep resizedCells(Plant plant, List<BigDecimal> counts) {
        return cells(plant, counts, Change::resizedCells);
    }

    private static Sweep cells(Plant plant, List<BigDecimal> counts, IntFunction<Change> change) {
        int named = Change.fewestCells(plant);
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
                seconds.andThen(capacity -> Change.resource(resource, old -> old.withCapacity(capacity))
                        .apply(plant)));
    }

    /** Reads "Cells=2..6", "Demand=80%..140%:10%" or "Capacity of Grinder=1500,1760,3520". */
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
