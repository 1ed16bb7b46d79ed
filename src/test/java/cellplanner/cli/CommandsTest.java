package cellplanner.cli;

import static cellplanner.cli.Run.PATIENT;
import static cellplanner.cli.Run.SMALL;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "inspect", "sweep", "compare", "generate", "model"})
    void everyCommandHasHelp(String command) {
        Run run = Run.of(command, "--help");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Usage: cell-planner " + command, "--json", "--set");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    slove SMALL                            | solve
                    solve                                  | FILE
                    solve missing.xlsx                     | missing.xlsx
                    solve pom.xml                          | pom.xml
                    solve SMALL --time-limit -1            | --time-limit must be
                    solve SMALL --time-limit NaN           | --time-limit must be
                    solve SMALL --threads 0                | --threads must be
                    solve SMALL --engine fast              | 'fast'
                    solve SMALL --fail-limit -5            | '-5' is neither
                    solve SMALL --set Cels=3               | Did you mean
                    solve SMALL --set Cells                | has no value
                    solve SMALL --set Cells=many           | --set 'Cells=many':
                    solve SMALL --out nowhere/plan.xlsx    | there is no folder
                    solve SMALL --out plan.pdf             | ends in .xlsx
                    solve SMALL --engine cp --set Budget=0 | Budget
                    sweep SMALL --engine cp --vary Budget=0 | Budget
                    sweep SMALL --vary Budget=5%           | amounts of money
                    check SMALL                            | has no Plan sheet
                    sweep SMALL --vary Colour=1..2         | --vary:
                    sweep SMALL --vary Cells=2 --out SMALL | would overwrite the plant
                    compare                                | one or more files
                    generate --out x.xlsx --parts 0        | parts must be from 1
                    generate --out x.xlsx --time-range 9..1 | A range must
                    model SMALL --out x.txt                | must end in .lp or .mps
                    """)
    void badInputGetsAMessageAndNoStackTrace(String line, String message) {
        Run run = Run.of((Object[]) line.replace("SMALL", SMALL).split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("\tat ", "Exception");
    }

    @Test
    void inspectGivesMinutesInTheFilesOrder() {
        Run run = Run.of("inspect", SMALL, "--json");
        assertThat(run.exit()).isZero();
        assertThat(run.json().at("/parts/2").toString()).startsWith("""
                        {"name":"Spur gear","demand":2700,"times":{"Sawing":1.5,"Turning":7,"Gear cutting":12},""");
        assertThat(run.json().at("/machines/1/capacity").asText()).isEqualTo("105600");
        assertThat(run.json().at("/machines/2/res").toString()).isEqualTo("[\"Turning\",\"Milling\",\"Drilling\"]");
        assertThat(run.json().at("/machines/1/maxDuplicates").isNull()).isTrue();
        assertThat(Run.of("inspect", SMALL).out()).contains("10 parts, 7 machines, 6 workers, 8 REs, 2 cells");
    }

    @Test
    void problemsComeAsJsonToo() {
        for (String command : new String[] {"inspect", "solve"}) {
            Run run = Run.of(command, "missing.xlsx", "--json");
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.json().at("/problems/0/message").asText()).contains("missing.xlsx");
        }
    }

    @Test
    void aBareMatrixIsSolvedOnceItsRowsAreNamed() throws IOException {
        Path matrix = Files.writeString(folder.resolve("matrix.csv"), "1,1,0,0\n0,1,1,0\n0,0,1,1\n");
        assertThat(Run.of("solve", matrix).err()).contains("add --rows parts or --rows machines");
        Run run = Run.of(
                "solve",
                matrix,
                "--json",
                PATIENT,
                "--rows",
                "machines",
                "--set",
                "Cells=2",
                "--set",
                "Max parts per cell=2");
        assertThat(run.json().get("cost").asInt()).isEqualTo(1);
        assertThat(run.json().at("/cells/0/parts")).hasSize(2);
    }

    @Test
    void aGeneratedPlantHasTheCountsAskedForAndAPlan() {
        Path file = folder.resolve("plant.xlsx");
        Run run = Run.of(
                "generate",
                "--out",
                file,
                "--style",
                "shop",
                "--parts",
                12,
                "--machines",
                6,
                "--workers",
                0,
                "--res",
                5,
                "--cells",
                3,
                "--demand-range",
                "7..7");
        assertThat(run.exit()).as(run.err()).isZero();
        JsonNode plant = Run.of("inspect", file, "--json").json();
        assertThat(plant.findValuesAsText("demand")).hasSize(12).containsOnly("7");
        assertThat(plant.get("machines")).hasSize(6);
        assertThat(plant.get("workers")).isEmpty();
        assertThat(Run.of("solve", file, "--json", PATIENT).json().get("cells")).hasSize(3);
    }

    @Test
    void theSampleTemplateIsTheBlankThatGenerateWrites() {
        Path blank = folder.resolve("blank.xlsx");
        Run.of("generate", "--blank", "--out", blank);
        assertThat(Run.of("inspect", blank, "--json"))
                .isEqualTo(Run.of("inspect", "sample-workbooks/template.xlsx", "--json"));
    }

    @Test
    void eachPointOfASweepCostsWhatSolveFinds() {
        JsonNode points = Run.of("sweep", SMALL, "--json", PATIENT, "--vary", "Cells=1..2")
                .json()
                .get("points");
        assertThat(points.findValuesAsText("status")).containsExactly("infeasible", "optimal");
        assertThat(points.at("/0/reasons")).isNotEmpty();
        assertThat(points.at("/1/cost"))
                .isEqualTo(Run.of("solve", SMALL, "--json", PATIENT).json().get("cost"));
    }

    @Test
    void compareRunsEveryCombinationAndWritesAWorkbook() throws IOException {
        Path table = folder.resolve("compare.xlsx");
        Run run = Run.of(
                "compare",
                "src/test/resources/benchmark/small-01.xlsx",
                "--json",
                PATIENT,
                "--out",
                table,
                "--capacity=paper",
                "--engine=ip,cp",
                "--search=phase2",
                "--symmetry=paper",
                "--fail-limit=none,1");
        JsonNode runs = run.json().get("runs");
        assertThat(runs.findValuesAsText("method"))
                .containsExactly("ip", "cp, phase2, paper symmetry", "cp, phase2, paper symmetry, 1 fail");
        assertThat(runs.at("/1/cost").asInt()).isEqualTo(1470);
        try (Workbook workbook = WorkbookFactory.create(table.toFile(), null, true)) {
            Row ip = workbook.getSheet("Runs").getRow(1);
            assertThat(ip.getCell(2).getNumericCellValue()).isEqualTo(46);
            assertThat(ip.getCell(3).getNumericCellValue()).isEqualTo(389);
            assertThat(ip.getCell(5).getNumericCellValue()).isEqualTo(1470);
            Row limited = workbook.getSheet("Totals").getRow(3);
            assertThat(limited.getCell(2).getNumericCellValue()).as("proved").isZero();
        }
    }

    @Test
    void theModelsFormatFollowsItsFileName() {
        Run.of("model", SMALL, "--out", folder.resolve("plant.lp"));
        Run.of("model", SMALL, "--out", folder.resolve("plant.MPS"));
        assertThat(folder.resolve("plant.lp")).content().contains("Subject To");
        assertThat(folder.resolve("plant.MPS")).content().contains("ENDATA");
    }
}
