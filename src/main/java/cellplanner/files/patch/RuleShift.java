package cellplanner.files.patch;

import cellplanner.files.patch.CellArea.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;

/**
 * What a shift does to a conditional format or a validation. Its formulas are written for the top left cell of its ranges,
 * and each other cell uses a copy. Every cell must go on testing what it tested before, so the formulas are written anew
 * for the new top left cell, and a rule is split where one formula no longer serves all its cells.
 */
final class RuleShift {
    private final SheetShift shift;
    private final String own;
    private final boolean here;

    /** A rule, or one of the pieces that it is split into. */
    record Piece(List<CellArea> ranges, List<String> formulas) {}

    /**
     * Lines that move alike.
     *
     * @param old where the first of them was
     * @param now where that one is
     * @param lines all of them now, with any new ones next to them
     * @param survives false when new lines have replaced them all, and take over the rule as it was written
     */
    private record Run(int old, int now, Span lines, boolean survives) {}

    /** The rules are those of the named sheet. */
    RuleShift(SheetShift shift, String own) {
        this.shift = shift;
        this.own = own;
        here = own.equalsIgnoreCase(shift.sheet());
    }

    /** The ranges afterwards, less those that are gone. */
    List<CellArea> moved(List<CellArea> ranges) {
        return here ? ranges.stream().map(shift::moved).filter(Objects::nonNull).toList() : ranges;
    }

    /** There is no piece for cells that are gone, or whose test has lost the cells that it was about. */
    List<Piece> apply(List<CellArea> ranges, List<String> formulas) {
        List<CellArea> tested = formulas.stream()
                .flatMap(formula -> FormulaText.mentions(formula).areas().stream())
                .filter(area -> area.isOn(shift.sheet(), own))
                .toList();
        if (!here && tested.isEmpty()) {
            return List.of(new Piece(ranges, formulas));
        }
        int top = corner(ranges).getRow();
        int left = corner(ranges).getColumn();
        Set<Integer> rowBreaks = breaks(shift.rows().shift(), tested, CellArea::rows, top);
        Set<Integer> columnBreaks = breaks(shift.columns().shift(), tested, CellArea::columns, left);
        // The formulas as they would read in A1, and the cells that share them.
        Map<List<String>, List<CellArea>> groups = new LinkedHashMap<>();
        List<CellArea> lost = new ArrayList<>();
        for (CellArea range : ranges) {
            for (CellArea to : moved(List.of(range))) {
                for (Run along :
                        runs(range.columns(), to.columns(), shift.columns().shift(), columnBreaks)) {
                    for (Run down : runs(range.rows(), to.rows(), shift.rows().shift(), rowBreaks)) {
                        List<String> now = formulas.stream()
                                .map(formula -> FormulaText.copied(formula, down.old() - top, along.old() - left))
                                .map(formula -> shift.formula(formula, own, down.survives(), along.survives()))
                                .map(formula -> FormulaText.copied(formula, -down.now(), -along.now()))
                                .toList();
                        add(
                                FormulaText.hasLost(formulas.toString(), now.toString())
                                        ? lost
                                        : groups.computeIfAbsent(now, key -> new ArrayList<>()),
                                new CellArea("", down.lines(), along.lines(), false).with(down.lines(), along.lines()));
                    }
                }
            }
        }
        // A cell that was compared with a neighbour that has gone is compared with its new neighbour.
        if (here && !groups.isEmpty()) {
            groups.values().iterator().next().addAll(lost);
            lost.clear();
        }
        boolean whole = groups.size() == 1 && lost.isEmpty();
        return groups.entrySet().stream()
                .map(group -> piece(whole ? moved(ranges) : group.getValue(), group.getKey()))
                .toList();
    }

    private static Piece piece(List<CellArea> ranges, List<String> inA1) {
        int top = corner(ranges).getRow();
        int left = corner(ranges).getColumn();
        return new Piece(
                ranges,
                inA1.stream()
                        .map(formula -> FormulaText.copied(formula, top, left))
                        .toList());
    }

    /** The lines of a rule at which it, or something that it tests, starts to move differently. */
    private Set<Integer> breaks(LineShift lines, List<CellArea> tested, Function<CellArea, Span> axis, int corner) {
        Set<Integer> distances = new HashSet<>(here ? Set.of(0) : Set.of());
        tested.stream().map(axis).forEach(span -> {
            if (!span.fixedFrom()) {
                distances.add(span.from() - corner);
            }
            if (!span.fixedTo()) {
                distances.add(span.to() - corner);
            }
        });
        return lines.breaks().stream()
                .flatMap(line -> distances.stream().map(distance -> line - distance))
                .collect(Collectors.toSet());
    }

    private List<Run> runs(Span old, Span now, LineShift lines, Set<Integer> breaks) {
        LineShift moves = here ? lines : LineShift.NONE;
        NavigableMap<Integer, Integer> starts = new TreeMap<>();
        Stream.concat(Stream.of(old.low()), breaks.stream().filter(old::covers))
                .filter(line -> now.covers(moves.to(line)))
                .forEach(line -> starts.put(moves.to(line), line));
        if (starts.isEmpty()) {
            return List.of(new Run(old.low(), old.low(), Span.of(now.low(), now.high()), false));
        }
        return starts.entrySet().stream()
                .map(start -> {
                    Integer next = starts.higherKey(start.getKey());
                    return new Run(
                            start.getValue(),
                            start.getKey(),
                            Span.of(
                                    start.getKey().equals(starts.firstKey()) ? now.low() : start.getKey(),
                                    next == null ? now.high() : next - 1),
                            true);
                })
                .toList();
    }

    /** Joins a block to the one above it where it can. */
    private static void add(List<CellArea> blocks, CellArea block) {
        CellArea above = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (above != null
                && above.columns().equals(block.columns())
                && above.rows().high() + 1 == block.rows().low()) {
            blocks.set(
                    blocks.size() - 1,
                    above.with(Span.of(above.rows().low(), block.rows().high()), above.columns()));
        } else {
            blocks.add(block);
        }
    }

    /** The cell that a rule's formulas are written for. */
    static CellAddress corner(List<CellArea> ranges) {
        return new CellAddress(
                ranges.stream().mapToInt(range -> range.rows().low()).min().orElse(0),
                ranges.stream().mapToInt(range -> range.columns().low()).min().orElse(0));
    }
}
