package cellplanner.ui.plan;

import cellplanner.plan.BillLine;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judgement;
import cellplanner.plan.NextBest;
import cellplanner.solver.SolveOptions;
import cellplanner.study.Rearrangements;
import cellplanner.study.Savings;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.solve.Planner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The next best way of each line of one bill, and what would save it, as far as that has been worked out. */
final class BillAdvice {
    private static final int MOST_TO_A_LINE = 5;

    private final Planner planner;
    private final Duration eachSearch;
    private final Lane judging;
    private final Lane searching;
    private final Runnable changed;
    private final Map<BillLine, NextBest> nextBest = new HashMap<>();
    private final List<BillSaving> savings = new ArrayList<>();
    private @Nullable Judgement judgement;
    private boolean considering;
    private boolean watched;
    private boolean searched;

    /** @param changed is run whenever more is known */
    BillAdvice(Planner planner, Duration eachSearch, Runnable changed) {
        this.eachSearch = eachSearch;
        this.planner = planner;
        this.changed = changed;
        judging = planner.lane("savings");
        searching = planner.lane("rearrangements");
    }

    void startOver(Judgement now) {
        judgement = now;
        nextBest.clear();
        savings.clear();
        considering = false;
        searched = false;
        judging.cancel();
        searching.cancel();
    }

    /** Works on the lines in view. Each takes several judgements from the search's time. */
    void consider(List<BillLine> lines) {
        Judgement now = Objects.requireNonNull(judgement);
        List<BillLine> wanted = lines.stream()
                .filter(line -> now.valid() && !nextBest.containsKey(line))
                .toList();
        considering = true;
        searching.cancel();
        judging.start(job -> {
            wanted.stream().takeWhile(next -> !job.cancelled()).forEach(line -> {
                NextBest other = NextBest.of(now, line);
                List<BillSaving> found = Savings.of(now, line).stream()
                        .map(fix -> BillSaving.of(now, fix, line))
                        .toList();
                job.deliver(() -> {
                    nextBest.put(line, other);
                    add(found);
                });
            });
            job.deliver(() -> {
                considering = false;
                search(watched);
            });
        });
    }

    /** Looks for rearrangements while someone is watching: after the quicker advice, and never beside the plan's own search. */
    void search(boolean inView) {
        watched = inView;
        searching.cancel();
        Judgement now = judgement;
        if (now == null
                || searched
                || considering
                || !watched
                || planner.searchingProperty().get()) {
            return;
        }
        SolveOptions options = SolveOptions.defaults()
                .withThreads(planner.settings().optionsFor(now.plant()).threads())
                .withTimeLimit(eachSearch);
        searching.start(job -> {
            Rearrangements.find(now, options, job::cancelled, fix -> {
                BillLine line = Savings.lineOf(now, fix)
                        .orElseGet(() -> now.bill().dearestFirst().get(0));
                BillSaving found = BillSaving.of(now, fix, line);
                job.deliver(() -> add(List.of(found)));
            });
            job.deliver(() -> {
                searched = true;
                changed.run();
            });
        });
    }

    /** Null until it has been worked out, and for a plan that breaks a rule. */
    @Nullable
    NextBest nextBest(BillLine line) {
        return nextBest.get(line);
    }

    List<BillSaving> savings(BillLine line) {
        return savings.stream()
                .filter(each -> each.line().equals(line))
                .limit(MOST_TO_A_LINE)
                .toList();
    }

    /** What else to say of a purchase or a hire; empty for other lines, and for a plan that breaks a rule. */
    String remark(BillLine line) {
        if (judgement == null || !judgement.valid() || !(line.expense() instanceof Duplicate)) {
            return "";
        }
        for (BillSaving each : savings) {
            if (each.others().contains(line)) {
                return "A change under “" + each.line().action() + "” saves this one too.";
            }
        }
        if (!savings(line).isEmpty()) {
            return "";
        }
        if (searched) {
            return "No change to the inputs that was tried saves this one.";
        }
        return planner.searchingProperty().get()
                ? "More changes will be tried when the search ends."
                : "Trying changes that might save it…";
    }

    /** The same change to the inputs is news only where it saves a line that it was not known to save. */
    private void add(List<BillSaving> found) {
        for (BillSaving saving : found) {
            if (savings.stream()
                    .noneMatch(known -> (known.line().equals(saving.line())
                                    || known.others().contains(saving.line()))
                            && known.fix().plant().equals(saving.fix().plant()))) {
                savings.add(saving);
            }
        }
        changed.run();
    }
}
