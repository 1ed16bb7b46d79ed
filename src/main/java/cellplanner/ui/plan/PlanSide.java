package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.files.FileProblem;
import cellplanner.files.SafeFile;
import cellplanner.plant.Plant;
import cellplanner.solver.ip.ModelFile;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.AdvancedOptions;
import cellplanner.ui.solve.BalanceOffers;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.SolveBar;
import cellplanner.ui.solve.StatusLine;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.FileDialogs;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/** Everything that the window's frame needs from the plan's side: a pane, toolbar controls, a menu and a status line. */
public final class PlanSide {
    private final Consumer<String> report;
    private final Planner planner;
    private final HandMoves hand;
    private final BalanceOffers balance;
    private final PlanPane pane;
    private final Node toolbar;
    private final ObservableValue<String> status;

    /** @param report tells the user, in passing, what has just been done */
    public PlanSide(Document document, Consumer<String> report) {
        this.report = report;
        planner = new Planner(document, Platform::runLater);
        hand = new HandMoves(planner);
        balance = new BalanceOffers(planner);
        MenuButton picture = Nodes.fixed(new MenuButton("Picture", Icons.of(Feather.IMAGE)));
        picture.setId("picture");
        picture.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
        picture.setTooltip(new Tooltip("This view as a picture for a slide"));
        pane = new PlanPane(document, planner, hand, balance, picture);
        picture.getItems().addAll(pictureItems());
        String stylesheet =
                Objects.requireNonNull(PlanSide.class.getResource("plan.css")).toExternalForm();
        pane.getStylesheets().addAll(stylesheet, CellStyle.stylesheet());
        toolbar = new SolveBar(planner);
        status = StatusLine.of(planner);
    }

    public Node pane() {
        return pane;
    }

    public Node toolbar() {
        return toolbar;
    }

    public ObservableValue<String> status() {
        return status;
    }

    public Menu menu() {
        ObservableBooleanValue planless =
                planner.shownProperty().isNull().or(planner.noPlanProperty().isNotNull());
        CheckMenuItem resolve = new CheckMenuItem("Re-solve on edit");
        resolve.selectedProperty().bindBidirectional(planner.settings().resolveOnEditProperty());
        Menu views = new Menu("Show");
        for (PlanPane.Page page : PlanPane.Page.values()) {
            views.getItems().add(keyed(Nodes.item(page.label(), () -> pane.open(page)), page.shortcut()));
        }
        Menu menu = new Menu("_Plan");
        menu.getItems()
                .addAll(
                        keyed(Nodes.item("Solve", this::solve), "F5"),
                        keyed(unless(planner.searchingProperty().not(), "Stop", planner::stop), "Shift+F5"),
                        resolve,
                        new SeparatorMenuItem(),
                        views,
                        new SeparatorMenuItem(),
                        keyed(unless(planless, "Move selected item…", this::moveSelected), "Shortcut+M"),
                        unless(planless, "Take back last move", hand::takeBack),
                        keyed(
                                unless(planless, "Pin or unpin selected item", pane.selectionBar()::togglePin),
                                "Shortcut+P"),
                        unless(planless, "Pin everything", hand::pinAll),
                        unless(planless, "Unpin everything", hand::unpinAll),
                        new SeparatorMenuItem(),
                        unless(planless, "Name the cells…", () -> pane.nameCells(0)),
                        unless(planless, "Make this plan the baseline", planner.changes()::makeBaseline),
                        unless(
                                planner.changes().baselineProperty().isNull(),
                                "Back to the baseline",
                                planner::backToBaseline),
                        Nodes.item("Keep as a scenario…", this::keepScenario),
                        new SeparatorMenuItem());
        menu.getItems().addAll(pictureItems());
        menu.getItems().addAll(new SeparatorMenuItem(), advanced());
        return menu;
    }

    public void solve() {
        planner.solve();
    }

    /** Ends all searches. */
    public void close() {
        planner.freeze();
        balance.decline();
        pane.whatIf().close();
    }

    private void moveSelected() {
        if (!pane.selectionBar().isVisible()) {
            pane.open(PlanPane.Page.CELLS);
            pane.layout();
        }
        pane.selectionBar().openMoveMenu();
    }

    private void keepScenario() {
        pane.open(PlanPane.Page.WHAT_IF);
        pane.whatIf().keepScenario();
    }

    private List<MenuItem> pictureItems() {
        return List.of(
                unless(pane.pictureless(), "Save view as a picture…", this::savePicture),
                unless(pane.pictureless(), "Copy view as a picture", this::copyPicture));
    }

    private void copyPicture() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, pane.picture()));
        report.accept("Copied the picture");
    }

    private void savePicture() {
        Image picture = pane.picture();
        save("Save as a picture", "PNG picture", pane.page().label() + ".png", out -> Pictures.writePng(picture, out));
    }

    private Menu advanced() {
        Menu advanced = new Menu("Advanced");
        advanced.getItems()
                .addAll(
                        Nodes.item("Search options…", () -> AdvancedOptions.show(window(), planner)),
                        programItem("LP", ModelFile::lp),
                        programItem("MPS", ModelFile::mps));
        return advanced;
    }

    private MenuItem programItem(String format, Function<Plant, String> text) {
        String title = "Export the integer program as " + format;
        return Nodes.item(
                title + "…",
                () -> planner.whenRead(plant -> save(
                        title,
                        format + " file",
                        "model." + format.toLowerCase(Locale.ROOT),
                        out -> out.write(text.apply(plant).getBytes(StandardCharsets.UTF_8)))));
    }

    private void save(String title, String type, String suggestion, SafeFile.Content content) {
        // Each has a lane of its own, since a later file must not cancel an earlier one.
        FileDialogs.save(window(), title, type, suggestion)
                .ifPresent(file -> planner.lane("file").start(job -> {
                    try {
                        SafeFile.write(file, content);
                        job.deliver(() -> report.accept("Saved " + file));
                    } catch (FileProblem problem) {
                        job.deliver(() -> Dialogs.error(window(), "The file was not saved", problem.getMessage()));
                    }
                }));
    }

    private Window window() {
        return toolbar.getScene().getWindow();
    }

    private static MenuItem unless(ObservableBooleanValue disabled, String label, Runnable action) {
        MenuItem item = Nodes.item(label, action);
        item.disableProperty().bind(disabled);
        return item;
    }

    private static MenuItem keyed(MenuItem item, String keys) {
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }
}
