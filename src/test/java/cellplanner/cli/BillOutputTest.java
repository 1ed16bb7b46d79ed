package cellplanner.cli;

import static cellplanner.cli.Run.PATIENT;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.Workbooks;
import cellplanner.flow.RoutedPlants;
import cellplanner.plan.Judgement;
import cellplanner.plan.Marking;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.tables.PlantTables;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands print of the alternatives to buying, from a saved workbook. */
class BillOutputTest {
    @TempDir
    Path folder;

    private Path saved(Plant plant, Plan plan) throws FileProblem {
        Path file = folder.resolve("plant.xlsx");
        Workbooks.save(null, new Contents(PlantTables.of(plant), plan, List.of()), file);
        return file;
    }

    private static String unwrapped(Run run) {
        return run.out().replaceAll("\\s+", " ");
    }

    /** Shaft's 10 batches and Plate's 6 make a trip at 5 each. Plating is 6 h at 10, and Cover 5 units at 10. */
    @Test
    void checkPrintsTheWholePlanAndABillThatAddsUp() throws FileProblem {
        Judgement byHand = RoutedPlants.byHand();
        Path file = saved(byHand.plant(), byHand.plan());

        JsonNode json = Run.of("check", file, "--json").json();

        assertThat(json.get("away"))
                .extracting(JsonNode::toString)
                .containsExactlyInAnyOrder(
                        "{\"part\":\"Shaft\",\"re\":\"Harden\",\"cell\":\"shared\"}",
                        "{\"part\":\"Plate\",\"re\":\"Turn\",\"cell\":1}",
                        "{\"part\":\"Plate\",\"re\":\"Plate\",\"cell\":\"outside\"}");
        assertThat(json.get("boughtIn")).hasToString("[\"Cover\"]");
        assertThat(json.get("shared")).hasToString("{\"machines\":[\"Furnace\"],\"workers\":[]}");
        assertThat(json.get("bill"))
                .extracting(line -> line.get("kind").asText() + " " + line.get("cost"))
                .containsExactly("machine 1000", "trip 50", "trip 30", "outside 60", "boughtIn 50");
        assertThat(json.get("cost").asInt()).isEqualTo(1190);
        assertThat(json.at("/cells/0/name").asText()).isEqualTo("Shafts");
        assertThat(json.at("/cells/1/line")).hasToString("[\"Saw\",\"Mill\"]");
        assertThat(json.get("handOffs").asDouble()).isEqualTo(32);
        assertThat(json.get("handOffsToday").asDouble()).isEqualTo(52.5);
        assertThat(json.at("/madeAtHome/parts").asDouble()).isEqualTo(0.25);
        assertThat(unwrapped(Run.of("check", file)))
                .contains(
                        "Trips: €80",
                        "Send 6 batches of Plate from cell 2 to cell 1 (Shafts) for Turn: €30.",
                        "Cell 1 (Shafts): 2 parts",
                        "Visitors Plate (Turn)",
                        "Shared area Visitors Shaft (Harden)",
                        "Hand-offs in each period: 32, against 53 today.");
    }

    @Test
    void solveTeachesAndOffersTheWaysOut() throws FileProblem {
        Path file = saved(Marking.plant().training("Marking", 500).plant(), Marking.BUYS);

        JsonNode json = Run.of("solve", file, "--json", "--from-plan", PATIENT).json();

        assertThat(json.get("training")).hasToString("[{\"worker\":\"Ann\",\"cell\":1,\"copy\":1,\"re\":\"Marking\"}]");
        assertThat(json.at("/bill/1/reason").asText())
                .startsWith("Teach Marking to Ann in cell 1: €500. Without it,")
                .endsWith("The next best way costs €29,500 more: hire another Bob for cell 1, at €30,000.");
        assertThat(json.get("offers").findValuesAsText("cost")).containsExactly("20500", "500");
        assertThat(json.get("handOffs").isNull()).isTrue();
    }

    @Test
    void aSweepOfTripCostSetsMoneyAgainstWorkAtHome() throws FileProblem {
        Path file = saved(Marking.plant().training("Marking", 500).plant(), null);

        JsonNode points = Run.of("sweep", file, "--json", PATIENT, "--vary", "Trip cost=300,never")
                .json()
                .get("points");

        assertThat(points.findValuesAsText("value")).containsExactly("300", "null");
        assertThat(points.findValuesAsText("spent")).containsExactly("0", "40500");
        assertThat(unwrapped(Run.of("sweep", file, PATIENT, "--vary", "Trip cost=300,never")))
                .contains(
                        "€300 optimal 300 300 0 50% 99% trips €300",
                        "No trips optimal 40,500 40,500 40,500 100% 100% Marker, training €500");
    }
}
