package cellplanner.ui.grid;

import cellplanner.tables.Role;
import cellplanner.ui.theme.Shortcuts;
import java.util.Arrays;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Excel's keys. What is not handled here reaches the editor as text, or the menus as a shortcut. */
final class GridKeys {
    private final GridView view;
    private final GridModel model;
    private final Cursor cursor;
    private final CellEditor editor;

    GridKeys(GridView view, GridModel model, CellEditor editor) {
        this.view = view;
        this.model = model;
        this.editor = editor;
        cursor = model.cursor();
    }

    void pressed(KeyEvent event) {
        if (moves(event) || (editor.isEditing() ? whileEditing(event) : atRest(event))) {
            event.consume();
            model.shareItem();
        }
    }

    /** Space toggles or selects when it is pressed, and must not then open the editor too. */
    void typed(KeyEvent event) {
        if (!editor.isEditing() && event.getCharacter().equals(" ")) {
            event.consume();
        }
    }

    private boolean moves(KeyEvent event) {
        boolean shift = event.isShiftDown();
        boolean far = Shortcuts.isDown(event);
        KeyCode code = event.getCode();
        boolean caret = editor.isAmending();
        Runnable move = switch (code) {
            case ENTER -> far ? null : () -> cursor.enter(shift ? -1 : 1);
            case TAB -> event.isControlDown() ? null : () -> cursor.tab(shift ? -1 : 1);
            case UP, KP_UP -> () -> arrow(-1, 0, event);
            case DOWN, KP_DOWN -> event.isAltDown() ? view::showChoices : () -> arrow(1, 0, event);
            case LEFT, KP_LEFT -> caret ? null : () -> arrow(0, -1, event);
            case RIGHT, KP_RIGHT -> caret ? null : () -> arrow(0, 1, event);
            case PAGE_UP -> far ? null : () -> cursor.move(-view.rowsInView(), 0, shift);
            case PAGE_DOWN -> far ? null : () -> cursor.move(view.rowsInView(), 0, shift);
            case HOME -> editor.isEditing() ? null : () -> cursor.goTo(far ? 0 : row(shift), 0, shift);
            case END ->
                editor.isEditing()
                        ? null
                        : () -> cursor.goTo(far ? cursor.lastRow() : row(shift), Integer.MAX_VALUE, shift);
            default -> null;
        };
        if (move != null) {
            editor.commit();
            move.run();
            view.reveal(shift && code != KeyCode.TAB && code != KeyCode.ENTER);
        }
        return move != null;
    }

    private int row(boolean extending) {
        return extending ? cursor.selection().lead().row() : cursor.row();
    }

    private void arrow(int down, int right, KeyEvent event) {
        if (Shortcuts.isDown(event)) {
            cursor.jump(down, right, event.isShiftDown());
        } else {
            cursor.move(down, right, event.isShiftDown());
        }
    }

    private boolean whileEditing(KeyEvent event) {
        KeyCode code = event.getCode();
        if (code == KeyCode.ESCAPE || (code == KeyCode.Z && Shortcuts.isDown(event))) {
            editor.cancel();
        } else if (code == KeyCode.ENTER) {
            editor.commitToAll();
        } else if (code == KeyCode.F2) {
            editor.amend();
        } else {
            return false;
        }
        return true;
    }

    private boolean atRest(KeyEvent event) {
        boolean shortcut = Shortcuts.isDown(event);
        boolean shift = event.isShiftDown();
        Runnable action = switch (event.getCode()) {
            case F2 -> editor::amend;
            case F3 -> () -> view.findAgain(shift ? -1 : 1);
            case BACK_SPACE -> editor::overwrite;
            case DELETE -> () -> view.run(shift ? GridCommand.CUT : GridCommand.CLEAR);
            case INSERT -> shift || shortcut ? () -> view.run(shift ? GridCommand.PASTE : GridCommand.COPY) : null;
            case SPACE -> () -> space(event);
            case ESCAPE -> () -> cursor.goTo(cursor.row(), cursor.column(), false);
            case Z -> shortcut ? (shift ? model.document()::redo : model.document()::undo) : null;
            case Y -> shortcut ? model.document()::redo : null;
            case ADD, PLUS, EQUALS -> shortcut ? () -> view.run(GridCommand.INSERT_ROWS) : null;
            case SUBTRACT -> shortcut ? () -> view.run(GridCommand.REMOVE_ROWS) : null;
            default ->
                shortcut
                        ? Arrays.stream(GridCommand.values())
                                .filter(command -> command.matches(event))
                                .findFirst()
                                .<Runnable>map(command -> () -> view.run(command))
                                .orElse(null)
                        : null;
        };
        if (action != null) {
            action.run();
        }
        return action != null;
    }

    private void space(KeyEvent event) {
        CellRange selection = cursor.selection();
        if (event.isControlDown() && !event.isAltDown()) {
            cursor.selectColumns(selection.anchor().column(), selection.lead().column());
        } else if (event.isShiftDown()) {
            cursor.selectRows(selection.anchor().row(), selection.lead().row());
        } else if (!selection.isSingle() || model.role(cursor.column()) == Role.MARK) {
            model.toggle();
        }
    }
}
