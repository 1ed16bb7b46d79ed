package cellplanner.benchmark;

import cellplanner.files.WorkbookFile;
import cellplanner.plant.Plant;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import cellplanner.tables.Reading;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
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

    @Option(
            names = "--folder",
            description = "Workbooks to solve, perhaps with a reference.csv of plant and best_known.")
    private Path folder;

    @Option(names = "--seed", description = "Of the synthetic plants that are made when there is no folder.")
    private long seed = 1;

    @Option(names = "--only", description = "A regular expression for the names of the plants to run.")
    private String only = ".*";

    @Option(names = "--seconds", description = "Our time limit.")
    private double seconds = 10;

    @Option(names = "--cpsat-seconds", description = "CP-SAT's time limit.")
    private double cpSatSeconds = 60;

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
        Map<String, BigDecimal> bestKnown = bestKnown();
        // Neither side should be timed while its code is loaded and compiled.
        Measurement.of("warm-up", Generator.plant(Recipe.paperSeries(0).get(10)), null, 3, 1);
        List<Measurement> measurements = new ArrayList<>();
        System.out.println(Report.HEADER);
        for (Map.Entry<String, Callable<Plant>> entry : plants().entrySet()) {
            if (entry.getKey().matches(only)) {
                Measurement measurement = Measurement.of(
                        entry.getKey(), entry.getValue().call(), bestKnown.get(entry.getKey()), seconds, cpSatSeconds);
                measurements.add(measurement);
                System.out.println(Report.row(measurement));
            }
        }
        System.out.println();
        Report.summary(measurements).forEach(System.out::println);
        return 0;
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

    private Map<String, BigDecimal> bestKnown() throws IOException {
        Map<String, BigDecimal> costs = new HashMap<>();
        if (folder != null && Files.exists(folder.resolve("reference.csv"))) {
            try (Reader reader = Files.newBufferedReader(folder.resolve("reference.csv"))) {
                for (CSVRecord row :
                        CSVFormat.DEFAULT.builder().setHeader().get().parse(reader)) {
                    costs.put(row.get("plant"), new BigDecimal(row.get("best_known")));
                }
            }
        }
        return costs;
    }
}
