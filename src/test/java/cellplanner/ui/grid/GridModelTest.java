package cellplanner.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.tables.Field;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Reading;
import cellplanner.tables.Row;
import cellplanner.tables.Spot;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridModelTest {
    private static final List<String> TEXTS =
            List.of("", "x", "7", "0.25", "1,250", "-3", "oops", "=SUM(A1)", "007", "Şaft", "85%", "Gear");

    private final Document document = new Document(Runnable::run, Runnable::run);
    private final ScriptedUser user = new ScriptedUser();
    private final GridModel parts = new GridModel(document, TableId.PARTS, user);
    private final GridModel machines = new GridModel(document, TableId.MACHINES, user);

    @BeforeEach
    void pasteAPlant() {
        document.replace(Contents.of(NewPlant.of(1, 3)));
        new GridClipboard(parts)
                .paste("Item\tQty\tTurning\tNotes\tMilling\nShaft\t100\t2\tlong\t\nGear\t50\t1\t\t4\nPin\t10\t\t\t3\n");
        new GridClipboard(machines)
                .paste("Machine\tMilling\tCost\tTurning\tCapacity (h)\nLathe\t\t900\tx\t4\nMill\tx\t700\t\t10\n");
    }

    @Test
    void aPasteWithHeadingsGoesByNameAndKeepsItsUnits() {
        Plant plant = document.plantProperty().get();

        assertThat(plant.res()).containsExactly("Turning", "Milling");
        assertThat(plant.parts().get(1).work("Milling")).isEqualByComparingTo("12000");
        assertThat(plant.machines().get(0).res()).containsExactly("Turning");
        assertThat(plant.machines().get(0).capacity()).isEqualByComparingTo("14400");
        assertThat(plant.machines().get(0).cost()).isEqualByComparingTo("900");
        assertThat(parts.table().text(0, 3)).isEqualTo("long");
    }

    @Test
    void aPasteInAnotherUnitIsRefusedWhileOldNumbersWouldStay() {
        machines.cursor().goTo(2, 0, false);
        Tables before = document.tables();

        new GridClipboard(machines).paste("Machine\tCapacity (min)\nSaw\t600\n");

        assertThat(user.asked).singleElement().asString().contains("Capacity (min)", "Capacity (h)");
        assertThat(document.tables()).isEqualTo(before);
    }

    @Test
    void aLongerPasteGrowsTheTableInOneStep() {
        Tables before = document.tables();
        parts.cursor().goTo(2, 0, false);

        new GridClipboard(parts).paste("Bolt\t1\r\nNut\t2\r\nStud\t3\r\n");

        assertThat(parts.table().names()).containsExactly("Shaft", "Gear", "Bolt", "Nut", "Stud");
        assertThat(new GridClipboard(parts).copy(true)).isEqualTo("Part\tDemand\nBolt\t1\nNut\t2\nStud\t3\n");
        document.undo();
        assertThat(document.tables()).isEqualTo(before);
    }

    @Test
    void oneValueFillsTheSelection() {
        parts.cursor().selectColumns(1, 1);
        new GridClipboard(parts).paste("8\n");
        assertThat(new GridClipboard(parts).copy(false)).isEqualTo("8\n8\n8\n");
    }

    @Test
    void fillDownCopiesTheTopRowOrTheRowAbove() {
        parts.cursor().goTo(2, 1, false);
        parts.fillDown();
        assertThat(parts.activeText()).isEqualTo("50");

        parts.cursor().selectColumns(1, 2);
        parts.fillDown();
        assertThat(new GridClipboard(parts).copy(false)).isEqualTo("100\t2\n100\t2\n100\t2\n");
    }

    @Test
    void scalingLeavesNamesNotesAndBlanksAlone() {
        parts.cursor().selectAll();

        assertThat(parts.scale(GridCommands.percent("+20 %"))).isTrue();

        assertThat(new GridClipboard(parts).copy(false))
                .isEqualTo("Shaft\t120\t2.4\tlong\t\nGear\t60\t1.2\t\t4.8\nPin\t12\t\t\t3.6\n");
        parts.cursor().selectColumns(0, 0);
        assertThat(parts.scale(BigDecimal.TEN)).isFalse();
    }

    @Test
    void aPercentageIsReadOrRefused() {
        assertThat(GridCommands.percent("-7,5")).isEqualByComparingTo("-7.5");
        assertThat(List.of("", "-101", "1e9", "1,250", "twenty", "%"))
                .allMatch(text -> GridCommands.percent(text) == null);
    }

    @Test
    void enterReturnsToTheColumnWhereTabsBegan() {
        Cursor cursor = parts.cursor();
        cursor.goTo(0, 1, false);
        cursor.tab(1);
        cursor.tab(1);
        cursor.enter(1);
        assertThat(cursor.selection()).isEqualTo(CellRange.of(1, 1));

        cursor.goTo(0, 4, false);
        cursor.tab(1);
        assertThat(cursor.selection()).isEqualTo(CellRange.of(1, 0));
    }

    @Test
    void enterStaysInsideARange() {
        Cursor cursor = parts.cursor();
        cursor.select(CellRange.of(0, 1).extendedTo(1, 2));
        List<Spot> visited = new ArrayList<>();
        for (int step = 0; step < 4; step++) {
            cursor.enter(1);
            visited.add(cursor.selection().active());
        }
        assertThat(visited).containsExactly(new Spot(1, 1), new Spot(0, 2), new Spot(1, 2), new Spot(0, 1));
    }

    @Test
    void aJumpStopsAtTheEdgesOfTheData() {
        Cursor cursor = parts.cursor();
        cursor.goTo(1, 0, false);
        cursor.jump(0, 1, false);
        assertThat(cursor.column()).isEqualTo(2);
        cursor.jump(0, 1, false);
        assertThat(cursor.column()).isEqualTo(4);
    }

    @Test
    void findGoesRoundTheMatches() {
        Cursor cursor = parts.cursor();
        cursor.goTo(0, 0, false);
        assertThat(cursor.find("G", 0)).isEqualTo("1 of 2");
        assertThat(cursor.find("G", 1)).isEqualTo("2 of 2");
        assertThat(parts.activeText()).isEqualTo("Gear");
        assertThat(cursor.find("G", 1)).isEqualTo("1 of 2");
        assertThat(cursor.find("zzz", 1)).isEqualTo("Not found");
    }

    @Test
    void theSelectedItemIsSharedBothWays() {
        document.selectedProperty().set(new Item(Kind.PART, "Pin"));
        assertThat(parts.cursor().row()).isEqualTo(2);

        machines.cursor().goTo(1, 2, false);
        machines.shareItem();
        assertThat(document.selectedProperty().get()).isEqualTo(new Item(Kind.MACHINE, "Mill"));
    }

    @Test
    void aTypedCommaGroupsThousandsOnlyWhereTheComputerWritesDecimalPoints() {
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        parts.cursor().goTo(0, 1, false);
        try {
            Locale.setDefault(Locale.Category.FORMAT, Locale.UK);
            parts.type("1,250");
            assertThat(parts.activeText()).isEqualTo("1250");
            Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
            parts.type("1,250");
            assertThat(document.readingProperty().get().problems()).hasSize(1);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
    }

    @Test
    void aBadEntryStaysAndIsExplained() {
        parts.cursor().goTo(1, 1, false);
        parts.type("lots");
        GridText text = new GridText(parts);
        text.take(document.readingProperty().get());

        assertThat(text.shown(1, 1)).isEqualTo("lots");
        assertThat(text.problem(1, 1)).contains("lots");
        assertThat(document.plantProperty().get()).isNull();
    }

    @Test
    void eachReShowsHoursNeededAgainstHoursOffered() {
        ReHours hours = new ReHours(document.plantProperty().get());

        // Turning needs 100 × 2 + 50 × 1 minutes of the lathe's 4 hours; Milling 50 × 4 + 10 × 3 of the mill's 10.
        assertThat(hours.label(Kind.PART)).isEqualTo("Needed (h)");
        assertThat(hours.text(Kind.PART, "Turning")).isEqualTo("4.17");
        assertThat(hours.text(Kind.MACHINE, "Turning")).isEqualTo("▼ 4");
        assertThat(hours.text(Kind.MACHINE, "Milling")).isEqualTo("10");
        assertThat(hours.isShort(Kind.WORKER, "Milling")).isFalse();
    }

    @Test
    void undoingAnySequenceOfEditsRestoresEveryStateOnTheWay() {
        Contents start = document.contents();
        List<GridModel> grids = grids();
        for (int seed = 0; seed < 60; seed++) {
            document.replace(start);
            document.markSaved(start);
            Random random = new Random(seed);
            List<Tables> states = new ArrayList<>(List.of(start.tables()));
            for (int step = 0; step < 25; step++) {
                gesture(grids.get(random.nextInt(grids.size())), random, step);
                if (!document.tables().equals(states.get(states.size() - 1))) {
                    states.add(document.tables());
                }
            }
            for (int step = states.size() - 2; step >= 0; step--) {
                document.undo();
                assertThat(document.tables()).as("seed %d", seed).isEqualTo(states.get(step));
            }
            assertThat(document.undoNameProperty().get()).isEmpty();
            assertThat(document.dirtyProperty().get()).isFalse();
            states.forEach(state -> document.redo());
            assertThat(document.tables()).as("seed %d", seed).isEqualTo(states.get(states.size() - 1));
        }
    }

    @Test
    void savingAndReopeningKeepsAnySequenceOfEdits(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("plant.xlsx");
        Workbooks.save(null, document.contents(), file);
        WorkbookFile source = WorkbookFile.open(file);
        List<GridModel> grids = grids();
        for (int seed = 0; seed < 20; seed++) {
            document.replace(source.contents());
            Random random = new Random(seed);
            for (int step = 0; step < 12; step++) {
                gesture(grids.get(random.nextInt(grids.size())), random, step);
            }
            Path target = folder.resolve(seed + ".xlsx");
            Workbooks.save(seed % 2 == 0 ? source : null, document.contents(), target);

            Tables reopened = WorkbookFile.open(target).contents().tables();

            for (TableId id : TableId.values()) {
                assertThat(lines(reopened.table(id)))
                        .as("seed %d, %s", seed, id)
                        .isEqualTo(lines(document.tables().table(id)));
            }
            assertThat(Reading.of(reopened).plant())
                    .isEqualTo(document.plantProperty().get());
        }
    }

    /** A workbook does not tell an empty row from none. */
    private static List<Object> lines(Table table) {
        List<Object> lines = new ArrayList<>(List.of(table.headers()));
        table.rows().stream().filter(row -> !row.isBlank()).map(Row::entries).forEach(lines::add);
        return lines;
    }

    private List<GridModel> grids() {
        return List.of(
                parts,
                machines,
                new GridModel(document, TableId.WORKERS, user),
                new GridModel(document, TableId.RES, user),
                new GridModel(document, TableId.RULES, user));
    }

    private static void gesture(GridModel grid, Random random, int step) {
        grid.cursor().goTo(random.nextInt(5), random.nextInt(6), false);
        switch (random.nextInt(8)) {
            case 0 -> grid.sort(random.nextBoolean());
            case 1 -> grid.filter("<>");
            case 2 -> grid.showAll();
            default -> {}
        }
        grid.cursor().move(random.nextInt(2), random.nextInt(2), true);
        String text = TEXTS.get(random.nextInt(TEXTS.size()));
        boolean matrix = grid.id().kind() != null;
        switch (random.nextInt(matrix ? 15 : 11)) {
            case 0, 1 -> grid.type(text);
            case 2 -> grid.clear();
            case 3 -> grid.toggle();
            case 4 -> grid.fillDown();
            case 5 -> grid.fillRight();
            case 6 -> new GridClipboard(grid).paste("New " + step + "\t" + text + "\nOther " + step + "\t5\n");
            case 7 -> new GridStructure(grid).insertRows();
            case 8 -> new GridStructure(grid).duplicateRows();
            case 9 -> new GridStructure(grid).removeRows();
            case 10 -> new GridStructure(grid).addRe("Work " + step);
            case 11 -> grid.scale(BigDecimal.valueOf(random.nextInt(80) - 40));
            case 12 -> new GridStructure(grid).duplicateRe();
            case 13 -> new GridStructure(grid).addColumn(grid.id() == TableId.PARTS ? Field.DEMAND : Field.OWNED);
            default -> {
                if (grid.tables().re(grid.id(), grid.cursor().column()) != null) {
                    new GridStructure(grid).renameColumn("Renamed " + step);
                }
            }
        }
    }
}
