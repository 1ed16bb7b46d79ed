package cellplanner.tables;

import static cellplanner.tables.Typed.notices;
import static cellplanner.tables.Typed.problems;
import static cellplanner.tables.Typed.read;
import static cellplanner.tables.Typed.table;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.testing.PricedPlants;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs of format 2, and how they live beside older workbooks. */
public class Format2Test {
    /** A plant with every input of format 2. */
    public static Tables priced() {
        return Tables.of(
                List.of(
                        table(
                                TableId.PARTS,
                                "Part|Demand|Batch size|Trip cost|Outside price\nShaft|100|30|never|\nHub|50|25|7|1.5"),
                        table(TableId.ROUTINGS, """
                                Part|Step|Resource element|Time|Setup
                                Shaft|30|Turning|1|
                                Shaft|10|Turning|2|5
                                Shaft|20|Milling|3|0
                                Hub|10|Milling|4|
                                Hub|10|Turning|0|"""),
                        table(
                                TableId.RES,
                                "Resource element|Setup|Attendance|Training cost|Outside rate\nTurning|20|30%|400|\nMilling|10|2||90"),
                        table(TableId.MACHINES, """
                                Machine|Capacity|Duplicate cost|Shared|Length|Department|Turning|Milling
                                Lathe|1000|40||2.5|North|x|
                                Mill|900|60|x|1800 mm|north||x"""),
                        table(
                                TableId.WORKERS,
                                "Worker|Capacity|Duplicate cost|Max new skills|Turning|Milling\nAda|900|5|0|x|\nBen|900|5|||x"),
                        table(TableId.SETTINGS, "Setting|Value\nCells|1\nTrip cost|12\nHorizon|3\nBudget|500")),
                List.of());
    }

    private static BigDecimal n(String number) {
        return new BigDecimal(number);
    }

    @Test
    void readsEveryInput() {
        Plant plant = read(priced());
        assertThat(plant.parts())
                .containsExactly(
                        new Part(
                                "Shaft",
                                n("100"),
                                Map.of("Turning", n("180"), "Milling", n("180")),
                                n("30"),
                                Map.of("Turning", n("1500")),
                                List.of("Turning", "Milling", "Turning"),
                                null,
                                true,
                                null),
                        new Part(
                                "Hub",
                                n("50"),
                                Map.of("Milling", n("240")),
                                n("25"),
                                Map.of("Milling", n("600"), "Turning", n("1200")),
                                List.of("Milling", "Turning"),
                                n("7"),
                                false,
                                n("1.5")));
        assertThat(plant.elements())
                .isEqualTo(Map.of(
                        "Turning", new ResourceElement(n("0.3"), n("400"), null),
                        "Milling", new ResourceElement(n("2"), null, n("90"))));
        assertThat(plant.machines()).extracting(Resource::shared).containsExactly(false, true);
        assertThat(plant.machines()).extracting(Resource::length).containsExactly(n("2.5"), n("1.8"));
        assertThat(plant.machines()).extracting(Resource::department).containsExactly("North", "North");
        assertThat(plant.workers()).extracting(Resource::maxNewSkills).containsExactly(0, 2);
        assertThat(plant.settings().tripCost()).isEqualByComparingTo("12");
        assertThat(plant.settings().horizon()).isEqualByComparingTo("3");
        assertThat(plant.settings().budget()).isEqualByComparingTo("500");
        assertThat(notices(priced())).isEmpty();
    }

    @Test
    void aPlantComesBackFromItsTables() {
        Plant plant = read(priced());
        assertThat(read(PlantTables.of(plant))).isEqualTo(plant);
        assertThat(PlantTables.of(plant).stored(TableId.PARTS).headers()).doesNotContain("Turning");
    }

    @Test
    void randomPlantsComeBackFromTheirOwnTablesAndFromThoseOfAnother() {
        Plant before = read(priced());
        Tables tables = priced();
        for (int seed = 0; seed < 60; seed++) {
            Plant plant = writable(PricedPlants.small(seed));
            Tables own = PlantTables.of(plant);
            assertThat(Reading.of(own).draft()).as("seed %d", seed).isEqualTo(plant);
            assertThat(Reading.of(PlantTables.apply(tables, before, plant)).draft())
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .ignoringCollectionOrderInFields("res", "parts", "machines", "workers")
                    .ignoringFields("settings.units")
                    .isEqualTo(plant);
            before = plant;
            tables = own;
        }
    }

    /** No workbook pins a shared machine, leaves an operation out of a route, or prices a trip that is never made. */
    private static Plant writable(Plant plant) {
        return plant.withRules(List.of())
                .withParts(plant.parts().stream()
                        .map(part -> part.route() == null
                                        || part.route().containsAll(part.times().keySet())
                                ? part
                                : part.withRoute(null))
                        .map(part -> part.neverTravels() ? part.withTrips(null, true) : part)
                        .toList());
    }

    @Test
    void aRouteThatLeavesAnOperationOutLosesItsOrderAndNoWork() {
        Plant plant = read(priced());
        Part shaft = plant.parts().get(0);
        Plant partly = plant.withParts(List.of(shaft.withRoute(List.of("Milling"))));
        assertThat(read(PlantTables.of(partly)).parts()).containsExactly(shaft.withRoute(null));
        assertThat(read(PlantTables.apply(priced(), plant, partly)).parts()).containsExactly(shaft.withRoute(null));
    }

    @Test
    void anyPlantCanBeCarriedIntoTheTablesOfAnother() {
        Plant plain = read(Typed.plant());
        Plant priced = read(priced());
        assertThat(read(PlantTables.apply(Typed.plant(), plain, priced))).isEqualTo(priced);
        assertThat(read(PlantTables.apply(priced(), priced, plain))).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "PARTS; 1; 4; -2; Parts, E3; cannot be negative",
                "PARTS; 1; 3; often; Parts, D3; not a number",
                "PARTS; 1; 2; 0; Parts, C3; above 0",
                "PARTS; 1; 2; ''; Parts, C3; how many units are made together",
                "ROUTINGS; 2; 1; last; Routings, B4; not a number",
                "ROUTINGS; 2; 4; -5; Routings, E4; cannot be negative",
                "RES; 0; 1; 5%; Resource elements, B2; Enter a time",
                "RES; 0; 2; 5 min; Resource elements, C2; share of the run time",
                "RES; 0; 3; -1; Resource elements, D2; cannot be negative",
                "RES; 0; 4; 10%; Resource elements, E2; amount of money",
                "MACHINES; 0; 3; maybe; Machines, D2; Enter x",
                "MACHINES; 0; 4; 0; Machines, E2; length above 0",
                "WORKERS; 0; 3; 1.5; Workers, D2; whole number",
                "SETTINGS; 1; 1; -1; Settings, B3; cannot be negative",
                "SETTINGS; 2; 1; 0; Settings, B4; above 0",
                "SETTINGS; 3; 1; plenty; Settings, B5; not a number"
            })
    void aBadValueNamesItsCellAndTheFix(TableId id, int row, int column, String text, String cell, String fix) {
        assertThat(problems(Edits.setCell(priced(), id, row, column, text)))
                .singleElement()
                .asString()
                .startsWith(cell + ":")
                .contains(fix);
    }

    @ParameterizedTest
    @CsvSource({
        "Must be in|Machine|Mill|1, 1",
        "Together with|Machine|Lathe|Mill, 1",
        "Must not be in|Machine|Mill|1, 0",
        "Apart from|Machine|Lathe|Mill, 0"
    })
    void aSharedMachineIsInNoCell(String rule, int count) {
        assertThat(problems(priced().with(table(TableId.RULES, "Rule|Kind|Name|Target\n" + rule))))
                .hasSize(count)
                .allMatch(problem -> problem.startsWith("Rules, C2: Mill is marked Shared"));
    }

    @Test
    void aRowWithoutAStepLeavesTheOrderUnknown() {
        Tables tables = Edits.setCell(priced(), TableId.ROUTINGS, 1, 1, "");
        assertThat(read(tables).parts().get(0).route()).isNull();
        assertThat(notices(tables)).singleElement().asString().startsWith("Routings, B3: This row has no step");
    }

    @Test
    void headingsGiveTheirUnits() {
        Plant plant = read(priced().with(table(
                TableId.RES,
                "RE|Setup (h)|Attendance|Training cost (k€)|Outside rate (€/min)\nTurning||30|4|2\nMilling|1|||")));
        assertThat(plant.element("Turning")).isEqualTo(new ResourceElement(n("0.3"), n("4000"), n("120")));
        assertThat(plant.parts().get(1).setups().get("Milling")).isEqualByComparingTo("3600");
    }

    @Test
    void timesInPartsTakeTheSetupOfTheirRe() {
        Plant plant = read(Typed.plantWith(TableId.RES, "RE|Setup\nTurning|10\nMilling|")
                .with(table(TableId.PARTS, "Part|Demand|Batch size|Turning|Milling\nShaft|100|30|2|\nHub|50|||3")));
        assertThat(plant.parts().get(0).work("Turning")).isEqualByComparingTo(n((100 * 2 + 4 * 10) * 60 + ""));
        assertThat(plant.parts().get(1).setups()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Setup", "Shared", "Length", "Batch size", "Max new skills"})
    void anReKeepsTheNameOfANewColumn(String name) {
        Tables tables = Typed.plantWith(TableId.PARTS, Typed.PARTS.replace("Milling", name))
                .with(table(TableId.MACHINES, Typed.MACHINES.replace("Milling", name)))
                .with(table(TableId.WORKERS, "Worker|Turning|" + name + "\nAda|x|1"));
        Plant plant = read(tables);
        assertThat(plant.res()).containsExactly("Turning", name);
        assertThat(plant.hasAlternatives()).isFalse();
        assertThat(WorkbookFormat.stamped(tables)).isEqualTo(tables);
        assertThat(read(PlantTables.of(plant))).isEqualTo(plant);
        Tables both = Edits.addColumn(tables, TableId.MACHINES, Field.SHARED);
        both = Edits.toggle(both, TableId.MACHINES, List.of(new Spot(0, both.column(TableId.MACHINES, Field.SHARED))));
        assertThat(read(both).machines())
                .containsExactly(
                        plant.machines().get(0).withShared(true),
                        plant.machines().get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "MACHINES; Machine|Capacity|Duplicate cost|Turning|Milling|Length/Lathe|1000|40|x||long/Mill|900|60||x|3; Machines, F2",
                "MACHINES; Machine|Capacity|Duplicate cost|Turning|Milling|Shared/Lathe|1000|40|x||with B/Mill|900|60||x|x; Machines, F2",
                "RES; RE|Setup/Turning|10/Milling|; Resource elements, B2",
                "RES; RE|Attendance/Turning|always/Milling|; Resource elements, B2",
                "ROUTINGS; Part|Step|RE|Time/Shaft|rough|Turning|2; Routings, B2",
                "ROUTINGS; Part|RE|Time|Setup/Shaft|Turning|2|30; Routings, D2"
            })
    void inFormat1AnUnusableColumnStaysANote(TableId id, String text, String cell) {
        Tables tables = Typed.plantWith(id, text.replace('/', '\n'));
        assertThat(read(tables)).isEqualTo(read(Typed.plant()));
        assertThat(notices(tables))
                .singleElement()
                .asString()
                .startsWith(cell + ": The column")
                .contains("is kept as a note");
        assertThat(WorkbookFormat.stamped(tables)).isEqualTo(tables);
        assertThat(problems(Edits.set(tables, Setting.FORMAT, "2")))
                .singleElement()
                .asString()
                .startsWith(cell + ":");
    }

    @ParameterizedTest
    @CsvSource({"Lot size", "Attendance", "Outside rate"})
    void inFormat1AnUnusableColumnOfAnExportStaysANote(String heading) {
        String rows = "\nShaft|Turning|2|10\nHub|Turning|1.5|20\nHub|Milling|3|varies";
        Tables bare = Typed.plantWith(TableId.PARTS, "Part|Demand\nShaft|100\nHub|50");
        Tables tables = bare.with(table(TableId.ROUTINGS, "Part|Resource element|Time|" + heading + rows));

        assertThat(read(tables)).isEqualTo(read(Typed.plant()));
        assertThat(notices(tables))
                .singleElement()
                .asString()
                .startsWith("Routings, D4: The column \"" + heading + "\" is kept as a note");
        assertThat(problems(Edits.set(tables, Setting.FORMAT, "2")))
                .singleElement()
                .asString()
                .startsWith("Routings, D4:");
    }

    @Test
    void inFormat1APinnedMachineIsNotShared() {
        Tables tables = Typed.plantWith(
                TableId.MACHINES, "Machine|Capacity|Cost|Shared|Turning|Milling\nLathe|1000|40|x|x|\nMill|900|60|||x");
        assertThat(read(tables).hasSharedArea()).isTrue();
        assertThat(read(tables.with(table(TableId.RULES, "Rule|Kind|Name|Target\nMust be in|Machine|Lathe|1")))
                        .hasSharedArea())
                .isFalse();
    }

    @Test
    void theFormatFollowsWhatIsUsed() {
        assertThat(WorkbookFormat.stamped(Typed.plant())).isEqualTo(Typed.plant());
        assertThat(WorkbookFormat.stamped(priced()).setting(Setting.FORMAT)).isEqualTo("2");
        Tables unused = Edits.addColumn(Typed.plant(), TableId.MACHINES, Field.SHARED);
        assertThat(WorkbookFormat.stamped(unused).setting(Setting.FORMAT)).isEqualTo("1");
        Tables typed = Typed.plantWith(
                TableId.MACHINES, "Machine|Capacity|Cost|Length|Turning|Milling\nLathe|1000|40|3|x|\nMill|900|60|||x");
        assertThat(WorkbookFormat.stamped(typed).setting(Setting.FORMAT)).isEqualTo("2");
    }

    @Test
    void aMisspeltHeadingIsNotPassedOver() {
        assertThat(problems(Edits.renameColumn(priced(), TableId.RES, 3, "Trainng cost")))
                .singleElement()
                .asString()
                .contains("Did you mean \"Training cost\"?");
    }
}
