package cellplanner.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.tables.Tables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowOrderTest extends GridFixture {
    @Test
    void sortingChangesNoSheetAndMakesNoUndoStep() {
        paste(parts, "Part|Turning\nP10|90 s\nP9|10");
        Tables before = document.tables();

        sort(0, false);
        assertThat(parts.table().names()).containsExactly("Gear", "P9", "P10", "Pin", "Shaft");
        sort(2, true);
        assertThat(parts.table().names()).containsExactly("P9", "Shaft", "P10", "Gear", "Pin");
        assertThat(document.tables()).isSameAs(before);
        assertThat(document.undoNameProperty().get()).isEqualTo("paste");
    }

    @ParameterizedTest
    @CsvSource({
        "0, A, Shaft Gear",
        "0, = pin, Pin",
        "1, > 10, Shaft Gear",
        "1, <=50, Gear Pin",
        "1, <> 50.0, Shaft Pin",
        "2, =, Pin",
        "2, <>, Shaft Gear",
        "2, < 2, Gear",
        "3, >= 180 s, Gear Pin"
    })
    void aFilterKeepsTheRowsThatMeetIt(int column, String condition, String names) {
        parts.cursor().goTo(0, column, false);
        parts.filter(condition);
        assertThat(String.join(" ", parts.table().names())).isEqualTo(names);
    }

    @Test
    void editsReachOnlyTheRowsThatAreShown() {
        sort(1, false);
        parts.filter("<> 50");
        parts.cursor().selectColumns(1, 1);
        parts.fillDown();
        assertThat(sheet(parts)).containsExactly("Shaft|10|2", "Gear|50|1|4", "Pin|10||3");

        parts.cursor().goTo(1, 0, false);
        paste(parts, "Axle|1\nBolt|2");
        assertThat(sheet(parts)).containsExactly("Axle|1|2", "Gear|50|1|4", "Pin|10||3", "Bolt|2");
        assertThat(parts.table().names()).containsExactly("Pin", "Axle", "Bolt");

        parts.cursor().selectRows(0, 1);
        new GridStructure(parts).removeRows();
        assertThat(sheet(parts)).containsExactly("Gear|50|1|4", "Bolt|2");
        assertThat(parts.table().names()).containsExactly("Bolt");

        document.undo();
        assertThat(parts.table().names()).containsExactlyInAnyOrder("Pin", "Axle", "Bolt");
    }

    @Test
    void aDuplicateIsSelectedAndAnInsertedRowStaysInPlace() {
        parts.cursor().goTo(0, 3, false);
        parts.filter("<>");
        new GridStructure(parts).duplicateRows();
        assertThat(parts.activeText()).isEqualTo("Gear copy");
        new GridStructure(parts).insertRows();
        assertThat(parts.table().names()).containsExactly("Gear", "", "Gear copy", "Pin");
    }

    @Test
    void aProblemMarksItsOwnRowAndGoingThereDropsAFilterThatHidesIt() {
        sort(1, false);
        parts.type("lots");
        GridText text = new GridText(parts);
        text.take(document.readingProperty().get());
        assertThat(text.problem(0, 1)).contains("Pin");
        assertThat(text.problem(2, 1)).isNull();

        parts.filter("> 10");
        parts.goToRow(2, 1);
        assertThat(parts.activeText()).isEqualTo("lots");
        assertThat(parts.table().names()).isEqualTo(List.of("Shaft", "Gear", "Pin"));
    }

    private void sort(int column, boolean descending) {
        parts.cursor().goTo(0, column, false);
        parts.sort(descending);
    }
}
