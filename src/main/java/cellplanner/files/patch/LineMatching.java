package cellplanner.files.patch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Matches a table's rows, or its columns, with those that the workbook has, and plans the room for the rest.
 *
 * @param was for each, its index in the table as it was opened, or -1 for a new one
 * @param lines for each, its line in the sheet once the shift is made
 * @param cleared the old lines that are emptied rather than removed, because the user has something else on them
 * @param uprooted the old lines that have changed places but cannot be moved, and so are written anew
 */
record LineMatching(
        List<Integer> was, List<Integer> lines, LineShift shift, List<Integer> cleared, Set<Integer> uprooted) {
    /** The place of a line: so many new ones after an old one. */
    private record Place(int after, int step) {}

    /**
     * Plans one direction.
     *
     * @param oldLines the line of each as it was opened
     * @param matches for each that there is now, the index that it had, or -1
     * @param anchor the line after which a new first one goes
     * @param removable whether an old line holds nothing but the table
     * @param moves whether such a line can be moved to another place
     */
    static LineMatching of(
            List<Integer> oldLines, List<Integer> matches, int anchor, IntPredicate removable, boolean moves) {
        Set<Integer> staying = longestRising(matches);
        Map<Integer, Integer> inserted = new HashMap<>();
        List<Place> places = new ArrayList<>();
        int previous = anchor;
        for (int match : matches) {
            previous = staying.contains(match) ? oldLines.get(match) : previous;
            places.add(new Place(previous, staying.contains(match) ? 0 : inserted.merge(previous, 1, Integer::sum)));
        }
        List<Integer> leaving = IntStream.range(0, oldLines.size())
                .filter(index -> !staying.contains(index))
                .mapToObj(oldLines::get)
                .toList();
        List<Integer> removed = leaving.stream().filter(removable::test).toList();
        if (matches.isEmpty() && !removed.isEmpty() && removed.size() == oldLines.size()) {
            // One empty line is left, for an Excel table needs it, and totals and formats keep their range.
            inserted.put(anchor, 1);
        }
        LineShift room = new LineShift(removed, inserted, Map.of());
        List<Integer> lines = places.stream()
                .map(place -> room.end(place.after()) + place.step())
                .toList();
        List<Integer> was = new ArrayList<>(matches);
        Map<Integer, Integer> moved = new HashMap<>();
        Set<Integer> uprooted = new HashSet<>();
        for (int index = 0; index < matches.size(); index++) {
            int match = matches.get(index);
            if (match >= 0 && !staying.contains(match)) {
                if (moves && room.removes(oldLines.get(match))) {
                    moved.put(oldLines.get(match), lines.get(index));
                } else {
                    uprooted.add(oldLines.get(match));
                    was.set(index, -1);
                }
            }
        }
        return new LineMatching(
                was,
                lines,
                new LineShift(removed, inserted, moved),
                leaving.stream().filter(line -> !room.removes(line)).toList(),
                uprooted);
    }

    /** The most old indices that are still in their order. */
    private static Set<Integer> longestRising(List<Integer> matches) {
        TreeSet<Integer> ends = new TreeSet<>();
        Map<Integer, Integer> before = new HashMap<>();
        for (int match : matches) {
            if (match >= 0) {
                before.put(match, Objects.requireNonNullElse(ends.lower(match), -1));
                Optional.ofNullable(ends.higher(match)).ifPresent(ends::remove);
                ends.add(match);
            }
        }
        Set<Integer> rising = new HashSet<>();
        for (int match = ends.isEmpty() ? -1 : ends.last(); match >= 0; match = before.getOrDefault(match, -1)) {
            rising.add(match);
        }
        return rising;
    }

    /** For each key, the index of the first old one like it that is not yet taken, or -1. */
    static <T> List<Integer> match(List<T> old, List<T> now) {
        Map<T, Deque<Integer>> indices = new HashMap<>();
        IntStream.range(0, old.size())
                .forEach(index -> indices.computeIfAbsent(old.get(index), key -> new ArrayDeque<>())
                        .add(index));
        List<Integer> matches = new ArrayList<>();
        for (T key : now) {
            Deque<Integer> free = indices.get(key);
            matches.add(free == null || free.isEmpty() ? -1 : free.remove());
        }
        return matches;
    }
}
