package cellplanner.ui.importer;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import cellplanner.tables.Reading;
import cellplanner.tables.TableId;
import cellplanner.tables.Typed;
import cellplanner.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ImportAssistantTest extends WindowTest {
    @Test
    void aRoutingTableBecomesAPlantWithMergedResAndBalancedLimits() throws IOException {
        importFile("""
                Part;Qty;Operation;Machine;Minutes
                Hub;10;Rough turning;Lathe;1,5
                Hub;10;Finish turning;Lathe;2
                Plate;4;Milling;Mill;3
                """);
        awaitText("2 parts, 2 machines and 3 REs");
        keys("Enter");
        awaitText("Suggested merges");
        pressButton("Accept all");
        awaitText("2 parts, 2 machines and 2 REs");
        pressButton("Import");
        await("the plant", () -> document().plantProperty().get() != null);
        Plant plant = onWindow(() -> document().plantProperty().get());
        assertThat(plant.parts().get(0).times()).containsOnlyKeys("Turning");
        assertThat(plant.parts().get(0).work("Turning")).isEqualByComparingTo("2100");
        assertThat(plant.settings().parts()).isEqualTo(new Size(1, 2));
        assertThat(plant.units()).isEqualTo(new Units(Unit.MINUTES, Unit.HOURS, ""));
    }

    @Test
    void theChosenMarksOfASkillsMatrixFillTheOpenPlantsWorkers() throws IOException {
        open(Typed.read(Typed.plant()));
        importFile("Name,Turning,Milling\nSetter A,x,o\nSetter B,,o\n");
        awaitText("2 workers and 2 REs");
        clickOn("#mark-o");
        await("the sheet to be read again", () -> !lookup("Next").queryButton().isDisabled());
        pressButton("Next");
        awaitText("Suggested merges");
        pressButton("Import");
        await("the workers", () -> document().tables().table(TableId.WORKERS).rowCount() == 2);
        assertThat(Reading.of(onWindow(() -> document().tables())).draft().workers())
                .extracting(Resource::res)
                .containsExactly(Set.of("Turning", "Milling"), Set.of("Milling"));
    }

    @Test
    void anImportedRoutingTableIsSolved() throws IOException {
        importFile("""
                Part,Qty,Operation,Machine,Minutes
                Hub,10,Turning,Lathe,2
                Axle,10,Turning,Lathe,2
                Plate,4,Milling,Mill,3
                Cover,4,Milling,Mill,3
                """);
        awaitText("4 parts, 2 machines and 2 REs");
        pressButton("Next");
        awaitText("Suggested merges");
        pressButton("Import");
        await("the plant", () -> document().plantProperty().get() != null);

        pressButton("Solve");

        awaitText("Proven cheapest");
        Plant plant = onWindow(() -> document().plantProperty().get());
        Plan plan = onWindow(() -> document().planProperty().get());
        assertThat(plant.settings().cells()).isEqualTo(2);
        assertThat(Judge.violations(plant, plan)).isEmpty();
        // The turned parts go with the Lathe and the milled ones with the Mill, so nothing is bought.
        assertThat(Judge.cost(plant, plan)).isZero();
    }

    private void importFile(String text) throws IOException {
        choose(Files.writeString(folder.resolve("export.csv"), text));
        keys("Shortcut+I");
    }
}
