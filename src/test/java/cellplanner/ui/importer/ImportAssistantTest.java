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
        next("Capabilities");
        next("Hub: 10 × 3.5 min = 35 min of Turning");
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
        next("Step 3 of 3");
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
        next("Capabilities");
        next("All parts together");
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

    @Test
    void aLogIsAskedAboutAndGivesCapacitiesButNoStrayCapability() throws IOException {
        importFile("Order,Part,Order qty,Operation,Machine,Actual hours\n" + "1,Hub,10,Lapping,Lapper,5\n".repeat(20)
                + "1,Hub,10,Inspection,Bench,3\n1,Hub,10,Lapping,Bench,0.25\n1,Hub,10,Packing,Table,0\n");
        awaitText("No row gives a time for \"Packing\"");
        assertThat(onWindow(() -> lookup("Next").queryButton().isDisabled())).isTrue();
        interact(() -> lookup("#no-time").<String>queryComboBox().setValue("skip"));
        awaitText("1 part, 2 machines and 2 REs");
        next("Suggested merges");
        next("They may be wrong bookings");
        next("Lapping by Bench");
        pressButton("Import");
        await("the plant", () -> document().plantProperty().get() != null);

        Plant plant = onWindow(() -> document().plantProperty().get());
        assertThat(plant.machines()).extracting(Resource::res).containsExactly(Set.of("Lapping"), Set.of("Inspection"));
        // The busiest worked 100.0 h, and a tenth more is 110 h.
        assertThat(plant.machines()).allMatch(machine -> machine.capacity().intValue() == 110 * 3600);
        assertThat(plant.parts().get(0).route()).containsExactly("Lapping", "Inspection");
    }

    @Test
    void aListOfDemandsUpdatesTheOpenPlant() throws IOException {
        open(Typed.read(Typed.plant()));
        importFile("Item,Description,Forecast\nhub,Wheel hub,75\nShafts,Long shaft,9\n");
        awaitText("Values for 2 parts");
        next("Is \"Shafts\" the plant's \"Shaft\"?");
        pressButton("Import");
        await(
                "the demand",
                () -> document().tables().table(TableId.PARTS).text(1, 1).equals("75"));
        assertThat(onWindow(() -> document().tables().table(TableId.PARTS).names()))
                .containsExactly("Shaft", "Hub");
    }

    @Test
    void aTurnedMatrixListsOnlyTheRowsThatItHas() throws IOException {
        importFile("Machine,P1,P2,P3\nM1,1,,1\nM2,,1,\nM3,1,1,\nM4,,,1\n");
        awaitText("3 parts, 4 machines and 4 REs");

        assertThat(onWindow(() -> lookup(".import-columns .combo-box").queryAll()))
                .hasSize(5);
    }

    private void next(String expected) {
        await("Next to be ready", () -> !lookup("Next").queryButton().isDisabled());
        pressButton("Next");
        awaitText(expected);
    }

    private void importFile(String text) throws IOException {
        choose(Files.writeString(folder.resolve("export.csv"), text));
        keys("Shortcut+I");
    }
}
