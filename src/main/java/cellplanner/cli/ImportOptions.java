package cellplanner.cli;

import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.tables.Names;
import cellplanner.tables.Notation;
import cellplanner.tables.Origin;
import cellplanner.tables.Problem;
import cellplanner.tables.importing.Assumptions;
import cellplanner.tables.importing.Guess;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Shape;
import cellplanner.tables.importing.Topic;
import cellplanner.tables.importing.Use;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Corrections to the guesses about a sheet's layout and columns. */
final class ImportOptions {
    @Option(
            names = "--sheet",
            order = 10,
            paramLabel = "NAME",
            description = "The sheet to read. Default: the longest.")
    private @Nullable String sheet;

    @Option(
            names = "--layout",
            order = 11,
            paramLabel = "LAYOUT",
            description = "routings, across, matrix, skills, skill-list or list.")
    private @Nullable String layout;

    @Option(
            names = "--rows",
            order = 12,
            paramLabel = "parts|machines|workers|skills",
            description = "What the rows of a matrix are.")
    private @Nullable Rows rows;

    @Option(
            names = "--headings",
            order = 13,
            paramLabel = "ROW",
            description = "The row of the headings, or 0 for none.")
    private @Nullable Integer headings;

    @Option(
            names = "--column",
            order = 14,
            paramLabel = "COLUMN=USE",
            description = "What a column is, by its heading or letter, as in 'Takt=time' or 'F=none'. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--decimal-mark",
            order = 15,
            paramLabel = "point|comma",
            description = "Settles a number such as 1,250.")
    private @Nullable String decimalMark;

    @Option(
            names = "--marks",
            order = 16,
            paramLabel = "MARK",
            split = ",",
            description = "The marks or levels that count as a skill.")
    private @Nullable List<String> marks;

    private enum Rows {
        PARTS,
        MACHINES,
        WORKERS,
        SKILLS
    }

    /** An option for each question that the assistant may ask. */
    static void addQuestions(CommandSpec command) {
        for (Topic topic : Topic.values()) {
            command.addOption(OptionSpec.builder("--" + topic.key())
                    .order(30 + List.of(Topic.values()).indexOf(topic))
                    .type(String.class)
                    .paramLabel("ANSWER")
                    .description(topic.label() + ": " + answers(topic) + ".")
                    .build());
        }
    }

    /** How to answer a question on the command line. */
    static String advice(Topic topic) {
        return "Answer with --" + topic.key() + ": " + answers(topic) + "."
                + (topic == Topic.OTHER_COLUMNS ? " Or use --column." : "");
    }

    private static String answers(Topic topic) {
        List<String> answers = new ArrayList<>();
        topic.choices()
                .forEach((answer, meaning) ->
                        answers.add(meaning.equals(answer) ? answer : answer + " (" + meaning + ")"));
        if (!topic.numberLabel().isEmpty()) {
            answers.add("a number (" + topic.numberLabel() + ")");
        }
        return String.join(", ", answers);
    }

    /** Whether the user has said anything about how to read a sheet. */
    boolean isGiven() {
        return sheet != null || layout != null || rows != null || headings != null || !columns.isEmpty();
    }

    Grid sheet(List<Grid> sheets) {
        String wanted = sheet;
        return wanted == null
                ? Guess.sheet(sheets)
                : sheets.stream()
                        .filter(grid -> Names.key(grid.name()).equals(Names.key(wanted)))
                        .findFirst()
                        .orElseThrow(() -> new BadInput("--sheet: there is no sheet " + Names.quoted(wanted)
                                + ". The sheets are "
                                + Words.list(sheets.stream().map(Grid::name).toList(), 12) + "."));
    }

    Mapping mapping(Grid grid, List<String> res) {
        Mapping mapping = layout(grid, res);
        if (headings != null) {
            if (headings < 0 || headings > mapping.grid().height()) {
                throw new BadInput("--headings " + headings + ": the sheet has "
                        + Words.count(mapping.grid().height(), "row") + ".");
            }
            mapping = Guess.as(mapping.grid(), mapping.shape(), headings - 1);
        }
        for (String assignment : columns) {
            int equals = assignment.lastIndexOf('=');
            if (equals < 0) {
                throw new BadInput("--column '" + assignment + "' has no use. Write it as in --column 'Takt=time'.");
            }
            mapping = mapping.with(
                    column(mapping, assignment.substring(0, equals)),
                    use(mapping.shape(), assignment.substring(equals + 1)));
        }
        return mapping;
    }

    Assumptions assumptions(Mapping mapping, CommandSpec command) {
        Assumptions assumptions = Assumptions.guess(mapping);
        if (decimalMark != null) {
            if (Notation.named(decimalMark) == Notation.UNKNOWN) {
                throw new BadInput("--decimal-mark " + decimalMark + ": give point or comma.");
            }
            assumptions = assumptions.withNotation(Notation.named(decimalMark));
        }
        if (marks != null) {
            assumptions = assumptions
                    .withMarks(marks.stream()
                            .map(mark -> mark.strip().toLowerCase(Locale.ROOT))
                            .collect(Collectors.toSet()))
                    .withAnswer(Topic.MIN_LEVEL, "any");
        }
        for (Topic topic : Topic.values()) {
            String given = command.findOption("--" + topic.key()).getValue();
            if (given != null) {
                String answer = given.toLowerCase(Locale.ROOT);
                if (!topic.accepts(answer)) {
                    throw new BadInput("--" + topic.key() + " " + given + " is no answer. " + advice(topic));
                }
                assumptions = assumptions.withAnswer(topic, answer);
            }
        }
        return assumptions;
    }

    private Mapping layout(Grid grid, List<String> res) {
        String wanted = layout;
        Shape shape = wanted == null
                ? null
                : Arrays.stream(Shape.values())
                        .filter(each -> each.key().equalsIgnoreCase(wanted))
                        .findFirst()
                        .orElseThrow(() -> new BadInput("--layout " + wanted + ": give one of "
                                + Arrays.stream(Shape.values()).map(Shape::key).collect(Collectors.joining(", "))
                                + "."));
        if (rows == Rows.WORKERS || rows == Rows.SKILLS || (rows != null && shape == Shape.SKILLS)) {
            Mapping skills = Guess.as(rows == Rows.SKILLS ? grid.flip() : grid, Shape.SKILLS);
            int names = skills.column(Use.WORKER);
            return rows == Rows.MACHINES && names >= 0 ? skills.with(names, Use.MACHINE) : skills;
        }
        if (rows != null) {
            return Guess.matrix(grid, rows == Rows.PARTS ? Kind.PART : Kind.MACHINE);
        }
        Mapping guessed = Guess.of(grid, res);
        Mapping mapping = shape == null || shape == guessed.shape() ? guessed : Guess.as(grid, shape);
        String doubt = Guess.doubt(mapping);
        if (doubt != null && (shape == null || shape == Shape.MATRIX)) {
            throw new BadInput(List.of(Problem.at(
                    grid.name(),
                    "",
                    doubt + " Say so with "
                            + (mapping.shape() == Shape.ACROSS
                                    ? "--layout."
                                    : "--rows, or choose another --layout."))));
        }
        return mapping;
    }

    private static int column(Mapping mapping, String name) {
        List<Integer> all = IntStream.range(0, mapping.uses().size()).boxed().toList();
        List<Integer> named = all.stream()
                .filter(column -> Names.key(mapping.header(column)).equals(Names.key(name)))
                .toList();
        if (named.size() > 1) {
            throw new BadInput(
                    "--column: several columns are headed " + Names.quoted(name) + ". Give the letter of one.");
        }
        return Stream.concat(
                        named.stream(),
                        all.stream().filter(column -> letter(column).equalsIgnoreCase(name.strip())))
                .findFirst()
                .orElseThrow(() ->
                        new BadInput("--column: there is no column " + Names.quoted(name) + ". The columns are "
                                + Words.list(all.stream().map(mapping::header).toList(), 30) + "."));
    }

    static String letter(int column) {
        return Origin.address(0, column).replace("1", "");
    }

    private static Use use(Shape shape, String key) {
        return shape.uses().stream()
                .filter(use -> use.key().equalsIgnoreCase(key.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput("--column: in the layout " + shape.key() + ", a column is one of "
                        + shape.uses().stream().map(Use::key).collect(Collectors.joining(", ")) + "."));
    }
}
