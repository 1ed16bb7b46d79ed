package cellplanner.benchmark;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Everything that the benchmark measures on one plant.
 *
 * @param runs one for each seed
 * @param longRuns empty where the short runs have a proof
 * @param twin a priced plant solved without its prices, or a plain one with a price for trips; {@link Run#NONE} for a
 *     small plant
 */
record Measurement(
        String name,
        int parts,
        boolean priced,
        double bestKnown,
        List<Run> runs,
        List<Run> longRuns,
        Run twin,
        Run cpSat,
        Reactions reactions) {
    /** From this many parts a proof is rare, so costs are compared with other runs. */
    static final int LARGE = 100;

    Measurement {
        List<Run> all =
                Stream.of(runs, longRuns, List.of(cpSat)).flatMap(List::stream).toList();
        if (all.stream().anyMatch(one -> all.stream().anyMatch(other -> one.cost() < other.bound() - 1e-6))) {
            throw new IllegalStateException(name + ": the plan of one run is below the bound of another");
        }
    }

    /** The mean over the seeds. */
    double cost() {
        return mean(runs, Run::cost);
    }

    double longCost() {
        return mean(longRuns, Run::cost);
    }

    /** The cost with prices, as a share of the cost without them. */
    double pricedShare() {
        return priced ? cost() / twin.cost() : twin.cost() / cost();
    }

    /** How far the dearest seed is above the cheapest. */
    double spread() {
        double least = -worst(run -> -run.cost());
        return worst(Run::cost) == least ? 0 : worst(Run::cost) / least - 1;
    }

    double worst(ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).max().orElseThrow();
    }

    static double mean(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }
}
