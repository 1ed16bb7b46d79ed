package cellplanner.solver.ip;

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
 * The paper's integer program on SCIP, which reports its plan only when it ends or is stopped. One solve is the rule.
 * Another follows only when rounding let an invalid plan through, or hid a difference in cost.
 */
public record IpEngine() implements Engine {
    /** SCIP works to about one part in a million, so it tells whole numbers up to here apart. */
    private static final long MOST_WEIGHT = 100_000;

    /** Why this engine cannot run here, in words for the user. The first call takes about a second to load the library. */
    public static Optional<String> whyUnavailable() {
        return Scip.whyUnavailable();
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
        boolean more = true;
        while (more && !search.over()) {
            try (Scip scip = new Scip()) {
                build(scip, rounds, search);
                more = solve(scip, rounds, search);
            } catch (CancellationException stopped) {
                return;
            }
        }
    }

    private static void build(Scip scip, Rounds rounds, Search search) {
        Consumer<Row> add = row -> {
            if (search.stopped()) {
                throw new CancellationException();
            }
            scip.add(row);
        };
        Consumer<Row> addExactly = row -> Digits.split(row).forEach(add);
        Placement placement = rounds.placement();
        placement.all().forEach(scip::variable);
        IntegerProgram.paperRows(placement, row -> add.accept(row.relaxed(row.scale(MOST_WEIGHT))));
        Scale work = flowScale(placement);
        IntegerProgram.flowRows(placement, seconds -> BigDecimal.valueOf(work.down(seconds)), add);
        new Rows(placement, addExactly).cuts(rounds.cuts());
        BigDecimal budget = rounds.budget();
        if (budget != null) {
            Prices prices = Prices.of(placement, rounds::price);
            addExactly.accept(new Row("budget", prices.placed(), false, budget.add(prices.owned())));
        }
    }

    /** Returns whether another round could tell more. */
    private static boolean solve(Scip scip, Rounds rounds, Search search) {
        Scale money = rounds.priceScale(MOST_WEIGHT);
        scip.minimise(Prices.of(rounds.placement(), cost -> BigDecimal.valueOf(money.down(rounds.price(cost)))));
        Scip.Result result = scip.solve(search);
        if (result == Scip.Result.INFEASIBLE) {
            rounds.proveExhausted();
        } else if (result != Scip.Result.NOTHING) {
            rounds.offer(rounds.placement().plan(scip::value));
            rounds.proveBound(money.decimal(scip.bound(result)));
        }
        return result == Scip.Result.OPTIMAL;
    }

    private static Scale flowScale(Placement placement) {
        Plant plant = placement.plant();
        List<BigDecimal> amounts = new ArrayList<>();
        plant.parts().forEach(part -> part.times().keySet().forEach(re -> amounts.add(part.work(re))));
        for (Kind kind : plant.resourceKinds()) {
            plant.resources(kind)
                    .forEach(resource -> amounts.add(placement.capacity(resource, placement.work(resource.res()))));
        }
        return Row.scale(amounts, MOST_WEIGHT);
    }
}
