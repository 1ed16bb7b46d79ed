package cellplanner.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.Scenario;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.flow.Flow;
import cellplanner.plan.CellColours;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.tables.Field;
import cellplanner.tables.PlantTables;
import cellplanner.tables.TableId;
import cellplanner.testing.Sketch;
import cellplanner.ui.WindowTest;
import cellplanner.ui.document.Place;
import cellplanner.ui.solve.PricedShop;
import cellplanner.ui.solve.Windowless;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The what-if journeys, in the whole window. */
class WhatIfJourneyTest extends WindowTest {
    private void solve(double latheHours, String cost) throws IOException {
        open(Windowless.shop(latheHours));
        keys("F5");
        awaitProven(cost);
    }

    private void awaitProven(String cost) {
        await(
                cost + ", proven",
                () -> text("#cost").equals(cost)
                        && text("#verdict").startsWith("Proven cheapest")
                        && lookup("#stop").query().isDisabled());
    }

    private String text(String id) {
        return lookup(id).queryLabeled().getText();
    }

    private void typeLatheCapacity(String hours) {
        interact(() -> document()
                .show(new Place(TableId.MACHINES, 0, document().tables().column(TableId.MACHINES, Field.CAPACITY))));
        typeText(hours + "\n");
    }

    private Node awaitNode(String what, Predicate<Node> test) {
        await(
                what,
                () -> lookup(test)
                        .tryQuery()
                        .filter(node -> node.getLayoutBounds().getWidth() > 0)
                        .isPresent());
        return onWindow(() -> lookup(test).query());
    }

    private Node entry(String name, int cell) {
        return awaitNode(
                name + " in cell " + (cell + 1),
                node -> node instanceof EntryNode entry
                        && entry.what().name().equals(name)
                        && entry.what().place() == cell);
    }

    private int cellOf(String part) {
        return onWindow(
                () -> document().planProperty().get().cells().get(0).parts().contains(part) ? 0 : 1);
    }

    private Plant plant() {
        return onWindow(() -> document().plantProperty().get());
    }

    @Test
    void theCardsOfOneWorkbookDoNotOutliveIt() throws IOException {
        solve(100, "€400");
        await(
                "the cards",
                () -> lookup(node -> node instanceof CellCard).queryAll().size() == 2);

        interact(() -> document().replace(Contents.of(PlantTables.of(PricedShop.plant()))));

        assertThat(onWindow(() -> lookup(node -> node instanceof CellCard).queryAll()))
                .isEmpty();
    }

    @Test
    void aPlanThatKeepsMostMachinesInOneCellOffersLimitsOnThem() throws IOException {
        Sketch shop = new Sketch(2)
                .part("Shaft", "A=1", "B=1", "C=1", "D=1", "E=1")
                .part("Hub", "A=1", "B=1", "C=1", "D=1", "E=1")
                .part("Pin", "A=1");
        List.of("A", "B", "C", "D", "E", "F").forEach(re -> shop.machine("Machine " + re, 100, 9000, re));
        open(shop.settings(settings -> settings.withTripCost(BigDecimal.TEN)).plant());
        keys("F5");
        // Pin lives with the idle machine, and makes the only trip.
        awaitProven("€10");
        awaitText("holds 5 of the 6 machines");
        awaitText("No work is done here");

        pressButton("Allow 2 to 4 machines per cell");

        // Machine A joins Pin, and the other two parts visit it.
        awaitProven("€20");
        assertThat(onWindow(() -> document().plantProperty().get().settings().size(Kind.MACHINE)))
                .isEqualTo(new Size(2, 4));
        assertThat(onWindow(() -> lookup("#notices").query().isVisible())).isFalse();
    }

    @Test
    void anEditInTheGridIsSolvedAndTheChangeIsTold() throws IOException {
        solve(100, "€400");

        typeLatheCapacity("120");

        awaitProven("€0");
        awaitText("▼ €400 less than the baseline");
        awaitText("no longer buy Lathe · nothing moved");
    }

    @Test
    void aDraggedPartIsJudgedThenPinnedWhileTheRestIsSolved() throws IOException {
        solve(100, "€400");
        int from = cellOf("Pin");
        entry("Block", 1 - from);
        entry("Shaft", from);

        drag(entry("Pin", from)).dropTo(entry("Plate", 1 - from));

        awaitText("Cell " + (2 - from) + " has no machine for Turning");
        pressButton("Pin my moves and solve the rest");
        awaitProven("€400");
        assertThat(plant().rules()).containsExactly(new Rule.Pin(Kind.PART, "Pin", 1 - from, true));
        entry("Shaft", 1 - from);
    }

    @Test
    void theKeyboardMovesTakesBackAndPins() throws IOException {
        solve(100, "€400");
        int from = cellOf("Pin");
        entry("Pin", from);
        interact(() -> document().selectedProperty().set(new Item(Kind.PART, "Pin")));

        keys("Shortcut+Shift+1", "Shift+Right");
        entry("Pin", 1 - from);
        keys("Shortcut+Z");
        entry("Pin", from);
        keys("Shortcut+P");

        awaitText("Unpin");
        assertThat(plant().rules()).containsExactly(new Rule.Pin(Kind.PART, "Pin", from, true));
    }

    @Test
    void scenariosAreComparedSavedAndSwitchedTo() throws IOException {
        solve(100, "€400");
        keys("Shortcut+Shift+6");
        pressButton("Scenarios");
        keep("Today");
        typeLatheCapacity("50");
        awaitProven("€1,500");
        keep("Half shift");

        awaitText("Against Today");
        awaitText("€400 · lowest");
        awaitText("Capacity of Lathe");
        keys("Shortcut+S");
        await("the save", () -> !document().dirtyProperty().get());
        assertThat(WorkbookFile.open(folder.resolve("plant.xlsx")).contents().scenarios())
                .extracting(Scenario::name)
                .containsExactly("Today", "Half shift");

        pressButton("Switch to it");
        awaitProven("€400");
        assertThat(plant()).isEqualTo(Windowless.shop(100));
    }

    @Test
    void switchingScenarioAsksBeforeItReplacesWhatNoneHolds() throws IOException {
        solve(100, "€400");
        fireMenuItem("Keep as a scenario…");
        pressButton("Keep");
        typeLatheCapacity("50");
        awaitProven("€1,500");

        pressButton("Switch to it");
        awaitText("Keep what is on screen first?");
        pressButton("Cancel");
        assertThat(plant()).isEqualTo(Windowless.shop(50));

        pressButton("Switch to it");
        pressButton("Keep, then switch…");
        pressButton("Keep");
        awaitProven("€400");
        assertThat(onWindow(() -> document().scenarios().size())).isEqualTo(2);
    }

    @Test
    void undoBringsBackThePlanThatWentWithTheInputs() throws IOException {
        solve(50, "€1,500");
        Plan first = plan();
        typeLatheCapacity("120");
        awaitProven("€0");
        Plan second = plan();

        keys("Shortcut+Z");
        awaitText("This is the baseline");
        awaitProven("€1,500");
        assertThat(plan()).isEqualTo(first);

        keys("Shortcut+Y");
        awaitProven("€0");
        assertThat(plan()).isEqualTo(second);
    }

    @Test
    void theBaselineTheProofAndTheNamesOutliveAReopen() throws IOException {
        solve(100, "€400");
        fireMenuItem("Name the cells…");
        awaitText("Name the cells");
        interact(() -> lookup("#cell-name-2").queryTextInputControl().setText("Gears"));
        pressButton("OK");
        await("the name", () -> document().planProperty().get().cell(1).name().equals("Gears"));
        Plan first = plan();
        typeLatheCapacity("50");
        awaitProven("€1,500");
        await("the proof", () -> document().studies().proof().holdsFor(Windowless.shop(50)));
        keys("Shortcut+S");
        await("the save", () -> !document().dirtyProperty().get());

        restartWindow();
        open(folder.resolve("plant.xlsx"));
        awaitText("Proven cheapest when it was saved");
        awaitText("▲ €1,100 more than the baseline");
        awaitText("Gears");
        assertThat(onWindow(() -> document().dirtyProperty().get())).isFalse();

        pressButton("Back to the baseline");
        awaitText("This is the baseline");
        assertThat(plant()).isEqualTo(Windowless.shop(100));
        assertThat(plan().cells())
                .extracting(cell -> Set.copyOf(cell.parts()))
                .isEqualTo(first.cells().stream()
                        .map(cell -> Set.copyOf(cell.parts()))
                        .toList());
    }

    @Test
    void anOperationIsMovedByMouseAndByKeyboard() throws IOException {
        Path file = folder.resolve("priced.xlsx");
        Workbooks.save(null, Contents.of(PlantTables.of(PricedShop.plant())).withPlan(PricedShop.plan()), file);
        open(file);
        entry("Plate", 1);

        drag(entry("Marking of Plate", 0)).dropTo(entry("Mill", 1));
        awaitText("Cell 2 has no machine for Marking");
        awaitText("Operation at home in cell 2");

        keys("Shift+Left");
        awaitText("Your arrangement works");
        assertThat(text("#cost")).isEqualTo("€155");
        assertThat(plan().away())
                .containsExactlyInAnyOrderElementsOf(PricedShop.plan().away());
    }

    @Test
    void theFlowTabSaysWhatAPlantWithNoStepsMustAdd() throws IOException {
        solve(100, "€400");

        keys("Shortcut+Shift+7");

        awaitText(Flow.NO_STEPS);
    }

    private Plan plan() {
        return onWindow(() -> document().planProperty().get());
    }

    private void keep(String name) {
        pressButton("Keep as a scenario…");
        await(
                "the name field",
                () -> lookup("#scenario-name")
                        .tryQuery()
                        .filter(field -> field.equals(field.getScene().getFocusOwner()))
                        .isPresent());
        keys("Shortcut+A");
        typeText(name);
        pressButton("Keep");
        await(
                name,
                () -> document().scenarios().stream()
                        .anyMatch(kept -> kept.name().equals(name)));
    }

    @Test
    void aClickOnASweepPointAdoptsIt() throws IOException {
        solve(100, "€400");
        keys("Shortcut+Shift+6");
        pressButton("Sweep");
        interact(() -> {
            lookup("#sweep-subject").queryComboBox().getSelectionModel().select(5);
            lookup("#sweep-seconds").queryComboBox().getSelectionModel().selectLast();
        });
        pressButton("Start");
        awaitText("Click a point to adopt it");

        clickOn(awaitNode("the point", node -> "50 h: €1,500. Proven cheapest".equals(node.getAccessibleText())));

        awaitProven("€1,500");
        assertThat(plant()).isEqualTo(Windowless.shop(50));
    }

    @Test
    void aPurchaseGoesAwayWhenItsSavingIsTried() throws IOException {
        solve(100, "€400");
        keys("Shortcut+Shift+2");
        awaitText("by 20 h");

        pressButton("Try it");

        awaitProven("€0");
        assertThat(plant()).isEqualTo(Windowless.shop(120));
    }

    @Test
    void anImpossiblePlantIsExplainedAndFixedWithOneClick() throws IOException {
        open(Windowless.shop(20));
        keys("F5");
        awaitText("tried and gives a plan");

        pressButton("Apply");

        awaitText("Proven cheapest");
        assertThat(plant()).isNotEqualTo(Windowless.shop(20));
    }

    @Test
    void everyViewIsSavedAsAPictureThatShowsTheFirstCellsColour() throws IOException {
        solve(100, "€400");
        for (PlanPane.Page page : List.of(PlanPane.Page.CELLS, PlanPane.Page.MATRIX, PlanPane.Page.LOADS)) {
            Path file = folder.resolve(page + ".png");
            interact(() -> lookup(".plan-pane").queryAs(PlanPane.class).open(page));
            choose(file);

            interact(() -> lookup("#picture")
                    .queryAs(MenuButton.class)
                    .getItems()
                    .get(0)
                    .fire());

            awaitText("Saved " + file);
            BufferedImage picture = ImageIO.read(file.toFile());
            int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
            assertThat(Arrays.stream(pixels).anyMatch(argb -> (argb & 0xFFFFFF) == CellColours.rgb(0)))
                    .as(page.label())
                    .isTrue();
        }
    }

    @Test
    void anotherEngineCanBeChosenAndBadOptionsAreNamed() throws IOException {
        open(Windowless.shop(100));
        Platform.runLater(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> "Advanced".equals(item.getText()))
                .forEach(advanced -> ((Menu) advanced).getItems().get(0).fire()));
        awaitText("Advanced search options");
        interact(() -> {
            lookup("#engine").queryComboBox().getSelectionModel().select(1);
            lookup("#fail-limit").queryTextInputControl().setText("many");
        });
        awaitText("Fail limit must be a whole number");
        interact(() -> lookup("#fail-limit").queryTextInputControl().setText("100000"));
        pressButton("OK");

        pressButton("Solve");

        awaitProven("€400");
        assertThat(onWindow(() -> document().outcomeProperty().get().fails())).isNotNull();
    }
}
