package cellplanner.files.patch;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Where a sheet's rows, or its columns, go when some are removed and others are put in. */
final class LineShift {
    private final TreeSet<Integer> removed = new TreeSet<>();

    /** How many new lines follow each old one. */
    private final TreeMap<Integer, Integer> inserted = new TreeMap<>();

    /** By how much the lines from each key on have moved. */
    private final TreeMap<Integer, Integer> offsets = new TreeMap<>();

    LineShift(Collection<Integer> removedLines, Map<Integer, Integer> insertedAfter) {
        removed.addAll(removedLines);
        inserted.putAll(insertedAfter);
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

    boolean removes(int line) {
        return removed.contains(line);
    }

    boolean removesAny() {
        return !removed.isEmpty();
    }

    int insertedAfter(int line) {
        return inserted.getOrDefault(line, 0);
    }

    /** The new place of a line; for a removed one, the place of whatever follows it. */
    int start(int line) {
        return line + offsets.floorEntry(line).getValue();
    }

    /** The new place of a line; for a removed one, the place of whatever precedes it. */
    int end(int line) {
        return start(line) - (removes(line) ? 1 : 0);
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
