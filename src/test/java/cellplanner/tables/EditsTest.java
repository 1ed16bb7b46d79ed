package cellplanner.tables;

import static cellplanner.tables.Typed.plant;
import static cellplanner.tables.Typed.plantWith;
import static cellplanner.tables.Typed.problems;
import static cellplanner.tables.Typed.read;
import static cellplanner.tables.Typed.table;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.testing.TinyPlants;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final String RULES = "Rule|Kind|Name|Target\nApart from|Part|Shaft|Hub\nMust be in|Machine|Mill|2";

    @Test
    void everyPlantIsReadBackFromItsTablesAndAnyDifferenceCanBeCarriedIn() {
        for (int seed = 0; seed < 100; seed++) {
            Plant one = distinctRules(TinyPlants.small(seed));
            Plant other = distinctRules(TinyPlants.small(seed + 1000));
            Tables tables = PlantTables.of(one);
            assertThat(read(tables)).isEqualTo(one);
            Plant carried = read(PlantTables.apply(tables, one, other));
            assertThat(carried.withRules(other.rules())).isEqualTo(other);
            assertThat(carried.rules()).containsExactlyInAnyOrderElementsOf(other.rules());
        }
    }

    @Test
    void aDifferenceTouchesOnlyItsEntryInTheColumnsOwnUnit() {
        Tables tables = plantWith(TableId.MACHINES, Typed.MACHINES.replace("Capacity", "Capacity (h)"));
        Plant plant = read(tables);
        Plant changed = plant.withResources(
                Kind.MACHINE,
                List.of(
                        plant.machines().get(0).withCapacity(new BigDecimal(5400)),
                        plant.machines().get(1)));
        Tables applied = PlantTables.apply(tables, plant, changed);
        assertThat(applied).isEqualTo(Edits.setCell(tables, TableId.MACHINES, 0, 1, "1.5"));
        assertThat(applied.table(TableId.MACHINES).rows().get(1))
                .isSameAs(tables.table(TableId.MACHINES).rows().get(1));
    }

    @Test
    void aRenameCarriesThroughRulesAndThePlan() {
        Tables before = plantWith(TableId.RULES, RULES);
        Tables after = Edits.setCell(before, TableId.PARTS, 1, 0, "007");
        assertThat(read(after).rules()).contains(new Rule.Pair(Kind.PART, "Shaft", "007", false));
        Plan plan = new Plan(List.of(new Cell(List.of("Hub"), List.of("Hub"), List.of())));
        assertThat(Renames.follow(before, after, plan).cells())
                .containsExactly(new Cell(List.of("007"), List.of("Hub"), List.of()));
    }

    @Test
    void aRemovedItemTakesItsRulesAlong() {
        assertThat(read(Edits.removeRows(plantWith(TableId.RULES, RULES), TableId.PARTS, List.of(1)))
                        .rules())
                .containsExactly(new Rule.Pin(Kind.MACHINE, "Mill", 1, true));
    }

    @Test
    void resAreEditedInEveryTableAtOnce() {
        Tables tables = ReEdits.rename(
                plantWith(TableId.PARTS, Typed.PARTS.replace("Turning", "Turning (s)")), "Turning", "Lathe work");
        tables = ReEdits.remove(ReEdits.add(ReEdits.duplicate(tables, "Lathe work"), "Sawing"), "Milling");
        assertThat(tables.table(TableId.PARTS).headers())
                .containsExactly("Part", "Demand", "Lathe work (s)", "Lathe work copy (s)", "Sawing");
        assertThat(read(tables).machines().get(0).res()).containsExactly("Lathe work", "Lathe work copy");
        assertThat(Edits.setCells(tables, TableId.RES, 2, 0, List.of(List.of("Cutting"), List.of("Honing")))
                        .table(TableId.MACHINES)
                        .headers())
                .endsWith("Cutting", "Honing");
    }

    @Test
    void routingsFollowTheirPart() {
        Tables tables = plantWith(TableId.PARTS, "Part|Demand\nShaft|1\nHub|2")
                .with(table(
                        TableId.ROUTINGS,
                        "Part|Operation|Time\nShaft|Turning|1\nHub|Turning|1\n|Milling|2\n|Milling|3"));
        assertThat(read(tables).parts().get(1).times().get("Milling")).isEqualByComparingTo("300");
        Tables changed = ReEdits.remove(
                Edits.duplicateRows(Edits.setCell(tables, TableId.PARTS, 1, 0, "Nave"), TableId.PARTS, List.of(1)),
                "Turning");
        assertThat(read(changed).parts().stream()
                        .map(part -> part.name() + part.times().keySet()))
                .containsExactly("Shaft[]", "Nave[Milling]", "Nave copy[Milling]");
    }

    @Test
    void aPasteGrowsTheTableAndSettlesItsOwnNotation() {
        Tables tables = Edits.setCells(plant(), TableId.PARTS, 2, 0, PastedText.parse("1.10\t12.500\t2,5\n"));
        assertThat(read(tables).parts().get(2))
                .isEqualTo(new Part("1.10", new BigDecimal(12_500), Map.of("Turning", new BigDecimal(150))));
        Tables whole = plantWith(TableId.PARTS, Typed.PARTS.replace("1.5", "1"));
        assertThat(problems(Edits.setCell(whole, TableId.PARTS, 0, 1, "12.500")))
                .hasSize(1);
        assertThat(problems(Edits.setCell(whole, TableId.PARTS, 0, 2, "1.125"))).isEmpty();
    }

    @Test
    void scalingAndTogglingLeaveOtherColumnsAlone() {
        List<Spot> row =
                IntStream.range(0, 5).mapToObj(column -> new Spot(0, column)).toList();
        Tables tables = Edits.toggle(
                Edits.scale(plant(), TableId.MACHINES, row, BigDecimal.valueOf(-15)), TableId.MACHINES, row);
        assertThat(tables.table(TableId.MACHINES).rows().get(0).entries().stream()
                        .map(Entry::text))
                .containsExactly("Lathe", "850", "34", "x", "x");
        assertThat(read(Edits.toggle(tables, TableId.MACHINES, row))
                        .machines()
                        .get(0)
                        .res())
                .isEmpty();
    }

    @Test
    void balancedLimitsAlwaysHoldAllTheParts() {
        for (int parts = 1; parts < 100; parts++) {
            for (int cells = 1; cells <= Math.min(parts, 12); cells++) {
                Size size = NewPlant.balanced(parts, cells);
                assertThat(parts).isBetween(size.min() * cells, size.max() * cells);
            }
        }
    }

    private static Plant distinctRules(Plant plant) {
        return plant.withRules(plant.rules().stream().distinct().toList());
    }
}
