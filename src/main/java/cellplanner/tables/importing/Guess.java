package cellplanner.tables.importing;

import cellplanner.plant.Kind;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A first mapping for a sheet, which the user may then correct. */
public final class Guess {
    private final Grid grid;
    private final int headerRow;
    private final SheetSample sample;
    private final int width;

    private Guess(Grid grid, int headerRow) {
        this.grid = grid;
        this.headerRow = headerRow;
        sample = new SheetSample(grid, headerRow);
        width = grid.width();
    }

    /**
     * The layout, headings and columns.
     *
     * @param res those of the open plant, which tell a matrix of skills from one of parts
     */
    public static Mapping of(Grid grid, List<String> res) {
        Guess guess = new Guess(grid, SheetSample.headerRow(grid));
        Shape shape = guess.shape(res);
        boolean turned = (shape == Shape.MATRIX && guess.sample.cornerKind() == Kind.MACHINE)
                || (shape == Shape.SKILLS
                        && Field.RE.rank(guess.sample.corner()) >= 0
                        && Field.WORKER.rank(guess.sample.corner()) < 0);
        return !turned
                ? guess.mapping(shape)
                : shape == Shape.MATRIX ? matrix(grid, Kind.MACHINE) : as(grid.flip(), shape);
    }

    /** The headings and columns for a given layout. */
    public static Mapping as(Grid grid, Shape shape) {
        return as(grid, shape, SheetSample.headerRow(grid));
    }

    /** The columns for a given layout and row of headings. */
    public static Mapping as(Grid grid, Shape shape, int headerRow) {
        return new Guess(grid, headerRow).mapping(shape);
    }

    /** A part–machine matrix whose rows are known. Its labels are looked for the way round that the file has them. */
    public static Mapping matrix(Grid grid, Kind rows) {
        Guess guess = new Guess(grid, SheetSample.headerRow(grid));
        if (rows == Kind.PART) {
            return guess.mapping(Shape.MATRIX);
        }
        Mapping turned = as(grid.flip(), Shape.MATRIX, guess.sample.nameColumn());
        List<Use> uses = new ArrayList<>(turned.uses());
        for (int row = 0; row < uses.size(); row++) {
            boolean remark = guess.headerRow < 0 && guess.sample.isTitle(row);
            if (row <= guess.headerRow || remark) {
                uses.set(row, row == guess.headerRow ? Use.PART : Use.NONE);
            } else if (uses.get(row) == Use.PART || uses.get(row) == Use.NONE) {
                uses.set(
                        row,
                        grid.filledColumns(row).findAny().isEmpty()
                                        || guess.sample.isTitle(row)
                                        || Vocabulary.isTotal(turned.header(row))
                                ? Use.NONE
                                : Use.VISIT);
            }
        }
        return new Mapping(turned.grid(), Shape.MATRIX, turned.headerRow(), uses);
    }

    private Shape shape(List<String> res) {
        if (IntStream.range(0, width)
                        .filter(sample::isStep)
                        .filter(sample::holdsNames)
                        .count()
                >= 2) {
            return Shape.ACROSS;
        }
        Mapping table = mapping(Shape.LONG);
        int part = table.column(Use.PART);
        boolean operations =
                Stream.of(Use.OPERATION, Use.MACHINE, Use.STEP_NUMBER).anyMatch(table::has);
        boolean repeats = sample.repeats(part);
        boolean bareName = part >= 0 && Vocabulary.has("name", sample.leaf(part));
        Mapping skillList = mapping(Shape.SKILL_LIST);
        boolean timed = Use.anyTime(table.uses());
        if (skillList.has(Use.SKILL_NAME)
                && skillList.has(Use.WORKER) != skillList.has(Use.MACHINE)
                && (part < 0 || bareName)
                && (!timed || skillList.has(Use.CAPACITY))) {
            return Shape.SKILL_LIST;
        }
        if (part >= 0
                && operations
                && !(bareName && !table.has(Use.OPERATION))
                && (repeats || timed || width <= 3 || table.has(Use.OPERATION))) {
            return Shape.LONG;
        }
        if (isList(mapping(Shape.LIST))) {
            return Shape.LIST;
        }
        boolean worded = IntStream.range(0, width).anyMatch(column -> column != part && sample.holdsNames(column));
        if ((timed && (operations || repeats))
                || (worded && !bareName && part >= 0 && sample.repeatsWithinPart(part, part))) {
            return Shape.LONG;
        }
        List<Integer> marked = IntStream.range(0, width)
                .filter(column -> column != sample.nameColumn() && sample.holdsMarks(column))
                .boxed()
                .toList();
        if (2 * marked.size() < width - 1) {
            return repeats || sample.repeats(sample.nameColumn()) ? Shape.LONG : Shape.ACROSS;
        }
        Set<String> known = res.stream().map(Names::key).collect(Collectors.toSet());
        boolean skills = sample.cornerKind() == Kind.WORKER
                || Field.RE.rank(sample.corner()) >= 0
                || sample.find(Use.CAPACITY, Set.of()) >= 0
                || marked.stream().flatMap(sample::entries).anyMatch(Entry::isWord)
                || marked.stream().anyMatch(column -> known.contains(Names.key(sample.header(column))));
        return skills && sample.cornerKind() != Kind.PART && headerRow >= 0 ? Shape.SKILLS : Shape.MATRIX;
    }

    /** Names and their values, with nothing beside them that looks like a matrix or a route. */
    private boolean isList(Mapping list) {
        List<Integer> rest = list.columns(Use.NONE)
                .filter(column ->
                        sample.entries(column).findAny().isPresent() && !ColumnDoubts.isKnown(sample.leaf(column)))
                .boxed()
                .toList();
        List<Integer> numbers = rest.stream().filter(sample::holdsMarks).toList();
        List<Entry> words = rest.stream()
                .filter(sample::holdsNames)
                .flatMap(column -> sample.entries(column).distinct())
                .toList();
        return Stream.of(Use.PART, Use.MACHINE, Use.WORKER).anyMatch(list::has)
                && ListRows.valueUses(list).anyMatch(use -> use != Use.DEPARTMENT)
                && numbers.size() < 3
                && numbers.stream()
                        .allMatch(column -> sample.holdsAmounts(column)
                                && sample.entries(column).count() == sample.size())
                && words.stream().distinct().count() == words.size()
                && IntStream.range(0, width).noneMatch(sample::isStep);
    }

    private Mapping mapping(Shape shape) {
        return new Mapping(
                grid,
                shape,
                headerRow,
                switch (shape) {
                    case LONG -> RoutingGuess.of(sample, width, Map.of());
                    case SKILL_LIST -> ListGuess.skills(sample, width);
                    case LIST -> ListGuess.values(sample, width);
                    case ACROSS, MATRIX, SKILLS -> wideUses(shape);
                });
    }

    private List<Use> wideUses(Shape shape) {
        Use[] uses = new Use[width];
        Arrays.fill(uses, Use.NONE);
        Set<Integer> taken = new HashSet<>();
        int names = sample.nameColumn();
        if (names >= 0) {
            int stated = shape == Shape.SKILLS ? -1 : sample.find(Use.PART, taken);
            names = stated >= 0 && sample.holdsNames(stated) ? stated : names;
            uses[names] =
                    shape != Shape.SKILLS ? Use.PART : sample.cornerKind() == Kind.MACHINE ? Use.MACHINE : Use.WORKER;
            taken.add(names);
        }
        for (Use use : shape.uses()) {
            boolean wanted = use == Use.BATCH_SIZE || use == Use.DEMAND || use == Use.CAPACITY || use == Use.COST;
            int column = wanted ? sample.find(use, taken) : -1;
            if (column >= 0) {
                uses[column] = use;
                taken.add(column);
            }
        }
        boolean numbered = IntStream.range(0, width).anyMatch(sample::isStep);
        for (int column = 0; column < width; column++) {
            boolean empty = sample.header(column).isEmpty()
                    && sample.entries(column).findAny().isEmpty();
            if (!taken.contains(column) && !empty && column > names && !Vocabulary.isNote(sample.header(column))) {
                uses[column] = switch (shape) {
                    case LONG, SKILL_LIST, LIST -> Use.NONE;
                    case ACROSS -> stepUse(column, numbered, Arrays.asList(uses).subList(0, column));
                    case MATRIX ->
                        sample.entries(column).allMatch(Entry::isWord) && !sample.holdsMarks(column)
                                ? Use.NONE
                                : Use.VISIT;
                    case SKILLS -> sample.holdsMarks(column) ? Use.SKILL : Use.NONE;
                };
            }
        }
        return List.of(uses);
    }

    private Use stepUse(int column, boolean numbered, List<Use> before) {
        if (sample.isStep(column) || (!numbered && sample.holdsNames(column))) {
            return Use.STEP;
        }
        int step = before.lastIndexOf(Use.STEP);
        TimeHeading time = TimeHeading.of(sample.leaf(column));
        Use use = time != null && time.use() == Use.SETUP ? Use.SETUP : Use.STEP_TIME;
        boolean fits = time != null || step == column - 1;
        return step >= 0
                        && fits
                        && !sample.holdsNames(column)
                        && !before.subList(step, column).contains(use)
                ? use
                : Use.NONE;
    }

    /** The sheet to begin with: the longest. */
    public static Grid sheet(List<Grid> sheets) {
        return Collections.max(
                sheets, Comparator.comparingLong(grid -> grid.filledRows().count()));
    }

    /** What the headings do not confirm about a guessed layout; null where they confirm it. */
    public static @Nullable String doubt(Mapping mapping) {
        SheetSample sample = new SheetSample(mapping.grid(), mapping.headerRow());
        boolean said = mapping.grid().isFlipped() || sample.cornerKind() != null;
        return switch (mapping.shape()) {
            case MATRIX ->
                said
                                && mapping.columns(Use.VISIT)
                                        .allMatch(column -> sample.holdsAmounts(column)
                                                && sample.entries(column)
                                                                .filter(entry -> Mark.of(entry) != Mark.NO)
                                                                .count()
                                                        == sample.size())
                        ? "The headings do not show whether the columns of numbers stand for machines, in a matrix."
                        : said
                                ? null
                                : "This looks like a part–machine matrix, but no heading says whether its rows are parts or machines.";
            case SKILLS ->
                said
                        ? null
                        : "This looks like a skills matrix, but no heading says whether its rows are workers, machines or skills.";
            case ACROSS ->
                mapping.columns(Use.STEP).anyMatch(sample::isStep)
                        ? null
                        : "The headings do not show which layout this is.";
            case LONG, SKILL_LIST, LIST -> null;
        };
    }

    /** What the corner heading says that the rows are; null when it does not say. */
    public static @Nullable Kind rowsOf(Grid grid) {
        return new SheetSample(grid, SheetSample.headerRow(grid)).cornerKind();
    }
}
