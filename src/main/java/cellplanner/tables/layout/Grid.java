package cellplanner.tables.layout;

import cellplanner.tables.Entry;
import cellplanner.tables.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The entries of one sheet, by row and column from 0, before anything is known about their meaning. */
public final class Grid {
    private static final Entry[] NO_ENTRIES = {};

    private final String name;
    private final boolean flipped;
    private final List<Entry[]> rows;
    private final Marks down;
    private final Marks along;
    private final List<Merge> merges;
    private final boolean cutShort;
    private final String notice;

    /** A merged range, with both ends included. */
    public record Merge(int top, int left, int bottom, int right) {}

    /** The lines of one direction that are hidden, that have text struck through, that have a formula, and that have one that sums those before. */
    private record Marks(BitSet hidden, BitSet struck, BitSet formulas, BitSet sums) {
        Marks() {
            this(new BitSet(), new BitSet(), new BitSet(), new BitSet());
        }
    }

    private Grid(
            String name,
            boolean flipped,
            List<Entry[]> rows,
            Marks down,
            Marks along,
            List<Merge> merges,
            boolean cutShort,
            String notice) {
        this.name = name;
        this.flipped = flipped;
        this.rows = rows;
        this.down = down;
        this.along = along;
        this.merges = merges;
        this.cutShort = cutShort;
        this.notice = notice;
    }

    public String name() {
        return name;
    }

    /** What the user should be told of how its file was read; empty for nothing. */
    public String notice() {
        return notice;
    }

    public Grid withNotice(String value) {
        return new Grid(name, flipped, rows, down, along, merges, cutShort, value);
    }

    public int height() {
        return rows.size();
    }

    public int width() {
        return rows.stream().mapToInt(row -> row.length).max().orElse(0);
    }

    public Entry at(int row, int column) {
        Entry[] entries = row >= 0 && row < rows.size() ? rows.get(row) : NO_ENTRIES;
        return column >= 0 && column < entries.length ? entries[column] : Entry.BLANK;
    }

    /** The entry as it is displayed. */
    public String shown(int row, int column) {
        return at(row, column).shown();
    }

    /** The rows that hold anything. */
    public IntStream filledRows() {
        return IntStream.range(0, rows.size()).filter(row -> rows.get(row).length > 0);
    }

    /** The columns in which a row holds anything. */
    public IntStream filledColumns(int row) {
        return IntStream.range(0, row >= 0 && row < rows.size() ? rows.get(row).length : 0)
                .filter(column -> !at(row, column).isBlank());
    }

    /** Whether the sheet has more rows than were asked for. */
    boolean isCutShort() {
        return cutShort;
    }

    /** The cell in the sheet, however this grid is turned. */
    public String address(int row, int column) {
        return flipped ? Origin.address(column, row) : Origin.address(row, column);
    }

    /** Cut short after a number of rows that hold anything. */
    public Grid firstRows(int count) {
        int end = filledRows().skip(count).findFirst().orElse(-1);
        return end < 0 ? this : new Grid(name, flipped, rows.subList(0, end), down, along, merges, true, notice);
    }

    /** With rows as columns. */
    public Grid flip() {
        Builder turned = new Builder(name, Integer.MAX_VALUE);
        filledRows().forEach(row -> filledColumns(row).forEach(column -> turned.store(column, row, at(row, column))));
        List<Merge> mirrored = merges.stream()
                .map(merge -> new Merge(merge.left(), merge.top(), merge.right(), merge.bottom()))
                .toList();
        return new Grid(name, !flipped, turned.rows, along, down, mirrored, cutShort, notice);
    }

    public boolean isFlipped() {
        return flipped;
    }

    boolean isRowHidden(int row) {
        return down.hidden().get(row);
    }

    boolean isColumnHidden(int column) {
        return along.hidden().get(column);
    }

    /** Whether any entry of a row is struck through. */
    public boolean isStruck(int row) {
        return down.struck().get(row);
    }

    boolean hasFormula(int row) {
        return down.formulas().get(row);
    }

    /** Whether a formula in a row sums the rows above it. */
    public boolean sumsAbove(int row) {
        return down.sums().get(row);
    }

    /** Each cell that these cover holds the entry of the range's corner. */
    List<Merge> merges() {
        return merges;
    }

    /** Collects a sheet as it is read. It throws {@link TooLarge} rather than fill the memory. */
    public static final class Builder {
        private static final long MOST_SLOTS = 12_000_000;
        private static final int MOST_MERGES = 2_000_000;
        private static final int MOST_SHARED = 50_000;
        private static final Pattern SUM = Pattern.compile(
                "(?i)\\+?(?:SUM|SUBTOTAL|COUNTA?|COUNTIF|AVERAGE|SUMPRODUCT)\\((?:\\d+, ?)?(?:[^()!]*, ?)?\\$?([A-Z]+)\\$?(\\d{1,7}):\\$?([A-Z]+)\\$?(\\d{1,7})(?:,[^()]*)?\\)");

        private final String name;
        private final int mostRows;
        private final List<Entry[]> rows = new ArrayList<>();
        private final Marks down = new Marks();
        private final Marks along = new Marks();
        private final List<Merge> merges = new ArrayList<>();
        private final Map<Entry, Entry> shared = new HashMap<>();
        private int filledRows;
        private long slots;
        private boolean full;

        /** @param mostRows how many rows with entries to take */
        public Builder(String name, int mostRows) {
            this.name = name;
            this.mostRows = mostRows;
        }

        public void set(int row, int column, Entry entry) {
            if (!entry.isBlank()) {
                store(
                        row,
                        column,
                        shared.size() < MOST_SHARED
                                ? shared.computeIfAbsent(entry, same -> same)
                                : shared.getOrDefault(entry, entry));
            }
        }

        /** Takes note of a cell's formula, without its equals sign. */
        public void formula(int row, int column, String formula) {
            down.formulas().set(row);
            along.formulas().set(column);
            Matcher sum = SUM.matcher(formula);
            if (formula.length() < 100 && sum.matches()) {
                String from = sum.group(1) + sum.group(2);
                String to = sum.group(3) + sum.group(4);
                int top = Integer.parseInt(sum.group(2)) - 1;
                int bottom = Integer.parseInt(sum.group(4)) - 1;
                if (top < bottom
                        && bottom < row
                        && Origin.address(top, column).equals(from)
                        && Origin.address(bottom, column).equals(to)) {
                    down.sums().set(row);
                }
            }
        }

        /** Takes note that an entry is struck through. */
        public void strike(int row, int column) {
            down.struck().set(row);
            along.struck().set(column);
        }

        public void hideRow(int row) {
            down.hidden().set(row);
        }

        public void hideColumn(int column) {
            along.hidden().set(column);
        }

        public void merge(Merge merge) {
            if (merges.size() >= MOST_MERGES) {
                throw new TooLarge("The sheet " + name + " has too many merged cells to be read. Unmerge them.");
            }
            merges.add(merge);
        }

        /** Whether an entry has been turned away, so that reading on is pointless. */
        public boolean isFull() {
            return full;
        }

        public Grid build() {
            rows.replaceAll(Builder::trimmed);
            Grid grid = new Grid(name, false, rows, down, along, List.copyOf(merges), full, "");
            int width = grid.width();
            int height = grid.height();
            for (Merge merge : merges) {
                Entry corner = grid.at(merge.top(), merge.left());
                for (int row = merge.top(); !corner.isBlank() && row <= Math.min(merge.bottom(), height - 1); row++) {
                    for (int column = Math.min(merge.right(), width - 1); column >= merge.left(); column--) {
                        store(row, column, corner);
                    }
                }
            }
            rows.replaceAll(Builder::trimmed);
            return grid;
        }

        private void store(int row, int column, Entry entry) {
            Entry[] entries = row < rows.size() ? rows.get(row) : NO_ENTRIES;
            if (entries.length == 0 && ++filledRows > mostRows) {
                full = true;
                return;
            }
            if (column >= entries.length) {
                int length = entries.length;
                entries = Arrays.copyOf(entries, column + 4 + column / 8);
                Arrays.fill(entries, length, entries.length, Entry.BLANK);
                slots += entries.length - length;
                if (slots > MOST_SLOTS) {
                    throw new TooLarge(
                            "The sheet " + name
                                    + " has more than the limit of about 10 million cells. Remove what the plant does not need.");
                }
                while (rows.size() <= row) {
                    rows.add(NO_ENTRIES);
                }
                rows.set(row, entries);
            }
            entries[column] = entry;
        }

        private static Entry[] trimmed(Entry[] entries) {
            int end = entries.length;
            while (end > 0 && entries[end - 1].isBlank()) {
                end--;
            }
            return end == entries.length ? entries : Arrays.copyOf(entries, end);
        }
    }
}
