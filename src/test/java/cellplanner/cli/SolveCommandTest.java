package cellplanner.cli;

import static cellplanner.cli.Run.PATIENT;
import static cellplanner.cli.Run.SMALL;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String SMALL_01 = "src/test/resources/benchmark/small-01.xlsx";
    private static final int EXACT_COST = 7;
    private static final int PAPER_COST = 10;

    @TempDir
    Path folder;

    /** The plants are synthetic, and their costs were proved by CP-SAT. */
    @ParameterizedTest
    @CsvFileSource(resources = "/benchmark/reference.csv", numLinesToSkip = 1)
    void theSmallPlantsAreProvedAtTheirReferenceCosts(ArgumentsAccessor row) {
        String file = "src/test/resources/benchmark/" + row.getString(0) + ".xlsx";
        assertOptimal(Run.of("solve", file, "--json", PATIENT), row.getInteger(EXACT_COST));
        assertOptimal(Run.of("solve", file, "--json", PATIENT, "--capacity", "paper"), row.getInteger(PAPER_COST));
    }

    @ParameterizedTest
    @CsvSource({"ip,exact,850", "ip,paper,610", "cp,exact,850", "cp,paper,610"})
    void thePapersEnginesReachThemToo(String engine, String rule, int cost) {
        String file = "src/test/resources/benchmark/small-02.xlsx";
        Run run = Run.of("solve", file, "--json", PATIENT, "--engine", engine, "--capacity", rule);
        assertOptimal(run, cost);
        assertThat(run.json().at("/model/variables").asInt()).isPositive();
        assertThat(run.json().get("warnings").isEmpty()).isEqualTo(rule.equals("exact"));
    }

    @Test
    void theJsonAddsUp() {
        JsonNode json = Run.of("solve", SMALL_01, "--json", PATIENT).json();
        assertThat(json.get("cells").findValues("parts").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isEqualTo(10);
        assertThat(json.get("duplicates").findValues("cost").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(1470);
        assertThat(json.get("duplicates")).allSatisfy(duplicate -> {
            JsonNode cell = json.get("cells").get(duplicate.get("cell").asInt() - 1);
            assertThat(cell.get(duplicate.get("kind").asText() + "s")).contains(duplicate.get("name"));
            assertThat(duplicate.get("reason").asText()).startsWith("Without it, cell " + duplicate.get("cell"));
        });
        assertThat(json.get("improvements").findValuesAsText("cost")).endsWith("1470");
        assertThat(json.get("reasons")).isEmpty();
        assertThat(json.has("model")).isFalse();
    }

    @Test
    void anExportPassesCheckAtTheSameCostWithTheSettingsItWasMadeWith() {
        Path export = folder.resolve("plan.xlsx");
        Run solved =
                Run.of("solve", SMALL_01, "--json", PATIENT, "--out", export, "--set", "cells = 3", "--capacity=paper");
        Run checked = Run.of("check", export, "--json");
        assertThat(checked.exit()).isZero();
        assertThat(checked.json().get("status").asText()).isEqualTo("feasible");
        assertThat(checked.json().get("cost")).isEqualTo(solved.json().get("cost"));
        assertThat(checked.json().get("cells"))
                .hasSize(3)
                .isEqualTo(solved.json().get("cells"));

        Run resumed = Run.of("solve", export, "--json", PATIENT, "--from-plan", "--seed", 9);
        assertThat(resumed.json().get("cells")).isEqualTo(solved.json().get("cells"));

        Run broken = Run.of("check", export, "--json", "--set", "Max parts per cell=3");
        assertThat(broken.exit()).isEqualTo(3);
        assertThat(broken.json().get("status").asText()).isEqualTo("invalid");
        assertThat(broken.json().at("/reasons/0").asText()).contains("has 4 parts, but Max parts per cell is 3");
    }

    @Test
    void anInfeasiblePlantIsExplainedAndNothingIsWritten() {
        Path export = folder.resolve("plan.xlsx");
        Run run = Run.of("solve", "sample-workbooks/no-plan.xlsx", "--json", PATIENT, "--out", export);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
        assertThat(run.json().get("cost").isNull()).isTrue();
        assertThat(run.json().at("/reasons/0").asText()).contains("Grinding");
        assertThat(run.json().get("fixes").toString()).contains("Grinder");
        assertThat(export).doesNotExist();
    }

    @Test
    void aSearchThatFindsNothingSaysUnknown() {
        Run run = Run.of("solve", SMALL, "--json", "--engine", "cp", "--fail-limit", 0);
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.json().get("status").asText()).isEqualTo("unknown");
        assertThat(run.json().get("cells")).isEmpty();
    }

    @Test
    void theTextSaysWhatToBuyAndWhy() {
        assertThat(Run.of("solve", SMALL_01, PATIENT).out())
                .contains(
                        "The plan costs 1,470, which is proved the cheapest possible.",
                        "Buy another M",
                        "Without it",
                        "Cell 2: ");
    }

    private static void assertOptimal(Run run, int cost) {
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.json().get("status").asText()).isEqualTo("optimal");
        assertThat(run.json().get("cost").asText()).isEqualTo(String.valueOf(cost));
        assertThat(run.json().get("bound").asText()).isEqualTo(String.valueOf(cost));
    }
}
