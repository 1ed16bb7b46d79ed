package cellplanner.study;

import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Why a plant has no plan, in shop words, and what would give it one.
 *
 * @param reasons whole sentences; never empty
 * @param fixes alternatives, any one of which is enough; empty when none was found in time
 */
public record Diagnosis(List<String> reasons, List<Fix> fixes) {
    private static final Duration ALLOWANCE = Duration.ofSeconds(10);
    private static final int MOST_NAMED = 12;

    public Diagnosis {
        reasons = List.copyOf(reasons);
        fixes = List.copyOf(fixes);
    }

    /**
     * Explains a plant that has been proved infeasible. This searches, mostly for well under a second and for 33 seconds
     * at most. When stopped it returns what it has, which is true but may name more limits than it needs to.
     */
    public static Diagnosis of(Plant plant, BooleanSupplier stop) {
        return of(plant, stop, reasonsAlone -> {});
    }

    /** The same, but it tells of the reasons as soon as they are known, before any fix has been tried. */
    public static Diagnosis of(Plant plant, BooleanSupplier stop, Consumer<Diagnosis> reasonsAlone) {
        PlantLimits limits = new PlantLimits(plant);
        List<SumChecks.Finding> findings = SumChecks.of(plant, limits);
        if (findings.isEmpty()) {
            findings = List.of(conflict(plant, limits.all(), new TrialSearches(ALLOWANCE, stop)));
        }
        List<Limit> suspects = findings.stream()
                .flatMap(finding -> finding.suspects().stream())
                .distinct()
                .sorted(Comparator.comparing(Limit::aspect))
                .toList();
        List<String> reasons =
                findings.stream().map(SumChecks.Finding::sentence).toList();
        reasonsAlone.accept(new Diagnosis(reasons, List.of()));
        List<Fix> fixes = new ArrayList<>(FixFinder.of(plant, suspects, new TrialSearches(ALLOWANCE, stop)));
        fixes.addAll(WaysOut.forNoPlan(plant, suspects, new TrialSearches(ALLOWANCE, stop)));
        return new Diagnosis(reasons, fixes);
    }

    /** Limits that are proved to leave no plan, and of which none can go. Both orders are tried for the shorter list. */
    private static SumChecks.Finding conflict(Plant plant, List<Limit> all, TrialSearches trials) {
        List<Limit> forwards = shrink(plant, all, all, trials);
        List<Limit> backwards = forwards.size() <= 2 ? forwards : reversed(shrink(plant, all, reversed(all), trials));
        List<Limit> conflict = reversed(backwards.size() < forwards.size() ? backwards : forwards);
        List<String> statements = conflict.stream().map(Limit::statement).toList();
        String cells = "With " + Words.count(plant.cells(), "cell");
        List<Limit> unbuyable = conflict.stream()
                .filter(limit -> limit.aspect() == Limit.Aspect.DUPLICATES)
                .toList();
        String sentence;
        if (statements.isEmpty() || statements.size() > MOST_NAMED) {
            sentence = cells
                    + ", no plan keeps all the limits and rules. No short list of them was found to be the cause.";
        } else if (unbuyable.size() == 1 && unbuyable.get(0).owner() instanceof Item item) {
            List<String> causes = conflict.stream()
                    .filter(limit -> !unbuyable.contains(limit))
                    .map(Limit::statement)
                    .toList();
            sentence = cells + ", the plant needs another " + item.name()
                    + (causes.isEmpty() ? "" : " as long as " + Words.list(causes, MOST_NAMED)) + ". But "
                    + unbuyable.get(0).statement() + ".";
        } else if (statements.size() == 1) {
            sentence = cells + ", no plan is possible while " + statements.get(0) + ".";
        } else {
            sentence = cells + ", these cannot " + (statements.size() == 2 ? "both" : "all") + " hold: "
                    + String.join("; ", statements) + ".";
        }
        return new SumChecks.Finding(sentence, conflict);
    }

    private static List<Limit> shrink(Plant plant, List<Limit> all, List<Limit> order, TrialSearches trials) {
        return TrialSearches.shrink(
                order,
                kept -> trials.provedImpossible(Limit.lifted(
                        plant,
                        all.stream().filter(limit -> !kept.contains(limit)).toList())));
    }

    private static List<Limit> reversed(List<Limit> limits) {
        List<Limit> reversed = new ArrayList<>(limits);
        Collections.reverse(reversed);
        return reversed;
    }
}
