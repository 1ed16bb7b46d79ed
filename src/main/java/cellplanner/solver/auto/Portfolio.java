package cellplanner.solver.auto;

import cellplanner.plan.Plan;
import cellplanner.solver.Engine;
import cellplanner.solver.Search;
import cellplanner.solver.auto.local.Annealer;
import cellplanner.solver.auto.local.Population;
import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.proof.Prover;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The default engine: local search for good plans, and Choco for proofs and bounds. One thread
 * divides its time between the two, and any others only search locally. They share their plans through the search.
 */
public final class Portfolio implements Engine {
    private final @Nullable Plan hint;

    public Portfolio() {
        this(null);
    }

    /** @param hint a plan near which a good one is likely; unlike a starting plan, nothing counts against leaving it */
    Portfolio(@Nullable Plan hint) {
        this.hint = hint;
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public void run(Search search) {
        IndexedPlant problem = new IndexedPlant(search.plant());
        if (problem.places > Annealer.MOST_PLACES) {
            // More cells than a workbook may have, and than local search can hold.
            Prover.prove(search, problem, search::over);
            return;
        }
        Plan start = search.options().start();
        Assignment home = start == null ? null : Assignment.of(problem, start);
        Assignment near = hint == null ? null : Assignment.of(problem, hint);

        Population population = new Population();
        List<Thread> threads = new ArrayList<>();
        for (int n = 1; n < search.options().threads(); n++) {
            Annealer annealer = new Annealer(search, problem, home, near, population, n);
            threads.add(search.spawn("local-" + n, () -> anneal(search, annealer)));
        }
        Annealer annealer = new Annealer(search, problem, home, near, population, 0);
        ProofSchedule exact = new ProofSchedule(search, problem, annealer);
        exact.run();
        anneal(search, annealer);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!search.stopped()) {
            exact.breakTies(home);
        }
    }

    private static void anneal(Search search, Annealer annealer) {
        while (!search.over()) {
            annealer.advance();
        }
        annealer.finish();
    }
}
