package cellplanner;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.Scenario;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Settings;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 1.0.0 promised. It wrote the files under {@code released}, which must never be written again. */
class ReleaseTest {
    private static final Path RELEASED = Path.of("src/test/resources/cellplanner/released");

    @Test
    void everyReleasedClassAndMemberIsStillThere() throws IOException {
        List<String> released = new ArrayList<>(Files.readAllLines(RELEASED.resolve("api-1.0.0.txt")));
        assertThat(released).hasSizeGreaterThan(1000);
        released.removeAll(PublicApi.lines());
        assertThat(released).as("gone or changed").isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"saved", "exported", "routings"})
    void aReleasedWorkbookOpensWholeAndStaysWholeWhenSavedAgain(String name, @TempDir Path folder)
            throws IOException, FileProblem {
        List<String> expected = Files.readAllLines(RELEASED.resolve(name + "-format-1.txt"));
        WorkbookFile file = WorkbookFile.open(RELEASED.resolve(name + "-format-1.xlsx"));
        assertThat(file.planProblems()).isEmpty();
        assertThat(describe(file.contents())).isEqualTo(expected);

        Path again = folder.resolve("again.xlsx");
        Workbooks.save(file, file.contents(), again);
        assertThat(describe(WorkbookFile.open(again).contents())).isEqualTo(expected);
    }

    /** All that format 1 holds, as the release read it back. */
    static List<String> describe(Contents contents) {
        List<String> lines = new ArrayList<>();
        describe(contents.tables(), contents.plan(), lines);
        for (Scenario scenario : contents.scenarios()) {
            lines.add("scenario " + scenario.name() + ": " + scenario.note());
            describe(scenario.tables(), scenario.plan(), lines);
        }
        return lines;
    }

    private static void describe(Tables tables, Plan plan, List<String> lines) {
        Reading reading = Reading.of(tables);
        Plant plant = reading.draft();
        Settings settings = plant.settings();
        lines.add(line(reading.problems().size() + " problems", plant.res()));
        lines.add(line(
                settings.cells(),
                settings.parts(),
                settings.machines(),
                settings.workers(),
                settings.maxUtilisation(),
                settings.capacityRule(),
                settings.units()));
        plant.parts().forEach(part -> lines.add(line(part.name(), part.demand(), new TreeMap<>(part.times()))));
        for (Kind kind : Kind.resources()) {
            plant.resources(kind)
                    .forEach(each -> lines.add(line(
                            each.name(),
                            new TreeSet<>(each.res()),
                            each.capacity(),
                            each.cost(),
                            each.owned(),
                            each.maxPerCell(),
                            each.maxDuplicates(),
                            each.availability())));
        }
        plant.rules().forEach(rule -> lines.add(rule.describe()));
        if (plan != null) {
            plan.cells().forEach(cell -> lines.add(line(cell.parts(), cell.machines(), cell.workers())));
            lines.add(line(
                    "cost",
                    Judge.cost(plant, plan),
                    Judge.violations(plant, plan).size() + " violations"));
        }
    }

    private static String line(Object... values) {
        return Arrays.stream(values)
                .map(value -> value instanceof BigDecimal number
                        ? number.stripTrailingZeros().toPlainString()
                        : String.valueOf(value))
                .collect(Collectors.joining(" | "));
    }
}
