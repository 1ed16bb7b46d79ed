package cellplanner.tables.importing;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Unit;
import cellplanner.tables.Edits;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Notation;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportingTest {
    @Test
    void aRoutingTableAddsUpRepeatsAndTellsWhoDoesWhat() {
        Plant plant = plant("""
                Routings, north hall
                Item|Annual demand|Operation|Operation description|Work centre|Operator|Run time (s)
                Hub|40|10|Turning|Lathe|Setter A|30
                Hub|40|20|Milling|Mill|Setter B|45
                ||30|turning|Mill|Setter A|15
                Pin|7|10|Turning|Lathe|Setter A|2,5
                Total||||||92,5""", Shape.LONG);
        assertThat(plant.parts())
                .containsExactly(
                        part("Hub", 40, Map.of("Turning", "45", "Milling", "45"))
                                .withRoute(List.of("Turning", "Milling", "Turning")),
                        part("Pin", 7, Map.of("Turning", "2.5")).withRoute(List.of("Turning")));
        assertThat(plant.machines().get(1).res()).containsExactlyInAnyOrder("Milling", "Turning");
        assertThat(plant.names(Kind.WORKER)).containsExactly("Setter A", "Setter B");
    }

    @Test
    void aLogCountsEachOrderOnceAndDividesItsHours() {
        Plant plant = plant("""
                Order|Activity|Resource|Span|Order qty|Part
                A|Turning|Lathe|001:00|10|Hub
                A|Turning|Lathe|000:30|10|Hub
                B|Turning|Lathe|001:00|20|Hub
                B|Packing|Bench|000:00|20|Hub""", Shape.LONG);
        assertThat(plant.parts())
                .containsExactly(part("Hub", 30, Map.of("Turning", "300", "Packing", "0.06"))
                        .withBatchSize(new BigDecimal(15))
                        .withRoute(List.of("Turning", "Packing")));
    }

    @Test
    void routingsAcrossTakeTheTimeBesideEachStep() {
        Plant plant = plant("Part|Qty|Op 1|Time 1|Op 2|Time 2\nHub|5|Saw|1|Lathe|2\nPin|6|Lathe|3", Shape.ACROSS);
        assertThat(plant.parts())
                .containsExactly(
                        part("Hub", 5, Map.of("Saw", "60", "Lathe", "120")).withRoute(List.of("Saw", "Lathe")),
                        part("Pin", 6, Map.of("Lathe", "180")).withRoute(List.of("Lathe")));
        assertThat(plant.names(Kind.MACHINE)).containsExactly("Saw", "Lathe");
    }

    @ParameterizedTest
    @CsvSource({
        "PART,1||1;|1|;1|1|0;0|0|1",
        "MACHINE,1||1|;|1|1|;1|||1",
        "PART,Part|M1|M2|M3;P1|x||x;P2||x;P3|x|x;P4|||x;Total|2|2|2",
        "MACHINE,Study;;Machine|P1|P2|P3|P4;M1|1||1;M2||1|1;M3|1|||1",
        "MACHINE,|1|2|3|4;1|1|0|1|0;2|0|1|1|0;3|1|0|0|1",
        "PART,Study;1||1;|1|;1|1|0;0|0|1",
        "MACHINE,Machine|P1|P2|P3|P4|State;|-|-|-|-;M1|1||1||new;M2||1|1||old;M3|1|||1|old;```"
    })
    void aMatrixIsReadEitherWayRoundWithOrWithoutHeadings(Kind rows, String text) {
        Plant plant = Typed.read(Edits.set(
                Importing.matrix(Typed.grid("m", text.replace(';', '\n')), rows, ""), Setting.CELLS, "2"));
        assertThat(plant.parts().stream()
                        .map(part -> part.times().keySet().stream()
                                .map(plant.res()::indexOf)
                                .sorted()
                                .toList()))
                .containsExactly(List.of(0, 2), List.of(1), List.of(0, 1), List.of(2));
        assertThat(plant.machines())
                .hasSize(3)
                .allMatch(machine -> machine.res().equals(Set.of(machine.name())));
    }

    @Test
    void aMatrixIsRefusedForAStrayEntryOrTheWrongWayRound() {
        assertThat(Typed.problems(Importing.matrix(Typed.grid("m", "Part|A|B\nHub|1|?\nPin|1|1"), Kind.PART, "")))
                .anyMatch(line -> line.startsWith("m, C2"));
        assertThat(Typed.problems(Importing.matrix(Typed.grid("m", "Part|A|B\nHub|1|1"), Kind.MACHINE, "")))
                .anyMatch(line -> line.contains("rows are parts"));
    }

    @Test
    void skillsJoinTheOpenPlantByTheChosenMarksAndAskForTheirCosts() {
        Mapping mapping = Guess.of(
                Typed.grid("s", "Login|turning|Milling|Shift\nA|x|o|Early\nB|o|x|Late"),
                Typed.plant().res());
        assertThat(mapping.shape()).isEqualTo(Shape.SKILLS);
        assertThat(Assumptions.guess(mapping).marks()).containsExactly("x");
        Tables tables = Importing.into(
                Typed.plant(),
                Extract.of(mapping, new Assumptions(Unit.MINUTES, false, Notation.UNKNOWN, Set.of("o"))),
                Map.of());
        assertThat(Reading.of(tables).draft().workers())
                .extracting(Resource::res)
                .containsExactly(Set.of("Milling"), Set.of("Turning"));
        assertThat(Typed.problems(tables)).hasSize(4).allMatch(line -> line.contains("blank"));
    }

    @Test
    void anUnreadableTimeStaysVisibleAndAnAmbiguousOneStopsTheImport() {
        assertThat(Typed.problems(tables(extract("Part|Operation|Time\nHub|Saw|tbd", Shape.LONG), Map.of())))
                .singleElement()
                .asString()
                .contains("tbd");
        assertThat(extract("Part|Operation|Time\nHub|Saw|1,250", Shape.LONG).problems())
                .extracting(Problem::cell)
                .containsExactly("C2");
    }

    @Test
    void suggestsMergesByNameAndByMachineAndAddsTheirTimes() {
        Extract extract = extract("""
                Part|Operation|Machine|Time
                Hub|Rough turning|Lathe 1|1
                Hub|Turn - Machine 2|Lathe 2|2
                Hub|Drilling|Drill|4
                Hub|Tapping|Drill|8
                Hub|Grinding|Grinder|16""", Shape.LONG);
        List<Merge> merges = Merge.suggest(extract);
        assertThat(merges)
                .extracting(Merge::operations)
                .containsExactly(List.of("Rough turning", "Turn - Machine 2"), List.of("Drilling", "Tapping"));
        Plant plant = Typed.read(tables(extract, Map.of("Rough turning", "Turning", "Turn - Machine 2", "Turning")));
        assertThat(plant.parts().get(0).times().get("Turning")).isEqualByComparingTo("180");
        assertThat(plant.machines().get(1).res()).containsExactly("Turning");
    }

    @Test
    void namesThatLookAlikeArePointedOut() {
        assertThat(extract("Part|Operation|Time (s)\nHub|Saw|1\nHub.|Mill|2", Shape.LONG)
                        .notices())
                .singleElement()
                .asString()
                .contains("look alike");
    }

    private static Plant plant(String text, Shape shape) {
        return Typed.read(tables(extract(text, shape), Map.of()));
    }

    private static Tables tables(Extract extract, Map<String, String> merged) {
        return NewPlant.withBalancedLimits(
                Importing.into(null, extract.machines().isEmpty() ? extract.withOwnMachines() : extract, merged), 1);
    }

    private static Extract extract(String text, Shape shape) {
        Mapping mapping = Guess.of(Typed.grid("s", text), List.of());
        assertThat(mapping.shape()).isEqualTo(shape);
        return Extract.of(mapping, Assumptions.guess(mapping));
    }

    private static Part part(String name, int demand, Map<String, String> seconds) {
        return new Part(
                name,
                new BigDecimal(demand),
                seconds.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, time -> new BigDecimal(time.getValue()))));
    }

    @ParameterizedTest
    @CsvSource({"Process time, HOURS", "Time (mm:ss), MINUTES", "Run time m:ss, MINUTES"})
    void aClockTimeIsInHoursUnlessItsHeadingSaysMinutesAndSeconds(String heading, Unit unit) {
        Mapping mapping = Guess.as(Typed.grid("", "Part|Operation|" + heading + "\nHub|Turning|6:19"), Shape.LONG)
                .with(2, Use.TIME);

        assertThat(Assumptions.guess(mapping).unit()).isEqualTo(unit);
    }
}
