package cellplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.system.ErrorLog;
import cellplanner.tables.Entry;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import cellplanner.ui.document.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Editing the inputs, in the whole window. */
class InputJourneysTest extends WindowTest {
    private Path file;

    @BeforeEach
    void openAPlant() throws IOException {
        file = folder.resolve("plant.xlsx");
        String parts = "Part|Demand|Turning|Milling\nShaft|100|2|\nHub|50|1.5|3\nPin|10|1|\nPlate|70||4";
        Workbooks.save(null, Contents.of(Typed.plantWith(TableId.PARTS, parts)), file);
        open(file);
    }

    @Test
    void editsInASortedFilteredGridReachTheRightRowsAndTheSheetKeepsItsOrder() throws IOException {
        keys("Right");
        fireMenuItem("Sort A to Z, or smallest first");
        keys("Right", "Shortcut+Shift+L");
        awaitText("Filter by Turning");
        typeText("> 0\n");
        awaitText("3 of 4 rows, where Turning > 0. Sorted by Demand.");

        keys("Left");
        typeText("=1760*2\n51\n");
        keys("Shortcut+Minus");
        typeText("7");
        keys("Home", "Left");
        typeText("Bolt\t\t1\n");
        keys("Shortcut+S");
        awaitText("Saved");

        Tables saved = WorkbookFile.open(file).contents().tables();
        assertThat(saved.table(TableId.PARTS).names()).containsExactly("Hub", "Pin", "Plate", "Bolt");
        assertThat(saved.table(TableId.PARTS).filled(1).map(Entry::text)).containsExactly("51", "3520", "70", "7");
    }

    @Test
    void altGrTypesALetterAndIsNoShortcut() {
        typeText("Ło");
        keys("Shortcut+Alt+Z");
        typeText("żysko\n");
        show(TableId.SETTINGS, -1, -1);
        interact(() -> lookup("#Currency").query().requestFocus());
        keys("Shortcut+Alt+Z");
        typeText("z");
        keys("Shortcut+Alt+Z", "Shortcut+Alt+Y");
        typeText("ł\n");

        assertThat(tables().table(TableId.PARTS).text(0, 0)).isEqualTo("Łożysko");
        assertThat(tables().setting(Setting.CURRENCY)).isEqualTo("zł");
    }

    @Test
    void theClickThatSelectsACapabilityDoesNotToggleIt() {
        show(TableId.MACHINES, 0, 0);
        click(0, 4, 1);
        assertThat(plant().machines().get(0).res()).containsExactly("Turning");
        click(0, 4, 1);
        assertThat(plant().machines().get(0).res()).containsExactlyInAnyOrder("Turning", "Milling");
        click(0, 4, 2);
        assertThat(plant().machines().get(0).res()).containsExactly("Turning");
        click(1, 3, 2);
        assertThat(plant().machines().get(1).res()).containsExactlyInAnyOrder("Turning", "Milling");
    }

    @Test
    void aNewUnitAsksWhetherToConvertOrRelabel() {
        show(TableId.SETTINGS, -1, -1);
        ComboBox<String> unit = lookup(".combo-box")
                .match((Node node) -> "Capacity unit".equals(node.getId()))
                .queryComboBox();
        interact(() -> unit.setValue("hours"));
        awaitText("900 min becomes 15 h");
        pressButton("Cancel");
        await("the old unit", () -> unit.getValue().equals("the time unit"));

        interact(() -> unit.setValue("hours"));
        pressButton("Convert");
        await(
                "the conversion",
                () -> document().tables().table(TableId.MACHINES).text(1, 1).equals("15"));
        assertThat(plant().machines().get(1).capacity()).isEqualByComparingTo("54000");

        interact(() -> unit.setValue("seconds"));
        pressButton("Relabel");
        await(
                "the new unit",
                () -> document().tables().setting(Setting.CAPACITY_UNIT).equals("seconds"));
        assertThat(plant().machines().get(1).capacity()).isEqualByComparingTo("15");
    }

    @Test
    void theInputsOfFormat2AreEnteredInTheWindowAndSaved() throws IOException {
        addColumn("Batch size");
        typeText("25\n");
        addColumn("Steps and setups…");
        pressButton("Move and number the steps");
        awaitText("Add an operation…");
        keys("End");
        typeText("30\n");

        show(TableId.MACHINES, 1, 0);
        fireMenuItem("Move into or out of the shared area");
        show(TableId.SETTINGS, -1, -1);
        pressButton("Parts may visit other cells");
        typeText("12\t3\t=2*4000\n");
        keys("Shortcut+S");
        awaitText("Saved");

        Plant saved = Typed.read(WorkbookFile.open(file).contents().tables());
        assertThat(saved.parts().get(0).work("Turning")).isEqualByComparingTo(Integer.toString((200 + 4 * 30) * 60));
        assertThat(saved.parts().get(1).route()).containsExactly("Turning", "Milling");
        assertThat(saved.machines()).extracting(Resource::shared).containsExactly(false, true);
        assertThat(saved.settings().tripCost()).isEqualByComparingTo("12");
        assertThat(saved.settings().horizon()).isEqualByComparingTo("3");
        assertThat(saved.settings().budget()).isEqualByComparingTo("8000");

        pressButton("Parts may visit other cells");
        assertThat(plant().settings().tripCost()).isNull();
    }

    @Test
    void aFileThatCannotBeChangedSuggestsANewWorkbook() throws IOException {
        Path page = Files.writeString(
                folder.resolve("export.xls"), "<html><table><tr><td>Part<td>Demand<tr><td>Pin<td>5</table></html>");

        assertThat(DocumentSource.of(WorkbookFile.open(page)).saveName()).isEqualTo("export.xlsx");
        assertThat(DocumentSource.of(WorkbookFile.open(file)).saveName()).isEqualTo("plant.xlsx");
    }

    @Test
    void balancedLimitsFollowTheNumberOfCellsAndTypedOnesDoNot() {
        show(TableId.SETTINGS, -1, -1);
        pressButton("Balance");
        await("the limits", () -> document().tables().setting(Setting.MAX_PARTS).equals("3"));
        keys("Shortcut+A");
        typeText("4\n");
        assertThat(tables().setting(Setting.MAX_PARTS)).isEqualTo("2");

        typeText("\t\t4\n");
        show(TableId.SETTINGS, -1, -1);
        keys("Shortcut+A");
        typeText("2\n");
        assertThat(tables().setting(Setting.CELLS)).isEqualTo("2");
        assertThat(tables().setting(Setting.MAX_PARTS)).isEqualTo("4");
    }

    @Test
    void helpShowsTheErrorLog() {
        new ErrorLog(home()).add(new IllegalStateException("no such cell"));
        fireMenuItem("Error log");
        awaitText("The latest error comes last");
        assertThat(onWindow(() -> lookup(".error-log").<TextArea>query().getText()))
                .contains("no such cell");
        pressButton("Close");
    }

    @Test
    void aMaximisedWindowTakesNoKeysWhileItsDialogShows() {
        interact(() -> stage().setMaximized(true));
        Tables before = tables();
        keys("Shortcut+K");
        awaitText("Add a resource element");
        interact(() -> Event.fireEvent(
                stage().getScene().getFocusOwner(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.DELETE, false, false, false, false)));
        pressButton("Cancel");
        assertThat(tables()).isEqualTo(before);

        keys("Delete");
        assertThat(tables()).isNotEqualTo(before);
    }

    private void show(TableId id, int row, int column) {
        interact(() -> document().show(new Place(id, row, column)));
    }

    private void addColumn(String name) {
        MenuButton menu = lookup((Node node) -> node instanceof MenuButton button && "Column".equals(button.getText()))
                .query();
        interact(() -> {
            menu.show();
            menu.hide();
            menu.getItems().stream()
                    .filter(item -> name.equals(item.getText()))
                    .findFirst()
                    .orElseThrow()
                    .fire();
        });
    }

    /** In the Machines grid. The events are made here, because a robot's would count two slow clicks as a double one. */
    private void click(int row, int column, int times) {
        await(
                "the cell",
                () -> cell(row, column) != null
                        && cell(row, column).getLayoutBounds().getWidth() > 0);
        for (int count = 1; count <= times; count++) {
            int clicks = count;
            interact(() -> {
                Node cell = cell(row, column);
                Point2D at = cell.localToScene(10, 10);
                for (EventType<MouseEvent> type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
                    Event.fireEvent(
                            cell,
                            new MouseEvent(
                                    type,
                                    at.getX(),
                                    at.getY(),
                                    0,
                                    0,
                                    MouseButton.PRIMARY,
                                    clicks,
                                    false,
                                    false,
                                    false,
                                    false,
                                    false,
                                    false,
                                    false,
                                    false,
                                    false,
                                    true,
                                    null));
                }
            });
        }
    }

    private Node cell(int row, int column) {
        return stage().getScene().lookup("#Machines").lookupAll(".tableview2-cell").stream()
                .filter(node -> node instanceof TableCell<?, ?> cell
                        && cell.getIndex() == row
                        && cell.getTableView().getColumns().indexOf(cell.getTableColumn()) == column + 1)
                .findFirst()
                .orElse(null);
    }

    private Tables tables() {
        return onWindow(() -> document().tables());
    }

    private Plant plant() {
        return Reading.of(tables()).plant();
    }
}
