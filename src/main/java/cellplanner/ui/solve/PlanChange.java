package cellplanner.ui.solve;

import cellplanner.plan.Cell;
import cellplanner.plan.Judgement;
import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * What an engineer would want to know of the difference between two plans.
 *
 * @param gained duplicates that only the later plan needs, one entry for each copy
 * @param lost duplicates that only the earlier plan needs
 * @param moves items that are in both plans and changed their place
 * @param plan the later plan, which has the names of the cells
 */
public record PlanChange(
        Units units,
        BigDecimal cost,
        List<Item> gained,
        List<Item> lost,
        List<Move> moves,
        WorkChange work,
        Plan plan) {
    private static final int NAMES_SHOWN = 3;
    private static final int LONGEST_LINE = 48;

    /** A change in which no single operation moved and no training differs, between plans whose cells have no names. */
    public PlanChange(Units units, BigDecimal cost, List<Item> gained, List<Item> lost, List<Move> moves) {
        this(
                units,
                cost,
                gained,
                lost,
                moves,
                WorkChange.NONE,
                new Plan(List.of(), Cell.EMPTY, List.of(), List.of(), List.of()));
    }

    public static PlanChange between(Judgement before, Judgement after) {
        return new PlanChange(
                after.plant().units(),
                after.cost().subtract(before.cost()),
                onlyIn(after, before),
                onlyIn(before, after),
                Move.between(before.plan(), after.plan()).stream()
                        .filter(move -> move.from() != Move.NOWHERE && move.to() != Move.NOWHERE)
                        .toList(),
                WorkChange.between(before.plan(), after.plan()),
                after.plan());
    }

    private static List<Item> onlyIn(Judgement one, Judgement other) {
        List<Item> items = new ArrayList<>();
        one.duplicates().forEach(duplicate -> items.add(duplicate.resource()));
        other.duplicates().forEach(duplicate -> items.remove(duplicate.resource()));
        return List.copyOf(items);
    }

    /** "€12,000 less", "€500 more" or "same cost". */
    public String costText() {
        return cost.signum() == 0 ? "same cost" : units.money(cost.abs()) + (cost.signum() < 0 ? " less" : " more");
    }

    /** "€52,000 less · no longer buy Grinder · 3 parts moved". */
    public String summary() {
        List<String> clauses = new ArrayList<>(List.of(costText()));
        for (Kind kind : Kind.resources()) {
            String verb = PlanWords.verb(kind);
            addNames(clauses, "now " + verb + " ", gained, kind);
            addNames(clauses, "no longer " + verb + " ", lost, kind);
        }
        addLessons(clauses, "now teach ", work.taught());
        addLessons(clauses, "no longer teach ", work.untaught());
        clauses.add(movesText());
        return String.join(" · ", clauses);
    }

    /** The summary or, when that would not fit a line, the same without names. */
    public String brief() {
        String summary = summary();
        if (summary.length() <= LONGEST_LINE) {
            return summary;
        }
        List<String> clauses = new ArrayList<>(List.of(costText()));
        if (!gained.isEmpty() || !lost.isEmpty()) {
            clauses.add(
                    lost.isEmpty()
                            ? Words.count(gained.size(), "new duplicate")
                            : gained.isEmpty()
                                    ? Words.count(lost.size(), "duplicate") + " dropped"
                                    : "other duplicates");
        } else if (!work.taught().isEmpty() || !work.untaught().isEmpty()) {
            clauses.add("other training");
        }
        clauses.add((moved() == 0 ? "nothing" : Words.count(moved(), "item")) + " moved");
        return String.join(" · ", clauses);
    }

    /** Whether the two plans differ in nothing but the names of their cells. */
    public boolean isNone() {
        return cost.signum() == 0 && moved() == 0 && details().isEmpty();
    }

    /** How many parts, machines, workers and single operations changed their place. */
    public int moved() {
        return moves.size() + work.moves().size();
    }

    private String movesText() {
        List<String> counts = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            long count =
                    moves.stream().filter(move -> move.item().kind() == kind).count();
            if (count > 0) {
                counts.add(kind.count(count));
            }
        }
        if (!work.moves().isEmpty()) {
            counts.add(Words.count(work.moves().size(), "operation"));
        }
        return (counts.isEmpty() ? "nothing" : Words.list(counts, counts.size())) + " moved";
    }

    /** A line for each duplicate or training gained or lost, and for each move. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        gained.forEach(item -> lines.add("Now " + PlanWords.verb(item.kind()) + " " + item.name()));
        lost.forEach(item -> lines.add("No longer " + PlanWords.verb(item.kind()) + " " + item.name()));
        work.taught().forEach(each -> lines.add("Now teach " + lesson(each)));
        work.untaught().forEach(each -> lines.add("No longer teach " + lesson(each)));
        moves.forEach(move -> lines.add(PlanWords.named(move.item())
                + (move.to() == Plan.OUTSIDE
                        ? " is now bought in"
                        : move.from() == Plan.OUTSIDE
                                ? " is now made in " + plan.mention(move.to())
                                : moved(move.from(), move.to()))));
        work.moves().forEach(move -> lines.add(move.re() + " of " + move.part() + moved(move.from(), move.to())));
        return lines;
    }

    private String moved(int from, int to) {
        return " moved from " + PlanWords.place(plan, from) + " to " + PlanWords.place(plan, to);
    }

    private static String lesson(Training training) {
        return training.re() + " to " + training.worker();
    }

    private static void addLessons(List<String> clauses, String lead, List<Training> lessons) {
        if (!lessons.isEmpty()) {
            clauses.add(
                    lead + Words.list(lessons.stream().map(PlanChange::lesson).toList(), NAMES_SHOWN));
        }
    }

    private static void addNames(List<String> clauses, String lead, List<Item> items, Kind kind) {
        List<String> names = PlanWords.namesWithCounts(items, kind);
        if (!names.isEmpty()) {
            clauses.add(lead + Words.list(names, NAMES_SHOWN));
        }
    }
}
