package cellplanner.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Kind;
import cellplanner.plant.Resource;
import cellplanner.tables.Edits;
import cellplanner.tables.RoutingEdits;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import org.junit.jupiter.api.Test;

class GridStructureTest extends GridFixture {
    @Test
    void removingAnItemAsksAboutItsRules() {
        GridModel rules = grid(TableId.RULES);
        paste(rules, "Together with|Part|Shaft|Gear\nMust be in|Machine|Lathe|1\nMust be in|Part|Gear|1");
        Tables before = document.tables();
        parts.cursor().goTo(1, 0, false);

        user.answer = ScriptedUser.CANCEL;
        new GridStructure(parts).removeRows();
        assertThat(user.asked)
                .singleElement()
                .asString()
                .contains("Remove Gear and 2 rules?", "Shaft: Together with Gear", "Gear: Must be in cell 1")
                .doesNotContain("Lathe");
        assertThat(document.tables()).isEqualTo(before);

        user.answer = 0;
        new GridStructure(parts).removeRows();
        assertThat(sheet(rules)).containsExactly("Must be in|Machine|Lathe|1");
        new GridStructure(machines).removeRows();
        assertThat(user.asked).last().asString().startsWith("Remove Lathe and 1 rule?");
    }

    @Test
    void anItemWithNoRulesGoesUnaskedAndItsRoutingsAreReported() {
        document.edit("move", tables -> RoutingEdits.moveTimes(tables, false));
        parts.cursor().goTo(1, 0, false);
        new GridStructure(parts).removeRows();

        assertThat(user.asked).isEmpty();
        assertThat(report(parts)).isEqualTo("Also removed 2 rows from Routings.");
    }

    @Test
    void aRoutingWithNoNameStaysWithItsPart() {
        document.edit(
                "move", tables -> Edits.setCell(RoutingEdits.moveTimes(tables, true), TableId.ROUTINGS, 2, 0, ""));
        GridModel routings = grid(TableId.ROUTINGS);
        routings.filter("gear");
        assertThat(new GridText(routings).shown(1, 0)).isEqualTo("Gear");
        new GridStructure(routings).removeRows();

        assertThat(sheet(routings)).containsExactly("Shaft|10|Turning|2", "Gear|20|Drilling|4", "Pin|10|Drilling|3");
    }

    @Test
    void renamingAReToAnotherOffersToMergeThem() {
        Tables before = document.tables();
        machines.cursor().goTo(0, 4, false);
        new GridStructure(machines).renameColumn("turning");

        assertThat(user.asked).singleElement().asString().startsWith("Merge Drilling into Turning?");
        assertThat(sheet(parts)).containsExactly("Shaft|100|2", "Gear|50|5", "Pin|10|3");
        assertThat(sheet(machines)).containsExactly("Lathe|900|9|x", "Drill|700|7|x");
        Tables merged = document.tables();
        document.undo();
        assertThat(document.tables()).isEqualTo(before);

        GridModel res = grid(TableId.RES);
        res.cursor().goTo(1, 0, false);
        res.type("Turning");
        assertThat(document.tables()).isEqualTo(merged);
    }

    @Test
    void oneCommandSharesAMachineAndAddsTheColumn() {
        machines.cursor().goTo(1, 0, false);
        new GridStructure(machines).toggleShared();
        assertThat(plant().machines()).extracting(Resource::shared).containsExactly(false, true);

        new GridStructure(machines).toggleShared();
        assertThat(plant().hasSharedArea()).isFalse();
    }

    @Test
    void workersAreShortOnlyOfTheHoursThatTheyAttend() {
        paste(grid(TableId.WORKERS), "Worker|Capacity|Cost|Turning|Drilling\nFitter|100|1|x|x");
        paste(grid(TableId.RES), "Resource element|Attendance\nTurning|30%");
        ReHours hours = new ReHours(plant());

        assertThat(hours.text(Kind.PART, "Turning")).isEqualTo("250");
        assertThat(hours.neededOfWorkers("Turning")).isEqualTo("75");
        assertThat(hours.isShort(Kind.WORKER, "Turning")).isFalse();
        assertThat(hours.isShort(Kind.WORKER, "Drilling")).isTrue();
    }
}
