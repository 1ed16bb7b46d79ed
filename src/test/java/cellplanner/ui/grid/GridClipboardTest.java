package cellplanner.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.tables.Edits;
import cellplanner.tables.RoutingEdits;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridClipboardTest extends GridFixture {
    @ParameterizedTest
    @CsvSource({
        "0, 0, Part|Demand;pin|11;Bolt|5;Shaft|120",
        "2, 1, Part|Demand;pin|11;Bolt|5;Shaft|120",
        "0, 0, Demand|Part;11|pin;5|Bolt;120|Shaft",
        "1, 3, Qty|Item no;11|pin;|;5|Bolt;120|Shaft",
        "0, 1, Teil|Demand;pin|11;Bolt|5;Shaft|120"
    })
    void aForecastGoesByNameWhereverItIsPasted(int row, int column, String forecast) {
        Tables before = document.tables();
        parts.cursor().goTo(row, column, false);
        paste(parts, forecast.replace(';', '\n'));

        assertThat(sheet(parts)).containsExactly("Shaft|120|2", "Gear|50|1|4", "Pin|11||3", "Bolt|5");
        assertThat(report(parts)).isEqualTo("Matched 2 parts by name. Added 1 part: Bolt. Left alone 1 part: Gear.");
        document.undo();
        assertThat(document.tables()).isEqualTo(before);
        assertThat(report(parts)).isEmpty();
    }

    @Test
    void ofTwoColumnsOfNamesTheOneThatMatchesCounts() {
        paste(parts, "Part no|Part name|Demand\n17|Pin|11\n18|Gear|55");

        assertThat(sheet(parts)).containsExactly("Shaft|100|2", "Gear|55|1|4|18", "Pin|11||3|17");
        assertThat(report(parts)).endsWith("Kept as notes: Part no.");
    }

    @Test
    void aNameThatComesTwiceIsKeptAndBecomesAProblem() {
        paste(parts, "Part|Demand\nPin|11\nPin|12");

        assertThat(sheet(parts)).endsWith("Pin|11||3", "Pin|12");
        assertThat(plant()).isNull();
    }

    @Test
    void headingsWithNoNamesGoByPlaceAndSaySo() {
        parts.cursor().goTo(1, 0, false);
        paste(parts, "Drilling|Demand\n7|70");

        assertThat(sheet(parts)).containsExactly("Shaft|100|2", "Gear|70|1|7", "Pin|10||3");
        assertThat(report(parts)).contains("no column of names");
    }

    @Test
    void theNumbersThatStayDoNotSettleWhatAPastedPointMeans() {
        document.edit("time", tables -> Edits.setCell(tables, TableId.PARTS, 0, 2, "2.5"));
        paste(parts, "Part|Demand\nShaft|1.250\nGear|1.000.000");

        assertThat(sheet(parts)).startsWith("Shaft|1250|2.5", "Gear|1000000|1|4");
    }

    @Test
    void routingsGoByPartAndRe() {
        document.edit("move", tables -> RoutingEdits.moveTimes(tables, true));
        GridModel routings = grid(TableId.ROUTINGS);
        paste(routings, "Part|Operation|Time\nGear|Drilling|6\n|Turning|5\nShaft|Drilling|9");

        assertThat(sheet(routings))
                .containsExactly(
                        "Shaft|10|Turning|2",
                        "Gear|10|Turning|5",
                        "Gear|20|Drilling|6",
                        "Pin|10|Drilling|3",
                        "Shaft||Drilling|9");
        assertThat(report(routings)).startsWith("Matched 2 operations by name. Added 1 operation of Shaft.");
    }

    @Test
    void aMisspeltReIsAskedAbout() {
        String copied = "Part|Driling\nShaft|8";
        Tables before = document.tables();
        user.answer = ScriptedUser.CANCEL;
        paste(parts, copied);
        assertThat(user.asked).singleElement().asString().startsWith("Is “Driling” the same as “Drilling”?");
        assertThat(document.tables()).isEqualTo(before);

        user.answer = 0;
        paste(parts, copied);
        assertThat(document.tables().res()).containsExactly("Turning", "Drilling");
        assertThat(sheet(parts)).startsWith("Shaft|100|2|8");

        user.answer = 1;
        paste(parts, copied);
        assertThat(document.tables().res()).containsExactly("Turning", "Drilling", "Driling");
        assertThat(report(parts)).endsWith("New RE: Driling.");
    }

    @Test
    void aMisspeltReInTheListIsAskedAboutToo() {
        GridModel res = grid(TableId.RES);
        paste(res, "Resource element|Training cost\nDriling|300");

        assertThat(plant().res()).containsExactly("Turning", "Drilling");
        assertThat(plant().element("Drilling").trainingCost()).isEqualByComparingTo("300");
    }

    @Test
    void aReThatIsPlainlyNewIsOnlyReported() {
        paste(parts, "Part|Turning 2|Honing\nShaft|1|1");

        assertThat(user.asked).isEmpty();
        assertThat(report(parts)).endsWith("New REs: Turning 2 and Honing.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"de-DE; point; V1.2|2,5|1,1250", "en-GB; comma; V1.2|2.5|1.1250"})
    void copyWritesThisComputersDecimalMarkAndPastesBackTheSame(String language, String setting, String expected) {
        paste(parts, "V1.2|2.5|1.125");
        document.edit("mark", tables -> Edits.set(tables, Setting.DECIMAL_MARK, setting));
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        try {
            Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(language));
            String copied = new GridClipboard(parts).copy(false);
            assertThat(copied).isEqualTo(expected.replace('|', '\t') + "\n");
            parts.cursor().goTo(3, 0, false);
            paste(parts, copied);
            assertThat(sheet(parts)).endsWith("V1.2|2.5|1.125");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
    }
}
