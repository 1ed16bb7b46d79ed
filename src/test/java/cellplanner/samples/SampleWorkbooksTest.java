package cellplanner.samples;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.FileProblem;
import cellplanner.files.WorkbookFile;
import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.ip.IpEngine;
import cellplanner.study.Diagnosis;
import cellplanner.study.Fix;
import cellplanner.study.Rearrangements;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleWorkbooksTest {
    private static final Path FOLDER = Samples.FOLDER;
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(10));

    @Test
    void theStartScreensIndexListsEverySample() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".xlsx")))
                    .containsExactlyInAnyOrderElementsOf(Files.readAllLines(FOLDER.resolve("index.tsv")).stream()
                            .map(line -> line.substring(0, line.indexOf('\t')))
                            .toList());
        }
    }

    @Test
    void everySampleIsWhatItsGeneratorWrites(@TempDir Path fresh) throws IOException {
        Samples.write(fresh);
        for (String line : Files.readAllLines(FOLDER.resolve("index.tsv"))) {
            String name = line.substring(0, line.indexOf('\t'));
            assertThat(cells(FOLDER.resolve(name)).equals(cells(fresh.resolve(name))))
                    .withFailMessage("%s is out of date. Run: %s", name, Samples.COMMAND)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"small-plant", "pump-works", "job-shop", "large-plant", "no-plan"})
    void everyPlantHasWhatItsFlowNeedsAndSaysThatItIsSynthetic(String name) throws IOException {
        Plant plant = plant(name + ".xlsx");
        assertThat(plant.parts())
                .allMatch(part -> part.route() != null && part.batchSize().intValue() > 1);
        assertThat(plant.machines())
                .allMatch(machine ->
                        machine.length() != null && !machine.department().isEmpty());
        assertThat(cells(FOLDER.resolve(name + ".xlsx"))).anyMatch(cell -> cell.contains("This data is synthetic."));
    }

    @Test
    void theSmallPlantNeedsAMachineAndAWorkerByTwoEngines() throws FileProblem {
        Plant plant = plant("small-plant.xlsx");
        Outcome outcome = Solver.solve(plant, PATIENT);
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.cost())
                .isEqualByComparingTo(
                        Solver.solve(plant, PATIENT.withEngine(new IpEngine())).cost());
        assertThat(Judge.judge(plant, outcome.plan()).duplicates())
                .extracting(duplicate -> duplicate.resource().kind())
                .contains(Kind.MACHINE, Kind.WORKER);
    }

    /**
     * A saw at 9,000 and a lesson at 600. Then, in each of three years, 342 trips at 40, 340 hours of hardening at 55
     * and 480 bushes at 0.60.
     */
    @Test
    void thePumpWorksUsesEveryAlternative() throws FileProblem {
        Plant plant = plant("pump-works.xlsx");
        Outcome outcome = Solver.solve(plant, PATIENT);
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.cost()).isEqualByComparingTo("107604");
        assertThat(Judge.judge(plant, outcome.plan()).bill().lines())
                .extracting(BillLine::charge)
                .containsOnly(Charge.MACHINE, Charge.TRAINING, Charge.TRIP, Charge.OUTSIDE, Charge.BOUGHT_IN);
        assertThat(outcome.plan().shared().workers()).containsExactly("Painter");
    }

    @Test
    void theJobShopHasAPurchaseThatOneChangeSaves() throws FileProblem {
        Plant plant = plant("job-shop.xlsx");
        Outcome outcome = Solver.solve(plant, PATIENT);
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        Judgement judgement = Judge.judge(plant, outcome.plan());
        List<Fix> fixes = new ArrayList<>();
        // Which other fixes come first depends on which of the cheapest plans was found.
        Rearrangements.find(judgement, PATIENT, () -> !fixes.isEmpty(), fix -> {
            if (fix.description().contains("Gear hobber's capacity")) {
                fixes.add(fix);
            }
        });
        assertThat(fixes)
                .singleElement()
                .extracting(Fix::description)
                .asString()
                .contains("save €24,000");
    }

    @Test
    void theLargePlantHasAPlan() throws FileProblem {
        Plant plant = plant("large-plant.xlsx");
        AtomicBoolean found = new AtomicBoolean();
        Outcome outcome = Solver.solve(plant, PATIENT, found::get, progress -> found.set(progress.plan() != null));
        assertThat(plant.parts()).hasSize(1_000);
        assertThat(Judge.violations(plant, outcome.plan())).isEmpty();
    }

    @Test
    void thePlantWithNoPlanIsShortOfGrinding() throws FileProblem {
        Plant plant = plant("no-plan.xlsx");
        assertThat(Solver.solve(plant, PATIENT).status()).isEqualTo(Status.INFEASIBLE);
        Diagnosis diagnosis = Diagnosis.of(plant, () -> false);
        assertThat(diagnosis.reasons()).singleElement().asString().contains("Grinding");
        assertThat(diagnosis.fixes()).isNotEmpty();
    }

    @Test
    void theRoutingTableIsOneForTheImportAssistant() throws FileProblem {
        assertThat(WorkbookFile.open(FOLDER.resolve("routing-table.xlsx")).holdsPlant())
                .isFalse();
    }

    @Test
    void theTemplateLacksOnlyItsRowsAndItsNumberOfCells() throws IOException {
        Reading reading = read("template.xlsx");
        assertThat(reading.draft().res()).containsExactly("Turning", "Milling", "Drilling", "Grinding");
        assertThat(reading.problems())
                .extracting(Problem::sheet)
                .containsExactlyInAnyOrder("Parts", "Machines", "Settings");
        assertThat(reading.notices()).isEmpty();
        try (Workbook workbook =
                WorkbookFactory.create(FOLDER.resolve("template.xlsx").toFile(), null, true)) {
            for (String name : List.of("Parts", "Machines", "Workers", "Rules", "Settings")) {
                assertThat(workbook.getSheet(name).getDataValidations())
                        .as(name)
                        .isNotEmpty();
            }
        }
    }

    /** What each filled cell shows, with its place and its note. */
    private static List<String> cells(Path file) throws IOException {
        List<String> cells = new ArrayList<>();
        DataFormatter shown = new DataFormatter(Locale.ROOT);
        try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
            workbook.forEach(sheet -> {
                sheet.forEach(row -> row.forEach(cell ->
                        cells.add(sheet.getSheetName() + cell.getAddress() + " " + shown.formatCellValue(cell))));
                sheet.getCellComments()
                        .forEach((place, note) ->
                                cells.add(place + " " + note.getString().getString()));
            });
        }
        return cells;
    }

    private static Reading read(String name) throws FileProblem {
        return Reading.of(WorkbookFile.open(FOLDER.resolve(name)).contents().tables());
    }

    private static Plant plant(String name) throws FileProblem {
        Reading reading = read(name);
        assertThat(reading.problems()).isEmpty();
        assertThat(reading.notices()).isEmpty();
        return reading.draft();
    }
}
