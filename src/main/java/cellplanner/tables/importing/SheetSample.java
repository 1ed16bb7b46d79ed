package cellplanner.tables.importing;

import cellplanner.plant.Kind;
import cellplanner.tables.Entry;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Origin;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headings and first rows of a sheet, and what they show about each column. */
final class SheetSample {
    private static final int SAMPLE = 200;
    private static final Pattern STEP = Pattern.compile(
            "(op|operation|step|process|wc|workcent(re|er)|machine|stage|station|seq)\\d+|\\d+(st|nd|rd|th)(op|operation|step)");

    private final Grid grid;
    private final int headerRow;
    private final int[] sample;
    private final int width;
    private final List<String> headers;
    private final List<String> leaves;
    private final Map<Integer, Boolean> named = new HashMap<>();

    SheetSample(Grid grid, int headerRow) {
        this.grid = grid;
        this.headerRow = headerRow;
        width = grid.width();
        Mapping bare = new Mapping(grid, Shape.LONG, headerRow, Collections.nCopies(width, Use.NONE));
        sample = bare.rows().limit(SAMPLE).toArray();
        headers = IntStream.range(0, width).mapToObj(bare::header).toList();
        leaves = bare.leaves();
    }

    /** Whether a row holds only words, and stands at the top or after a gap. */
    boolean isTitle(int row) {
        return grid.filledColumns(row - 1).findAny().isEmpty()
                && (row != headerRow + 1 || headerRow < 0)
                && grid.filledColumns(row)
                        .allMatch(column -> grid.at(row, column).isWord());
    }

    /** The first row that spans the sheet with words or with running numbers. */
    static int headerRow(Grid grid) {
        int[] rows = grid.filledRows().limit(SAMPLE).toArray();
        long widest = Arrays.stream(rows)
                .mapToLong(row -> grid.filledColumns(row).count())
                .max()
                .orElse(0);
        for (int row : Arrays.copyOf(rows, Math.min(rows.length, 30))) {
            List<Entry> entries = grid.filledColumns(row)
                    .mapToObj(column -> grid.at(row, column))
                    .toList();
            List<Entry> rest = entries.subList(1, entries.size());
            long distinct = entries.stream().distinct().count();
            boolean words = 3 * rest.stream().filter(Entry::isWord).count() > 2L * rest.size();
            boolean spans = distinct > 1 && 3 * distinct >= 2 * widest;
            if (spans && (words || isRunning(rest))) {
                return row;
            }
            if (rest.stream().filter(entry -> !entry.isWord()).count() > Math.max(1, widest / 2)) {
                break;
            }
        }
        return Origin.NOWHERE;
    }

    /** Whole numbers that go up by one, or by tens, are labels and not data. */
    private static boolean isRunning(List<Entry> entries) {
        if (entries.size() < 3
                || !entries.stream().allMatch(entry -> entry.text().matches("\\d{1,9}"))) {
            return false;
        }
        int[] numbers = entries.stream()
                .mapToInt(entry -> Integer.parseInt(entry.text()))
                .toArray();
        int step = numbers[1] - numbers[0];
        return (step == 1 || step == 10)
                && IntStream.range(1, numbers.length).allMatch(at -> numbers[at] - numbers[at - 1] == step);
    }

    /** The column whose heading fits best. Names beat numbers, so "Operation" 10, 20 gives way to its description. */
    int find(Use use, Set<Integer> taken) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int column = 0; column < width; column++) {
            int rank = taken.contains(column) ? -1 : UseHeadings.rank(use, leaf(column));
            if (rank >= 0) {
                rank += (use == Use.OPERATION || use == Use.MACHINE) && !holdsNames(column) ? 1000 : 0;
                best = rank < least ? column : best;
                least = Math.min(least, rank);
            }
        }
        return best;
    }

    /** The first column with entries, if it holds labels; -1 for a bare matrix. */
    int nameColumn() {
        int first = IntStream.range(0, width)
                .filter(column -> entries(column).findAny().isPresent())
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return -1;
        }
        List<Entry> entries = entries(first).toList();
        boolean labelled = headerRow >= 0
                && entries.size() == sample.length
                && (header(first).isEmpty() || entries.stream().distinct().count() == entries.size());
        if (holdsNames(first) || labelled) {
            return first;
        }
        return isRunning(entries) ? first : -1;
    }

    String corner() {
        return header(nameColumn());
    }

    /** What the corner heading says the rows are. */
    @Nullable
    Kind cornerKind() {
        String side = corner().replaceFirst("[/\\\\].*", "");
        if (Vocabulary.has("name|resource", side)) {
            return Vocabulary.has("name", side) ? Kind.WORKER : null;
        }
        return UseHeadings.rank(Use.PART, side) >= 0
                ? Kind.PART
                : UseHeadings.rank(Use.MACHINE, side) >= 0
                        ? Kind.MACHINE
                        : UseHeadings.rank(Use.WORKER, side) >= 0 ? Kind.WORKER : null;
    }

    boolean isStep(int column) {
        return STEP.matcher(String.join("", Names.words(header(column)))).matches();
    }

    boolean holdsNames(int column) {
        return named.computeIfAbsent(column, key -> mostly(column, entry -> entry.isWord() && !isNumber(entry)));
    }

    /** Any single sign may be a mark, whether or not it is known. */
    boolean holdsMarks(int column) {
        return 3
                        * entries(column)
                                .filter(entry -> entry.isWord() && entry.text().length() > 1)
                                .count()
                <= entries(column).count();
    }

    String header(int column) {
        return column < 0 ? "" : headers.get(column);
    }

    /** The heading without its path. */
    String leaf(int column) {
        return leaves.get(column);
    }

    /** Whether it has entries, and most of them pass a test. */
    boolean mostly(int column, Predicate<Entry> test) {
        return 2 * entries(column).filter(test).count() > entries(column).count();
    }

    boolean holdsNumbers(int column) {
        return 2 * entries(column).filter(SheetSample::isNumber).count()
                >= entries(column).count();
    }

    /** Whether it has numbers other than 0 and 1. */
    boolean holdsAmounts(int column) {
        return entries(column)
                .anyMatch(entry ->
                        entry.isNumeric() && !EnumSet.of(Mark.YES, Mark.NO).contains(Mark.of(entry)));
    }

    /** Also "300-", "6:19" and "20 pcs/h". */
    private static boolean isNumber(Entry entry) {
        Matcher measured = TimeColumn.MEASURED.matcher(entry.text());
        return SheetValues.unsigned(entry).isNumeric()
                || SheetValues.CLOCK.matcher(entry.text()).matches()
                || (measured.matches()
                        && Measure.ofEntry(measured.group(2)).subject().isEmpty());
    }

    boolean holdsNegatives(int column) {
        return all(column).anyMatch(entry -> entry.text().matches("[-−(]\\d.*|.*\\d ?-"));
    }

    /** Whether it holds nothing but blanks and zeros, all the way down. */
    boolean isIdle(int column) {
        return all(column).allMatch(entry -> entry.isNumeric() && Mark.of(entry) == Mark.NO);
    }

    /** Whether a name stands twice, or is left out on the rows below its first. */
    boolean repeats(int column) {
        return column >= 0 && entries(column).distinct().count() < sample.length;
    }

    boolean variesWithinPart(int column, int part) {
        return byPart(column, part)
                .anyMatch(entries -> entries.stream().distinct().count() > 1);
    }

    boolean repeatsWithinPart(int column, int part) {
        return byPart(column, part)
                .anyMatch(entries -> entries.stream().distinct().count() < entries.size());
    }

    private Stream<List<Entry>> byPart(int column, int part) {
        Map<String, List<Entry>> groups = new HashMap<>();
        String name = "";
        for (int row : sample) {
            name = grid.at(row, part).isBlank() ? name : grid.shown(row, part);
            if (!grid.at(row, column).isBlank()) {
                groups.computeIfAbsent(name, key -> new ArrayList<>()).add(grid.at(row, column));
            }
        }
        return groups.values().stream();
    }

    /** The entries of every row, and not only of the first ones. */
    Stream<Entry> all(int column) {
        return grid.filledRows()
                .filter(row -> sample.length > 0 && row >= sample[0])
                .mapToObj(row -> grid.at(row, column))
                .filter(entry -> !entry.isBlank());
    }

    int size() {
        return sample.length;
    }

    Stream<Entry> entries(int column) {
        return Arrays.stream(sample).mapToObj(row -> grid.at(row, column)).filter(entry -> !entry.isBlank());
    }
}
