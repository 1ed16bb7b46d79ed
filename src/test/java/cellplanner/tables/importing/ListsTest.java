package cellplanner.tables.importing;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.tables.Typed;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsTest {
    @ParameterizedTest
    @CsvSource({
        "Part|Description|Demand;Hub|Wheel hub|5;Pin|Long pin|6, LIST",
        "Material|Plant|Requirement date|Quantity;Hub|1000|2026-01-05|5;Hub|1000|2026-02-05|6, LIST",
        "Arbeitsplatz|Kapazität (h)|Anschaffungskosten;D1|1700|50000, LIST",
        "Operario|Horas disponibles|Coste;A|1700|50000, LIST",
        "Name|Available hours;Lathe|1700, LIST",
        "Mitarbeiter|Qualifikation|Stufe;A|Drehen|2, SKILL_LIST",
        "Name|Skills;A|Turning, SKILL_LIST",
        "Operator|Machine;A|Lathe;A|Mill, SKILL_LIST",
        "Machine|Capability;Lathe|Turning;Lathe|Drilling, SKILL_LIST",
        "Worker|Capacity|Turning|Milling;A|1700|x|;B|1700||x, SKILLS",
        "Part|Demand|M1|M2;Hub|5|1|1;Pin|6|1|0, MATRIX",
        "Part|Demand|First|Second;Hub|5|Saw|Lathe;Pin|6|Lathe|Mill, ACROSS"
    })
    void theLayoutIsToldFromTheHeadings(String text, Shape shape) {
        assertThat(Guess.of(Typed.grid("s", text.replace(';', '\n')), List.of()).shape())
                .isEqualTo(shape);
    }

    @Test
    void demandsAddUpByDateAndAreAskedAboutOtherwise() {
        assertThat(updated("Part|Month|Qty\nHub|1|5\nHub|2|6", Map.of()).parts())
                .extracting(part -> part.demand().intValue())
                .containsExactly(100, 11);
        assertThat(topics("Part|Qty\nHub|5\nHub|6")).containsExactly(Topic.DUPLICATES);
        assertThat(updated("Part|Qty\nHub|5\nHub|6", Map.of(Topic.DUPLICATES, "last"))
                        .parts()
                        .get(1)
                        .demand())
                .isEqualByComparingTo("6");
    }

    @Test
    void aCapacityNeedsItsUnitAndItsPeriodAndABlankChangesNothing() {
        assertThat(topics("Machine|Capacity\nLathe|8")).containsExactly(Topic.CAPACITY_UNIT);
        assertThat(topics("Machine|Hours per day\nLathe|8")).containsExactly(Topic.PERIODS);
        Plant plant =
                updated("Machine|Hours per day|Price|Copies\nLathe|8||2\nMill||70|", Map.of(Topic.PERIODS, "220"));
        assertThat(plant.machines())
                .extracting(machine ->
                        List.of(machine.capacity().intValue(), machine.cost().intValue(), machine.owned()))
                .containsExactly(List.of(8 * 220 * 3600, 40, 2), List.of(900 * 60, 70, 1));
    }

    @Test
    void numbersUnderUnknownHeadingsAreNotTakenForAMatrixUnasked() {
        assertThat(Guess.doubt(Guess.of(Typed.grid("s", "Part|Popyt|Czas\nHub|50|3\nPin|60|2"), List.of())))
                .contains("stand for machines");
        assertThat(Guess.doubt(Guess.of(Typed.grid("s", "Part|Saw|Mill\nHub|5|3\nPin||2"), List.of())))
                .isNull();
    }

    @Test
    void aListOfStrangersIsRefused() {
        assertThat(new ImportChoices(Typed.plant(), Map.of(), false, Map.of(), Map.of(), 1, true)
                        .objection(Exports.extract("Part|Demand\nGear|5", Map.of())))
                .contains("None of the names");
    }

    @Test
    void skillsCountFromTheChosenLevelWhileTheyAreValid() {
        String text =
                "Employee|Skill|Level|Expiry date\nA|Turning|3|\n|Milling|1|\nB|Milling|2|2999-01-01\nB|Turning|3|2001-01-01";
        assertThat(topics(text)).containsExactly(Topic.MIN_LEVEL);
        assertThat(Exports.extract(text, Map.of(Topic.MIN_LEVEL, "2")).workers())
                .extracting(Resource::res)
                .containsExactly(Set.of("Turning"), Set.of("Milling"));
        assertThat(Exports.extract("Employee|Skills\nA|Turning, Milling", Map.of())
                        .operations())
                .containsExactly("Turning", "Milling");
        assertThat(Exports.extract("Employee|Skill|Level\nA|Turning|Expert", Map.of())
                        .problems()
                        .toString())
                .contains("Choose those that count");
    }

    @Test
    void anIdleMachineGetsThePeriodsHoursButAnOccasionalWorkerOnlyTheirOwn() {
        Extract log = Exports.extract(
                "Order|Part|Order qty|Operation|Machine|Worker|Actual hours\n1|Hub|5|Turning|Lathe|A|100\n1|Hub|5|Sawing|Saw|B|5",
                Map.of());
        assertThat(Capacities.BUSIEST.propose(log).values())
                .extracting(seconds -> seconds.intValue() / 3600)
                .containsExactly(110, 110, 110, 6);
    }

    private static List<Topic> topics(String text) {
        return Exports.extract(text, Map.of()).details().open().stream()
                .map(Question::topic)
                .toList();
    }

    private static Plant updated(String text, Map<Topic, String> answers) {
        return Typed.read(Exports.tables(Typed.plant(), Exports.extract(text, answers)));
    }
}
