package cellplanner.ui.solve;

import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the window speaks of plans and searches. It claims no more than has been proved. */
public final class PlanWords {
    private static final String NOTHING_ADDED = "Nothing to buy or hire";
    private static final double WIDEST_USEFUL_GAP = 1;

    private PlanWords() {}

    /** "buy" for a machine and "hire" for a worker. */
    public static String verb(Kind kind) {
        return kind == Kind.MACHINE ? "buy" : "hire";
    }

    /** "Buy" or "Hire". */
    public static String action(Kind kind) {
        return kind == Kind.MACHINE ? "Buy" : "Hire";
    }

    /** The names of one kind, each once: "Lathe", "2 × Grinder". */
    public static List<String> namesWithCounts(List<Item> items, Kind kind) {
        return Words.tally(items.stream()
                .filter(item -> item.kind() == kind)
                .map(Item::name)
                .toList());
    }

    /** "1 machine to buy, 2 workers to hire". */
    public static String purchases(Judgement judgement) {
        List<String> clauses = new ArrayList<>();
        for (Kind kind : Kind.resources()) {
            long count = judgement.duplicates().stream()
                    .filter(duplicate -> duplicate.resource().kind() == kind)
                    .count();
            if (count > 0) {
                clauses.add(kind.count(count) + " to " + verb(kind));
            }
        }
        return clauses.isEmpty() ? NOTHING_ADDED : String.join(", ", clauses);
    }

    /** "Buy Lathe and 2 × Grinder · Hire Setter A", for items that stand once for each copy. */
    public static String shopping(List<Item> added) {
        List<String> clauses = new ArrayList<>();
        for (Kind kind : Kind.resources()) {
            List<String> names = namesWithCounts(added, kind);
            if (!names.isEmpty()) {
                clauses.add(action(kind) + " " + Words.list(names, names.size()));
            }
        }
        return clauses.isEmpty() ? NOTHING_ADDED : String.join(" · ", clauses);
    }

    /** How good the plan on screen is known to be. */
    public static String verdict(ShownPlan shown) {
        String source = switch (shown.source()) {
            case SEARCH -> "Best found";
            case CLOSEST -> "Closest attempt";
            case SAVED -> "Saved plan";
            case SUGGESTED -> "Suggested plan";
            case HAND -> "Your arrangement";
        };
        Judgement judgement = shown.judgement();
        if (!judgement.valid()) {
            return source + ", breaks " + Words.count(judgement.violations().size(), "rule");
        }
        Outcome outcome = shown.outcome();
        return outcome == null
                ? source + ", breaks no rule"
                : proof(outcome, judgement.plant().units());
    }

    /** What a search has established. */
    public static String proof(Outcome outcome, Units units) {
        return switch (outcome.status()) {
            case OPTIMAL -> "Proven cheapest";
            case INFEASIBLE -> "No plan is possible";
            case UNKNOWN -> "No plan found";
            case FEASIBLE -> "Best found, " + gap(outcome, units);
        };
    }

    private static String gap(Outcome outcome, Units units) {
        Double gap = outcome.gap();
        if (gap == null) {
            return "a cheaper plan may exist";
        }
        if (gap > WIDEST_USEFUL_GAP) {
            return "no plan costs less than " + units.money(outcome.bound());
        }
        return "at most " + Words.percentRoundedUp(gap) + " above the cheapest possible";
    }

    /** "Demand can grow 18%". */
    public static String headroom(@Nullable Headroom headroom) {
        if (headroom == null) {
            return "No capacity limit";
        }
        if (headroom.growth() < 0) {
            return "Overloaded";
        }
        double growth = headroom.safeGrowth();
        return growth == 0 ? "Full: under 1% to spare" : "Demand can grow " + Words.percent(growth);
    }

    /** "0.4 s" or "12 s". */
    public static String seconds(double seconds) {
        return Words.number(
                        BigDecimal.valueOf(Math.max(0.1, seconds)).setScale(seconds < 10 ? 1 : 0, RoundingMode.HALF_UP))
                + " s";
    }
}
