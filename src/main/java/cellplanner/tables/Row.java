package cellplanner.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * One row of a table.
 *
 * @param entries no blank ones at the end
 * @param line where it was in its sheet, or {@link Origin#NOWHERE}
 */
public record Row(List<Entry> entries, int line) {
    static final Row BLANK = new Row(List.of(), Origin.NOWHERE);

    public Row {
        int end = entries.size();
        while (end > 0 && entries.get(end - 1).isBlank()) {
            end--;
        }
        entries = List.copyOf(entries.subList(0, end));
    }

    public Entry entry(int column) {
        return column >= 0 && column < entries.size() ? entries.get(column) : Entry.BLANK;
    }

    public boolean isBlank() {
        return entries.isEmpty();
    }

    /** Changes a copy of the entries, which has at least the given width. */
    Row changed(int width, Consumer<List<Entry>> change) {
        List<Entry> copy = new ArrayList<>(entries);
        copy.addAll(Collections.nCopies(Math.max(0, width - copy.size()), Entry.BLANK));
        change.accept(copy);
        return new Row(copy, line);
    }
}
