package cellplanner.solver.auto;

import cellplanner.plan.Plan;
import cellplanner.solver.Search;
import cellplanner.solver.auto.local.Annealer;
import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Pool;
import cellplanner.solver.auto.proof.Prover;
import cellplanner.solver.auto.proof.TieBreaker;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the Choco thread does, and how much of its time it leaves to local search. */
final class ProofSchedule {
    /** Sizes of the whole model: up to where it raises bounds, and up to where it can still show that there is no plan. */
    private static final long PROVABLE = 15_000;

    private static final long REFUTABLE = 150_000;

    /** On a model of this size or less, Choco has its largest share of this thread. */
    private static final double SMALL = 1200;

    private static final double MOST_SHARE = 0.65;
    private static final double LEAST_SHARE = 0.2;

    /** Most proofs that come at all come at once, so Choco does not share this long. */
    private static final double HEAD_START_SECONDS = 0.4;

    private static final double RELAXATION_SECONDS = 1;
    private static final double TIE_SECONDS = 0.4;

    private final Search search;
    private final IndexedPlant problem;
    private final Annealer annealer;
    private final long size;
    private final double proofShare;
    private double annealing;

    ProofSchedule(Search search, IndexedPlant problem, Annealer annealer) {
        this.search = search;
        this.problem = problem;
        this.annealer = annealer;
        size = Prover.size(problem);
        proofShare = Math.min(MOST_SHARE, Math.max(LEAST_SHARE, MOST_SHARE * SMALL / size))
                * (search.options().threads() > 1 ? 1 : 0.5);
    }

    void run() {
        // Building a large model would hold up the first plan.
        double patience = size > SMALL ? Math.min(RELAXATION_SECONDS, search.secondsLeft() / 10) : 0;
        annealUntilPlan(patience);
        if (size > PROVABLE) {
            double until = search.seconds() + Math.min(RELAXATION_SECONDS, search.secondsLeft() / 4);
            if (Arrays.stream(problem.pools).mapToLong(Pool::slots).sum() <= REFUTABLE) {
                Prover.relax(search, problem, () -> search.seconds() > until || share());
            }
            annealUntilPlan(3 * patience);
        }
        if (!search.over() && (size <= PROVABLE || (size <= REFUTABLE && search.plan() == null))) {
            Prover.prove(search, problem, () -> share() || (size > PROVABLE && search.plan() != null));
        }
    }

    /** Among the plans as cheap as the proved best, looks briefly for the one that moves least, or else travels least. */
    void breakTies(@Nullable Assignment home) {
        Plan best = search.plan();
        if (best == null
                || (home == null
                        ? best.away().isEmpty()
                        : Assignment.of(problem, best).movesFrom(home) == 0)) {
            return;
        }
        annealer.settle();
        double until = search.seconds() + TIE_SECONDS;
        TieBreaker ties = new TieBreaker(search, problem, () -> search.stopped() || search.seconds() > until);
        if (size <= PROVABLE && home != null) {
            ties.moveLeast(home);
        } else if (size <= PROVABLE) {
            ties.travelLeast();
        }
    }

    /** Called from inside a proof: gives local search its turn, and tells whether the search is over. */
    private boolean share() {
        while (!search.over() && annealing < (1 - proofShare) * (search.seconds() - HEAD_START_SECONDS)) {
            anneal();
        }
        return search.over();
    }

    private void annealUntilPlan(double most) {
        while (search.plan() == null && !search.over() && annealing < most) {
            anneal();
        }
    }

    private void anneal() {
        double before = search.seconds();
        annealer.advance();
        annealing += search.seconds() - before;
    }
}
