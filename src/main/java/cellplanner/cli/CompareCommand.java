package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.plant.Plant;
import cellplanner.solver.Engine;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Status;
import cellplanner.solver.cp.CpEngine;
import cellplanner.solver.ip.IpEngine;
import cellplanner.study.Comparison;
import cellplanner.study.Experiment;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Run engines and search options side by side.")
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..*", description = "Workbooks or CSV files.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--experiment",
            order = 1,
            description =
                    "Instead of files, repeat the paper's experiment on twelve synthetic plants, at 5 seconds a run.")
    private boolean experiment;

    @Option(names = "--out", order = 2, paramLabel = "X.xlsx", description = "Also write the tables to a workbook.")
    private @Nullable Path out;

    @Option(names = "--engine", order = 30, split = ",", paramLabel = "auto|cp|ip", description = "Default: all three.")
    private List<EngineOptions.Name> names = new ArrayList<>();

    @Option(
            names = "--search",
            order = 31,
            split = ",",
            paramLabel = "default|phase1|phase2",
            description = "For cp. Default: all three.")
    private List<CpEngine.Branching> branchings = new ArrayList<>();

    @Option(
            names = "--symmetry",
            order = 32,
            split = ",",
            paramLabel = "default|paper|none",
            description = "For cp. Default: default,paper.")
    private List<CpEngine.Symmetry> symmetries = new ArrayList<>();

    @Option(
            names = "--fail-limit",
            order = 33,
            split = ",",
            paramLabel = "N|none",
            converter = EngineOptions.FailLimit.class,
            description = "For cp. Default: none.")
    private List<Long> failLimits = new ArrayList<>();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private InputOptions reader = new InputOptions();

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws FileProblem {
        if (experiment != files.isEmpty()) {
            throw new BadInput("Give compare either one or more files, or --experiment.");
        }
        OutputFile.check(out, ".xlsx");
        OutputFile.keep(out, files);
        SolveOptions options = experiment ? search.options(Experiment.TIME_LIMIT) : search.options();
        Comparison comparison = Comparison.of(
                plants(options.seed()),
                available(engines()),
                options,
                terminal::stopped,
                run -> terminal.err().println(run.plant() + ", " + run.method() + ": " + run.status()));

        List<Listing> listings = List.of(runs(comparison), totals(comparison));
        List<String> text = new ArrayList<>(listings.get(0).lines());
        if (experiment || files.size() > 1) {
            text.add("");
            text.addAll(listings.get(1).lines());
        }
        comparison.runs().stream()
                .filter(run -> run.refusal() != null)
                .map(run -> run.plant() + ": " + run.refusal())
                .distinct()
                .forEach(note -> text.addAll(List.of("", note)));
        ObjectNode json = Json.object().set("runs", Json.array(comparison.runs(), CompareCommand::json));
        print(json, text);
        if (out != null) {
            Listing.write(listings, out);
            terminal.err().println("Wrote " + out);
        }
        return Exit.DONE;
    }

    private Map<String, Plant> plants(long seed) throws FileProblem {
        Map<String, Plant> plants = new LinkedHashMap<>();
        if (experiment) {
            Experiment.plants(seed)
                    .forEach((name, plant) -> plants.put(name, reader.settings().apply(plant)));
        }
        boolean namesDiffer = files.stream().map(Path::getFileName).distinct().count() == files.size();
        for (Path file : files) {
            terminal.err().println("Reading " + file);
            Plant plant = reader.open(file).plant(terminal);
            plants.put(String.valueOf(namesDiffer ? file.getFileName() : file), plant);
        }
        return plants;
    }

    /** Every combination of the values given. */
    private List<Engine> engines() {
        if (experiment && names.isEmpty() && branchings.isEmpty() && symmetries.isEmpty() && failLimits.isEmpty()) {
            return Experiment.engines();
        }
        Set<Engine> engines = new LinkedHashSet<>();
        for (EngineOptions.Name name : new LinkedHashSet<>(or(names, List.of(EngineOptions.Name.values())))) {
            if (name != EngineOptions.Name.CP) {
                engines.add(name.engine(CpEngine.DEFAULT));
                continue;
            }
            for (CpEngine.Symmetry symmetry :
                    or(symmetries, List.of(CpEngine.Symmetry.DEFAULT, CpEngine.Symmetry.PAPER))) {
                for (CpEngine.Branching branching : or(branchings, List.of(CpEngine.Branching.values()))) {
                    or(failLimits, List.of(CpEngine.NO_FAIL_LIMIT))
                            .forEach(limit -> engines.add(new CpEngine(branching, symmetry, limit)));
                }
            }
        }
        return List.copyOf(engines);
    }

    /** Where the MIP library cannot load, the other engines are still compared. */
    private List<Engine> available(List<Engine> engines) {
        Optional<String> fault = engines.contains(new IpEngine()) ? IpEngine.whyUnavailable() : Optional.empty();
        if (fault.isPresent() && engines.size() == 1) {
            throw new BadInput(fault.get());
        }
        fault.ifPresent(terminal.err()::println);
        return engines.stream()
                .filter(engine -> fault.isEmpty() || !(engine instanceof IpEngine))
                .toList();
    }

    private static <T> List<T> or(List<T> given, List<T> usual) {
        return given.isEmpty() ? usual : given;
    }

    private static ObjectNode json(Comparison.Run run) {
        return Json.object()
                .put("plant", run.plant())
                .put("engine", run.engine().name())
                .put("method", run.method())
                .put("overloadedCells", run.overloadedCells())
                .put("notRun", run.refusal())
                .setAll(PlanJson.search(run.outcome()));
    }

    private static Listing runs(Comparison comparison) {
        return new Listing(
                "Runs",
                List.of(
                        "Plant",
                        "Method",
                        "Variables",
                        "Constraints",
                        "Seconds",
                        "Cost",
                        "Bound",
                        "Status",
                        "Fails",
                        "Overloaded cells"),
                comparison.runs().stream().map(CompareCommand::row).toList());
    }

    private static List<Object> row(Comparison.Run run) {
        Outcome outcome = run.outcome();
        Outcome.ModelSize model = outcome.model();
        boolean ran = run.refusal() == null;
        return List.of(
                run.plant(),
                run.method(),
                model == null ? "" : model.variables(),
                model == null ? "" : model.constraints(),
                ran ? PlanJson.seconds(outcome.seconds()) : "",
                Objects.requireNonNullElse(outcome.cost(), ""),
                !ran || outcome.status() == Status.INFEASIBLE ? "" : outcome.bound(),
                run.status(),
                Objects.requireNonNullElse(outcome.fails(), ""),
                outcome.plan() == null ? "" : run.overloadedCells());
    }

    private static Listing totals(Comparison comparison) {
        return new Listing(
                "Totals",
                List.of("Method", "Plants", "Proved", "Lowest cost", "Seconds (geometric mean)", "Overloaded plans"),
                comparison.totals().stream()
                        .map(total -> List.<Object>of(
                                total.method(),
                                total.plants(),
                                total.proved(),
                                total.cheapest(),
                                PlanJson.seconds(total.seconds()),
                                total.overloaded()))
                        .toList());
    }
}
