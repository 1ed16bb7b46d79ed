package cellplanner.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.PricedShop;
import cellplanner.ui.solve.Windowless;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the views make of a plan that shares, travels, trains and sends work outside. */
class AlternativesContentTest {
    private static final Item PLATE = new Item(Kind.PART, "Plate");
    private static final Judgement JUDGED = PricedShop.judged();

    @Test
    void theHeadlineAndTheSplitComeFromTheBill() {
        assertThat(JUDGED.violations()).isEmpty();
        assertThat(BillSummary.total(JUDGED) + " " + BillSummary.caption(JUDGED))
                .isEqualTo("€155 over 3 periods");
        assertThat(BillSummary.split(JUDGED))
                .isEqualTo(
                        "Training: €50 · Trips: €60 · Outside work: €24 · Parts bought in: €21\nPaid once: €50. Paid in each period: €35, or €105 over 3 periods.");
        assertThat(PlanWords.purchases(JUDGED))
                .isEqualTo("1 skill to teach, 2 trips a period, 1 operation outside, 1 part bought in");
        assertThat(BillSummary.split(Judge.judge(Windowless.shop(100), Windowless.twoLathes())))
                .isEmpty();
    }

    @Test
    void aCountOfUnpricedDuplicatesIsNotShownAsMoney() {
        Judgement unpriced = Judge.judge(Windowless.priced(Windowless.shop(100), 1, 1), Windowless.twoLathes());

        assertThat(BillSummary.total(unpriced) + " " + BillSummary.caption(unpriced))
                .isEqualTo("1 to buy or hire, with no prices yet");
    }

    @Test
    void freeTripsToTheSharedAreaLeaveACountACount() {
        Plant shop = new Sketch(2)
                .part("Shaft", "Turning=1", "Painting=1")
                .part("Hub", "Turning=1")
                .machine("Lathe", 100, 1, "Turning")
                .machine("Booth", 100, 1, "Painting")
                .plant();
        Judgement unpriced = Judge.judge(
                shop.withResources(
                        Kind.MACHINE,
                        List.of(shop.machines().get(0), shop.machines().get(1).withShared(true))),
                Sketch.plan("Shaft | Lathe", "Hub | Lathe")
                        .withCell(Plan.SHARED, Sketch.plan("| Booth").cell(0))
                        .withOperation("Shaft", "Painting", Plan.SHARED));

        assertThat(PlanWords.purchases(unpriced)).isEqualTo("1 machine to buy, 1 trip");
        assertThat(BillSummary.caption(unpriced)).isEqualTo("to buy or hire, with no prices yet");
        assertThat(BillSummary.split(unpriced)).isEmpty();
    }

    @Test
    void theSharedAreaAndOutsideHaveCardsAndEachCardListsItsVisitors() {
        List<CellContent> cards = CellContent.of(JUDGED, null);

        assertThat(cards)
                .extracting(card -> card.title() + ": "
                        + card.all().stream().map(CardEntry::label).toList())
                .containsExactly(
                        "Cell 1: [Lathe, Marker, Ann, Shaft, Plate · Marking]", "Cell 2: [Mill, Bob, Plate]",
                        "Shared area: [Furnace, Cy, Plate · Hardening]", "Outside: [Washer, Plate · Painting]");
        assertThat(cards.get(1)
                        .find(PLATE, null)
                        .describe(JUDGED.plan(), JUDGED.plant().units()))
                .isEqualTo(
                        "Part in cell 2 · goes to cell 1 for Marking, to the shared area for Hardening and to a supplier for Painting");
        assertThat(cards)
                .extracting(CellContent::traffic)
                .containsExactly("1 operation visiting", "3 operations away ↗", "", "");
        assertThat(cards.get(1).find(PLATE, "Marking")).isNull();
        assertThat(cards.get(1).find(PLATE, "Milling").label()).isEqualTo("Plate");
    }

    @Test
    void theOverviewSharesTheBillOutAmongThePlacesAndStressesTheTightest() {
        List<CellsOverview.Line> lines = CellsOverview.lines(CellContent.of(JUDGED, null));

        assertThat(lines).extracting(line -> line.texts().get(4)).containsExactly("€50", "€84", "–", "€21");
        assertThat(lines)
                .filteredOn(CellsOverview.Line::tightest)
                .extracting(CellsOverview.Line::texts)
                .containsExactly(List.of("Shared area", "–", "1", "1", "–", "25%", "Furnace (Hardening)"));
    }

    @Test
    void loadsEndWithTheSharedAreaAndSayWhoLearnsWhat() {
        assertThat(LoadLine.of(JUDGED))
                .extracting(LoadLine::title)
                .containsExactly(
                        "Cell 1",
                        "Lathe",
                        "Marker",
                        "Ann (learns Marking)",
                        "Cell 2",
                        "Mill",
                        "Bob",
                        "Shared area",
                        "Furnace",
                        "Cy");
    }

    @Test
    void theMatrixMarksEachOperationAwayInTheRowThatDoesIt() {
        BlockMatrix matrix = BlockMatrix.of(JUDGED);
        List<String> marks = new ArrayList<>();
        for (int row = 0; row < matrix.machines().size(); row++) {
            for (int column : matrix.visits().get(row).stream().toArray()) {
                marks.add(matrix.machines().get(row).item().name() + ": " + matrix.describe(row, column));
            }
        }

        assertThat(marks)
                .containsExactly(
                        "Marker: Plate in cell 2 goes to cell 1 for Marking",
                        "Furnace: Plate in cell 2 goes to the shared area for Hardening",
                        "Supplier: Plate in cell 2 goes to a supplier for Painting",
                        "Supplier: Washer, bought in");
    }

    @Test
    void aChangeTellsOfOperationsTrainingAndPartsBoughtInByTheCellsNames() {
        Plan before = JUDGED.plan()
                .withOperation("Plate", "Marking", 1)
                .withTraining(List.of())
                .move(new Item(Kind.PART, "Washer"), Plan.OUTSIDE, 0);
        Plan after = JUDGED.plan().withCell(0, JUDGED.plan().cell(0).named("Round"));

        PlanChange change = PlanChange.between(Judge.judge(JUDGED.plant(), before), Judge.judge(JUDGED.plant(), after));

        assertThat(change.summary()).isEqualTo("€101 more · now teach Marking to Ann · 1 part and 1 operation moved");
        assertThat(change.details())
                .containsExactly(
                        "Now teach Marking to Ann",
                        "Part Washer is now bought in",
                        "Marking of Plate moved from cell 2 to cell 1 (Round)");
    }
}
