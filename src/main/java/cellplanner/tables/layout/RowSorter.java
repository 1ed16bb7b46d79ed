package cellplanner.tables.layout;

import cellplanner.tables.Amount;
import cellplanner.tables.Column;
import cellplanner.tables.Entry;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Notation;
import cellplanner.tables.Numbers;
import cellplanner.tables.TableId;
import cellplanner.tables.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the rows of data below the headings from totals, banners and legends. When in doubt, a row is data. */
final class RowSorter {
    static final String TOTALS = "sums up the others";
    static final String HEADINGS = "repeats the headings";
    private static final String REMARK = "is a remark and no part of the table";

    private static final Pattern RULED = Pattern.compile("[-–—=_]*");
    private static final Pattern LEGEND = Pattern.compile(
            "(?is)(legend|key|notes?|source|remarks?|(prepared|checked|approved|updated) by|author)(\\s*:.*)?|.*\\s=.*|\\S{1,2}=.*|=\\s.*|.*:|\\*+\\s.*");
    private static final Pattern SURE_LEGEND =
            Pattern.compile("(?is)legend|(legend|key|notes?|source|remarks?)\\s*:.*|\\S{1,5}\\s=\\s.*|\\*+\\s.*");

    private final TableId id;
    private final Grid grid;
    private final int[] lines;
    private final int headerLine;
    private final Set<Integer> banners = new HashSet<>();
    private final List<Integer> data = new ArrayList<>();
    private final Map<Integer, String> skipped = new TreeMap<>();
    /** The last row with enough numbers to be told for totals by them alone. */
    private final int lastLine;

    private int sinceTotal;
    private boolean valuesSeen;

    RowSorter(TableId id, Grid grid, List<Column> columns, int headerLine) {
        this.id = id;
        this.grid = grid;
        this.headerLine = headerLine;
        lines = columns.stream().mapToInt(Column::line).toArray();
        lastLine = grid.filledRows()
                .filter(line ->
                        line > headerLine && numericColumns(line).limit(3).count() == 3)
                .max()
                .orElse(-1);
        grid.merges().stream()
                .filter(merge -> merge.left() <= lines[0] && merge.right() > lines[0])
                .forEach(merge -> IntStream.rangeClosed(merge.top(), Math.min(merge.bottom(), grid.height()))
                        .forEach(banners::add));
        List<Integer> block = new ArrayList<>();
        for (int line = headerLine + 1; line <= grid.height(); line++) {
            String why = isEmpty(line) ? "" : whyNoData(line, block);
            if (why == null) {
                block.add(line);
                continue;
            }
            close(block);
            if (!why.isEmpty()) {
                skipped.put(line, why);
                sinceTotal = why.equals(TOTALS) ? data.size() : sinceTotal;
            }
        }
    }

    List<Integer> data() {
        return data;
    }

    /** Why each of the other rows is no data, to follow its text in a sentence. */
    Map<Integer, String> skipped() {
        return skipped;
    }

    /** Whether the last row of data could be totals under some other name. */
    boolean endsInSums() {
        int last = data.size() - 1;
        return id.kind() != null
                && last >= 3
                && valueCount(data.get(last)) >= 2
                && sums(data.get(last), data.subList(0, last));
    }

    /** Formulas that are filled down past the data leave nameless rows of zeros, and reports rule lines with dashes. */
    private boolean isEmpty(int line) {
        return RULED.matcher(grid.shown(line, lines[0])).matches()
                && Arrays.stream(lines)
                        .mapToObj(column -> grid.shown(line, column))
                        .allMatch(text -> RULED.matcher(text).matches() || (text.equals("0") && grid.hasFormula(line)));
    }

    private @Nullable String whyNoData(int line, List<Integer> block) {
        String name = grid.shown(line, lines[0]);
        if (headerLine >= 0
                && Arrays.stream(lines).allMatch(column -> grid.at(line, column).equals(grid.at(headerLine, column)))) {
            return HEADINGS;
        }
        if (id != TableId.SETTINGS && id != TableId.RULES && isTotal(line, name, block)) {
            return TOTALS;
        }
        if (banners.contains(line)
                && grid.filledColumns(line)
                        .allMatch(column -> grid.shown(line, column).equals(name))) {
            return REMARK;
        }
        return SURE_LEGEND.matcher(name).matches() && valueCount(line) == 0 ? REMARK : null;
    }

    private boolean isTotal(int line, String name, List<Integer> block) {
        if (id.kind() != null && line == lastLine && sumsBeyondChance(line, above(block))) {
            return true;
        }
        if (name.isEmpty() || id == TableId.ROUTINGS) {
            return grid.sumsAbove(line)
                    || grid.filledColumns(line)
                            .limit(3)
                            .anyMatch(column ->
                                    grid.at(line, column).isWord() && Vocabulary.isTotal(grid.shown(line, column)));
        }
        if (grid.sumsAbove(line)) {
            return true;
        }
        if (Vocabulary.isTotal(name)) {
            return id.kind() == null || Vocabulary.has("average", name) || couldSum(line, above(block));
        }
        if (!Names.key(name).contains("total")) {
            return false;
        }
        List<Integer> all = above(block);
        return sums(line, all) || sums(line, all.subList(sinceTotal, all.size()));
    }

    private List<Integer> above(List<Integer> block) {
        return Stream.concat(data.stream(), block.stream()).toList();
    }

    /** Whether a row holds sums whatever it is called: one column could add up by chance, but hardly three. */
    private boolean sumsBeyondChance(int line, List<Integer> others) {
        return sums(line, others)
                && numericColumns(line)
                                .filter(column -> others.stream()
                                                .filter(other -> number(other, column) != 0)
                                                .count()
                                        > 1)
                                .count()
                        >= 3;
    }

    /** Typed totals go stale, but a row that begins with less than a number above it may be an item called "Total". */
    private boolean couldSum(int line, List<Integer> all) {
        List<Integer> group = sinceTotal < all.size() ? all.subList(sinceTotal, all.size()) : all;
        boolean marked = Arrays.stream(lines)
                .mapToObj(column -> grid.at(line, column))
                .anyMatch(entry -> !entry.isNumeric() && Mark.of(entry) == Mark.YES);
        boolean adds = numericColumns(line).anyMatch(column -> {
            double[] numbers = group.stream()
                    .mapToDouble(other -> number(other, column))
                    .filter(number -> number != 0)
                    .toArray();
            return numbers.length > 1 && (addsUp(line, column, group) || number(line, column) == numbers.length);
        });
        return !marked
                && (adds
                        || numericColumns(line)
                                .limit(1)
                                .allMatch(column -> group.stream()
                                        .noneMatch(other -> isPlain(other, column)
                                                && number(other, column) > number(line, column))));
    }

    /** A duration, a percentage or a text such as "1,250" cannot be compared with the number below it. */
    private boolean isPlain(int line, int column) {
        Amount amount = Numbers.parse(grid.at(line, column), Notation.UNKNOWN);
        return amount != null && !amount.percent() && amount.unit() == null;
    }

    private IntStream numericColumns(int line) {
        return Arrays.stream(lines)
                .skip(1)
                .filter(column -> grid.at(line, column).isNumeric());
    }

    /** Whether each number in a row is the sum of those in the given rows. */
    private boolean sums(int line, List<Integer> others) {
        return numericColumns(line).findAny().isPresent()
                && !others.isEmpty()
                && numericColumns(line).allMatch(column -> addsUp(line, column, others));
    }

    private boolean addsUp(int line, int column, List<Integer> others) {
        double sum = others.stream().mapToDouble(other -> number(other, column)).sum();
        return Math.abs(sum - number(line, column)) <= 1e-9 * Math.abs(sum);
    }

    private double number(int line, int column) {
        Amount amount = Numbers.parse(grid.at(line, column), Notation.POINT);
        return amount != null ? amount.value().doubleValue() : Mark.of(grid.at(line, column)) == Mark.YES ? 1 : 0;
    }

    /** Rows that stand together are all data or all legend. */
    private void close(List<Integer> block) {
        int most = block.stream().mapToInt(this::valueCount).max().orElse(0);
        boolean worded = !block.isEmpty()
                && ((skipped.getOrDefault(block.get(0) - 1, "").equals(REMARK) && !banners.contains(block.get(0) - 1))
                        || block.stream()
                                .anyMatch(line -> LEGEND.matcher(grid.shown(
                                                line,
                                                grid.filledColumns(line)
                                                        .findFirst()
                                                        .orElse(0)))
                                        .matches()));
        boolean legend = id == TableId.RES
                ? !data.isEmpty() && worded
                : valuesSeen && (most == 0 || (most == 1 && worded && id.kind() != null));
        if (legend) {
            block.forEach(line -> skipped.put(line, REMARK));
        } else {
            data.addAll(block);
            valuesSeen |= most > 0;
        }
        block.clear();
    }

    /** How many entries of a row look like data, up to two. */
    private int valueCount(int line) {
        Stream<Entry> entries = Arrays.stream(lines)
                .skip(1)
                .mapToObj(column -> grid.at(line, column))
                .filter(entry -> !entry.isBlank());
        boolean words = id.kind() == null;
        return (int) entries.filter(entry ->
                        words || entry.type() == Entry.Type.ERROR || entry.isNumeric() || Mark.of(entry) == Mark.YES)
                .limit(2)
                .count();
    }
}
