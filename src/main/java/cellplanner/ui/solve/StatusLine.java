package cellplanner.ui.solve;

import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;

/** What the status bar says about the plan. */
public final class StatusLine {
    private StatusLine() {}

    public static StringBinding of(Planner planner) {
        return Bindings.createStringBinding(
                () -> text(planner),
                planner.plantProperty(),
                planner.shownProperty(),
                planner.progressProperty(),
                planner.searchingProperty(),
                planner.outOfDateProperty());
    }

    private static String text(Planner planner) {
        Progress progress = planner.progressProperty().get();
        ShownPlan shown = planner.shownProperty().get();
        boolean searching = planner.searchingProperty().get();
        if (progress != null) {
            return searching && !progress.running()
                    ? "No plan is possible · Looking for reasons and fixes"
                    : text(progress);
        }
        if (searching) {
            return "Solving";
        }
        if (planner.outOfDateProperty().get()) {
            return "Out of date · " + (planner.plant() == null ? "Fix the problems to solve again" : "Press Solve");
        }
        return shown == null ? "Not solved yet" : PlanWords.verdict(shown);
    }

    private static String text(Progress progress) {
        Outcome outcome = progress.outcome();
        String proof = PlanWords.proof(outcome, progress.seconds());
        String seconds = PlanWords.seconds(progress.seconds());
        int improvements = outcome.improvements().size() - 1;
        String found = improvements > 0 ? " · " + Words.count(improvements, "improvement") : "";
        return switch (progress.phase()) {
            case RUNNING ->
                "Solving · " + (int) progress.seconds() + " s" + found + " · "
                        + (outcome.plan() == null ? "Looking for a first plan" : proof);
            case STOPPED -> "Stopped after " + seconds + found + " · " + proof;
            case FINISHED -> "Finished in " + seconds + found + " · " + proof;
        };
    }
}
