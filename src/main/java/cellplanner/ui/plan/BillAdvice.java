package cellplanner.ui.plan;

import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.NextBest;
import cellplanner.plant.Item;
import cellplanner.solver.SolveOptions;
import cellplanner.study.Fix;
import cellplanner.study.Rearrangements;
import cellplanner.study.Savings;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Planner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The next best way of each line of one bill, and what would save it, as far as that has been worked out. */
final class BillAdvice {
    private static final int MOST_REARRANGEMENTS = 3;

    /** A fix, and the words that end its sentence. */
    record Way(Fix fix, String outcome) {}

    /**
     * A fix that arranges the cells afresh. It stands under one line only, or its saving would seem to count twice.
     *
     * @param lost the duplicates that its plan does without
     */
    private record Rearranged(Way way, BillLine line, List<Item> lost) {
        static Rearranged of(Judgement before, Fix fix) {
            PlanChange change = PlanChange.between(before, Judge.judge(fix.plant(), fix.plan()));
            List<BillLine> dearestFirst = before.bill().dearestFirst();
            BillLine line = dearestFirst.stream()
                    .filter(each -> isOneOf(each, change.lost()))
                    .findFirst()
                    .orElse(dearestFirst.get(0));
            String outcome = "."
                    + (change.lost().size() > 1 ? " That saves " + PlanWords.names(change.lost()) + "." : "")
                    + (change.gained().isEmpty() ? "" : " " + PlanWords.shopping(change.gained()) + " instead.");
            return new Rearranged(new Way(fix, outcome), line, change.lost());
        }
    }

    private final Planner planner;
    private final Duration eachSearch;
    private final Lane judging;
    private final Lane searching;
    private final Runnable changed;
    private final Map<BillLine, List<Fix>> inPlace = new HashMap<>();
    private final Map<BillLine, NextBest> nextBest = new HashMap<>();
    private final List<Rearranged> rearranged = new ArrayList<>();
    private @Nullable Judgement judgement;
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
        inPlace.clear();
        nextBest.clear();
        rearranged.clear();
        searched = false;
        judging.cancel();
        searching.cancel();
    }

    /** Works on the lines in view. Each takes several judgements from the search's time. */
    void consider(List<BillLine> lines) {
        Judgement now = Objects.requireNonNull(judgement);
        List<BillLine> wanted = lines.stream()
                .filter(line -> now.valid() && !inPlace.containsKey(line))
                .toList();
        judging.start(job -> wanted.stream().takeWhile(next -> !job.cancelled()).forEach(line -> {
            NextBest other = NextBest.of(now, line);
            List<Fix> fixes = line.expense() instanceof Duplicate duplicate && duplicate.cell() >= 0
                    ? Savings.of(now, duplicate)
                    : List.of();
            job.deliver(() -> {
                nextBest.put(line, other);
                inPlace.put(line, fixes);
                changed.run();
            });
        }));
    }

    /** Looks for rearrangements while someone is watching, and never beside the search for the plan itself. */
    void search(boolean watched) {
        searching.cancel();
        Judgement now = judgement;
        if (now == null || searched || !watched || planner.searchingProperty().get()) {
            return;
        }
        SolveOptions options = SolveOptions.defaults()
                .withThreads(planner.settings().optionsFor(now.plant()).threads())
                .withTimeLimit(eachSearch);
        rearranged.clear();
        searching.start(job -> {
            Rearrangements.find(now, options, job::cancelled, fix -> {
                Rearranged found = Rearranged.of(now, fix);
                job.deliver(() -> {
                    rearranged.add(found);
                    changed.run();
                });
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

    List<Way> ways(BillLine line) {
        List<Fix> simple = inPlace.getOrDefault(line, List.of());
        String gone = line.charge() == Charge.WORKER ? ", and this hire goes away." : ", and this purchase goes away.";
        return Stream.concat(
                        simple.stream().map(fix -> new Way(fix, gone)),
                        rearranged.stream()
                                .filter(each -> each.line().equals(line))
                                .map(Rearranged::way)
                                .filter(way -> simple.stream()
                                        .noneMatch(known ->
                                                known.plant().equals(way.fix().plant())))
                                .limit(MOST_REARRANGEMENTS))
                .toList();
    }

    /** What to say of a duplicate that has no fix of its own; empty for other lines, and for a plan that breaks a rule. */
    String lack(BillLine line) {
        if (judgement == null
                || !judgement.valid()
                || !(line.expense() instanceof Duplicate)
                || !ways(line).isEmpty()) {
            return "";
        }
        for (Rearranged each : rearranged) {
            if (isOneOf(line, each.lost())) {
                return "See the change under “" + each.line().action() + "”.";
            }
        }
        if (searched) {
            return "No change that was tried saves this one.";
        }
        return planner.searchingProperty().get()
                ? "More changes will be tried when the search ends."
                : "Trying changes that might save it…";
    }

    private static boolean isOneOf(BillLine line, List<Item> items) {
        return line.expense() instanceof Duplicate duplicate && items.contains(duplicate.resource());
    }
}
