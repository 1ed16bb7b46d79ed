package cellplanner.benchmark;

import cellplanner.files.Contents;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Reading;
import cellplanner.testing.PricedPlants;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the default engine and CP-SAT side by side, and prints a Markdown table. It is no test, and CI does not run it. */
@Command(name = "benchmark", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Benchmark implements Callable<Integer> {
    private static final List<Recipe.Counts> SHOPS = List.of(
            new Recipe.Counts(60, 18, 15, 14, 3),
            new Recipe.Counts(120, 30, 26, 20, 5),
            new Recipe.Counts(200, 42, 36, 28, 6),
            new Recipe.Counts(500, 60, 55, 40, 8),
            new Recipe.Counts(1000, 100, 90, 60, 10),
            new Recipe.Counts(3000, 134, 120, 70, 12));
    private static final List<Integer> SMALL_PRICED = List.of(12, 16, 20, 30);
    private static final BigDecimal DEAR_TRIP = BigDecimal.TEN;
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @Option(
            names = "--folder",
            description =
                    "Workbooks to solve. A CSV file beside them may give plant, best_known, long_cost, cpsat_cost, cpsat_status and cpsat_seconds.")
    private Path folder;

    @Option(names = "--seed", description = "Of the synthetic plants that are made when there is no folder.")
    private long seed = 1;

    @Option(names = "--only", description = "A regular expression for the names of the plants to run.")
    private String only = ".*";

    @Option(names = "--seconds", description = "Our time limit.")
    private double seconds = 10;

    @Option(
            names = "--cpsat-seconds",
            description = "CP-SAT's time limit. With 0, its figures come from the CSV files.")
    private double cpSatSeconds = 60;

    @Option(names = "--seeds", description = "How many times each plant is solved.")
    private int seeds = 3;

    @Option(
            names = "--long-seconds",
            description = "The time limit of the long runs, from 100 parts up. With 0, there are none.")
    private double longSeconds = 120;

    @Option(names = "--long-seeds", description = "How many long runs each plant gets.")
    private int longSeeds = 1;

    @Option(names = "--long-jar", description = "Another build of Cell Planner, for the long runs on plain plants.")
    private Path longJar;

    @Option(names = "--headroom", description = "Measures only the search for headroom.")
    private boolean headroom;

    @Option(names = "--cross-check", description = "Times nothing, but checks the proofs on this many random plants.")
    private int crossCheck;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark()).execute(args));
    }

    @Override
    public Integer call() throws Exception {
        if (crossCheck > 0) {
            System.out.println("Every status, cost and bound agrees with CP-SAT: " + CrossCheck.run(crossCheck));
            return 0;
        }
        Map<String, Callable<Plant>> plants = plants();
        plants.keySet().removeIf(name -> !name.matches(only));
        if (headroom) {
            for (Map.Entry<String, Callable<Plant>> entry : plants.entrySet()) {
                System.out.println(entry.getKey() + ": "
                        + HeadroomCheck.of(entry.getValue().call(), Duration.ofMillis(Math.round(1e3 * seconds))));
            }
            return 0;
        }
        Map<String, Map<String, String>> references = references();
        Reactions.of(
                Generator.plant(Recipe.of(Recipe.Style.SHOP, SHOPS.get(1), 0).priced()));

        List<Measurement> measurements = new ArrayList<>();
        System.out.println(Report.HEADER);
        for (Map.Entry<String, Callable<Plant>> entry : plants.entrySet()) {
            Measurement measurement =
                    measure(entry.getKey(), entry.getValue().call(), references.getOrDefault(entry.getKey(), Map.of()));
            measurements.add(measurement);
            System.out.println(Report.row(measurement));
        }
        System.out.println();
        Report.summary(measurements).forEach(System.out::println);
        return 0;
    }

    private Measurement measure(String name, Plant plant, Map<String, String> reference)
            throws IOException, InterruptedException {
        Run cpSat = cpSatSeconds > 0
                ? cpSat(plant)
                : new Run(
                        "optimal".equals(reference.get("cpsat_status")),
                        number(reference, "cpsat_cost"),
                        Double.NaN,
                        Double.NaN,
                        Double.NaN,
                        number(reference, "cpsat_seconds"));
        boolean priced = plant.hasAlternatives();
        // Where CP-SAT has a proof, we get as long as it took to find ours.
        List<Run> runs = cold(CLASS_PATH, plant, cpSat.proved() ? Math.max(seconds, cpSat.seconds()) : seconds, seeds);
        boolean large = plant.parts().size() >= Measurement.LARGE;
        double longCost = number(reference, "long_cost");
        List<Run> longRuns = List.of();
        if (longJar == null && !Double.isNaN(longCost)) {
            longRuns = List.of(new Run(false, longCost, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
        } else if (large && longSeconds > 0 && runs.stream().noneMatch(Run::proved)) {
            longRuns = cold(longJar == null || priced ? CLASS_PATH : longJar.toString(), plant, longSeconds, longSeeds);
        }
        return new Measurement(
                name,
                plant.parts().size(),
                priced,
                number(reference, "best_known"),
                runs,
                longRuns,
                large ? cold(CLASS_PATH, twin(plant), seconds, 1).get(0) : Run.NONE,
                cpSat,
                Reactions.of(plant));
    }

    /** A priced plant without its alternatives, or a plain one with trips so dear that they save little. */
    private static Plant twin(Plant plant) {
        return plant.hasAlternatives()
                ? PricedPlants.withoutAlternatives(plant)
                : plant.withSettings(plant.settings().withTripCost(DEAR_TRIP));
    }

    private Run cpSat(Plant plant) {
        Outcome outcome = CpSat.solve(plant, cpSatSeconds);
        Plan plan = outcome.plan();
        if (plan != null
                && (!Judge.violations(plant, plan).isEmpty()
                        || Judge.cost(plant, plan).compareTo(outcome.cost()) > 0)) {
            throw new IllegalStateException(
                    "The judge does not accept CP-SAT's plan at its cost: " + Judge.violations(plant, plan));
        }
        return Run.of(outcome);
    }

    private static List<Run> cold(String classPath, Plant plant, double limit, int count)
            throws IOException, InterruptedException {
        Path directory = Files.createTempDirectory("benchmark");
        Path workbook = directory.resolve("plant.xlsx");
        try {
            Workbooks.save(null, Contents.of(PlantTables.of(plant)), workbook);
            List<Run> runs = new ArrayList<>();
            while (runs.size() < count) {
                runs.add(Run.cold(classPath, workbook, limit, runs.size() + 1));
            }
            return runs;
        } finally {
            Files.deleteIfExists(workbook);
            Files.delete(directory);
        }
    }

    /** Each is made only when its turn comes, so that the others do not count towards its heap. */
    private Map<String, Callable<Plant>> plants() throws IOException {
        Map<String, Callable<Plant>> plants = new LinkedHashMap<>();
        if (folder == null) {
            for (Recipe recipe : Recipe.paperSeries(seed)) {
                plants.put(String.format(Locale.ROOT, "small-%02d", plants.size() + 1), () -> Generator.plant(recipe));
            }
            for (Recipe.Counts counts : SHOPS) {
                plants.put(
                        String.format(Locale.ROOT, "shop-%04d", counts.parts()),
                        () -> Generator.plant(Recipe.of(Recipe.Style.SHOP, counts, seed)));
            }
            Stream.concat(
                            SMALL_PRICED.stream().map(parts -> Recipe.Counts.around(Recipe.Style.SHOP, parts)),
                            SHOPS.stream())
                    .forEach(counts -> plants.put(
                            String.format(Locale.ROOT, "priced-%04d", counts.parts()),
                            () -> Generator.plant(
                                    Recipe.of(Recipe.Style.SHOP, counts, seed).priced())));
            return plants;
        }
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(".xlsx"))
                    .sorted()
                    .forEach(file -> plants.put(file.getFileName().toString().replace(".xlsx", ""), () -> read(file)));
        }
        return plants;
    }

    private static Plant read(Path file) throws IOException {
        Reading reading = Reading.of(WorkbookFile.open(file).contents().tables());
        if (reading.plant() == null) {
            throw new IOException(file + ": " + reading.problems().get(0).describe());
        }
        return reading.plant();
    }

    /** By plant and column. */
    private Map<String, Map<String, String>> references() throws IOException {
        Map<String, Map<String, String>> rows = new HashMap<>();
        try (Stream<Path> files = folder == null ? Stream.empty() : Files.list(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".csv")).toList()) {
                try (Reader reader = Files.newBufferedReader(file)) {
                    for (CSVRecord row :
                            CSVFormat.DEFAULT.builder().setHeader().get().parse(reader)) {
                        rows.put(row.get("plant"), row.toMap());
                    }
                }
            }
        }
        return rows;
    }

    private static double number(Map<String, String> row, String column) {
        String text = row.getOrDefault(column, "");
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
}
