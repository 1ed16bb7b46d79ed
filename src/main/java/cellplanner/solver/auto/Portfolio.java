package cellplanner.solver.auto;

import cellplanner.plan.Plan;
import cellplanner.solver.Engine;
import cellplanner.solver.Search;
import java.util.ArrayList;
import java.util.List;

/**
 * The default engine: local search for good plans, and Choco for proofs, bounds and neighbourhood search. One thread
 * divides its time between the two, and any others only search locally. They share their plans through the search.
 */
public final class Portfolio implements Engine {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public void run(Search search) {
        Problem problem = new Problem(search.plant());
        Plan start = search.options().start();
        Assignment home = start == null ? null : problem.assignment(start);

        List<Thread> threads = new ArrayList<>();
        for (int n = 1; n < search.options().threads(); n++) {
            Annealer annealer = new Annealer(search, problem, home, n);
            threads.add(search.spawn("local-" + n, () -> anneal(search, annealer)));
        }
        Annealer annealer = new Annealer(search, problem, home, 0);
        ExactSearch exact = new ExactSearch(
                search, problem, annealer, new Dice(-search.options().seed()));
        exact.run();
        anneal(search, annealer);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (home != null && !search.stopped()) {
            exact.moveLeast(home);
        }
    }

    private static void anneal(Search search, Annealer annealer) {
        while (!search.over()) {
            annealer.advance();
        }
        annealer.finish();
    }
}
