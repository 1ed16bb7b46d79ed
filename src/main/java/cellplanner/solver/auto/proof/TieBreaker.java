package cellplanner.solver.auto.proof;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.solver.Search;
import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;

/** Has Choco look for the best of the plans that cost no more than the best so far. */
public final class TieBreaker {
    private final Search search;
    private final IndexedPlant problem;
    private final BooleanSupplier stop;

    public TieBreaker(Search search, IndexedPlant problem, BooleanSupplier stop) {
        this.search = search;
        this.problem = problem;
        this.stop = stop;
    }

    /** The one that moves least from the starting plan. */
    public void moveLeast(Assignment home) {
        ToLongFunction<Plan> moves = plan -> Assignment.of(problem, plan).movesFrom(home);
        // Few moves are quick to rule out, and a plan among them is quick to find, so the allowance starts small.
        for (long searched = -1; searched < ofBest(moves) - 1 && !stop.getAsBoolean(); ) {
            searched += 3 + searched / 2;
            ExhaustiveSearch exhaustive = new ExhaustiveSearch(problem);
            PlanModel planModel = exhaustive.place(false);
            lower(exhaustive, planModel, movesFrom(home, exhaustive, planModel), moves, searched);
        }
    }

    /** The one in which fewest batches travel. */
    public void travelLeast() {
        ExhaustiveSearch exhaustive = new ExhaustiveSearch(problem);
        PlanModel planModel = exhaustive.place(true);
        lower(
                exhaustive,
                planModel,
                planModel.routing.travelling,
                plan -> Judge.travellingBatches(problem.plant, plan)
                        .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                        .longValue(),
                Integer.MAX_VALUE);
    }

    private long ofBest(ToLongFunction<Plan> measure) {
        return measure.applyAsLong(Objects.requireNonNull(search.plan()));
    }

    private void lower(
            ExhaustiveSearch exhaustive,
            PlanModel planModel,
            Inequality.Terms terms,
            ToLongFunction<Plan> measure,
            long allowance) {
        long budget = problem.objective.atMost(Objects.requireNonNull(search.cost()));
        long[] least = {ofBest(measure)};
        exhaustive.limitCost(() -> budget);
        terms.literals().forEach(literal -> exhaustive.prefer(Logic.not(literal)));
        exhaustive.limit(terms, () -> Math.min(allowance, least[0] - 1));
        exhaustive.run(
                () -> exhaustive.logic.yes,
                () -> {
                    // The search drops what is needless, which may take moves, so count again on what it kept.
                    search.offer(planModel.plan());
                    least[0] = ofBest(measure);
                    return planModel.decided();
                },
                stop);
    }

    /** {@link Assignment#movesFrom} as a sum of literals. */
    private Inequality.Terms movesFrom(Assignment home, ExhaustiveSearch exhaustive, PlanModel planModel) {
        Inequality.Terms moves = new Inequality.Terms();
        for (int g = 0; g < problem.lots.length; g++) {
            if (home.cellOf[g] != Assignment.NOWHERE) {
                moves.plus(problem.lots[g].parts.length, Logic.not(planModel.lots[home.cellOf[g]][g]));
            }
        }
        long forced = 0;
        for (int p = 0; p < problem.pools.length; p++) {
            for (int j = 0; j < problem.pools[p].count; j++) {
                for (int k = 0; k < problem.places; k++) {
                    int[] counter = planModel.copyModel.copies[p][k][j];
                    int had = home.copies[p][k][j];
                    moves.plus(1, Logic.not(Arrays.copyOf(counter, Math.min(had, counter.length))));
                    forced += Math.max(0, had - counter.length);
                }
                moves.plus(
                        1,
                        Arrays.stream(exhaustive.purchases.copies[p][j])
                                .skip(home.placed(p, j))
                                .toArray());
            }
        }
        return moves.plus(forced, exhaustive.logic.yes);
    }
}
