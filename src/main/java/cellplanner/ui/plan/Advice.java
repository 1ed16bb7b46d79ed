package cellplanner.ui.plan;

import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.solver.SolveOptions;
import cellplanner.study.Fix;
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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What would save each duplicate of one plan, as far as that has been worked out. */
final class Advice {
    private static final Duration EACH_SEARCH = Duration.ofSeconds(2);
    private static final int MOST_FIXES = 3;

    /** A fix that arranges the cells afresh, and the machines and workers of which its plan adds fewer. */
    private record Rearranged(Fix fix, Set<Item> saved) {}

    /** A fix, and the words that end its sentence. */
    record Way(Fix fix, String outcome) {}

    private final Planner planner;
    private final Lane judging;
    private final Lane searching;
    private final Runnable changed;
    private final Map<Duplicate, List<Fix>> inPlace = new HashMap<>();
    private final List<Rearranged> rearranged = new ArrayList<>();
    private @Nullable Judgement judgement;
    private boolean searched;

    /** @param changed is run whenever more is known */
    Advice(Planner planner, Runnable changed) {
        this.planner = planner;
        this.changed = changed;
        judging = planner.lane("savings");
        searching = planner.lane("rearrangements");
    }

    void startOver(Judgement now) {
        judgement = now;
        inPlace.clear();
        rearranged.clear();
        searched = false;
        searching.cancel();
    }

    /** Finds the fixes that move nothing. Each duplicate takes several judgements from the search's time. */
    void consider(List<Duplicate> duplicates) {
        Judgement now = Objects.requireNonNull(judgement);
        List<Duplicate> wanted = duplicates.stream()
                .filter(duplicate -> now.valid() && !inPlace.containsKey(duplicate))
                .toList();
        judging.start(job -> wanted.stream().takeWhile(next -> !job.cancelled()).forEach(duplicate -> {
            List<Fix> fixes = Savings.of(now, duplicate);
            job.deliver(() -> {
                inPlace.put(duplicate, fixes);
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
                .withTimeLimit(EACH_SEARCH);
        rearranged.clear();
        searching.start(job -> {
            Rearrangements.find(now, options, job::cancelled, fix -> {
                Rearranged found = new Rearranged(fix, saved(now, fix));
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

    List<Way> ways(Duplicate duplicate) {
        List<Way> ways = new ArrayList<>();
        String gone = duplicate.resource().kind() == Kind.WORKER
                ? ", and this hire goes away."
                : ", and this purchase goes away.";
        inPlace.getOrDefault(duplicate, List.of()).forEach(fix -> ways.add(new Way(fix, gone)));
        rearranged.stream()
                .filter(each -> each.saved().contains(duplicate.resource()))
                .map(Rearranged::fix)
                .filter(fix ->
                        ways.stream().noneMatch(known -> known.fix().plant().equals(fix.plant())))
                .limit(MOST_FIXES)
                .forEach(fix -> ways.add(new Way(fix, ".")));
        return ways;
    }

    /** What to say of a duplicate that has no fix; empty for a plan that breaks a rule. */
    String lack() {
        if (judgement == null || !judgement.valid()) {
            return "";
        }
        return searched
                ? "No change that was tried saves this one."
                : planner.searchingProperty().get()
                        ? "More changes will be tried when the search ends."
                        : "Trying changes that might save it…";
    }

    private static Set<Item> saved(Judgement before, Fix fix) {
        List<Item> added = new ArrayList<>(Judge.added(before.plant(), before.plan()));
        Judge.added(fix.plant(), fix.plan()).forEach(added::remove);
        return Set.copyOf(added);
    }
}
