package cellplanner.tables.importing;

import cellplanner.plant.Kind;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Names;
import cellplanner.tables.Origin;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A first mapping for a sheet, which the user may then correct. */
public final class Guess {
    private static final int SAMPLE = 200;
    private static final Pattern STEP = Pattern.compile(
            "(op|operation|step|process|wc|workcent(re|er)|machine|stage|station|seq)\\d+|\\d+(st|nd|rd|th)(op|operation|step)");

    /** For each use, its headings from the surest to the least sure, after those of its field. */
    private static final Map<Use, String> SYNONYMS = Map.of(
            Use.PART,
                    "part desc|part description|material|material no|material number|item description|product description",
            Use.OPERATION,
                    "operation description|operation name|op description|op desc|operation text|task|op|step|process step|description",
            Use.TIME,
                    "span|elapsed|elapsed time|total time|actual time|run|run rate|machine time|std time|labour time|labor time",
            Use.DEMAND, "work order qty|work order quantity|job qty|lot size|batch size|planned qty",
            Use.ORDER,
                    "case id|case|order|order no|order number|order id|work order|work order no|wo|job|job no|production order",
            Use.MACHINE, "wc|work ctr|station",
            Use.WORKER, "login|user|badge|associate");

    private static final Map<Use, Field> FIELDS = Map.of(
            Use.PART,
            Field.PART,
            Use.OPERATION,
            Field.RE,
            Use.TIME,
            Field.TIME,
            Use.DEMAND,
            Field.DEMAND,
            Use.MACHINE,
            Field.MACHINE,
            Use.WORKER,
            Field.WORKER,
            Use.CAPACITY,
            Field.CAPACITY,
            Use.COST,
            Field.COST);

    private final Grid grid;
    private final int headerRow;
    private final int[] sample;
    private final int width;

    private Guess(Grid grid, int headerRow) {
        this.grid = grid;
        this.headerRow = headerRow;
        sample = grid.filledRows().filter(row -> row > headerRow).limit(SAMPLE).toArray();
        width = grid.width();
    }

    /**
     * The layout, headings and columns.
     *
     * @param res those of the open plant, which tell a matrix of skills from one of parts
     */
    public static Mapping of(Grid grid, List<String> res) {
        Guess guess = new Guess(grid, headerRow(grid));
        Shape shape = guess.shape(res);
        boolean turned = (shape == Shape.MATRIX && guess.cornerKind() == Kind.MACHINE)
                || (shape == Shape.SKILLS
                        && Field.RE.rank(guess.corner()) >= 0
                        && Field.WORKER.rank(guess.corner()) < 0);
        return !turned
                ? guess.mapping(shape)
                : shape == Shape.MATRIX ? matrix(grid, Kind.MACHINE) : as(grid.flip(), shape);
    }

    /** The headings and columns for a given layout. */
    public static Mapping as(Grid grid, Shape shape) {
        return as(grid, shape, headerRow(grid));
    }

    /** The columns for a given layout and row of headings. */
    public static Mapping as(Grid grid, Shape shape, int headerRow) {
        return new Guess(grid, headerRow).mapping(shape);
    }

    /** A part–machine matrix whose rows are known. Its labels are looked for the way round that the file has them. */
    public static Mapping matrix(Grid grid, Kind rows) {
        Guess guess = new Guess(grid, headerRow(grid));
        if (rows == Kind.PART) {
            return guess.mapping(Shape.MATRIX);
        }
        Mapping turned = as(grid.flip(), Shape.MATRIX, guess.nameColumn());
        List<Use> uses = new ArrayList<>(turned.uses());
        for (int row = 0; row < uses.size(); row++) {
            boolean remark = guess.headerRow < 0 && guess.isTitle(row);
            if (row <= guess.headerRow || remark) {
                uses.set(row, row == guess.headerRow ? Use.PART : Use.NONE);
            } else if (uses.get(row) == Use.PART || uses.get(row) == Use.NONE) {
                uses.set(
                        row,
                        grid.filledColumns(row).findAny().isEmpty()
                                        || guess.isTitle(row)
                                        || Vocabulary.isTotal(turned.header(row))
                                ? Use.NONE
                                : Use.VISIT);
            }
        }
        return new Mapping(turned.grid(), Shape.MATRIX, turned.headerRow(), uses);
    }

    /** Whether a row holds only words, and stands at the top or after a gap. */
    private boolean isTitle(int row) {
        return grid.filledColumns(row - 1).findAny().isEmpty()
                && (row != headerRow + 1 || headerRow < 0)
                && grid.filledColumns(row)
                        .allMatch(column -> grid.at(row, column).isWord());
    }

    /** The first row that spans the sheet with words or with running numbers. */
    private static int headerRow(Grid grid) {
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

    private Shape shape(List<String> res) {
        if (IntStream.range(0, width)
                        .filter(this::isStep)
                        .filter(this::holdsNames)
                        .count()
                >= 2) {
            return Shape.ACROSS;
        }
        int part = find(Use.PART, Set.of());
        int operation = Math.max(find(Use.OPERATION, Set.of(part)), find(Use.MACHINE, Set.of(part)));
        boolean repeats =
                part >= 0 && entries(part).distinct().count() < entries(part).count();
        if (part >= 0 && operation >= 0 && (repeats || find(Use.TIME, Set.of()) >= 0 || width <= 3)) {
            return Shape.LONG;
        }
        List<Integer> marked = IntStream.range(0, width)
                .filter(column -> column != nameColumn() && holdsMarks(column))
                .boxed()
                .toList();
        if (2 * marked.size() < width - 1) {
            return repeats ? Shape.LONG : Shape.ACROSS;
        }
        Set<String> known = res.stream().map(Names::key).collect(Collectors.toSet());
        boolean skills = cornerKind() == Kind.WORKER
                || Field.RE.rank(corner()) >= 0
                || find(Use.CAPACITY, Set.of()) >= 0
                || marked.stream().flatMap(this::entries).anyMatch(Entry::isWord)
                || marked.stream().anyMatch(column -> known.contains(Names.key(header(column))));
        return skills && cornerKind() != Kind.PART && headerRow >= 0 ? Shape.SKILLS : Shape.MATRIX;
    }

    private Mapping mapping(Shape shape) {
        Use[] uses = new Use[width];
        Arrays.fill(uses, Use.NONE);
        Set<Integer> taken = new HashSet<>();
        int names = nameColumn();
        if (shape != Shape.LONG && names >= 0) {
            int stated = shape == Shape.SKILLS ? -1 : find(Use.PART, taken);
            names = stated >= 0 && holdsNames(stated) ? stated : names;
            uses[names] = shape != Shape.SKILLS ? Use.PART : cornerKind() == Kind.MACHINE ? Use.MACHINE : Use.WORKER;
            taken.add(names);
        }
        for (Use use : shape.uses()) {
            boolean wanted = shape == Shape.LONG || use == Use.DEMAND || use == Use.CAPACITY || use == Use.COST;
            int column = wanted && use != Use.NONE ? find(use, taken) : -1;
            if (column >= 0) {
                uses[column] = use;
                taken.add(column);
            }
        }
        boolean numbered = IntStream.range(0, width).anyMatch(this::isStep);
        for (int column = 0; column < width; column++) {
            boolean empty =
                    header(column).isEmpty() && entries(column).findAny().isEmpty();
            if (!taken.contains(column) && !empty && column > names && !Vocabulary.isNote(header(column))) {
                uses[column] = switch (shape) {
                    case LONG -> Use.NONE;
                    case ACROSS -> stepUse(column, numbered, column > 0 && uses[column - 1] == Use.STEP);
                    case MATRIX ->
                        entries(column).allMatch(Entry::isWord) && !holdsMarks(column) ? Use.NONE : Use.VISIT;
                    case SKILLS -> holdsMarks(column) ? Use.SKILL : Use.NONE;
                };
            }
        }
        return new Mapping(grid, shape, headerRow, List.of(uses));
    }

    private Use stepUse(int column, boolean numbered, boolean afterStep) {
        if (isStep(column) || (!numbered && holdsNames(column))) {
            return Use.STEP;
        }
        return afterStep && !holdsNames(column) ? Use.STEP_TIME : Use.NONE;
    }

    /** The column whose heading fits best. Names beat numbers, so "Operation" 10, 20 gives way to its description. */
    private int find(Use use, Set<Integer> taken) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int column = 0; column < width; column++) {
            int rank = taken.contains(column) ? -1 : rank(use, header(column));
            if (rank >= 0) {
                rank += (use == Use.OPERATION || use == Use.MACHINE) && !holdsNames(column) ? 1000 : 0;
                best = rank < least ? column : best;
                least = Math.min(least, rank);
            }
        }
        return best;
    }

    private static int rank(Use use, String header) {
        Field field = FIELDS.get(use);
        int rank = field == null || (use != Use.PART && Vocabulary.has("name", header)) ? -1 : field.rank(header);
        int extra = Vocabulary.indexOf(
                SYNONYMS.getOrDefault(use, "?"), Heading.of(header).subject());
        return header.isEmpty() ? -1 : rank >= 0 ? rank : extra >= 0 && SYNONYMS.containsKey(use) ? 100 + extra : -1;
    }

    /** The first column with entries, if it holds labels; -1 for a bare matrix. */
    private int nameColumn() {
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

    private String corner() {
        return header(nameColumn());
    }

    /** What the corner heading says the rows are. */
    private @Nullable Kind cornerKind() {
        String side = corner().replaceFirst("[/\\\\].*", "");
        if (Vocabulary.has("name|resource", side)) {
            return Vocabulary.has("name", side) ? Kind.WORKER : null;
        }
        return rank(Use.PART, side) >= 0
                ? Kind.PART
                : rank(Use.MACHINE, side) >= 0 ? Kind.MACHINE : rank(Use.WORKER, side) >= 0 ? Kind.WORKER : null;
    }

    public static @Nullable Kind rowsOf(Grid grid) {
        return new Guess(grid, headerRow(grid)).cornerKind();
    }

    private boolean isStep(int column) {
        return STEP.matcher(String.join("", Names.words(header(column)))).matches();
    }

    private boolean holdsNames(int column) {
        return 2
                        * entries(column)
                                .filter(entry -> entry.isWord()
                                        && !SheetValues.CLOCK
                                                .matcher(entry.text())
                                                .matches())
                                .count()
                > entries(column).count();
    }

    /** Any single sign may be a mark, whether or not it is known. */
    private boolean holdsMarks(int column) {
        return 3
                        * entries(column)
                                .filter(entry -> entry.isWord() && entry.text().length() > 1)
                                .count()
                <= entries(column).count();
    }

    private String header(int column) {
        return grid.shown(headerRow, column);
    }

    private Stream<Entry> entries(int column) {
        return Arrays.stream(sample).mapToObj(row -> grid.at(row, column)).filter(entry -> !entry.isBlank());
    }
}
