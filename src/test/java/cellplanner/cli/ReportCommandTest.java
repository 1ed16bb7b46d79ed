package cellplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.Workbooks;
import cellplanner.flow.RoutedPlants;
import cellplanner.plan.Judgement;
import cellplanner.tables.PlantTables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    private Path workbook;
    private Path report;

    @BeforeEach
    void saveAPlan() throws IOException {
        Judgement judgement = RoutedPlants.byHand();
        workbook = folder.resolve("shop.xlsx");
        report = Files.writeString(folder.resolve("shop.pdf"), "old");
        Workbooks.save(null, Contents.of(PlantTables.of(judgement.plant())).withPlan(judgement.plan()), workbook);
    }

    @Test
    void itReportsOnTheSavedPlan() {
        Run run = Run.of("report", workbook, "--out", report, "--json");
        assertThat(run.exit()).isZero();
        assertThat(run.json().get("file").asText()).isEqualTo(report.toString());
        assertThat(report).content(StandardCharsets.ISO_8859_1).startsWith("%PDF-");
    }

    @Test
    void aPlanThatBreaksARuleIsReportedWithTheExitCodeOfCheck() {
        Run run = Run.of("report", workbook, "--out", report, "--set", "Budget=10");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).contains("breaks 1 rule");
        assertThat(report).content(StandardCharsets.ISO_8859_1).startsWith("%PDF-");
    }

    @Test
    void badInputLeavesAnEarlierReportAlone() {
        assertThat(Run.of("report", Run.SMALL, "--out", report).err()).contains("has no Plan sheet");
        assertThat(Run.of("report", workbook, "--out", workbook).err()).contains("must end in .pdf");
        assertThat(Run.of("report", workbook, "--out", folder.resolve("none/x.pdf"))
                        .exit())
                .isEqualTo(2);
        assertThat(report).hasContent("old");
    }
}
