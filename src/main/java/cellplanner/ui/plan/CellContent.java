package cellplanner.ui.plan;

import cellplanner.plan.Away;
import cellplanner.plan.BillLine;
import cellplanner.plan.CellReport;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Rule;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.whatif.Placement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the card of one place lists: machines and workers with the busiest first, and parts in the plant's order.
 *
 * @param cell a place of the plan
 * @param visitors the operations done here for parts that have their home elsewhere
 * @param idle whether none of its machines and workers has any work
 * @param cost the lines of the bill that this place causes
 */
record CellContent(
        int cell,
        Plan plan,
        Units units,
        Map<Kind, List<CardEntry>> entries,
        List<CardEntry> visitors,
        @Nullable Headroom headroom,
        boolean idle,
        int broken,
        BigDecimal cost) {

    static List<CellContent> of(Judgement judgement, @Nullable PlanChange last) {
        return places(judgement).stream()
                .map(place -> of(judgement, last, place))
                .toList();
    }

    /** Each cell, the shared area if there is one, and outside if anything goes there. */
    static List<Integer> places(Judgement judgement) {
        Plan plan = judgement.plan();
        List<Integer> places = new ArrayList<>(judgement.places());
        if (!plan.boughtIn().isEmpty() || plan.away().stream().anyMatch(each -> each.place() == Plan.OUTSIDE)) {
            places.add(Plan.OUTSIDE);
        }
        return places;
    }

    /** @param last the change whose moves are to be marked */
    static CellContent of(Judgement judgement, @Nullable PlanChange last, int place) {
        Plan plan = judgement.plan();
        CellReport report =
                judgement.places().contains(place) ? judgement.report(place) : new CellReport(List.of(), null);
        Entries all = new Entries(judgement, last, place);
        Map<Kind, List<CardEntry>> entries = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.resources()) {
            entries.put(
                    kind,
                    report.loads(kind).stream()
                            .sorted(LoadWords.busiestFirst(report.headroom()))
                            .map(load -> all.entry(load.resource(), null, load))
                            .toList());
        }
        Set<String> here = new HashSet<>(plan.cell(place).parts());
        List<String> parts = judgement.plant().names(Kind.PART);
        entries.put(
                Kind.PART,
                parts.stream()
                        .filter(here::contains)
                        .map(part -> all.entry(new Item(Kind.PART, part), null, null))
                        .toList());
        List<CardEntry> visitors = parts.stream()
                .filter(part -> !here.contains(part))
                .flatMap(part -> all.away.getOrDefault(part, List.of()).stream())
                .filter(each -> each.place() == place)
                .map(each -> all.entry(new Item(Kind.PART, each.part()), each.re(), null))
                .toList();
        long broken = judgement.violations().stream()
                .filter(violation -> violation.cell() == place)
                .count();
        BigDecimal cost = judgement.bill().lines().stream()
                .filter(line -> line.place() == place)
                .map(BillLine::cost)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new CellContent(
                place,
                plan,
                judgement.plant().units(),
                entries,
                visitors,
                report.headroom(),
                report.loads().stream().allMatch(load -> load.total().signum() == 0),
                (int) broken,
                cost);
    }

    String title() {
        return plan.title(cell);
    }

    /** What the user calls the cell; empty when it has only its number. */
    String name() {
        return plan.cell(cell).name();
    }

    /** "Demand can grow 18%", or what is wrong here. */
    String state() {
        if (broken > 0) {
            return "▲ Breaks " + Words.count(broken, "rule");
        }
        if (cell == Plan.OUTSIDE) {
            return "Done by suppliers";
        }
        return idle ? "No work is done here" : PlanWords.headroom(headroom);
    }

    List<CardEntry> entries(Kind kind) {
        return entries.getOrDefault(kind, List.of());
    }

    /** "12 operations away ↗", or "12 away ↗ · 3 visiting"; empty for a cell that no work leaves or enters. */
    String traffic() {
        int away =
                entries(Kind.PART).stream().mapToInt(part -> part.away().size()).sum();
        if (cell < 0 || away + visitors.size() == 0) {
            return "";
        }
        if (away == 0) {
            return Words.count(visitors.size(), "operation") + " visiting";
        }
        return visitors.isEmpty()
                ? Words.count(away, "operation") + " away ↗"
                : away + " away ↗ · " + visitors.size() + " visiting";
    }

    /** Machines, workers, parts and visitors, from the top of the card down. */
    List<CardEntry> all() {
        return Stream.of(entries(Kind.MACHINE), entries(Kind.WORKER), entries(Kind.PART), visitors)
                .flatMap(List::stream)
                .toList();
    }

    /** How many the place holds, counting copies. */
    int count(Kind kind) {
        return entries(kind).stream()
                .mapToInt(entry -> entry.load() == null ? 1 : entry.load().copies())
                .sum();
    }

    /** How many of them are still to buy or hire. */
    int added(Kind kind) {
        return entries(kind).stream()
                .mapToInt(entry -> entry.duplicates().size())
                .sum();
    }

    @Nullable
    CardEntry find(@Nullable Item item, @Nullable String re) {
        return all().stream()
                .filter(entry -> entry.standsFor(item, re))
                .findFirst()
                .orElse(null);
    }

    /** Gathers what there is to say about the entries of one place. */
    private static final class Entries {
        private final Judgement judgement;
        private final int place;
        private final Set<Rule> rules;
        private final Map<String, List<Away>> away;
        private final Map<Movable, Integer> movedFrom = new HashMap<>();

        Entries(Judgement judgement, @Nullable PlanChange last, int place) {
            this.judgement = judgement;
            this.place = place;
            rules = new HashSet<>(judgement.plant().rules());
            away = judgement.plan().away().stream().collect(Collectors.groupingBy(Away::part));
            if (last != null) {
                last.moves()
                        .forEach(move ->
                                movedFrom.put(new Movable(new Placement(move.item(), move.to()), null), move.from()));
                last.work()
                        .moves()
                        .forEach(move -> movedFrom.put(
                                new Movable(new Placement(new Item(Kind.PART, move.part()), move.to()), move.re()),
                                move.from()));
            }
        }

        CardEntry entry(Item item, @Nullable String re, @Nullable Load load) {
            Movable what = new Movable(new Placement(item, place), re);
            boolean wholePart = load == null && re == null;
            return new CardEntry(
                    what,
                    load,
                    load == null ? List.of() : LoadWords.duplicates(judgement, what.placement()),
                    re == null && rules.contains(new Rule.Pin(item.kind(), item.name(), place, true)),
                    movedFrom.getOrDefault(what, Move.NOWHERE),
                    wholePart ? away.getOrDefault(item.name(), List.of()) : List.of(),
                    LoadWords.training(judgement.plan(), what.placement()));
        }
    }
}
