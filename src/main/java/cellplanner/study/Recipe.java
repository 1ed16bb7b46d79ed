package cellplanner.study;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Generator} makes a synthetic plant from. The constructor refuses nonsense with an
 * {@link IllegalArgumentException} whose message is fit to show.
 *
 * @param demand units of each part
 * @param time minutes per unit on each RE that a part needs
 * @param capacity minutes of each resource; null to derive it from the load ratios
 * @param machineLoad all the work as a share of the owned machines' capacity
 * @param workerLoad the same for workers
 * @param extras the optional inputs that the plant uses
 */
public record Recipe(
        Style style,
        Counts counts,
        Range demand,
        Range time,
        @Nullable Range capacity,
        double machineLoad,
        double workerLoad,
        long seed,
        Set<Extra> extras) {
    public enum Style {
        /** Needs and capabilities are 0 or 1 at random, and demands and capacities are uniform. */
        PAPER,
        /** Part families with stray operations, skewed demand and specialised machines. */
        SHOP;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Optional inputs. Trips, training and outside work also set a Horizon of five periods. */
    public enum Extra {
        /** The order of each part's steps, and each machine's length and department. */
        ROUTES,
        SETUPS,
        /** Machines that a worker only tends. */
        ATTENDANCE,
        /** A price for visiting another cell. */
        TRIPS,
        /** One machine in the shared area, with an RE that no other offers. It takes two machines and two REs. */
        SHARED,
        TRAINING,
        /** Outside rates for some REs, and outside prices for some parts. */
        OUTSIDE
    }

    /** The upper limits are those of a workbook. */
    public record Counts(int parts, int machines, int workers, int res, int cells) {
        static final int MOST_PARTS = 10_000;
        static final int MOST_MACHINES = 500;
        static final int MOST_WORKERS = 1_000;
        static final int MOST_RES = 300;
        static final int MOST_CELLS = 50;

        public Counts {
            requireWithin("parts", parts, 1, MOST_PARTS);
            requireWithin("machines", machines, 1, MOST_MACHINES);
            requireWithin("workers", workers, 0, MOST_WORKERS);
            requireWithin("REs", res, 1, MOST_RES);
            requireWithin("cells", cells, 1, Math.min(MOST_CELLS, parts));
        }

        /** Counts in the proportions usual for a style. */
        public static Counts around(Style style, int parts) {
            boolean shop = style == Style.SHOP;
            int machines = shop ? grown(2.4, parts, 0.52, MOST_MACHINES) : grown(1.35, parts, 0.71, MOST_MACHINES);
            int cells = shop ? grown(0.85, parts, 0.34, MOST_CELLS) : grown(0.55, parts, 0.56, MOST_CELLS);
            return new Counts(
                    parts,
                    machines,
                    grown(0.86, machines, 1, MOST_WORKERS),
                    grown(shop ? 2.7 : 3, parts, 0.42, MOST_RES),
                    cells);
        }

        private static int grown(double factor, int base, double power, int most) {
            return (int) Math.max(1, Math.min(most, Math.round(factor * Math.pow(base, power))));
        }

        private static void requireWithin(String what, int count, int least, int most) {
            if (count < least || count > most) {
                throw new IllegalArgumentException(
                        "The number of " + what + " must be from " + least + " to " + most + ", not " + count + ".");
            }
        }
    }

    /** Both ends are allowed. */
    public record Range(double low, double high) {
        public Range {
            if (!(low > 0 && low <= high && high <= 1e12)) {
                throw new IllegalArgumentException(
                        "A range must start above 0, end no lower and stay within 10^12, as in 50..200.");
            }
        }

        /** The value at a share of the way up, to the given decimals where that stays inside the range. */
        BigDecimal at(double share, int decimals) {
            double step = Math.pow(10, decimals);
            double rounded = Math.round((low + share * (high - low)) * step) / step;
            return BigDecimal.valueOf(Math.max(low, Math.min(high, rounded)));
        }
    }

    public Recipe {
        if (!(machineLoad >= 0.01 && machineLoad <= 1 && workerLoad >= 0.01 && workerLoad <= 1)) {
            throw new IllegalArgumentException("A load ratio must be from 0.01 to 1, as in 0.75.");
        }
        extras = Set.copyOf(extras);
    }

    /** A recipe with no extras. To change a recipe, use its {@code with} methods, which keep the rest. */
    public Recipe(
            Style style,
            Counts counts,
            Range demand,
            Range time,
            @Nullable Range capacity,
            double machineLoad,
            double workerLoad,
            long seed) {
        this(style, counts, demand, time, capacity, machineLoad, workerLoad, seed, Set.of());
    }

    /** The usual ranges for a style, at 75% load. */
    public static Recipe of(Style style, Counts counts, long seed) {
        return style == Style.SHOP
                ? new Recipe(style, counts, new Range(20, 4_000), new Range(0.5, 15), null, 0.75, 0.75, seed, Set.of())
                : new Recipe(style, counts, new Range(50, 200), new Range(1, 9), null, 0.75, 0.75, seed, Set.of());
    }

    /** Twelve plants that grow and loosen, between the load ratios of the paper's first and last. */
    public static List<Recipe> paperSeries(long seed) {
        return List.of(
                paper(new Counts(10, 7, 6, 8, 2), 0.941, 0.842, seed),
                paper(new Counts(12, 8, 7, 8, 2), 0.85, 0.8, seed),
                paper(new Counts(15, 9, 8, 8, 3), 0.8, 0.75, seed),
                paper(new Counts(18, 10, 9, 10, 3), 0.75, 0.75, seed),
                paper(new Counts(20, 12, 10, 10, 3), 0.75, 0.7, seed),
                paper(new Counts(24, 12, 11, 10, 3), 0.7, 0.7, seed),
                paper(new Counts(26, 14, 12, 12, 4), 0.65, 0.65, seed),
                paper(new Counts(30, 15, 13, 12, 4), 0.65, 0.65, seed),
                paper(new Counts(34, 16, 14, 12, 4), 0.6, 0.6, seed),
                paper(new Counts(40, 18, 15, 14, 4), 0.55, 0.6, seed),
                paper(new Counts(45, 20, 17, 15, 5), 0.5, 0.55, seed),
                paper(new Counts(50, 22, 18, 16, 5), 0.427, 0.534, seed));
    }

    private static Recipe paper(Counts counts, double machineLoad, double workerLoad, long seed) {
        return of(Style.PAPER, counts, seed * 1_000 + counts.parts()).withLoads(machineLoad, workerLoad);
    }

    public Recipe withLoads(double machines, double workers) {
        return new Recipe(style, counts, demand, time, capacity, machines, workers, seed, extras);
    }

    public Recipe withExtras(Set<Extra> value) {
        return new Recipe(style, counts, demand, time, capacity, machineLoad, workerLoad, seed, value);
    }

    /** With every extra. */
    public Recipe priced() {
        return withExtras(EnumSet.allOf(Extra.class));
    }
}
