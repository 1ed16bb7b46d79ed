package cellplanner.files.patch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Where a sheet's rows, or its columns, go when some are removed, others are put in, and some change places. */
final class LineShift {
    static final int GONE = -1;
    static final LineShift NONE = new LineShift(List.of(), Map.of(), Map.of());

    private final TreeSet<Integer> removed = new TreeSet<>();

    /** How many new lines follow each old one. */
    private final TreeMap<Integer, Integer> inserted = new TreeMap<>();

    /** By how much the lines from each key on have moved. */
    private final TreeMap<Integer, Integer> offsets = new TreeMap<>();

    private final Map<Integer, Integer> moved;

    /** A line that moves is removed from its place, and is mapped to one of the inserted places. */
    LineShift(Collection<Integer> removedLines, Map<Integer, Integer> insertedAfter, Map<Integer, Integer> moved) {
        removed.addAll(removedLines);
        inserted.putAll(insertedAfter);
        this.moved = Map.copyOf(moved);
        TreeMap<Integer, Integer> steps = new TreeMap<>();
        removed.forEach(line -> steps.merge(line + 1, -1, Integer::sum));
        inserted.forEach((line, count) -> steps.merge(line + 1, count, Integer::sum));
        int offset = 0;
        offsets.put(Integer.MIN_VALUE, 0);
        for (Map.Entry<Integer, Integer> step : steps.entrySet()) {
            offset += step.getValue();
            offsets.put(step.getKey(), offset);
        }
    }

    boolean isEmpty() {
        return removed.isEmpty() && inserted.isEmpty();
    }

    /** Whether a line leaves its place, for another or for good. */
    boolean removes(int line) {
        return removed.contains(line);
    }

    boolean removesAny() {
        return !removed.isEmpty();
    }

    int insertedAfter(int line) {
        return inserted.getOrDefault(line, 0);
    }

    /** Where the content of a line goes, or {@link #GONE}. */
    int to(int line) {
        return removes(line) ? moved.getOrDefault(line, GONE) : start(line);
    }

    /** The new place of a line; for a removed one, the place of whatever follows it. */
    int start(int line) {
        return line + offsets.floorEntry(line).getValue();
    }

    /** The new place of a line; for a removed one, the place of whatever precedes it. */
    int end(int line) {
        return start(line) - (removes(line) ? 1 : 0);
    }

    /** Whether a line is removed, or one is put in, between the two ends of a range. */
    boolean disturbs(int low, int high) {
        return !removed.subSet(low, true, high, true).isEmpty()
                || !inserted.subMap(low, high).isEmpty();
    }

    /** The last line that is out of order afterwards, or -1. */
    int lastMoved() {
        return moved.isEmpty() ? -1 : offsets.lastKey();
    }

    /** The lines that do not move as the one before them does. */
    Set<Integer> breaks() {
        Set<Integer> breaks = new TreeSet<>(offsets.tailMap(0).keySet());
        breaks.addAll(removed);
        return breaks;
    }

    /** The change as single steps from the last line to the first: each moves all from its key on by its value. */
    NavigableMap<Integer, Integer> stepsBackwards() {
        TreeMap<Integer, Integer> steps = new TreeMap<>();
        int before = 0;
        for (Map.Entry<Integer, Integer> offset : offsets.entrySet()) {
            if (offset.getValue() != before) {
                steps.put(offset.getKey(), offset.getValue() - before);
            }
            before = offset.getValue();
        }
        return steps.descendingMap();
    }
}
