package cellplanner.tables;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Plant;
import cellplanner.tables.layout.Grid;
import java.util.List;

/** Tables written as text, with a bar between entries and a line for each row. */
public final class Typed {
    public static final String PARTS = "Part|Demand|Turning|Milling\nShaft|100|2|\nHub|50|1.5|3";
    public static final String MACHINES =
            "Machine|Capacity|Duplicate cost|Turning|Milling\nLathe|1000|40|x|\nMill|900|60||x";
    public static final String SETTINGS = "Setting|Value\nCells|2";

    private Typed() {}

    /** Two parts, two machines and two cells. */
    public static Tables plant() {
        return Tables.of(
                List.of(
                        table(TableId.PARTS, PARTS),
                        table(TableId.MACHINES, MACHINES),
                        table(TableId.SETTINGS, SETTINGS)),
                List.of());
    }

    public static Tables plantWith(TableId id, String text) {
        return plant().with(table(id, text));
    }

    public static Table table(TableId id, String text) {
        List<List<String>> lines =
                text.lines().map(line -> List.of(line.split("\\|", -1))).toList();
        return new Table(
                id,
                lines.get(0).stream()
                        .map(header -> new Column(header, Origin.NOWHERE))
                        .toList(),
                lines.stream()
                        .skip(1)
                        .map(line -> new Row(line.stream().map(Entry::text).toList(), Origin.NOWHERE))
                        .toList(),
                null);
    }

    public static Grid grid(String name, String text) {
        Grid.Builder grid = new Grid.Builder(name, Integer.MAX_VALUE);
        List<String[]> lines = text.lines().map(line -> line.split("\\|", -1)).toList();
        for (int row = 0; row < lines.size(); row++) {
            for (int column = 0; column < lines.get(row).length; column++) {
                grid.set(row, column, Entry.text(lines.get(row)[column]));
            }
        }
        return grid.build();
    }

    /** The plant, after asserting that there are no problems. */
    public static Plant read(Tables tables) {
        Reading reading = Reading.of(tables);
        assertThat(reading.problems()).isEmpty();
        return reading.plant();
    }

    public static List<String> problems(Tables tables) {
        return Reading.of(tables).problems().stream().map(Problem::describe).toList();
    }

    public static List<String> notices(Tables tables) {
        return Reading.of(tables).notices().stream().map(Problem::describe).toList();
    }
}
