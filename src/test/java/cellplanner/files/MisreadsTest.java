package cellplanner.files;

import static cellplanner.tables.Typed.problems;
import static cellplanner.tables.Typed.read;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Plant;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets that could easily be read as another plant. A semicolon ends a row. */
class MisreadsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            Parts, Part|Demand|Turning|Milling|Time unit;Shaft|100|120||s;Hub|50|90|180|sec/pc
            Parts, Part|Demand|Unit|Turning|Milling;Shaft|100|pcs|2;Hub|50|pcs|1.5|3
            Parts, Part|Demand|Turning|Milling;-|(pcs)|(s)|(min);Shaft|100|120;Hub|50|90|3
            Parts, Part|Demand|Turning|Milling;|-|-|-;Shaft|100|2;----|----|----|----;Hub|50|1.5|3
            Parts, Part|Units per year|Turning time (s)|Milling_s;Shaft|100|120;Hub|50|90|180
            Parts, Part|Demand|Turning|Milling|Total min/unit;Shaft|100|2||2;Hub|50|1.5|3|4.5
            Parts, Part|Demand|Turning|Milling;Shaft|100|2;Hub|50|1.5|3;Total|140|4|3
            Parts, Part|Demand|Turning|Milling;Shaft|100|2;Hub|50|1.5|3;Total||2|1
            Parts, Part|Demand|Turning|Milling;Shaft|100|2;Hub|50|1.5|3;;Prepared by|Planning;Rev|3
            Machines, Machine|Capacity|UoM|Annual cost|Turning|Milling;Lathe|60000|s|40|✓|✗;Mill|54000|s|60|❌|✓
            Machines, Machine|Capacity|Price|Annual cost|Turning|Milling;Lathe|1000|40|7|✓;Mill|900|60|8||x
            Machines, Hours per shift|8;;Machine|Capacity|Cost|Turning|Milling;Lathe|1000|40|x;Mill|900|60||x
            """)
    void givesThePlantOfTheCleanSheet(String sheet, String rows) throws IOException {
        Plant plant = read(open(sheet, rows));
        Plant clean = read(Typed.plant());
        assertThat(plant.parts()).isEqualTo(clean.parts());
        assertThat(plant.machines()).isEqualTo(clean.machines());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Parts, Part|Demand|Turning|Milling|Unit;Shaft|100|120||s;Hub|50|1.5|3|min, E3, one unit
            Parts, Part|Demand|Turning|Milling;Shaft|100|2;Total|50|1.5|3, A3, row of totals
            Machines, Machine|Capacity (h)|Unit|Cost|Turning|Milling;Lathe|1000|min|40|x;Mill|900|min|60||x, C2, one unit
            Machines, Machine|Capacity|Cost|Turning|Milling;Lathe|1000|40|✓|x;Mill|900|60|x|✓, E2, yes or no
            Machines, Machine|Wydajność|Cost|Turning|Milling;Lathe|1000|40|x;Mill|900|60||x, B1, no Capacity column
            Machines, Machine|Capacity|Cena|Turning|Milling;Lathe|1000|40|x;Mill|900|60||x, C1, no Duplicate cost column
            """)
    void isAskedAbout(String sheet, String rows, String cell, String words) throws IOException {
        assertThat(problems(open(sheet, rows))).singleElement().asString().contains(sheet + ", " + cell, words);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Part|Operation|Time|Unit;Shaft|Turning|120|s;Hub|Turning|90|s;Hub|Milling|180|s
            Part|Operation|Time;||sec;Shaft|Turning|120;Hub|Turning|90;Hub|Milling|180
            """)
    void routingsKeepTheirUnit(String rows) throws IOException {
        assertThat(read(open("Parts", "Part|Demand;Shaft|100;Hub|50", "Routings", rows))
                        .parts())
                .isEqualTo(read(Typed.plant()).parts());
    }

    @Test
    void aListOfResDoesNotTurnTheDemandIntoANote() throws IOException {
        assertThat(problems(open(
                        "Parts",
                        Typed.PARTS.replace("Demand", "Popyt"),
                        "Resource elements",
                        "Resource element;Turning;Milling")))
                .singleElement()
                .asString()
                .contains("B1", "no Demand column");
    }

    @Test
    void sumsAreTotalsUnderAnyName() throws IOException {
        String parts = "Part|Demand|Turning|Milling;Shaft|100|2|1;Hub|50|1.5|3";
        assertThat(read(open("Parts", parts + ";All parts|150|3.5|4"))).isEqualTo(read(open("Parts", parts)));
    }

    @Test
    void anReMayBeCalledLikeANote() throws IOException {
        Plant plant = read(open(
                "Parts", Typed.PARTS.replace("Milling", "Drawing"),
                "Machines", Typed.MACHINES.replace("Milling", "Drawing").replace('x', '1')));
        assertThat(plant.res()).containsExactly("Turning", "Drawing");
    }

    @Test
    void aCrewIsReadAsWorkers() throws IOException {
        assertThat(read(open("Crew", "Name|Capacity|Salary|Turning|Milling;Setter|900|45|x|x"))
                        .workers())
                .singleElement()
                .satisfies(worker -> assertThat(worker.cost()).isEqualByComparingTo("45"));
    }

    private Tables open(String... namesAndRows) throws IOException {
        String[] sheets =
                Arrays.stream(namesAndRows).map(text -> text.replace(';', '\n')).toArray(String[]::new);
        return Books.tables(Books.write(Books.plant(sheets), folder.resolve("plant.xlsx")));
    }
}
