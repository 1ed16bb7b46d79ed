package cellplanner.ui.grid;

import cellplanner.files.Contents;
import cellplanner.plant.Plant;
import cellplanner.tables.Entry;
import cellplanner.tables.NewPlant;
import cellplanner.tables.TableId;
import cellplanner.ui.document.Document;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A small plant in grids that need no window. */
abstract class GridFixture {
    final Document document = new Document(Runnable::run, Runnable::run);
    final ScriptedUser user = new ScriptedUser();
    final GridModel parts = grid(TableId.PARTS);
    final GridModel machines = grid(TableId.MACHINES);

    @BeforeEach
    final void pasteAPlant() {
        document.replace(Contents.of(NewPlant.of(1, 3)));
        paste(parts, "Part|Demand|Turning|Drilling\nShaft|100|2|\nGear|50|1|4\nPin|10||3");
        paste(machines, "Machine|Capacity|Cost|Turning|Drilling\nLathe|900|9|x|\nDrill|700|7||x");
    }

    final GridModel grid(TableId id) {
        return new GridModel(document, id, user);
    }

    final Plant plant() {
        return document.plantProperty().get();
    }

    static void paste(GridModel grid, String text) {
        new GridClipboard(grid).paste(text.replace('|', '\t'));
    }

    /** The rows of the sheet, whatever the grid shows. */
    static List<String> sheet(GridModel grid) {
        return grid.tables().table(grid.id()).rows().stream()
                .map(row ->
                        String.join("|", row.entries().stream().map(Entry::text).toList()))
                .toList();
    }

    static String report(GridModel grid) {
        return grid.reportProperty().get();
    }
}
