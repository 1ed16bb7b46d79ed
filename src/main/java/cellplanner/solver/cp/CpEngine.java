package cellplanner.solver.cp;

import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Engine;
import cellplanner.solver.Search;
import cellplanner.solver.linear.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chocosolver.solver.Solver;

/**
 * The paper's constraint programming model on Choco. Under the exact rule it starts from the paper's capacity rows, and
 * builds the model again with a further row whenever the judge finds an overload.
 *
 * @param failLimit the search ends at this many failures, or {@link #NO_FAIL_LIMIT}
 */
public record CpEngine(Branching branching, Symmetry symmetry, long failLimit) implements Engine {
    public static final long NO_FAIL_LIMIT = Long.MAX_VALUE;
    public static final CpEngine DEFAULT = new CpEngine(Branching.DEFAULT, Symmetry.DEFAULT, NO_FAIL_LIMIT);

    /** How the search chooses a variable and a value. */
    public enum Branching {
        /** The variable that has been in most failures for its size, with restarts. */
        DEFAULT,
        /** The variable that the last branch narrowed most, and its value of largest impact. */
        PHASE1,
        /** As phase 1, with ties between values going to the one that has failed least. */
        PHASE2;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How plans that differ only in their numbering are told apart. Cells that a rule names are left alone. */
    public enum Symmetry {
        /** Cells in the order of their heaviest parts, and originals in earlier cells than their duplicates. */
        DEFAULT,
        /** Cells in descending order of their number of parts, then of machines, then of workers. */
        PAPER,
        NONE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Why this engine cannot take a plant, in words for the user; empty when it can. */
    public static Optional<String> whyUnsuitable(Plant plant) {
        List<String> beyond = new ArrayList<>();
        if (plant.parts().stream().anyMatch(part -> plant.tripCost(part) != null)) {
            beyond.add("a Trip cost");
        }
        if (plant.hasSharedArea()) {
            beyond.add("a Shared machine");
        }
        if (!plant.workers().isEmpty()
                && plant.elements().values().stream().anyMatch(re -> re.trainingCost() != null)) {
            beyond.add("a Training cost");
        }
        if (plant.elements().values().stream().anyMatch(re -> re.outsideRate() != null)) {
            beyond.add("an Outside rate");
        }
        if (plant.parts().stream().anyMatch(part -> part.outsidePrice() != null)) {
            beyond.add("an Outside price");
        }
        if (plant.settings().budget() != null) {
            beyond.add("a Budget");
        }
        return beyond.isEmpty()
                ? Optional.empty()
                : Optional.of("The cp engine is the paper's model, and cannot take a plant with "
                        + Words.list(beyond, beyond.size())
                        + ". Use the standard engine (auto) or the integer program (ip).");
    }

    @Override
    public String name() {
        return "cp";
    }

    @Override
    public void run(Search search) {
        whyUnsuitable(search.plant()).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        Rounds rounds = new Rounds(search);
        BranchChooser branches = new BranchChooser(branching, search.options().seed());
        long fails = 0;
        search.recordFails(fails);
        boolean more = true;
        while (more && fails < failLimit && !search.over()) {
            ChocoModel model;
            try {
                model = new ChocoModel(rounds, symmetry, search::stopped);
            } catch (CancellationException stopped) {
                return;
            }
            search.recordModel(model.choco().getNbVars(), model.choco().getNbCstrs());
            branches.steer(model);
            Solver solver = model.choco().getSolver();
            long before = fails;
            solver.addStopCriterion(() -> {
                search.recordFails(before + solver.getFailCount());
                return search.over() || before + solver.getFailCount() >= failLimit;
            });
            more = improve(model, rounds);
            fails += solver.getFailCount();
            search.recordFails(fails);
        }
    }

    /** Takes ever cheaper plans from a model, and returns whether a new model is needed to go on. */
    private static boolean improve(ChocoModel model, Rounds rounds) {
        Solver solver = model.choco().getSolver();
        while (solver.solve()) {
            // Where costs are rounded, Choco's own cut on the objective could skip a plan that is cheaper by a hair.
            if (!rounds.offer(model.plan()) || !model.exactCosts()) {
                return true;
            }
        }
        if (!solver.isStopCriterionMet()) {
            rounds.proveExhausted();
        }
        return false;
    }
}
