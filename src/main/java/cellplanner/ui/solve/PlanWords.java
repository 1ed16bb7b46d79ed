package cellplanner.ui.solve;

import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Expense;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the window speaks of plans and searches. It claims no more than has been proved. */
public final class PlanWords {
    private static final String NOTHING_ADDED = "Nothing to buy or hire";
    private static final int NAMES_SHOWN = 5;
    private static final double WIDEST_USEFUL_GAP = 0.5;
    private static final double WORTH_TELLING_SECONDS = 1;

    private PlanWords() {}

    /** "buy" for a machine and "hire" for a worker. */
    public static String verb(Kind kind) {
        return kind == Kind.MACHINE ? "buy" : "hire";
    }

    /** "Buy" or "Hire". */
    public static String action(Kind kind) {
        return kind == Kind.MACHINE ? "Buy" : "Hire";
    }

    /** "Machine Lathe", but "Machine 4" and not "Machine Machine 4". */
    public static String named(Item item) {
        String label = item.kind().label();
        boolean saysSo = item.name().matches("(?is)" + label + "(?!\\p{L}).*");
        return saysSo ? item.name() : label + " " + item.name();
    }

    /** As it reads after "from" or "to": "cell 2 (Gears)", "the shared area" or "a supplier". */
    public static String place(Plan plan, int place) {
        return place == Plan.OUTSIDE ? "a supplier" : plan.mention(place);
    }

    /** The names of one kind, each once: "Lathe", "2 × Grinder". */
    public static List<String> namesWithCounts(List<Item> items, Kind kind) {
        return Words.tally(items.stream()
                .filter(item -> item.kind() == kind)
                .map(Item::name)
                .toList());
    }

    /** "Lathe and 2 × Grinder", for items that stand once for each copy. */
    public static String names(List<Item> items) {
        return Words.list(Words.tally(items.stream().map(Item::name).toList()), NAMES_SHOWN);
    }

    /** The bill in brief: "1 machine to buy, 2 workers to hire, 140 trips". */
    public static String purchases(Judgement judgement) {
        List<String> clauses = Stream.of(Charge.values())
                .filter(charge -> !judgement.bill().lines(charge).isEmpty())
                .map(charge -> amount(charge, judgement.bill().lines(charge))
                        + (charge == Charge.TRIP
                                        && judgement
                                                        .plant()
                                                        .settings()
                                                        .horizon()
                                                        .compareTo(BigDecimal.ONE)
                                                != 0
                                ? " a period"
                                : ""))
                .toList();
        return clauses.isEmpty() ? NOTHING_ADDED : String.join(", ", clauses);
    }

    /** How much some lines of one charge are for: "2 workers to hire", "140 trips". */
    public static String amount(Charge charge, List<BillLine> lines) {
        return switch (charge) {
            case MACHINE -> Kind.MACHINE.count(lines.size()) + " to buy";
            case WORKER -> Kind.WORKER.count(lines.size()) + " to hire";
            case TRAINING -> Words.count(lines.size(), "skill") + " to teach";
            case TRIP ->
                Words.count(
                        lines.stream()
                                .mapToLong(line -> ((Expense.Trips) line.expense())
                                        .batches()
                                        .longValue())
                                .sum(),
                        "trip");
            case OUTSIDE ->
                Words.count(
                                lines.stream()
                                        .mapToLong(line -> ((Expense.OutsideWork) line.expense())
                                                .operations()
                                                .size())
                                        .sum(),
                                "operation")
                        + " outside";
            case BOUGHT_IN -> Kind.PART.count(lines.size()) + " bought in";
        };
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
        return verdict(shown, 0);
    }

    /** The same for a search that has run for some seconds, since an outcome's own clock stands still between plans. */
    public static String verdict(ShownPlan shown, double searched) {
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
        if (outcome == null) {
            return source + ", breaks no rule";
        }
        if (shown.source() != ShownPlan.Source.SAVED) {
            return proof(outcome, searched);
        }
        return outcome.status() == Status.OPTIMAL
                ? "Proven cheapest when it was saved"
                : source + ", " + gap(outcome, 0);
    }

    /** What a search has established. */
    public static String proof(Outcome outcome, Units units) {
        return proof(outcome, 0);
    }

    static String proof(Outcome outcome, double searched) {
        return switch (outcome.status()) {
            case OPTIMAL -> "Proven cheapest";
            case INFEASIBLE -> "No plan is possible";
            case UNKNOWN -> "No plan found";
            case FEASIBLE -> "Best found, " + gap(outcome, searched);
        };
    }

    /** Whether the bound is near enough to the cost to tell the user something. A far one reads as an error. */
    public static boolean boundHelps(Outcome outcome) {
        Double gap = outcome.gap();
        return gap != null && gap <= WIDEST_USEFUL_GAP;
    }

    /** The seconds for which a search has found nothing cheaper. */
    public static double unbeaten(Outcome outcome, double searched) {
        List<Outcome.Improvement> plans = outcome.improvements();
        return plans.isEmpty()
                ? 0
                : Math.max(searched, outcome.seconds())
                        - plans.get(plans.size() - 1).seconds();
    }

    private static String gap(Outcome outcome, double searched) {
        if (boundHelps(outcome)) {
            return "at most " + Words.percentRoundedUp(Objects.requireNonNull(outcome.gap()))
                    + " above the cheapest possible";
        }
        double unbeaten = unbeaten(outcome, searched);
        return unbeaten < WORTH_TELLING_SECONDS
                ? "a cheaper plan may exist"
                : "nothing cheaper in the last " + (int) unbeaten + " s";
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

    /** The headroom of the cell, or the shared area, that has least; null when no capacity limits any. */
    public static @Nullable Headroom tightest(Judgement judgement) {
        return judgement.places().stream()
                .map(place -> judgement.report(place).headroom())
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(Headroom::growth))
                .orElse(null);
    }

    /** "0.4 s" or "12 s". */
    public static String seconds(double seconds) {
        return Words.number(
                        BigDecimal.valueOf(Math.max(0.1, seconds)).setScale(seconds < 10 ? 1 : 0, RoundingMode.HALF_UP))
                + " s";
    }
}
