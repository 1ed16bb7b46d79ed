package cellplanner.ui.grid;

import cellplanner.ui.theme.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** What can be done to a grid's selection, from the Edit menu, the context menu or the keyboard. */
public enum GridCommand {
    CUT("Cut", "Shortcut+X"),
    COPY("Copy", "Shortcut+C"),
    COPY_WITH_HEADINGS("Copy with headings", "Shortcut+Shift+C"),
    PASTE("Paste", "Shortcut+V"),
    CLEAR("Clear", ""),
    SELECT_ALL("Select all", "Shortcut+A"),
    FIND("Find…", "Shortcut+F"),
    FILL_DOWN("Fill down", "Shortcut+D"),
    FILL_RIGHT("Fill right", "Shortcut+R"),
    SCALE("Scale by a percentage…", "Shortcut+5"),
    INSERT_ROWS("Insert rows", "Shortcut+Equals"),
    DUPLICATE_ROWS("Duplicate rows", "Shortcut+Shift+D"),
    REMOVE_ROWS("Remove rows", "Shortcut+Minus"),
    TOGGLE_SHARED("Move into or out of the shared area", ""),
    ADD_RE("Add RE…", "Shortcut+K"),
    DUPLICATE_RE("Duplicate RE", ""),
    RENAME_COLUMN("Rename RE or column…", ""),
    REMOVE_COLUMNS("Remove RE or column", ""),
    SORT_ASCENDING("Sort A to Z, or smallest first", ""),
    SORT_DESCENDING("Sort Z to A, or largest first", ""),
    FILTER("Filter this column…", "Shortcut+Shift+L"),
    FILTER_BY_CELL("Show only rows like this cell", ""),
    SHOW_ALL("Show all rows in the sheet’s order", "");

    static final List<GridCommand> ARRANGING =
            List.of(SORT_ASCENDING, SORT_DESCENDING, FILTER, FILTER_BY_CELL, SHOW_ALL);

    private final String label;
    private final String keys;

    GridCommand(String label, String keys) {
        this.label = label;
        this.keys = keys;
    }

    /** An item for each command, in groups, with a submenu for sorting. Each item's user data is its command. */
    public static List<MenuItem> menuItems(Consumer<GridCommand> run) {
        List<MenuItem> items = new ArrayList<>();
        Menu arranging = new Menu("Sort and filter");
        for (GridCommand command : values()) {
            if (command == FILL_DOWN || command == INSERT_ROWS || command == ADD_RE) {
                items.add(new SeparatorMenuItem());
            }
            MenuItem item = Nodes.item(command.label, () -> run.accept(command));
            item.setUserData(command);
            item.setAccelerator(command.keys.isEmpty() ? null : KeyCombination.valueOf(command.keys));
            (ARRANGING.contains(command) ? arranging.getItems() : items).add(item);
        }
        items.add(arranging);
        return items;
    }

    /** Disables the items of {@link #menuItems} whose commands cannot run. */
    public static void enable(List<MenuItem> items, Predicate<GridCommand> allowed) {
        for (MenuItem item : items) {
            if (item instanceof Menu submenu) {
                enable(submenu.getItems(), allowed);
            } else if (item.getUserData() instanceof GridCommand command) {
                item.setDisable(!allowed.test(command));
            }
        }
    }

    String label() {
        return label;
    }

    boolean matches(KeyEvent event) {
        return !keys.isEmpty() && KeyCombination.valueOf(keys).match(event);
    }

    /** The label with its keys, for a tooltip. */
    String describe() {
        return label.replace("…", "")
                + (keys.isEmpty() ? "" : " (" + KeyCombination.valueOf(keys).getDisplayText() + ")");
    }
}
