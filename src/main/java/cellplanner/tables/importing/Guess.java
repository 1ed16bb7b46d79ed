package cellplanner.tables.importing;

import cellplanner.plant.Kind;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Names;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        int part = sample.find(Use.PART, Set.of());
        int operation = Math.max(sample.find(Use.OPERATION, Set.of(part)), sample.find(Use.MACHINE, Set.of(part)));
        boolean repeats = part >= 0
                && sample.entries(part).distinct().count()
                        < sample.entries(part).count();
        if (part >= 0 && operation >= 0 && (repeats || sample.find(Use.TIME, Set.of()) >= 0 || width <= 3)) {
            return Shape.LONG;
        }
        List<Integer> marked = IntStream.range(0, width)
                .filter(column -> column != sample.nameColumn() && sample.holdsMarks(column))
                .boxed()
                .toList();
        if (2 * marked.size() < width - 1) {
            return repeats ? Shape.LONG : Shape.ACROSS;
        }
        Set<String> known = res.stream().map(Names::key).collect(Collectors.toSet());
        boolean skills = sample.cornerKind() == Kind.WORKER
                || Field.RE.rank(sample.corner()) >= 0
                || sample.find(Use.CAPACITY, Set.of()) >= 0
                || marked.stream().flatMap(sample::entries).anyMatch(Entry::isWord)
                || marked.stream().anyMatch(column -> known.contains(Names.key(sample.header(column))));
        return skills && sample.cornerKind() != Kind.PART && headerRow >= 0 ? Shape.SKILLS : Shape.MATRIX;
    }

    private Mapping mapping(Shape shape) {
        Use[] uses = new Use[width];
        Arrays.fill(uses, Use.NONE);
        Set<Integer> taken = new HashSet<>();
        int names = sample.nameColumn();
        if (shape != Shape.LONG && names >= 0) {
            int stated = shape == Shape.SKILLS ? -1 : sample.find(Use.PART, taken);
            names = stated >= 0 && sample.holdsNames(stated) ? stated : names;
            uses[names] =
                    shape != Shape.SKILLS ? Use.PART : sample.cornerKind() == Kind.MACHINE ? Use.MACHINE : Use.WORKER;
            taken.add(names);
        }
        for (Use use : shape.uses()) {
            boolean wanted = shape == Shape.LONG || use == Use.DEMAND || use == Use.CAPACITY || use == Use.COST;
            int column = wanted && use != Use.NONE ? sample.find(use, taken) : -1;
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
                    case LONG -> Use.NONE;
                    case ACROSS -> stepUse(column, numbered, column > 0 && uses[column - 1] == Use.STEP);
                    case MATRIX ->
                        sample.entries(column).allMatch(Entry::isWord) && !sample.holdsMarks(column)
                                ? Use.NONE
                                : Use.VISIT;
                    case SKILLS -> sample.holdsMarks(column) ? Use.SKILL : Use.NONE;
                };
            }
        }
        return new Mapping(grid, shape, headerRow, List.of(uses));
    }

    private Use stepUse(int column, boolean numbered, boolean afterStep) {
        if (sample.isStep(column) || (!numbered && sample.holdsNames(column))) {
            return Use.STEP;
        }
        return afterStep && !sample.holdsNames(column) ? Use.STEP_TIME : Use.NONE;
    }

    /** What the corner heading says that the rows are; null when it does not say. */
    public static @Nullable Kind rowsOf(Grid grid) {
        return new SheetSample(grid, SheetSample.headerRow(grid)).cornerKind();
    }
}
