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
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Planner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What would save each duplicate of one plan, as far as that has been worked out. */
final class Advice {

    private static final int MOST_FIXES = 3;

    /**
     * A fix that arranges the cells afresh.
     *
     * @param lost the duplicates that its plan does without, dearest first
     * @param gained those that it adds in their place
     */
    private record Rearranged(Fix fix, List<Item> lost, List<Item> gained) {
        static Rearranged of(Judgement before, Fix fix) {
            PlanChange change = PlanChange.between(before, Judge.judge(fix.plant(), fix.plan()));
            Comparator<Item> byCost =
                    Comparator.comparing(item -> before.plant().resource(item).cost());
            return new Rearranged(
                    fix, change.lost().stream().sorted(byCost.reversed()).toList(), change.gained());
        }

        /** One hire in place of another is no saving, unless it is the heart of the fix. */
        boolean saves(Item item) {
            return lost.indexOf(item) == 0
                    || (lost.contains(item)
                            && ofKind(lost, item).size() > ofKind(gained, item).size());
        }

        Way way(Item item) {
            List<Item> instead = ofKind(gained, item);
            return new Way(fix, instead.isEmpty() ? "." : ". " + PlanWords.shopping(instead) + " instead.");
        }

        private static List<Item> ofKind(List<Item> items, Item like) {
            return items.stream().filter(item -> item.kind() == like.kind()).toList();
        }
    }

    /** A fix, and the words that end its sentence. */
    record Way(Fix fix, String outcome) {}

    private final Planner planner;
    private final Duration eachSearch;
    private final Lane judging;
    private final Lane searching;
    private final Runnable changed;
    private final Map<Duplicate, List<Fix>> inPlace = new HashMap<>();
    private final List<Rearranged> rearranged = new ArrayList<>();
    private @Nullable Judgement judgement;
    private boolean searched;

    /** @param changed is run whenever more is known */
    Advice(Planner planner, Duration eachSearch, Runnable changed) {
        this.eachSearch = eachSearch;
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

    List<Way> ways(Duplicate duplicate) {
        List<Way> ways = new ArrayList<>();
        String gone = duplicate.resource().kind() == Kind.WORKER
                ? ", and this hire goes away."
                : ", and this purchase goes away.";
        inPlace.getOrDefault(duplicate, List.of()).forEach(fix -> ways.add(new Way(fix, gone)));
        rearranged.stream()
                .filter(each -> each.saves(duplicate.resource()))
                .map(each -> each.way(duplicate.resource()))
                .filter(way -> ways.stream()
                        .noneMatch(known -> known.fix().plant().equals(way.fix().plant())))
                .limit(MOST_FIXES)
                .toList()
                .forEach(ways::add);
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
}
