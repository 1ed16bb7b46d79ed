package cellplanner.tables;

import static cellplanner.tables.Typed.read;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Edits that rewrite many entries, and must keep the work. */
class WholeSheetEditsTest {
    @Test
    void anyRunOfConvertedUnitsKeepsThePlant() {
        Random random = new Random(1);
        for (Tables start : List.of(Typed.plant(), Format2Test.priced())) {
            Plant plant = read(start);
            for (int run = 0; run < 30; run++) {
                Tables tables = start;
                for (int step = 0; step < 4; step++) {
                    Setting setting = random.nextBoolean() ? Setting.TIME_UNIT : Setting.CAPACITY_UNIT;
                    String unit = List.of("", "seconds", "minutes", "hours").get(random.nextInt(4));
                    tables = UnitEdits.convert(tables, Edits.set(tables, setting, unit));
                    assertThat(read(tables).withSettings(plant.settings())).isEqualTo(plant);
                }
            }
        }
    }

    @Test
    void aTimeThatWouldBeRoundedKeepsItsUnitAndAHeadingsUnitIsLeftAlone() {
        Tables before = Typed.plantWith(TableId.PARTS, "Part|Demand|Turning|Milling (s)\nShaft|100|20|\nHub|50|90|3");
        Tables after = UnitEdits.convert(before, Edits.set(before, Setting.TIME_UNIT, "hours"));

        assertThat(after.table(TableId.PARTS).filled(2).map(Entry::text)).containsExactly("20 min", "1.5");
        assertThat(after.table(TableId.PARTS).text(1, 3)).isEqualTo("3");
        assertThat(after.table(TableId.MACHINES).filled(1).map(Entry::text)).containsExactly("1000 min", "15");
    }

    @Test
    void ratesAreNotConverted() {
        Tables before = Typed.plantWith(TableId.PARTS, "Part|Demand\nShaft|100")
                .with(Typed.table(TableId.ROUTINGS, "Part|Operation|Pieces per hour\nShaft|Turning|30"));
        Tables after = Edits.set(before, Setting.TIME_UNIT, "hours");

        assertThat(read(UnitEdits.convert(before, after)).parts().get(0).work("Turning"))
                .isEqualByComparingTo("12000");
        assertThat(UnitEdits.keepsWork(before, after)).isTrue();
    }

    @Test
    void aConversionThatWouldChangeTheWorkIsKnownBeforehand() {
        Tables before = Typed.plantWith(TableId.PARTS, "Part|Demand\nShaft|100")
                .with(Typed.table(TableId.ROUTINGS, "Part|Operation|Time|Labour time\nShaft|Turning|20|10"));

        assertThat(UnitEdits.keepsWork(before, Edits.set(before, Setting.TIME_UNIT, "hours")))
                .isFalse();

        Tables named = Edits.renameColumn(before, TableId.ROUTINGS, 3, "Labour time (min)");
        assertThat(UnitEdits.keepsWork(named, Edits.set(named, Setting.TIME_UNIT, "hours")))
                .isTrue();
    }

    @Test
    void timesMoveRightlyUnderAHeadingOfRates() {
        Tables before = Typed.plantWith(TableId.ROUTINGS, "Part|Operation|Pieces per hour");

        assertThat(read(RoutingEdits.moveTimes(before, false)).parts())
                .isEqualTo(read(before).parts());
    }

    @Test
    void mergingAddsTimesAcrossUnitsAndKeepsWhatItCannotAdd() {
        Tables before = Typed.plantWith(TableId.PARTS, "Part|Demand|Turning|Milling (s)\nShaft|1||30\nHub|1|1.5|30");
        Plant merged = read(ReMerge.merge(before, "Milling", "Turning"));

        assertThat(merged.res()).containsExactly("Turning");
        assertThat(merged.parts())
                .extracting(part -> part.work("Turning").intValueExact())
                .containsExactly(30, 120);
        assertThat(merged.machines()).allMatch(machine -> machine.res().contains("Turning"));

        Tables bad = Edits.setCell(before, TableId.PARTS, 1, 3, "long");
        assertThat(ReMerge.merge(bad, "Milling", "Turning").table(TableId.PARTS).text(1, 2))
                .isEqualTo("1.5 + long");
    }

    @Test
    void mergingReachesRoutings() {
        Part shaft = read(ReMerge.merge(Format2Test.priced(), "Milling", "Turning"))
                .parts()
                .get(0);

        // 100 units of 1 + 2 + 3 minutes, and 4 batches of 20 + 5 + 0.
        assertThat(shaft.work("Turning")).isEqualByComparingTo(Integer.toString(700 * 60));
        assertThat(shaft.route()).containsOnly("Turning");
    }

    @Test
    void aDuplicatedReHasItsValuesAndRoutings() {
        Plant plant = read(ReEdits.duplicate(Format2Test.priced(), "Milling"));

        assertThat(plant.element("Milling copy")).isEqualTo(plant.element("Milling"));
        assertThat(plant.parts().get(0).route()).containsExactly("Turning", "Milling", "Milling copy", "Turning");
        assertThat(plant.parts().get(1).work("Milling copy"))
                .isEqualByComparingTo(plant.parts().get(1).work("Milling"));
    }

    @Test
    void timesThatMoveToRoutingsGiveTheSamePlant() {
        Tables before = Typed.plantWith(
                TableId.PARTS, "Part|Demand|Turning (s)|Notes|Milling\nShaft|100|20|long|\nHub|50|90||3");
        Tables moved = RoutingEdits.moveTimes(before, false);

        assertThat(read(moved).withSettings(read(before).settings())).isEqualTo(read(before));
        assertThat(moved.table(TableId.PARTS).headers()).containsExactly("Part", "Demand", "Notes");
        assertThat(read(RoutingEdits.moveTimes(before, true)).parts().get(1).route())
                .containsExactly("Turning", "Milling");
    }
}
