package cellplanner.ui.solve;

import cellplanner.plan.Judgement;
import cellplanner.plan.Move;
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
 * @param moves items that are in both plans and changed their cell
 */
public record PlanChange(Units units, BigDecimal cost, List<Item> gained, List<Item> lost, List<Move> moves) {
    private static final int NAMES_SHOWN = 3;
    private static final int LONGEST_LINE = 76;

    public static PlanChange between(Judgement before, Judgement after) {
        return new PlanChange(
                after.plant().units(),
                after.cost().subtract(before.cost()),
                onlyIn(after, before),
                onlyIn(before, after),
                Move.between(before.plan(), after.plan()).stream()
                        .filter(move -> move.from() != Move.NOWHERE && move.to() != Move.NOWHERE)
                        .toList());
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
        clauses.add(movesText());
        return String.join(" · ", clauses);
    }

    /** The summary or, when that would not fit a line, the same with counts in place of names. */
    public String brief() {
        String summary = summary();
        if (summary.length() <= LONGEST_LINE) {
            return summary;
        }
        List<String> clauses = new ArrayList<>(List.of(costText()));
        if (!gained.isEmpty()) {
            clauses.add(Words.count(gained.size(), "new duplicate"));
        }
        if (!lost.isEmpty()) {
            clauses.add(Words.count(lost.size(), "duplicate") + " dropped");
        }
        clauses.add((moves.isEmpty() ? "nothing" : Words.count(moves.size(), "item")) + " moved");
        return String.join(" · ", clauses);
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
        return (counts.isEmpty() ? "nothing" : Words.list(counts, counts.size())) + " moved";
    }

    /** A line for each duplicate gained or lost and for each move. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        gained.forEach(item -> lines.add("Now " + PlanWords.verb(item.kind()) + " " + item.name()));
        lost.forEach(item -> lines.add("No longer " + PlanWords.verb(item.kind()) + " " + item.name()));
        moves.forEach(move -> lines.add(move.item().kind().label() + " "
                + move.item().name() + " moved from cell " + (move.from() + 1) + " to cell " + (move.to() + 1)));
        return lines;
    }

    private static void addNames(List<String> clauses, String lead, List<Item> items, Kind kind) {
        List<String> names = PlanWords.namesWithCounts(items, kind);
        if (!names.isEmpty()) {
            clauses.add(lead + Words.list(names, NAMES_SHOWN));
        }
    }
}
