package cellplanner.ui;

import cellplanner.ui.document.Document;
import cellplanner.ui.grid.GridCommand;
import cellplanner.ui.grid.GridView;
import cellplanner.ui.help.About;
import cellplanner.ui.help.HelpWindow;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Theme;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The menu bar. The Edit and Plan menus are filled once there is a workspace for them to act on. */
final class Menus extends MenuBar {
    private static final String LICENCES = "licences.md";

    private final WindowContext context;
    private final ObservableValue<Boolean> closed;
    private final Menu edit = new Menu("_Edit");
    private final Menu view = new Menu("_View");
    private @Nullable HelpWindow help;

    Menus(
            WindowContext context,
            OpenWorkflow opening,
            Saving saving,
            Exporting exporting,
            ErrorDialog errors,
            Runnable quit) {
        this.context = context;
        closed = context.source().isNull();
        edit.disableProperty().bind(closed);
        Menu plan = new Menu("_Plan");
        plan.setDisable(true);
        view.getItems().add(darkTheme());
        getMenus().addAll(file(opening, saving, exporting, quit), edit, plan, view, help(errors));
        // JavaFX takes the release of Alt after Alt+V for a lone Alt, and would jump to the File menu.
        context.stage().addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ALT && getMenus().stream().anyMatch(Menu::isShowing)) {
                event.consume();
            }
        });
    }

    void serve(Workspace workspace, Node bar) {
        Document document = context.document();
        InputPane inputs = workspace.inputs();
        List<MenuItem> commands = GridCommand.menuItems(command -> {
            GridView grid = inputs.grid();
            if (grid != null && !closed.getValue()) {
                grid.run(command);
            }
        });
        // A disabled item would also lose its shortcut, so items are disabled only while they are seen.
        edit.showingProperty().addListener((property, before, showing) -> {
            GridView grid = inputs.grid();
            GridCommand.enable(commands, command -> !showing || (grid != null && grid.allows(command)));
        });
        edit.getItems()
                .addAll(
                        step("Undo", "Shortcut+Z", document.undoNameProperty(), document::undo),
                        step("Redo", "Shortcut+Y", document.redoNameProperty(), document::redo),
                        new SeparatorMenuItem());
        edit.getItems().addAll(commands);
        Menu plan = workspace.plan().menu();
        plan.disableProperty().bind(closed);
        getMenus().set(2, plan);
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        whileOpen(item("Next sheet", "Shortcut+Page Down", () -> inputs.step(1))),
                        whileOpen(item("Previous sheet", "Shortcut+Page Up", () -> inputs.step(-1))),
                        whileOpen(item("Next pane", "F6", () -> workspace.focusNextPane(bar))),
                        whileOpen(item("Problems", "F8", document::showProblems)));
    }

    void showHelp(String target) {
        if (help == null) {
            help = new HelpWindow(context.stage());
        }
        help.show(target);
    }

    private Menu file(OpenWorkflow opening, Saving saving, Exporting exporting, Runnable quit) {
        Menu recent = new Menu("Open recent");
        InvalidationListener list = changed -> {
            List<Path> files = context.preferences().recent();
            recent.getItems()
                    .setAll(files.stream()
                            .map(file -> item(file.toString(), "", () -> opening.open(file)))
                            .toList());
            recent.setDisable(files.isEmpty());
        };
        context.preferences().recent().addListener(list);
        list.invalidated(context.preferences().recent());
        return new Menu(
                "_File",
                null,
                item("New plant…", "Shortcut+N", opening::newPlant),
                item("New random plant…", "", opening::randomPlant),
                item("Open…", "Shortcut+O", opening::open),
                recent,
                item("Import…", "Shortcut+I", opening::importData),
                new SeparatorMenuItem(),
                whileOpen(item("Save", "Shortcut+S", saving::save)),
                whileOpen(item("Save as…", "Shortcut+Shift+S", saving::saveAs)),
                whileOpen(item("Export plan…", "Shortcut+E", exporting::workbook)),
                whileOpen(item("Report as PDF…", "Shortcut+Shift+E", exporting::report)),
                new SeparatorMenuItem(),
                whileOpen(item("Close", "Shortcut+W", opening::close)),
                item("Quit", "Shortcut+Q", quit));
    }

    private MenuItem darkTheme() {
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setSelected(context.preferences().theme() == Theme.DARK);
        dark.selectedProperty().addListener((property, before, selected) -> {
            Theme theme = selected ? Theme.DARK : Theme.LIGHT;
            theme.apply();
            context.preferences().setTheme(theme);
        });
        return dark;
    }

    private Menu help(ErrorDialog errors) {
        return new Menu(
                "_Help",
                null,
                item("Guide", "F1", () -> showHelp(HelpWindow.GUIDE)),
                item("Keys", "", () -> showHelp(HelpWindow.GUIDE + "#keys")),
                item("Editing the grids", "", () -> showHelp("grids.md")),
                item("Workbook format", "", () -> showHelp("workbook.md")),
                new SeparatorMenuItem(),
                item("Error log", "", errors::showLog),
                item("Licence notices", "", () -> showHelp(LICENCES)),
                item("About Cell Planner", "", () -> {
                    if (About.show(context.stage())) {
                        showHelp(LICENCES);
                    }
                }));
    }

    private static MenuItem step(String verb, String keys, ObservableValue<String> name, Runnable action) {
        MenuItem item = item(verb, keys, action);
        item.textProperty().bind(Bindings.concat(verb, " ", name));
        item.disableProperty().bind(name.map(String::isEmpty));
        return item;
    }

    private MenuItem whileOpen(MenuItem item) {
        item.disableProperty().bind(closed);
        return item;
    }

    private static MenuItem item(String label, String keys, Runnable action) {
        MenuItem item = Nodes.item(label, action);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        return item;
    }
}
