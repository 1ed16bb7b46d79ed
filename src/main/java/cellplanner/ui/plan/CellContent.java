package cellplanner.ui.plan;

import cellplanner.plan.CellReport;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Move;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.plant.Units;
import cellplanner.ui.whatif.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one cell's card lists: duplicates first, then the plant's order, so that nothing jumps between plans. */
record CellContent(
        int cell,
        Units units,
        Map<Kind, List<Entry>> entries,
        @Nullable Headroom headroom,
        int broken) {

    /**
     * @param load null for a part
     * @param movedFrom the cell it was in before the last change, or {@link Move#NOWHERE}
     */
    record Entry(Placement placement, @Nullable Load load, List<Duplicate> duplicates, boolean pinned, int movedFrom) {
        boolean moved() {
            return movedFrom != Move.NOWHERE;
        }

        /** Everything known about it, for the selection bar and for screen readers. */
        String describe(Units units) {
            List<String> clauses = new ArrayList<>();
            clauses.add(placement.item().kind().label() + " in cell " + (placement.cell() + 1));
            if (load != null) {
                clauses.add(LoadWords.amount(load, units));
            }
            if (pinned) {
                clauses.add("pinned");
            }
            if (moved()) {
                clauses.add("was in cell " + (movedFrom + 1));
            }
            if (!duplicates.isEmpty()) {
                clauses.add(LoadWords.price(duplicates, units));
                clauses.add(duplicates.get(0).reason());
            }
            return String.join(" · ", clauses);
        }
    }

    static List<CellContent> of(Judgement judgement, List<Move> moves) {
        return IntStream.range(0, judgement.cells().size())
                .mapToObj(cell -> of(judgement, moves, cell))
                .toList();
    }

    static CellContent of(Judgement judgement, List<Move> moves, int cell) {
        Plant plant = judgement.plant();
        Set<Item> pinned = plant.rules().stream()
                .filter(rule -> rule instanceof Rule.Pin pin && pin.inside() && pin.cell() == cell)
                .map(rule -> new Item(rule.kind(), rule.name()))
                .collect(Collectors.toSet());
        Map<Item, Integer> movedFrom = new HashMap<>();
        moves.stream().filter(move -> move.to() == cell).forEach(move -> movedFrom.put(move.item(), move.from()));
        Map<Item, List<Duplicate>> duplicates = judgement.duplicates().stream()
                .filter(duplicate -> duplicate.cell() == cell)
                .collect(Collectors.groupingBy(Duplicate::resource));
        BiFunction<Item, @Nullable Load, Entry> entry = (item, load) -> new Entry(
                new Placement(item, cell),
                load,
                duplicates.getOrDefault(item, List.of()),
                pinned.contains(item),
                movedFrom.getOrDefault(item, Move.NOWHERE));

        CellReport report = judgement.cells().get(cell);
        Map<Kind, List<Entry>> entries = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.resources()) {
            entries.put(
                    kind,
                    report.loads(kind).stream()
                            .map(load -> entry.apply(load.resource(), load))
                            .sorted(Comparator.comparing(
                                    each -> each.duplicates().isEmpty()))
                            .toList());
        }
        Set<String> here = new HashSet<>(judgement.plan().cells().get(cell).parts());
        entries.put(
                Kind.PART,
                plant.parts().stream()
                        .filter(part -> here.contains(part.name()))
                        .map(part -> entry.apply(new Item(Kind.PART, part.name()), null))
                        .toList());
        long broken = judgement.violations().stream()
                .filter(violation -> violation.cell() == cell)
                .count();
        return new CellContent(cell, plant.units(), entries, report.headroom(), (int) broken);
    }

    List<Entry> entries(Kind kind) {
        return entries.getOrDefault(kind, List.of());
    }

    /** Machines, workers and parts, from the top of the card down. */
    List<Entry> all() {
        return Stream.of(Kind.MACHINE, Kind.WORKER, Kind.PART)
                .flatMap(kind -> entries(kind).stream())
                .toList();
    }

    /** How many the cell holds, counting copies. */
    int count(Kind kind) {
        return entries(kind).stream()
                .mapToInt(entry -> entry.load() == null ? 1 : entry.load().copies())
                .sum();
    }

    @Nullable
    Entry find(Item item) {
        return entries(item.kind()).stream()
                .filter(entry -> entry.placement().item().equals(item))
                .findFirst()
                .orElse(null);
    }
}
