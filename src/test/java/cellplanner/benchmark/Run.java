package cellplanner.benchmark;

import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** One search. Times are in seconds, and a figure that it does not have is NaN. */
record Run(boolean proved, double cost, double bound, double firstPlan, double bestPlan, double seconds) {
    static final Run NONE = new Run(false, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    static Run of(Outcome outcome) {
        List<Outcome.Improvement> found = outcome.improvements();
        return new Run(
                outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE,
                outcome.cost() == null ? Double.NaN : outcome.cost().doubleValue(),
                outcome.bound().doubleValue(),
                found.isEmpty() ? Double.NaN : found.get(0).seconds(),
                found.isEmpty() ? Double.NaN : found.get(found.size() - 1).seconds(),
                outcome.seconds());
    }

    /** Runs {@code solve} as a user would: in a Java that has just started, here with a 1 GB heap. */
    static Run cold(String classPath, Path workbook, double seconds, int seed)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx1g",
                        "-cp",
                        classPath,
                        "cellplanner.Main",
                        "solve",
                        workbook.toString(),
                        "--json",
                        "--time-limit=" + seconds,
                        "--seed=" + seed)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        JsonNode json = new ObjectMapper().readTree(process.getInputStream());
        if (!Set.of(0, 3, 4).contains(process.waitFor())) {
            throw new IOException("solve " + workbook + " ended with code " + process.exitValue());
        }
        JsonNode found = json.path("improvements");
        return new Run(
                Set.of("optimal", "infeasible").contains(json.path("status").asText()),
                json.path("cost").asDouble(Double.NaN),
                json.path("bound").asDouble(Double.NaN),
                found.path(0).path("seconds").asDouble(Double.NaN),
                found.path(found.size() - 1).path("seconds").asDouble(Double.NaN),
                json.path("seconds").asDouble());
    }

    double proof() {
        return proved ? seconds : Double.NaN;
    }
}
