package cellplanner.cli;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.tables.Field;
import cellplanner.tables.Names;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.importing.Capability;
import cellplanner.tables.importing.Capacities;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.ImportChoices;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Merge;
import cellplanner.tables.importing.Question;
import cellplanner.tables.importing.WorkedLines;
import cellplanner.tables.layout.Grid;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Make a workbook from an ERP export, a log, a matrix or a list. It asks about what is unclear.")
final class ImportCommand extends Subcommand {
    private static final int WORKED_LINES = 3;

    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "The export: a workbook or a text file.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            order = 1,
            paramLabel = "X.xlsx",
            description = "The workbook to write. Without it, nothing is written.")
    private @Nullable Path out;

    @Option(
            names = "--into",
            order = 2,
            paramLabel = "PLANT.xlsx",
            description = "Add to this plant, and update its items by name.")
    private @Nullable Path into;

    @Mixin
    private ImportOptions options = new ImportOptions();

    @Option(
            names = "--merge",
            order = 20,
            paramLabel = "OPERATION=RE",
            description = "Make an operation part of an RE. Repeatable.")
    private Map<String, String> merges = new LinkedHashMap<>();

    @Option(
            names = "--merge-suggested",
            order = 21,
            description = "Accept the merges that the assistant would suggest.")
    private boolean suggested;

    @Option(names = "--keep-thin", order = 22, description = "Tick capabilities that only a row or two of a log show.")
    private boolean keepThin;

    @Option(
            names = "--capacities",
            order = 23,
            paramLabel = "busiest|own|unlimited",
            description = "Propose capacities from the hours in the file. Default: unlimited.")
    private Capacities capacities = Capacities.UNLIMITED;

    @Mixin
    private SettingOptions settings = new SettingOptions();

    ImportCommand(Terminal terminal) {
        super(terminal);
    }

    @Spec
    void describe(CommandSpec command) {
        spec = command;
        ImportOptions.addQuestions(command);
    }

    @Override
    int run() throws FileProblem {
        OutputFile.check(out, ".xlsx");
        OutputFile.keep(
                out, Stream.concat(Stream.of(file), Stream.ofNullable(into)).toList());
        List<Grid> sheets = WorkbookFile.sheets(file, null);
        if (sheets.size() > 1 && into == null && !options.isGiven()) {
            WorkbookFile whole = WorkbookFile.open(file);
            Plant plant = Reading.of(whole.contents().tables()).draft();
            if (whole.holdsPlant()
                    && !plant.parts().isEmpty()
                    && !plant.machines().isEmpty()) {
                return finish(
                        Json.object().put("layout", "plant").set("columns", Json.strings(List.of())),
                        new ArrayList<>(),
                        whole.contents().tables(),
                        true);
            }
        }
        Tables open = into == null ? null : plant(into);
        Grid grid = options.sheet(sheets);
        Mapping mapping = options.mapping(grid, open == null ? List.of() : open.res());
        Extract extract = Extract.of(mapping, options.assumptions(mapping, spec));
        ImportChoices choices = choices(open, extract);
        ObjectNode json = json(mapping, extract);
        List<String> text = new ArrayList<>(columns(mapping));
        List<Problem> problems = problems(extract, choices);
        if (!problems.isEmpty()) {
            json.set("notices", Json.problems(extract.notices()));
            print(json.set("problems", Json.problems(problems)), text);
            throw new BadInput(problems);
        }
        List<String> caveats = new ArrayList<>(choices.caveats(extract));
        if (sheets.size() > 1) {
            caveats.add("Only the sheet " + grid.name() + " is read. Choose another with --sheet.");
        }
        Tables tables = choices.tables(extract)
                .withNotices(caveats.stream()
                        .map(caveat -> Problem.at("", "", caveat))
                        .toList());
        return finish(json, text, tables, false);
    }

    /** @param complete whether the file was a whole plant, whose problems are its own and not entries still to come */
    private int finish(ObjectNode json, List<String> text, Tables imported, boolean complete) throws FileProblem {
        Tables tables = settings.apply(imported);
        Reading reading = settings.read(tables);
        Plant plant = reading.draft();
        Map<Boolean, List<Problem>> failing = reading.problems().stream()
                .collect(Collectors.partitioningBy(
                        problem -> problem.table() == null || (complete && problem.table() != TableId.SETTINGS)));
        List<Problem> problems = failing.getOrDefault(true, List.of());
        List<Problem> toDo = failing.getOrDefault(false, List.of());
        if (out != null && problems.isEmpty()) {
            Workbooks.save(null, Contents.of(tables), out);
        }
        json.setAll(PlantJson.of(plant));
        json.set("problems", Json.problems(problems));
        json.set("notices", Json.problems(reading.notices()));
        json.set("toDo", Json.problems(toDo));
        text.addAll(List.of("", PlantText.summary(plant)));
        // Marks count as a time of 1, which is nothing to check.
        BigDecimal mark = plant.units().time().toSeconds(BigDecimal.ONE);
        if (plant.parts().stream()
                .flatMap(part -> part.times().values().stream())
                .anyMatch(time -> time.compareTo(mark) != 0)) {
            text.addAll(WorkedLines.of(plant.parts(), plant.units().time(), WORKED_LINES));
            text.add(WorkedLines.total(plant.parts()));
        }
        text.addAll(PlanText.section(
                "Notices", reading.notices().stream().map(Problem::describe).toList()));
        text.addAll(PlanText.section(
                "Still to enter", toDo.stream().map(Problem::describe).toList()));
        if (problems.isEmpty()) {
            text.addAll(List.of(
                    "", out == null ? "Nothing was written. Add --out X.xlsx to save the plant." : "Wrote " + out));
        }
        print(json, text);
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return Exit.DONE;
    }

    private static Tables plant(Path path) throws FileProblem {
        WorkbookFile plant = WorkbookFile.open(path);
        if (!plant.holdsPlant()) {
            throw new BadInput("--into " + path + " does not have the sheets of a plant. Import it first.");
        }
        return plant.contents().tables();
    }

    private ImportChoices choices(@Nullable Tables open, Extract extract) {
        Map<String, String> merged = new HashMap<>();
        if (suggested) {
            Merge.suggest(extract)
                    .forEach(merge -> merge.operations().forEach(operation -> merged.put(operation, merge.re())));
        }
        merges.forEach((name, re) -> extract.operations().stream()
                .filter(operation -> Names.key(operation).equals(Names.key(name)) && !re.isBlank())
                .findFirst()
                .ifPresentOrElse(operation -> merged.put(operation, Names.trim(re)), () -> {
                    if (extract.problems().isEmpty()) {
                        throw new BadInput("--merge '" + name + "=" + re
                                + "': name an operation of the file, and its RE. The operations are "
                                + Words.list(extract.operations(), 20) + ".");
                    }
                }));
        Map<String, Boolean> ticks = Capability.of(extract, merged).stream()
                .filter(capability -> keepThin)
                .collect(Collectors.toMap(Capability::key, capability -> true));
        return new ImportChoices(
                open,
                merged,
                open == null || open.stored(TableId.MACHINES).isEmpty(),
                ticks,
                capacities.propose(extract),
                ImportChoices.proposedCells(extract),
                true);
    }

    /** An entry that the assistant would mark in a grid has nobody here to put it right. */
    private static List<Problem> problems(Extract extract, ImportChoices choices) {
        List<Problem> problems = new ArrayList<>(extract.problems());
        for (Question question : extract.details().open()) {
            Problem doubt = question.doubt();
            problems.add(Problem.at(
                    doubt.sheet(), doubt.cell(), doubt.message() + " " + ImportOptions.advice(question.topic())));
        }
        extract.unreadable().stream()
                .filter(entry -> entry.field() == null || entry.field() == Field.DEMAND)
                .forEach(entry -> problems.add(Problem.at(
                        "",
                        "",
                        entry.field() == null
                                ? "The time of " + entry.item().name() + " on " + entry.operation() + " is "
                                        + Names.quoted(entry.text()) + ". Make it a number, 0 or more."
                                : "No row gives the demand of " + entry.item().name() + ". Enter it in the file.")));
        Optional.ofNullable(choices.objection(extract))
                .ifPresent(objection -> problems.add(Problem.at("", "", objection)));
        return problems;
    }

    private static ObjectNode json(Mapping mapping, Extract extract) {
        ObjectNode json = Json.object()
                .put("sheet", mapping.grid().name())
                .put("layout", mapping.shape().key());
        json.set(
                "columns",
                Json.array(
                        IntStream.range(0, mapping.uses().size()).boxed().toList(),
                        column -> Json.object()
                                .put("column", ImportOptions.letter(column))
                                .put("heading", mapping.header(column))
                                .put("use", mapping.uses().get(column).key())));
        ObjectNode answers = json.putObject("answers");
        extract.details()
                .questions()
                .forEach(question -> answers.put(question.topic().key(), question.answer()));
        return json;
    }

    private static List<String> columns(Mapping mapping) {
        List<String> lines =
                new ArrayList<>(List.of("Layout: " + mapping.shape().label(), ""));
        lines.addAll(new Listing(
                        "Columns",
                        List.of("Column", "Heading", "Taken for"),
                        IntStream.range(0, mapping.uses().size())
                                .mapToObj(column -> List.<Object>of(
                                        ImportOptions.letter(column),
                                        mapping.header(column),
                                        mapping.uses().get(column).key()))
                                .toList())
                .lines());
        return lines;
    }
}
