package cellplanner.tables.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import cellplanner.tables.layout.Grid;
import cellplanner.tables.layout.Layout;
import cellplanner.tables.layout.Sheets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads one export both ways: through the import, and as the Routings sheet of a workbook. */
final class Exports {
    private Exports() {}

    static Extract extract(String text, Map<Topic, String> answers) {
        Mapping mapping = Guess.of(Typed.grid("s", text), List.of());
        Assumptions assumptions = Assumptions.guess(mapping);
        for (Map.Entry<Topic, String> answer : answers.entrySet()) {
            assumptions = assumptions.withAnswer(answer.getKey(), answer.getValue());
        }
        return Extract.of(mapping, assumptions);
    }

    static Tables tables(Tables open, Extract extract) {
        return new ImportChoices(open, Map.of(), true, Map.of(), Map.of(), 1, true).tables(extract);
    }

    static Tables onSheet(String text, Collection<String> parts, Collection<String> res) {
        Map<String, Grid> grids = Map.of(
                "Routings", Typed.grid("Routings", text),
                "Parts", Typed.grid("Parts", "Part|Note\n" + String.join("\n", parts)),
                "Machines",
                        Typed.grid("Machines", "Machine|" + String.join("|", res) + "\nAll" + "|x".repeat(res.size())),
                "Settings", Typed.grid("Settings", "Setting|Value\nCells|1"));
        try {
            return Layout.read(
                    new Sheets() {
                        @Override
                        public List<String> names() {
                            return List.copyOf(grids.keySet());
                        }

                        @Override
                        public Grid grid(String name, int mostRows) {
                            return grids.get(name);
                        }

                        @Override
                        public boolean isHidden(String name) {
                            return false;
                        }
                    },
                    List.copyOf(grids.keySet()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each part's demand under its name, and its minutes of machine work under its name and the RE. */
    static Map<String, Double> figures(Plant plant) {
        Map<String, Double> figures = new TreeMap<>();
        for (Part part : plant.parts()) {
            figures.put(part.name(), part.demand().doubleValue());
            part.times()
                    .keySet()
                    .forEach(re ->
                            figures.put(part.name() + " " + re, part.work(re).doubleValue() / 60));
        }
        return figures;
    }

    static void assertSame(Map<String, Double> actual, Map<String, Double> expected, String description) {
        assertThat(actual.keySet()).as(description).containsExactlyInAnyOrderElementsOf(expected.keySet());
        expected.forEach((key, value) ->
                assertThat(actual.get(key)).as(key + " in " + description).isCloseTo(value, within(value * 1e-6)));
    }
}
