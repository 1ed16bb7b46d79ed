package cellplanner.files.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.diagram.Labels;
import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.Proof;
import cellplanner.files.SavedSweep;
import cellplanner.files.Scenario;
import cellplanner.files.Studies;
import cellplanner.files.report.Report;
import cellplanner.flow.RoutedPlants;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Status;
import cellplanner.tables.NewPlant;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import cellplanner.testing.Sketch;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfReportTest {
    private final Judgement byHand = RoutedPlants.byHand();
    /** The second lathe is needed, at 500. */
    private final Plant twoCells = new Sketch(2)
            .part("Hub", "Turning=1")
            .part("Pin", "Turning=1")
            .machine("Lathe", 10, 500, "Turning")
            .plant();

    private final Judgement twoLathes = Judge.judge(twoCells, Sketch.plan("Hub | Lathe", "Pin | Lathe"));

    @TempDir
    Path folder;

    @Test
    void theFirstPageHoldsTheDecisionAndEachPlaceHasItsOwn() throws IOException {
        List<String> pages = pages(contents(byHand), byHand);
        // A saw at 1,000, 16 trips at 5, 6 h of plating at 10 and 5 covers at 10.
        assertThat(pages.get(0))
                .contains(
                        "Cell plan: Gear shop",
                        "€1,190",
                        "€1,000 is paid once. €190 is paid in each period.",
                        "53 → 32",
                        "39% fewer",
                        "Approved by")
                .contains(byHand.bill().lines().stream()
                        .map(line -> line.action())
                        .toList());
        assertThat(pages)
                .extracting(page -> page.split(" ", -1)[0] + " " + page.split(" ", -1)[1])
                .containsExactly(
                        "Cell plan:", "The flow", "The bill:", "Cell 1", "Cell 2", "Shared area", "The assumptions");
        assertThat(pages.get(3))
                .contains("Cell 1 (Shafts)", "Travel 39 m", "Visitors", "Cell 2 Plate Turn 6 h", "Shaft · Pin");
        assertThat(pages.get(4)).contains("Saw (new)", "Outside Plate Plate 6 h");
    }

    @Test
    void aPlantWithNoStepsOrWorkersSaysWhatIsMissing() throws IOException {
        List<String> pages = pages(contents(twoLathes), twoLathes);
        assertThat(pages).hasSize(5);
        assertThat(pages.get(0)).contains("There may be a cheaper one").doesNotContain("Hand-offs", "Workers");
        assertThat(pages.get(4)).contains("with a Step column", "No workers were given");
    }

    @Test
    void aProofCountsOnlyForThePlantThatItWasMadeFor() throws IOException {
        Plant other = twoCells.withSettings(twoCells.settings().withMaxUtilisation(new BigDecimal("0.9")));
        assertThat(firstPage(Proof.of(twoCells, BigDecimal.valueOf(500)))).contains("It is proved");
        assertThat(firstPage(Proof.of(twoCells, BigDecimal.valueOf(400)))).contains("€400", "at most 25% above");
        assertThat(firstPage(Proof.of(twoCells, BigDecimal.valueOf(123))))
                .contains("There may be a cheaper one")
                .doesNotContain("€123");
        assertThat(firstPage(Proof.of(other, BigDecimal.valueOf(500)))).contains("There may be a cheaper one");
    }

    @Test
    void theFirstPageOwnsUpToBrokenRulesAndMissingPrices() throws IOException {
        Judgement broken = Judge.judge(twoCells, Sketch.plan("Hub | Lathe", "Pin"));
        assertThat(pages(contents(broken), broken).get(0))
                .contains("cannot be carried out", "Cell 2 has no machine for Turning");
        Judgement unpriced = RoutedPlants.changed(twoLathes, part -> part, lathe -> lathe.withCost(BigDecimal.ONE));
        assertThat(pages(contents(unpriced), unpriced).get(0)).contains("There is no price for Lathe");
    }

    @Test
    void theBaselineScenariosAndSweepAreSetAgainstThePlan() throws IOException {
        Tables tables = PlantTables.of(twoCells);
        Judgement judgement = Judge.judge(Reading.of(tables).plant(), twoLathes.plan());
        Plant dear = RoutedPlants.changed(twoLathes, part -> part, lathe -> lathe.withCost(BigDecimal.valueOf(800)))
                .plant();
        Plan plan = twoLathes.plan();
        BigDecimal cost = judgement.cost();
        SavedSweep sweep = new SavedSweep(
                tables,
                "budget",
                "Budget",
                List.of(
                        new SavedSweep.Point(BigDecimal.ZERO, "€0", Status.INFEASIBLE, null, BigDecimal.ZERO, null),
                        new SavedSweep.Point(cost, "€600", Status.FEASIBLE, cost, BigDecimal.ZERO, plan)));
        Contents contents = new Contents(
                tables,
                plan,
                List.of(new Scenario("Half done", "To finish", NewPlant.blank(), null)),
                new Studies(null, new Scenario("", "", PlantTables.of(dear), plan), sweep));
        List<String> pages = pages(contents, judgement);
        assertThat(pages.get(0)).contains("Saving €300 The baseline costs €800, for other inputs.");
        assertThat(pages.get(1))
                .contains(
                        "Baseline €800 €800 100%",
                        "To finish No plan", "€0 No plan is possible", "€600 * €500 €500 100%")
                .doesNotContain("inputs have changed");
    }

    @Test
    void europeanNamesStayTextInAnEmbeddedFontAndOthersDoNoHarm() throws IOException {
        Plan plan = twoLathes.plan();
        Judgement named = Judge.judge(
                twoCells,
                plan.withCell(0, plan.cell(0).named("Łożyska Τόρνος Їжак office Cafe\u0301"))
                        .withCell(1, plan.cell(1).named("旋盤\t😀\u0000\u200Bx")));
        List<String> pages = pages(contents(named), named);
        assertThat(pages.get(2)).contains("Łożyska Τόρνος Їжак office Café");
        assertThat(pages.get(3)).contains("□□ □ x");
        assertThat(pages.get(4)).contains("□ stands for a character");
        try (PDDocument document = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            PDResources resources = document.getPage(2).getResources();
            assertThat(resources.getXObjectNames()).isEmpty();
            assertThat(resources.getFontNames()).hasSize(1);
            for (COSName name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void noTextOverlapsOrLeavesItsPageAndTheDecisionIsOnePage() throws IOException {
        List<String> prefixes = List.of("", "Five-axis machining centre ", "Oberflächenbehandlungsanlage".repeat(3));
        try (PDDocument document = new PDDocument();
                ReportFont font = new ReportFont(document)) {
            for (int seed = 0; seed < 9; seed++) {
                String prefix = prefixes.get(seed % 3);
                Judgement judgement = RoutedPlants.random(seed, 1 + 2 * seed, 2 + 5 * seed, 3 + 12 * seed, prefix);
                Contents contents = contents(judgement);
                List<Pages.Page> pages =
                        PdfReport.layOut(Report.of(prefix + "Shop", contents, judgement, null), contents, font);
                for (Pages.Page page : pages) {
                    Labels.assertLegible(page.drawing(), "seed " + seed);
                }
                assertThat(Labels.words(pages.get(0).drawing())).contains("Approved by");
            }
        }
    }

    @Test
    void itNeverTakesTheNameOfAWorkbook() throws IOException {
        Path workbook = Files.writeString(folder.resolve("shop.xlsx"), "precious");
        assertThatThrownBy(() -> PdfReport.write("shop.xlsx", contents(byHand), byHand, null, workbook))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining("ends in .pdf");
        assertThat(workbook).hasContent("precious");
    }

    private String firstPage(Proof proof) throws IOException {
        return pages(contents(twoLathes).withStudies(Studies.NONE.withProof(proof)), twoLathes)
                .get(0);
    }

    private static Contents contents(Judgement judgement) {
        return Contents.of(PlantTables.of(judgement.plant())).withPlan(judgement.plan());
    }

    /** The text of each page, on one line. */
    private List<String> pages(Contents contents, Judgement judgement) throws IOException {
        Path file = folder.resolve("report.pdf");
        PdfReport.write("Gear shop plan.xlsx", contents, judgement, null, file);
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
        }
        return pages;
    }
}
