package cellplanner.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.tables.Edits;
import cellplanner.tables.PlantTables;
import cellplanner.tables.TableId;
import cellplanner.testing.Sketch;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UndoAndBaselineTest {
    private final Windowless app = new Windowless();
    private final Planner planner = app.planner;
    private final Changes changes = planner.changes();

    @AfterEach
    void endSearches() {
        app.close();
    }

    private Plan solved(Plant plant) {
        app.open(plant, null);
        planner.solve();
        app.settle();
        return app.shown().plan();
    }

    private Plan edited(Plant plant) {
        app.edit(plant);
        app.settle();
        return app.shown().plan();
    }

    @Test
    void undoAndRedoBringBackEachPlanAndItsProofWithoutASearch() {
        Plan first = solved(Windowless.shop(100));
        Plan second = edited(Windowless.shop(50));

        app.document.undo();
        assertThat(planner.searchingProperty().get()).isFalse();
        app.settle();
        assertThat(app.shown().plan()).isEqualTo(first);
        assertThat(PlanWords.verdict(app.shown())).isEqualTo("Proven cheapest");

        app.document.redo();
        assertThat(planner.searchingProperty().get()).isFalse();
        app.settle();
        assertThat(app.shown().plan()).isEqualTo(second);
    }

    @Test
    void aQuickRunOfUndosLosesNoPlanThatItPassed() {
        solved(Windowless.shop(100));
        Plan second = edited(Windowless.shop(50));
        edited(Windowless.shop(130));

        app.document.undo();
        app.document.undo();
        app.document.redo();
        app.settle();

        assertThat(app.shown().plan()).isEqualTo(second);
        assertThat(PlanWords.verdict(app.shown())).isEqualTo("Proven cheapest");
        assertThat(planner.progressProperty().get()).isNull();
    }

    @Test
    void undoingAnEditThatChangedNoNumberKeepsThePlanFoundSince() {
        app.open(Windowless.shop(100), Sketch.plan("Shaft Plate | Lathe Mill", "Pin Block | Lathe Mill"));
        app.document.edit("Add row", tables -> Edits.insertRows(tables, TableId.PARTS, 0, 1));
        planner.solve();
        app.settle();

        app.document.undo();
        app.settle();

        assertThat(app.document.redoNameProperty().get()).isEqualTo("Add row");
        assertThat(app.cost()).isEqualTo(400);
    }

    @Test
    void backToTheBaselineRestoresInputsAndPlanAndCanBeUndone() {
        Plan first = solved(Windowless.shop(100));
        edited(Windowless.shop(130));
        Plan last = edited(Windowless.shop(50));

        planner.backToBaseline();
        app.settle();
        assertThat(planner.plant()).isEqualTo(Windowless.shop(100));
        assertThat(app.shown().plan()).isEqualTo(first);
        assertThat(app.document.contents().studies().baseline()).isNull();

        app.document.undo();
        app.settle();
        assertThat(app.shown().plan()).isEqualTo(last);
    }

    @Test
    void backToTheBaselineKeepsNamesGivenSince() {
        app.open(Windowless.shop(100), Windowless.twoLathes());
        edited(Windowless.shop(130));
        planner.nameCells(List.of("Round", "Flat"));
        app.settle();

        planner.backToBaseline();
        app.settle();

        assertThat(app.shown().plan()).isEqualTo(CellNames.given(Windowless.twoLathes(), List.of("Round", "Flat")));
        assertThat(changes.againstBaselineProperty().get().isNone()).isTrue();
    }

    @Test
    void firstPricesAreNotSetAgainstACountButLaterPricesAreCompared() {
        solved(Windowless.priced(Windowless.shop(100), 1, 1));

        edited(Windowless.priced(Windowless.shop(100), 400, 1));
        assertThat(changes.againstBaselineProperty().get()).isNull();
        edited(Windowless.priced(Windowless.shop(100), 400, 300));
        assertThat(changes.againstBaselineProperty().get()).isNull();
        assertThat(changes.lastProperty().get()).isNull();

        edited(Windowless.priced(Windowless.shop(100), 450, 300));
        assertThat(changes.againstBaselineProperty().get().costText()).isEqualTo("€50 more");
    }

    @Test
    void aProofOutlivesReopeningOnlyWithItsInputsAndAtItsCost() {
        solved(Windowless.shop(100));
        app.until(() -> app.document.studies().proof() != null);
        Contents saved = app.document.contents();

        app.reopen(contents -> saved);
        assertThat(PlanWords.verdict(app.shown())).isEqualTo("Proven cheapest when it was saved");
        assertThat(app.document.dirtyProperty().get()).isFalse();

        app.reopen(contents -> saved.withTables(PlantTables.of(Windowless.shop(130))));
        assertThat(PlanWords.verdict(app.shown())).isEqualTo("Saved plan, breaks no rule");

        app.reopen(contents -> saved.withPlan(Sketch.plan("Shaft Plate | Lathe Mill", "Pin Block | Lathe Mill")));
        assertThat(PlanWords.verdict(app.shown())).isEqualTo("Saved plan, a cheaper plan may exist");
    }

    @Test
    void namesFollowTheirCellsThroughSolvesAndKeepTheProof() {
        solved(Windowless.shop(100));
        int turning = app.shown().plan().cell(0).parts().contains("Shaft") ? 0 : 1;

        planner.nameCells(turning == 0 ? List.of(" Round ", "") : List.of("", " Round "));
        app.settle();
        assertThat(PlanWords.verdict(app.shown())).isEqualTo("Proven cheapest");
        assertThat(app.document.outcomeProperty().get().plan()).isEqualTo(planner.plan());

        Plan next = edited(Windowless.shop(130));
        assertThat(next.cell(turning).name()).isEqualTo("Round");
        assertThat(next.cell(turning).parts()).contains("Shaft");

        app.document.undo();
        app.document.undo();
        app.settle();
        assertThat(CellNames.of(app.shown().plan())).containsExactly("", "");
    }

    @Test
    void aSolvedSampleIsUnsavedOnlyOnceItsCellsAreNamed() {
        app.open(Windowless.shop(100), null);
        app.document.markSample(app.document.contents());
        planner.solve();
        app.settle();
        assertThat(app.document.dirtyProperty().get()).isFalse();

        planner.nameCells(List.of("Round", ""));
        app.settle();

        assertThat(app.document.dirtyProperty().get()).isTrue();
    }

    @Test
    void aFixForAnImpossiblePlantKeepsTheNames() {
        app.open(Windowless.shop(100), CellNames.given(Windowless.twoLathes(), List.of("Round", "Flat")));
        app.edit(Windowless.shop(20));
        app.settle();
        NoPlan none = planner.noPlanProperty().get();

        planner.apply(none.plant(), none.diagnosis().fixes().get(0));
        app.settle();

        assertThat(CellNames.of(app.shown().plan())).containsExactly("Round", "Flat");
    }
}
