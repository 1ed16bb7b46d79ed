package cellplanner.solver.ip;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.Engine;
import cellplanner.solver.Search;
import cellplanner.solver.linear.Placement;
import cellplanner.solver.linear.Prices;
import cellplanner.solver.linear.Rounds;
import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Rows;
import cellplanner.solver.numeric.Scale;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * The paper's integer program with the alternatives to buying, on SCIP, which reports its plan only when it ends or is
 * stopped. One solve finds the cost. Another follows only when rounding let an invalid plan through, or hid a
 * difference in cost. If batches travel, further ones look for the plan of that cost in which the fewest do.
 */
public record IpEngine() implements Engine {
    /** SCIP works to about one part in a million, so it tells whole numbers up to here apart. */
    private static final long MOST_WEIGHT = 100_000;

    /** Why this engine cannot run here, in words for the user. The first call loads the library, which can take a second. */
    public static Optional<String> whyUnavailable() {
        return OrToolsLibrary.FAULT;
    }

    @Override
    public String name() {
        return "ip";
    }

    @Override
    public Duration windDown() {
        return Duration.ofSeconds(3);
    }

    @Override
    public void run(Search search) {
        whyUnavailable().ifPresent(why -> {
            throw new IllegalStateException(why);
        });
        Rounds rounds = new Rounds(search);
        try {
            boolean more = true;
            while (more && !search.over()) {
                more = lowerCost(rounds, search);
            }
            lowerTravel(rounds, search);
        } catch (CancellationException stopped) {
            // The search already holds the best plan.
        }
    }

    /** Returns whether another round could tell more. */
    private static boolean lowerCost(Rounds rounds, Search search) {
        Placement placement = rounds.placement();
        BigDecimal cheaper = rounds.budget();
        List<Row> limits = cheaper == null
                ? List.of()
                : List.of(Prices.of(placement, rounds::price).atMost("cheaper", cheaper));
        try (ScipModel scip = new ScipModel()) {
            build(scip, rounds, search, limits);
            search.recordModel(scip.variables(), scip.constraints());
            Scale money = minimiseCost(scip, rounds);
            ScipModel.Result result = scip.solve(search);
            if (result == ScipModel.Result.INFEASIBLE) {
                rounds.proveExhausted();
            } else if (result != ScipModel.Result.NOTHING) {
                rounds.offer(placement.plan(scip::value));
                rounds.proveBound(money.decimal(scip.bound(result)));
            }
            return result == ScipModel.Result.OPTIMAL;
        }
    }

    /** Offers plans that cost no more than the best one, and in which ever fewer batches travel. */
    private static void lowerTravel(Rounds rounds, Search search) {
        Plan best = search.plan();
        if (best == null) {
            return;
        }
        Placement placement = rounds.placement();
        BigDecimal cost = Judge.cost(search.plant(), best);
        Row noDearer = Prices.of(placement, price -> price.min(cost.add(cost).add(BigDecimal.ONE)))
                .atMost("no_dearer", cost);
        Prices batches = Prices.travelling(placement);
        Scale scale = Row.scale(batches.placed().values(), MOST_WEIGHT);
        BigDecimal travelling = Judge.travellingBatches(search.plant(), best);
        BigDecimal least = BigDecimal.ZERO;
        // Usually there is no such plan, and SCIP sees that far sooner with the cost as its objective.
        for (boolean first = true; travelling.compareTo(least) > 0 && !search.stopped(); first = false) {
            Row fewer = batches.atMost("fewer", travelling.subtract(BigDecimal.ONE));
            try (ScipModel scip = new ScipModel()) {
                build(scip, rounds, search, List.of(noDearer, fewer));
                if (first) {
                    minimiseCost(scip, rounds);
                } else {
                    scip.minimise(new Prices(fewer.relaxed(scale).terms(), BigDecimal.ZERO));
                }
                ScipModel.Result result = scip.solve(search);
                if (result == ScipModel.Result.INFEASIBLE || result == ScipModel.Result.NOTHING) {
                    return;
                }
                Plan plan = placement.plan(scip::value);
                if (rounds.offer(plan)) {
                    travelling = Judge.travellingBatches(search.plant(), plan);
                }
                least = first ? least : scale.decimal(scip.bound(result));
            }
        }
    }

    /** Returns the unit of the objective. */
    private static Scale minimiseCost(ScipModel scip, Rounds rounds) {
        Scale money = rounds.priceScale(MOST_WEIGHT);
        scip.minimise(Prices.of(rounds.placement(), cost -> BigDecimal.valueOf(money.down(rounds.price(cost)))));
        return money;
    }

    /** @param limits further rows, which hold without rounding */
    private static void build(ScipModel scip, Rounds rounds, Search search, List<Row> limits) {
        Consumer<Row> add = row -> {
            if (search.stopped()) {
                throw new CancellationException();
            }
            scip.add(row);
        };
        Consumer<Row> addExactly = row -> DigitRows.split(row).forEach(add);
        Placement placement = rounds.placement();
        placement.all().forEach(scip::variable);
        IntegerProgram.rows(placement, row -> add.accept(row.relaxed(row.scale(MOST_WEIGHT))));
        Scale work = flowScale(placement);
        new Rows(placement, add).flows(seconds -> BigDecimal.valueOf(work.down(seconds)));
        Rows exact = new Rows(placement, addExactly);
        exact.budget();
        exact.cuts(rounds.cuts());
        limits.forEach(addExactly);
    }

    private static Scale flowScale(Placement placement) {
        Plant plant = placement.plant();
        List<BigDecimal> amounts = new ArrayList<>();
        for (Kind kind : plant.resourceKinds()) {
            plant.parts().forEach(part -> part.times().keySet().forEach(re -> amounts.add(plant.work(kind, part, re))));
            plant.resources(kind).forEach(resource -> amounts.add(placement.mostLoad(kind, resource)));
        }
        return Row.scale(amounts, MOST_WEIGHT);
    }
}
