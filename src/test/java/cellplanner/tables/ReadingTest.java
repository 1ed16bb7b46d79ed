package cellplanner.tables;

import static cellplanner.tables.Typed.notices;
import static cellplanner.tables.Typed.plant;
import static cellplanner.tables.Typed.plantWith;
import static cellplanner.tables.Typed.problems;
import static cellplanner.tables.Typed.read;
import static cellplanner.tables.Typed.table;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    @Test
    void readsTimesAndCapacitiesAsSeconds() {
        Plant plant = read(plant());
        assertThat(plant.parts().get(1))
                .isEqualTo(new Part(
                        "Hub",
                        new BigDecimal(50),
                        Map.of("Turning", new BigDecimal(90), "Milling", new BigDecimal(180))));
        assertThat(plant.machines().get(0))
                .isEqualTo(Resource.of("Lathe", Set.of("Turning"), new BigDecimal(60_000), new BigDecimal(40)));
        assertThat(notices(plant())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            PARTS#Item|Annual demand|Turning (s)|Milling [min/pc];Shaft|100|120|-;Hub|50|90|3
            PARTS#Part|Qty (000s)|MILLING|Turning;Shaft|0.1|0|0:02:00;Hub|0.05|3|90 s
            PARTS#Part|Notes|Demand|Turning|Milling|Total;Shaft|a|100|2||2;Hub|7|50|1,5|3,000|4.5
            MACHINES#Machine|Capacity (s)|Cost (k€)|Milling|Turning;Lathe|60 000|0.04|no|yes;Mill|15 h|0.06|1|0
            MACHINES#Machine|Available minutes|Price|Turning|Milling|Cost per hour;Lathe|1000|40|x||3;Mill|900|60||x|4
            """)
    void otherSpellingsGiveTheSamePlant(TableId id, String text) {
        Plant plant = read(plantWith(id, text.replace(';', '\n')));
        assertThat(plant.parts().stream()
                        .map(part -> part.demand() + " " + part.work("Turning").intValue())
                        .toList())
                .containsExactly("1E+2 12000", "5E+1 4500");
        assertThat(plant.machines().stream()
                        .map(machine -> List.of(
                                machine.capacity(),
                                machine.cost(),
                                machine.res().size())))
                .containsExactlyElementsOf(read(plant()).machines().stream()
                        .map(machine -> List.of(machine.capacity(), machine.cost(), 1))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            PARTS#Part|Demand|Turning|Milling;Shaft|1,250|2|#Parts, B2#1250 or 1.25
            PARTS#Part|Demand|Turning|Milling;Shaft||2|#Parts, B2#blank
            PARTS#Part|Demand|Turning|Milling;Shaft|1|1:30|#Parts, C2#0:1:30
            PARTS#Part|Demand|Turning|Milling;Shaft|1|x|#Parts, C2#a mark is not enough
            PARTS#Part|Demand|Turning|Miling;Shaft|1|2|3#Parts, D1#Did you mean "Milling"
            PARTS#Part|Demand|Turning|Milling|Weight;Shaft|1|2|3|9#Parts, E1#holds numbers
            PARTS#Part|Demand|Turning|Milling|turning;Shaft|1|2|3|9#Parts, E1#two columns
            PARTS#Part|Qty|Volume|Turning|Milling;Shaft|1|2|3|9#Parts, C1#could both be Demand
            PARTS#Part|Demand|Turning|Milling|;Shaft|1|2|3|9#Parts, E1#no heading
            PARTS#Part|Demand|Turning|Milling;Hub 1|1|2|;hub1|1|2|#Parts, A3#only by case or spaces
            PARTS#Part|Demand|Turning|Milling;Hub|1|2|;|1|2|#Parts, A3#no name
            PARTS#Part|Demand|Turning|Milling;Hub|1|2|;Total|1|2|#Parts, A3#totals
            MACHINES#Machine|Capcity|Cost|Turning|Milling;Lathe|5|1|x|x#Machines, B1#Did you mean "Capacity"
            MACHINES#Machine|Capacity (shifts)|Cost|Turning|Milling;Lathe|5|1|x|x#Machines, B1#counts in shifts
            MACHINES#Machine|Capacity|Cost|Turning|Milling;Lathe|5||x|x#Machines, C2#Max duplicates
            MACHINES#Machine|Capacity|Cost|Turning|Milling;A|5|$1|x|x;B|5|€1|x|x#Machines, C3#one currency
            MACHINES#Machine|Owned|Turning|Milling;Lathe|1.5|x|x#Machines, B2#whole number
            MACHINES#Machine|Availability|Turning|Milling;A|85|x|x;B|1|x|x#Machines, B3#percent sign
            WORKERS#Worker|Turning|Mlling;Setter|x|x#Workers, C1#Did you mean "Milling"
            WORKERS#Worker|Turning|Milling;Setter|x|3#Workers, C2#Minimum skill level
            SETTINGS#Setting|Value;Cells|2;Max prts per cell|3#Settings, A3#Did you mean "Max parts per cell"
            SETTINGS#Setting|Value;Cells|51#Settings, B2#limit is 50 cells
            SETTINGS#Setting|Value;Cells|2;Format|3#Settings, B3#reads up to format 2
            SETTINGS#Setting|Value;Cells|2;cells|3#Settings, A3#set twice
            SETTINGS#Setting|Value;Cells|2;Time unit|days#Settings, B3#seconds, minutes, hours
            SETTINGS#Setting|Value;Cells|2;Min parts per cell|3;Max parts per cell|2#Settings, B4#below Min
            RULES#Rule|Kind|Name|Target;Must be in|Part|Hub|3#Rules, D2#from 1 to 2
            RULES#Rule|Kind|Name|Target;Apart from|Machine|Lathe|Mil#Rules, D2#Name one of the machines
            ROUTINGS#Part|Resource element|Time;Shafts|Turning|2#Routings, A2#Did you mean "Shaft"
            """)
    void namesThePlaceAndTheFix(TableId id, String text, String place, String words) {
        assertThat(problems(plantWith(id, text.replace(';', '\n'))))
                .singleElement()
                .asString()
                .startsWith(place + ": ")
                .contains(words);
    }

    @Test
    void reportsAllProblemsAtOnce() {
        assertThat(problems(plantWith(TableId.PARTS, "Part|Demand|Turning|Milling\nShaft|-1|abc|\nHub||1|?")))
                .hasSize(4);
    }

    @Test
    void demandAndCapacityMustShareAPeriod() {
        Tables tables = plantWith(TableId.PARTS, Typed.PARTS.replace("Demand", "Annual demand"));
        assertThat(problems(tables.with(table(TableId.MACHINES, Typed.MACHINES.replace("Capacity", "Hours per week")))))
                .singleElement()
                .asString()
                .contains("per week", "per year");
        assertThat(problems(
                        tables.with(table(TableId.MACHINES, Typed.MACHINES.replace("Capacity", "Capacity (h/yr)")))))
                .isEmpty();
    }

    @Test
    void theRestOfTheFileOrTheSettingSettlesThreeDigits() {
        String parts = "Part|Demand|Turning|Milling\nShaft|1,250|%s|";
        assertThat(read(plantWith(TableId.PARTS, parts.formatted("2.5")))
                        .parts()
                        .get(0)
                        .demand())
                .isEqualByComparingTo("1250");
        assertThat(read(plantWith(TableId.PARTS, parts.formatted("2,5")))
                        .parts()
                        .get(0)
                        .demand())
                .isEqualByComparingTo("1.25");
        assertThat(read(Edits.set(plantWith(TableId.PARTS, parts.formatted("2")), Setting.DECIMAL_MARK, "point"))
                        .parts()
                        .get(0)
                        .demand())
                .isEqualByComparingTo("1250");
    }

    @Test
    void missingColumnsAreAssumedWithANotice() {
        Tables tables = plantWith(TableId.PARTS, "Part|Turning\nHub|x")
                .with(table(TableId.MACHINES, "Machine|Turning\nLathe|x"));
        assertThat(read(tables).machines())
                .containsExactly(Resource.of("Lathe", Set.of("Turning"), null, BigDecimal.ONE));
        assertThat(notices(tables)).hasSize(4);
    }

    @Test
    void listedResMakeOtherNumbersNotes() {
        Tables tables = plantWith(TableId.PARTS, "Part|Demand|Turning|Milling|Weight\nShaft|1|2|3|9")
                .with(table(TableId.RES, "Resource element\nTurning\nMilling"));
        assertThat(read(tables).res()).containsExactly("Turning", "Milling");
        assertThat(notices(tables)).singleElement().asString().contains("Weight");
    }

    @Test
    void aLetterInBracketsThatBothSheetsHaveIsNoUnit() {
        Tables tables = plantWith(TableId.PARTS, Typed.PARTS.replace("Milling", "Mill (H)"))
                .with(table(TableId.MACHINES, Typed.MACHINES.replace("Milling", "Mill (H)")));
        assertThat(read(tables).parts().get(1).times().get("Mill (H)")).isEqualByComparingTo("180");
    }

    @Test
    void theSkillLevelLeavesMachinesMarkedWithOnesAlone() {
        Tables tables = Edits.set(
                        plantWith(TableId.MACHINES, Typed.MACHINES.replace("|x", "|1")), Setting.MIN_SKILL_LEVEL, "2")
                .with(table(TableId.WORKERS, "Worker|Turning|Milling\nSetter|1|2"));
        assertThat(read(tables).machines().get(0).res()).containsExactly("Turning");
        assertThat(read(tables).workers().get(0).res()).containsExactly("Milling");
    }
}
