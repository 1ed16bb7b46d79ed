package cellplanner.ui.flow;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.Workbooks;
import cellplanner.flow.Flow;
import cellplanner.flow.RoutedPlants;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.tables.PlantTables;
import cellplanner.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class FlowViewTest extends WindowTest {
    private final Judgement byHand = RoutedPlants.byHand();

    @Test
    void aCellOpensAtItsLineAndTheSelectionIsShared() throws IOException {
        openFlow(byHand);
        awaitDrawn("In the plan: 32 hand-offs");
        clickHotspot("Cell 1 (Shafts): ");
        awaitDrawn("Travel 39 m");
        clickHotspot("Old lathe gets");
        await(
                "the lathe to be selected",
                () -> new Item(Kind.MACHINE, "Old lathe")
                        .equals(document().selectedProperty().get()));

        interact(() -> document().selectedProperty().set(new Item(Kind.PART, "Plate")));
        awaitDrawn("Plate, 6 batches: Saw on Saw → Mill on Mill");
        awaitDrawn("Travel 15 m");
        pressButton("Show all");
        await("no selection", () -> document().selectedProperty().get() == null);

        interact(() -> lookup("From-to chart").queryAs(ToggleButton.class).fire());
        pressButton("Copy for Excel");
        assertThat(onWindow(() -> Clipboard.getSystemClipboard().getString()))
                .contains("\nSaw, Cell 2\t\t\t\t\t6\t\t\n");
    }

    @Test
    void aPlantWithNoStepsIsToldWhatToAdd() throws IOException {
        openFlow(RoutedPlants.changed(byHand, part -> part.withRoute(null), machine -> machine));
        awaitText(Flow.NO_STEPS);
        awaitText("25% of parts");
    }

    private void openFlow(Judgement judgement) throws IOException {
        Path file = folder.resolve("shop.xlsx");
        Workbooks.save(null, Contents.of(PlantTables.of(judgement.plant())).withPlan(judgement.plan()), file);
        open(file);
        keys("Shortcut+Shift+7");
    }

    private void awaitDrawn(String start) {
        await(
                start,
                () -> lookup((Node node) ->
                                node instanceof Text text && text.getText().startsWith(start))
                        .tryQuery()
                        .isPresent());
    }

    private void clickHotspot(String tip) {
        clickOn(onWindow(() -> lookup(
                        (Node node) -> String.valueOf(node.getAccessibleText()).startsWith(tip))
                .<Node>query()));
    }
}
