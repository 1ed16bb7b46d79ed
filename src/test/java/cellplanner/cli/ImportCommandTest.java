package cellplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImportCommandTest {
    private static final Path EXAMPLES = Path.of("src/test/resources/cellplanner/cli/erp");

    @TempDir
    Path folder;

    static Stream<String> examples() throws IOException {
        return expected().properties().stream().map(Map.Entry::getKey);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachSyntheticExportGivesItsValuesAndSoDoesTheWorkbookMadeOfIt(String name) throws IOException {
        JsonNode expected = expected().get(name);
        Path out = folder.resolve("out.xlsx");
        List<Object> args = new ArrayList<>(List.of("import", EXAMPLES.resolve(name), "--out", out, "--json"));
        String answer = Map.of("time-per-batch.csv", "--time-per=batch", "two-routings.csv", "--routings=first")
                .get(name);
        if (answer != null) {
            Run asking = Run.of(args.toArray());
            assertThat(asking.exit()).isEqualTo(2);
            assertThat(asking.json().get("problems").toString()).contains(answer.substring(0, answer.indexOf('=')));
            assertThat(out).doesNotExist();
            args.add(answer);
        }
        Run imported = Run.of(args.toArray());
        assertThat(imported.exit()).as(imported.toString()).isZero();
        List<Run> runs = new ArrayList<>(List.of(imported, Run.of("inspect", out, "--json")));
        if (expected.get("command").asText().equals("inspect")) {
            runs.add(Run.of("inspect", EXAMPLES.resolve(name), "--json"));
        }
        for (Run run : runs) {
            if (expected.has("parts")) {
                assertThat(run.exit()).as(run.toString()).isZero();
                Map<String, Double> wanted = new HashMap<>();
                expected.get("parts")
                        .properties()
                        .forEach(part -> wanted.putAll(figures(part.getKey(), part.getValue())));
                assertThat(figures(run.json())).isEqualTo(wanted);
            } else {
                assertThat(run.json().get("workers"))
                        .hasSize(expected.get("workers").size())
                        .allSatisfy(worker -> assertThat(worker.get("res"))
                                .containsExactlyInAnyOrderElementsOf(expected.get("workers")
                                        .get(worker.get("name").asText())));
            }
        }
    }

    @Test
    void aPlantComesAsFourFiles() throws IOException {
        Path plant =
                imported(null, "Material,Operation,Work center,Time (min)\n000123,Turning,L1,2\n000124,Milling,M1,3");
        plant = imported(plant, "Material,Jan,Feb\n123,10,5\n124,7,\n999,1,1");
        plant = imported(plant, "Work center;Capacity (h/week);Price\nL1;40;50000\nm1;80;70000", "--periods=4");
        plant = imported(plant, "Employee,Skill\nA,Turning\nA,milling");

        JsonNode json = Run.of("inspect", plant, "--json").json();
        assertThat(figures(json))
                .isEqualTo(Map.of("000123", 15.0, "000123 Turning", 30.0, "000124", 7.0, "000124 Milling", 21.0));
        assertThat(json.get("machines").findValuesAsText("capacity")).containsExactly("9600", "19200");
        assertThat(json.get("machines").findValuesAsText("cost")).containsExactly("50000", "70000");
        assertThat(json.at("/workers/0/res").toString()).isEqualTo("[\"Turning\",\"Milling\"]");
    }

    @Test
    void optionsCorrectTheGuessesAndJsonTellsWhatEachColumnWas() throws IOException {
        Path file = Files.writeString(
                folder.resolve("odd.csv"), "Part,Jobs,Operation,Takt\nHub,40,Rough,30\nHub,40,Fine,60");
        assertThat(Run.of("import", file).err()).contains("D1", "--column");

        JsonNode json = Run.of(
                        "import",
                        file,
                        "--json",
                        "--column=Jobs=demand",
                        "--column=D=time",
                        "--time-unit=seconds",
                        "--merge=Rough=Turning",
                        "--merge=Fine=Turning",
                        "--set=Cells=1")
                .json();

        assertThat(json.get("columns").findValuesAsText("use")).containsExactly("part", "demand", "operation", "time");
        assertThat(figures(json)).isEqualTo(Map.of("Hub", 40.0, "Hub Turning", 60.0));
    }

    @ParameterizedTest
    @CsvSource({
        "--time-unit=days, seconds", "--column=Nothing=time, The columns are", "--column=A=weight, batch-size",
                "--layout=wide, skill-list",
        "--sheet=Other, The sheets are", "--merge=Sawing=Cutting, Turning", "--headings=99, 7 rows",
                "--set=Cells=many, --set"
    })
    void aBadOptionIsRefusedWithWhatWouldDo(String option, String advice) {
        Path out = folder.resolve("out.xlsx");
        Run run = Run.of("import", EXAMPLES.resolve("rate.csv"), "--out", out, option);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
        assertThat(out).doesNotExist();
    }

    @Test
    void theTextEndsWithSumsToCheckAndTheInputIsNeverOverwritten() throws IOException {
        assertThat(Run.of("import", EXAMPLES.resolve("setup.csv")).out())
                .contains("Flange: 1,200 × 3 min + 24 setups × 45 min = 78 h of Turning", "384 h of machine work");
        Path file = Files.copy(EXAMPLES.resolve("rate.xlsx"), folder.resolve("rate.xlsx"));
        assertThat(Run.of("import", file, "--out", file).exit()).isEqualTo(2);
        assertThat(file).hasSameBinaryContentAs(EXAMPLES.resolve("rate.xlsx"));
    }

    private Path imported(Path into, String text, String... options) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "export", ".csv"), text);
        Path out = folder.resolve(file.getFileName() + ".xlsx");
        Run run = Run.of(Stream.of(
                        Stream.of("import", file, "--out", out),
                        Stream.ofNullable(into).map(plant -> "--into=" + plant),
                        Stream.of(options))
                .flatMap(part -> part)
                .toArray());
        assertThat(run.exit()).as(run.toString()).isZero();
        return out;
    }

    private static Map<String, Double> figures(JsonNode plant) {
        Map<String, Double> figures = new HashMap<>();
        plant.get("parts")
                .forEach(part -> figures.putAll(figures(part.get("name").asText(), part)));
        return figures;
    }

    /** A part's demand under its name, and its work under its name and the RE. */
    private static Map<String, Double> figures(String name, JsonNode part) {
        Map<String, Double> figures =
                new HashMap<>(Map.of(name, part.get("demand").asDouble()));
        part.get("work")
                .properties()
                .forEach(work ->
                        figures.put(name + " " + work.getKey(), work.getValue().asDouble()));
        return figures;
    }

    private static JsonNode expected() throws IOException {
        return new JsonMapper().readTree(EXAMPLES.resolve("expected.json").toFile());
    }
}
