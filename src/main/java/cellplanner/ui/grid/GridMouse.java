package cellplanner.ui.grid;

import cellplanner.tables.Mark;
import cellplanner.tables.Role;
import cellplanner.tables.Spot;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;

/** Clicks and drags on the cells, the row numbers and the headings. Scroll bars and column edges keep their own. */
final class GridMouse {
    private enum Drag {
        NONE,
        CELLS,
        ROWS,
        COLUMNS
    }

    private final GridView view;
    private final GridModel model;
    private final GridTable table;
    private final CellEditor editor;

    /** Goes on extending the selection while the pointer rests beyond an edge. */
    private final Timeline scrolling = new Timeline(new KeyFrame(Duration.millis(60), tick -> extend()));

    private Drag drag = Drag.NONE;
    private Spot pressed = new Spot(0, 0);
    private Point2D pointer = Point2D.ZERO;
    private boolean togglesOnRelease;
    private boolean toggledByLastClick;

    GridMouse(GridView view, GridModel model, GridTable table, CellEditor editor) {
        this.view = view;
        this.model = model;
        this.table = table;
        this.editor = editor;
        scrolling.setCycleCount(Animation.INDEFINITE);
    }

    void install() {
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        table.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        table.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
    }

    private void press(MouseEvent event) {
        boolean heading = event.getY() < table.body().getMinY();
        boolean columnEdge = event.getTarget() instanceof Rectangle;
        drag = Drag.NONE;
        if (heading ? columnEdge : !table.body().contains(event.getX(), event.getY())) {
            return;
        }
        event.consume();
        boolean wasAtRest = editor.equals(editor.getScene().getFocusOwner()) && !editor.isEditing();
        editor.commit();
        editor.requestFocus();
        Cursor cursor = model.cursor();
        CellRange before = cursor.selection();
        pressed = table.at(event.getX(), event.getY());
        boolean gutter = pressed.column() == GridCell.GUTTER;
        boolean inSelection =
                (heading || before.hasRow(pressed.row())) && (gutter || before.hasColumn(pressed.column()));
        if (event.getButton() != MouseButton.PRIMARY && inSelection) {
            return;
        }
        boolean extend = event.isShiftDown();
        if (heading && gutter) {
            cursor.selectAll();
        } else if (heading) {
            drag = Drag.COLUMNS;
            cursor.selectColumns(extend ? before.anchor().column() : pressed.column(), pressed.column());
        } else if (gutter) {
            drag = Drag.ROWS;
            cursor.selectRows(extend ? before.anchor().row() : pressed.row(), pressed.row());
        } else {
            drag = Drag.CELLS;
            cursor.goTo(pressed.row(), pressed.column(), extend);
        }
        // The first click on a cell only selects it. A double click toggles once, whichever cell was selected.
        boolean again = wasAtRest && before.isSingle() && before.active().equals(pressed);
        toggledByLastClick &= event.getClickCount() == 2;
        togglesOnRelease = drag == Drag.CELLS && !extend && again && !toggledByLastClick && isTick(event);
        model.shareItem();
    }

    /** A level or an unknown mark is left alone, so that clicking it to read its problem does not wipe it. */
    private boolean isTick(MouseEvent event) {
        Mark mark = Mark.of(model.table().entry(pressed.row(), pressed.column()));
        return model.role(pressed.column()) == Role.MARK
                && pressed.row() < model.table().rowCount()
                && table.bounds(pressed).contains(event.getX(), event.getY())
                && (mark == Mark.YES || mark == Mark.NO);
    }

    private void dragged(MouseEvent event) {
        if (drag != Drag.NONE) {
            event.consume();
            pointer = new Point2D(event.getX(), event.getY());
            if (table.body().contains(pointer)) {
                scrolling.stop();
                extend();
            } else {
                scrolling.play();
            }
        }
    }

    private void extend() {
        Cursor cursor = model.cursor();
        Spot at = table.at(pointer.getX(), pointer.getY());
        CellRange before = cursor.selection();
        togglesOnRelease &= at.equals(pressed);
        switch (drag) {
            case CELLS -> cursor.goTo(at.row(), at.column(), true);
            case ROWS -> cursor.selectRows(before.anchor().row(), at.row());
            case COLUMNS -> cursor.selectColumns(before.anchor().column(), at.column());
            case NONE -> scrolling.stop();
        }
        Spot lead = cursor.selection().lead();
        if (drag == Drag.COLUMNS) {
            table.reveal(new Spot(table.at(0, table.body().getCenterY()).row(), lead.column()));
        } else if (lead.column() == 0) {
            table.revealRow(lead.row());
        } else {
            table.reveal(lead);
        }
    }

    private void release(MouseEvent event) {
        Drag ended = drag;
        drag = Drag.NONE;
        scrolling.stop();
        if (ended == Drag.NONE || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        event.consume();
        if (togglesOnRelease) {
            model.toggle();
            toggledByLastClick = true;
        } else if (event.getClickCount() == 2 && ended == Drag.CELLS && !toggledByLastClick) {
            editor.amend();
        } else if (event.getClickCount() == 2 && ended == Drag.COLUMNS) {
            view.run(GridCommand.RENAME_COLUMN);
        }
    }
}
