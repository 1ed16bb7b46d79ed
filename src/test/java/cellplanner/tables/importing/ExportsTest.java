package cellplanner.tables.importing;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Plant;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Reading;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of {@code exports.txt}. */
class ExportsTest {
    record Case(String name, List<String> lines) {
        List<String> marked(String mark) {
            return lines.stream()
                    .filter(line -> line.startsWith(mark))
                    .map(line -> line.substring(3))
                    .toList();
        }

        String text() {
            return lines.stream()
                    .filter(line -> !line.matches("(\\?\\?|!!|>>) .*"))
                    .collect(Collectors.joining("\n"));
        }

        Map<String, Double> figures() {
            Map<String, Double> figures = new HashMap<>();
            for (String line : marked(">>")) {
                String[] words = line.split("[:, ]+", -1);
                figures.put(words[0], Double.valueOf(words[1]));
                for (int at = 2; at < words.length; at += 2) {
                    figures.put(words[0] + " " + words[at], Double.valueOf(words[at + 1]));
                }
            }
            return figures;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> cases() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/cellplanner/tables/importing/exports.txt"))
                        .split("(?m)^== ", -1))
                .skip(1)
                .map(block -> block.strip().lines().toList())
                .map(lines -> new Case(lines.get(0), lines.subList(1, lines.size())));
    }

    static Stream<Case> sheets() throws IOException {
        return cases().filter(each -> !each.name().endsWith("(import)"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anImportAsksExactlyWhatIsUnclearAndThenGivesTheWork(Case export) {
        Map<Topic, String> answers = export.marked("??").stream()
                .map(answer -> answer.split("=", 2))
                .collect(Collectors.toMap(
                        pair -> Topic.valueOf(pair[0].toUpperCase(Locale.ROOT).replace('-', '_')), pair -> pair[1]));
        Extract extract = Exports.extract(export.text(), answers);
        if (!export.marked("!!").isEmpty()) {
            assertThat(extract.problems().toString()).as(export.name()).contains(export.marked("!!"));
            return;
        }
        assertThat(extract.problems()).as(export.name()).isEmpty();
        assertThat(extract.details().open()).as(export.name()).isEmpty();
        assertThat(Exports.extract(export.text(), Map.of()).details().open())
                .as(export.name())
                .extracting(Question::topic)
                .containsExactlyInAnyOrderElementsOf(answers.keySet());
        Exports.assertSame(Exports.figures(Typed.read(Exports.tables(null, extract))), export.figures(), export.name());
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void aRoutingsSheetGivesTheSameWorkOrHasAProblemWhereTheImportAsks(Case export) {
        Map<Boolean, List<String>> names =
                export.figures().keySet().stream().collect(Collectors.partitioningBy(key -> key.contains(" ")));
        List<String> res = names.get(true).stream()
                .map(key -> key.substring(key.indexOf(' ') + 1))
                .distinct()
                .toList();
        Tables tables = res.isEmpty()
                ? Exports.onSheet(export.text(), List.of("Hub"), List.of("Turning", "Drilling"))
                : Exports.onSheet(export.text(), names.get(false), res);
        Reading reading = Reading.of(tables);
        if (!export.marked("!!").isEmpty() || !export.marked("??").isEmpty()) {
            assertThat(reading.problems()).as(export.name()).anyMatch(problem -> problem.table() == TableId.ROUTINGS);
            return;
        }
        assertThat(reading.problems()).as(export.name()).isEmpty();
        Plant plant = reading.draft();
        Exports.assertSame(Exports.figures(plant), export.figures(), export.name());

        // Rows that are written into such a sheet must read back as they were meant.
        Plant slower = plant.withParts(plant.parts().stream()
                .map(part -> part.withTimes(
                        part.times().keySet().stream()
                                .collect(Collectors.toMap(re -> re, re -> new BigDecimal("1.125"))),
                        part.setups()))
                .toList());
        Exports.assertSame(
                Exports.figures(Typed.read(PlantTables.apply(tables, plant, slower))),
                Exports.figures(slower),
                "rewritten " + export.name());
    }
}
