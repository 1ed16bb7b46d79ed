package cellplanner.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.whatif.Placement;
import java.util.BitSet;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;

/** What the cards, the loads and the matrix are made from. */
class PlanContentTest {
    private static final Item GRINDER = new Item(Kind.MACHINE, "Grinder");
    private static final Plant PLANT = new Sketch(2)
            .part("Pin", "Grinding=10")
            .part("Plate", "Milling=30", "Grinding=40")
            .part("Shaft", "Turning=80", "Grinding=15")
            .machine("Lathe", 100, 400, "Turning")
            .machine("Mill", 100, 300, "Milling")
            .machine("Grinder", 100, 500, "Grinding")
            .rule(new Rule.Pin(Kind.PART, "Plate", 1, true))
            .plant();
    private static final Judgement JUDGEMENT =
            Judge.judge(PLANT, Sketch.plan("Shaft Pin | Lathe Grinder", "Plate | Mill Grinder"));

    private static List<String> names(List<Placement> placements) {
        return placements.stream().map(placement -> placement.item().name()).toList();
    }

    @Test
    void aCardListsTheBusiestFirstAndPartsInThePlantsOrder() {
        Judgement before = Judge.judge(PLANT, JUDGEMENT.plan().move(new Item(Kind.PART, "Plate"), 1, 0));
        List<CellContent> cells = CellContent.of(JUDGEMENT, PlanChange.between(before, JUDGEMENT));

        assertThat(cells.get(0).all()).extracting(CardEntry::label).containsExactly("Lathe", "Grinder", "Pin", "Shaft");
        CardEntry grinder = cells.get(0).find(GRINDER, null);
        assertThat(grinder.describe(JUDGEMENT.plan(), PLANT.units()))
                .startsWith("Machine in cell 1 · 25 h of 100 h · Buy · €500 · Without");
        assertThat(LoadWords.purpose(grinder.duplicates().get(0), PLANT.units()))
                .isEqualTo("Only one here for Grinding");
        assertThat(cells.get(1).entries(Kind.PART).get(0).describe(JUDGEMENT.plan(), PLANT.units()))
                .isEqualTo("Part in cell 2 · pinned · was in cell 1");
    }

    @Test
    void loadsComeBusiestFirstWithTheBottleneckMarked() {
        List<LoadLine> lines = LoadLine.of(JUDGEMENT);

        assertThat(lines)
                .extracting(LoadLine::title)
                .containsExactly("Cell 1", "Lathe", "Grinder (buy 1)", "Cell 2", "Grinder", "Mill");
        assertThat(lines).extracting(LoadLine::bottleneck).containsExactly(false, true, false, false, true, false);
        assertThat(lines.get(0).figure()).isEqualTo("Demand can grow 25%");
        assertThat(lines.get(0).detail()).isEqualTo("Bottleneck: Turning on Lathe");
        assertThat(lines.get(1).detail()).isEqualTo("Turning: 80 h");
    }

    @Test
    void theMatrixIsInBlocksWithARowForEachCellsCopy() {
        BlockMatrix matrix = BlockMatrix.of(JUDGEMENT);

        assertThat(names(matrix.machines())).containsExactly("Grinder", "Lathe", "Mill", "Grinder");
        assertThat(names(matrix.parts())).containsExactly("Shaft", "Pin", "Plate");
        assertThat(matrix.entries())
                .extracting(BitSet::toString)
                .containsExactly("{0, 1, 2}", "{0}", "{2}", "{0, 1, 2}");
        assertThat(matrix.blocks())
                .containsExactly(new BlockMatrix.Block(0, 0, 2, 0, 2), new BlockMatrix.Block(1, 2, 4, 2, 3));
        assertThat(matrix.bought().stream()).containsExactly(0);
    }

    @Test
    void aPlanForAnotherPlantShowsWhatThisOneHas() {
        Judgement foreign = Judge.judge(PLANT, Sketch.plan("Gear Pin | Hobber | Setter", "", "Plate | Mill"));

        assertThat(CellContent.of(foreign, null))
                .extracting(cell -> cell.all().size())
                .containsExactly(1, 0, 2);
        assertThat(names(BlockMatrix.of(foreign).parts())).containsExactly("Pin", "Plate");
        assertThat(LoadLine.of(foreign).get(0).figure()).isEqualTo("Overloaded");
    }

    @Test
    void aPositionOnAScrolledAxisFindsItsLine() {
        MatrixFrame.Axis axis = new MatrixFrame.Axis(100, 50, 250, 20, 0).scrolledTo(30);

        assertThat(List.of(axis.indexAt(49), axis.indexAt(50), axis.indexAt(60), axis.indexAt(250)))
                .containsExactly(-1, 1, 2, -1);
        assertThat(List.of(axis.firstVisible(), axis.endVisible())).containsExactly(1, 12);
        assertThat(axis.scrolledTo(1e6).endVisible()).isEqualTo(100);
    }

    @Test
    void aSelectionMeansTheChosenCopyOrElseTheFirst() {
        ObjectProperty<Item> shared = new SimpleObjectProperty<>();
        Selection selection = new Selection(shared);

        selection.select(new Placement(GRINDER, 1));
        assertThat(selection.in(JUDGEMENT.plan())).isEqualTo(new Placement(GRINDER, 1));
        shared.set(new Item(Kind.MACHINE, "Lathe"));
        assertThat(selection.in(JUDGEMENT.plan()).cell()).isZero();
    }
}
