package cellplanner.files.patch;

import cellplanner.tables.Spot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Matches a table's rows, or its columns, with those that the workbook has, and plans the room for the rest.
 *
 * @param was for each, its index in the table as it was opened, or -1 for a new one
 * @param lines for each, its line in the sheet once the shift is made
 * @param cleared the old lines that are emptied rather than removed, because the user has something else on them
 */
record LineMatching(List<Integer> was, List<Integer> lines, LineShift shift, List<Integer> cleared) {
    /**
     * Plans one direction.
     *
     * @param oldLines the line of each as it was opened
     * @param matches for each that there is now, the index that it had, or -1
     * @param anchor the line after which a new first one goes
     * @param removable whether an old line holds nothing but the table
     */
    static LineMatching of(List<Integer> oldLines, List<Integer> matches, int anchor, IntPredicate removable) {
        List<Integer> was = new ArrayList<>();
        Map<Integer, Integer> inserted = new HashMap<>();
        List<Spot> places = new ArrayList<>();
        int previous = anchor;
        int latest = -1;
        for (int match : matches) {
            // One that has changed places with another is written anew.
            boolean kept = match > latest;
            latest = kept ? match : latest;
            previous = kept ? oldLines.get(match) : previous;
            was.add(kept ? match : -1);
            places.add(new Spot(previous, kept ? 0 : inserted.merge(previous, 1, Integer::sum)));
        }
        Set<Integer> kept = Set.copyOf(was);
        List<Integer> gone = IntStream.range(0, oldLines.size())
                .filter(index -> !kept.contains(index))
                .mapToObj(oldLines::get)
                .toList();
        LineShift shift = new LineShift(gone.stream().filter(removable::test).toList(), inserted);
        return new LineMatching(
                was,
                places.stream()
                        .map(place -> shift.end(place.row()) + place.column())
                        .toList(),
                shift,
                gone.stream().filter(line -> !shift.removes(line)).toList());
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
